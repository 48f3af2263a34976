// Draws the charts of the workbench and of the reports with ECharts, as layouts.js lays them out, and saves them.
// This is a plain script and not a module, so that a report can hold it inline.
globalThis.Charts = (() => {
  const { kinds, widest, FONT, HEIGHT, INK } = Layouts;
  const PAPER_WIDTH = 640;
  const PAPER_HEIGHT = 360;

  /**
   * Returns the options without their figures. Merging new options into the old is quicker than replacing those, and
   * leaves nothing of them behind if both have the same shape.
   */
  const shapeOf = (option) =>
    JSON.stringify(option, (key, value) => (key === "data" || key === "links" || Number.isFinite(value) ? 0 : value));

  /**
   * Draws a chart at a width, as high as its labels need and at least as asked. The widths of
   * the tick labels are known only afterwards, so if they differ from those of the last time, it is drawn again.
   */
  function paint(view, width, leastHeight = 0) {
    const attempt = () => {
      const noted = { x: new Set(), y: new Set() };
      const { height: needed, ...own } = kinds[view.chart.kind](view.chart, width, {
        ...view.ticks,
        noted,
      });
      const height = Math.max(needed, leastHeight);
      // As rich text and not HTML, a tooltip shows any name as it is.
      const tooltip = {
        renderMode: "richText",
        confine: true,
        textStyle: { color: INK, fontSize: 12 },
        ...own.tooltip,
      };
      const common = { animation: false, backgroundColor: "#fff", textStyle: { fontFamily: FONT, fontSize: 12 } };
      if (width !== view.instance.getWidth() || height !== view.instance.getHeight()) {
        view.instance.clear();
        view.instance.resize({ width, height });
        view.shape = undefined;
      }
      const option = { ...common, ...own, tooltip };
      const shape = shapeOf(option);
      view.instance.setOption(option, { notMerge: shape !== view.shape });
      view.shape = shape;
      return { x: widest(noted.x), y: widest(noted.y) };
    };
    const ticks = attempt();
    if (ticks.x !== view.ticks.x || ticks.y !== view.ticks.y) {
      view.ticks = ticks;
      attempt();
    }
    // The view box lets a printer or an editor scale the drawing.
    view.area.querySelector("svg")?.setAttribute("viewBox", `0 0 ${width} ${view.instance.getHeight()}`);
  }

  const canvas = (area, renderer) => ({
    area,
    instance: echarts.init(area, null, { renderer, width: PAPER_WIDTH, height: HEIGHT }),
    ticks: { x: 0, y: 0 },
  });

  /** The browser writes the XML, so that any name is escaped. XML has no control characters. */
  function xml(svg) {
    svg.removeAttribute("style");
    return new XMLSerializer().serializeToString(svg).replace(/[\p{Cc}\p{Noncharacter_Code_Point}]/gu, " ");
  }

  function download(name, blob) {
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  // A saved chart has one size whatever the window's; its PNG has over 300 dots an inch across a page.
  function save(chart, format) {
    const paper = { ...canvas(document.createElement("div"), format === "svg" ? "svg" : "canvas"), chart };
    paint(paper, PAPER_WIDTH, PAPER_HEIGHT);
    const name = `${chart.title
      .toLowerCase()
      .replace(/[^\p{L}\d]+/gu, "-")
      .replace(/^-|-$/g, "")}.${format}`;
    if (format === "svg") download(name, new Blob([xml(paper.area.querySelector("svg"))], { type: "image/svg+xml" }));
    else paper.instance.renderToCanvas({ pixelRatio: 4 }).toBlob((blob) => download(name, blob));
    paper.instance.dispose();
  }

  const views = new WeakMap();

  function open(figure) {
    const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
    const caption = add(figure, "figcaption");
    const view = {
      title: add(caption, "span"),
      ...canvas(add(figure, "div", { className: "chart", role: "img" }), "svg"),
    };
    view.buttons = ["svg", "png"].map((format) =>
      add(caption, "button", {
        type: "button",
        textContent: format.toUpperCase(),
        onclick: () => save(view.chart, format),
      }),
    );
    view.instance.on("click", (hit) =>
      view.onPick?.(hit.componentType === "yAxis" ? hit.value : hit.name, hit.seriesName),
    );
    // Asking for the width makes the browser lay out the page, so it is kept until it changes.
    view.width = view.area.clientWidth;
    new ResizeObserver(() => {
      if (view.area.clientWidth === view.width) return;
      view.width = view.area.clientWidth;
      render(view);
    }).observe(view.area);
    views.set(figure, view);
    return view;
  }

  function render(view) {
    paint(view, view.width || PAPER_WIDTH);
  }

  /** Draws a chart in a figure element, in place of the one before. onPick hears the bar or node that is clicked. */
  function draw(figure, chart, onPick) {
    const view = Object.assign(views.get(figure) ?? open(figure), { chart, onPick });
    view.title.textContent = chart.title;
    view.area.ariaLabel = `Chart: ${chart.title}`;
    for (const button of view.buttons) button.ariaLabel = `Save the chart ${chart.title} as ${button.textContent}`;
    render(view);
  }

  return { draw, download };
})();
