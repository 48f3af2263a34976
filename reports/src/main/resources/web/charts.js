// Draws the charts of the workbench and of the reports with ECharts. Chart.java describes the three kinds.
// This is a plain script and not a module, so that a report can hold it inline.
globalThis.Charts = (() => {
  // Okabe and Ito's colours, which stay apart with colour blindness. Dashes, markers and labels repeat them.
  const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#999933"];
  const MARKERS = ["circle", "triangle", "rect", "diamond"];
  const DASHES = ["solid", [7, 3], [2, 3], [9, 3, 2, 3]];
  const [INK, MUTED, RULE, GREY] = ["#1d2733", "#55616e", "#e6eaee", "#7b8691"];
  const FONT = 'Inter, "Segoe UI", system-ui, Helvetica, Arial, sans-serif'.replaceAll('"', "'");
  const HEIGHT = 250;
  const PAPER_WIDTH = 640;

  const digits = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 4 });
  const number = (value) => (value == null ? "none" : digits.format(value));
  const colourOf = (series, place) => (series.muted ? GREY : COLOURS[(series.colour ?? place) % COLOURS.length]);

  function valueAxis({ label, min, max, step }, nameGap) {
    return {
      type: "value",
      name: label,
      nameLocation: "middle",
      nameGap,
      min,
      max,
      interval: step,
      scale: true,
      splitNumber: 4,
      nameTextStyle: { color: MUTED },
      axisLabel: { color: MUTED, formatter: (value) => `${Number(value.toPrecision(6))}`, hideOverlap: true },
      axisLine: { show: false, onZero: false },
      axisTick: { show: false },
      splitLine: { lineStyle: { color: RULE } },
    };
  }

  function legend(series, width) {
    const names = [...new Set(series.map((one) => one.name).filter(Boolean))];
    const length = names.reduce((sum, name) => sum + 42 + 6.5 * Math.min(name.length, 28), 0);
    const shown = names.length > 1;
    const isLine = (name) => series.find((one) => one.name === name).style === "line";
    const option = {
      show: shown,
      // The key of a line would otherwise have a marker, which the line has not.
      data: names.map((name) => (isLine(name) ? { name, itemStyle: { opacity: 0 } } : name)),
      top: 0,
      left: 0,
      selectedMode: false,
      itemHeight: 9,
      itemWidth: 22,
      textStyle: { color: INK },
      formatter: (name) => (name.length > 28 ? `${name.slice(0, 27)}…` : name),
    };
    return { option, height: shown ? 10 + 21 * Math.ceil(length / width) : 12 };
  }

  function band(series, colour) {
    const edge = (side) => series.points.map((point) => [point.x, point[side]]);
    const outline = [...edge("low"), ...edge("high").reverse()];
    return {
      type: "custom",
      name: series.name,
      color: colour,
      itemStyle: { opacity: 0.25 },
      silent: true,
      clip: true,
      data: outline,
      renderItem: ({ dataIndex }, api) =>
        dataIndex > 0
          ? undefined
          : { type: "polygon", shape: { points: outline.map(api.coord) }, style: { fill: colour, opacity: 0.14 } },
    };
  }

  function line(series, place) {
    const colour = colourOf(series, place);
    const variant = (series.colour ?? place) % MARKERS.length;
    const data = series.points.map((point) => ({ value: [point.x, point.y ?? "-"], name: point.name }));
    if (series.style === "band") return band(series, colour);
    if (series.style === "markers") {
      return { type: "scatter", name: series.name, color: colour, data, symbol: MARKERS[variant], symbolSize: 8 };
    }
    const type = series.muted ? DASHES[1] : DASHES[variant];
    return { type: "line", name: series.name, color: colour, data, symbol: "none", lineStyle: { width: 2, type } };
  }

  function guides({ rules = [], spans = [] }) {
    const ends = ({ x, y, label = "" }) => ({ ...(x == null ? { yAxis: y } : { xAxis: x }), name: label });
    return {
      type: "line",
      data: [],
      silent: true,
      markLine: {
        symbol: "none",
        lineStyle: { color: GREY, type: DASHES[2], width: 1 },
        label: { formatter: ({ name }) => name, position: "insideStartTop", color: MUTED },
        data: rules.map(ends),
      },
      markArea: {
        itemStyle: { color: "#e69f00", opacity: 0.12 },
        data: spans.map(({ from, to }) => [{ xAxis: from }, { xAxis: to }]),
      },
    };
  }

  function lines(chart, width) {
    const key = legend(chart.series, width);
    const top = Math.max(...chart.series.flatMap(({ points }) => points.map(({ y }) => Math.abs(y ?? 0))));
    const gap = top < 0.1 || top >= 1e4 ? 52 : 40;
    const joined = chart.series.some((series) => series.style === "line");
    const describe = ({ seriesName, name, value }) =>
      `${[seriesName, name].filter((text) => text && !text.includes("\0")).join(", ")}  ${number(value[1])}`.trim();
    return {
      legend: key.option,
      grid: { left: gap + 14, right: 16, top: key.height, bottom: 44 },
      xAxis: {
        ...valueAxis(chart.x, 27),
        splitLine: { show: false },
        axisTick: { show: true },
        axisLine: { show: true, onZero: false, lineStyle: { color: GREY } },
      },
      yAxis: valueAxis(chart.y, gap),
      tooltip: {
        trigger: joined ? "axis" : "item",
        formatter: (hits) => {
          const all = [hits].flat().filter((hit) => hit.seriesType !== "custom" && hit.value[1] !== "-");
          return all.length
            ? [`${chart.x.label}: ${Number(all[0].value[0].toPrecision(5))}`, ...all.map(describe)].join("\n")
            : "";
        },
      },
      series: [...chart.series.map(line), guides(chart)],
    };
  }

  function whiskers(series, place, count) {
    return {
      type: "custom",
      silent: true,
      z: 5,
      encode: { y: 0, x: [1, 2] },
      data: series.values.flatMap(({ low, high }, row) => (low == null ? [] : [[row, low, high]])),
      renderItem: (_, api) => {
        const shift = api.barLayout({ count, barGap: "10%", barMaxWidth: 18 })[place].offsetCenter;
        const [[x1, y], [x2]] = [1, 2].map((side) => api.coord([api.value(side), api.value(0)]));
        return {
          type: "line",
          shape: { x1, x2, y1: y + shift, y2: y + shift },
          style: { stroke: INK, lineWidth: 1.5 },
        };
      },
    };
  }

  function bars(chart, width) {
    const key = legend(chart.series, width);
    const labelled = !chart.stacked && chart.series.every(({ values }) => values.every(({ low }) => low == null));
    const bar = (series, place) => ({
      type: "bar",
      name: series.name,
      color: colourOf(series, place),
      data: series.values.map(({ value }) => value ?? "-"),
      stack: chart.stacked ? "all" : undefined,
      barGap: "10%",
      barMaxWidth: 18,
      itemStyle: chart.stacked ? { borderColor: "#fff", borderWidth: 1 } : { opacity: labelled ? 1 : 0.6 },
      label: {
        show: labelled,
        position: "right",
        color: MUTED,
        formatter: ({ value }) => (value === "-" ? "" : number(Number(value.toPrecision(3)))),
      },
    });
    return {
      legend: key.option,
      aria: { enabled: chart.stacked, label: { enabled: false }, decal: { show: chart.stacked } },
      grid: { left: 6, right: labelled ? 44 : 16, top: key.height - 6, bottom: 26, containLabel: true },
      xAxis: { ...valueAxis(chart.axis, 27), scale: false },
      yAxis: {
        type: "category",
        inverse: true,
        data: chart.categories,
        triggerEvent: true,
        axisTick: { show: false },
        axisLine: { lineStyle: { color: GREY } },
        axisLabel: {
          color: INK,
          interval: 0,
          formatter: (name) => (name.length > 34 ? `${name.slice(0, 33)}…` : name),
        },
      },
      tooltip: {
        formatter: ({ name, seriesIndex, value }) =>
          `${[name, chart.series[seriesIndex].name].filter(Boolean).join(", ")}  ${number(value)}`,
      },
      series: [
        ...chart.series.map(bar),
        ...chart.series.map((series, place) => whiskers(series, place, chart.series.length)),
      ],
    };
  }

  function flow({ links, unit }, width) {
    const names = [...new Set(links.flatMap(({ from, to }) => [from, to]))];
    const total = (end, name) => links.reduce((sum, link) => sum + (link[end] === name ? link.value : 0), 0);
    const through = (name) => Math.max(total("from", name), total("to", name));
    const room = (end) => {
      const outer = names.filter((name) => !links.some((link) => link[end] === name));
      return Math.min(width * 0.4, 52 + 6.4 * Math.max(...outer.map((name) => name.length)));
    };
    const node = (name) => {
      const [first, last] = [!links.some(({ to }) => to === name), !links.some(({ from }) => from === name)];
      const marked = links.some((link) => link.marked && link.to === name);
      const position = first ? "left" : last ? "right" : "top";
      return { name, itemStyle: { color: marked ? COLOURS[1] : COLOURS[0] }, label: { position } };
    };
    return {
      tooltip: {
        formatter: ({ name, value }) => `${name.replace(" > ", " to ")}  ${number(value ?? through(name))} ${unit}`,
      },
      series: {
        type: "sankey",
        left: room("to"),
        right: room("from"),
        top: 22,
        bottom: 10,
        nodeWidth: 7,
        nodeGap: links.length > 14 ? 22 : 15,
        layoutIterations: 0,
        draggable: false,
        data: names.map(node),
        links: links.map(({ from, to, value, marked }) => ({
          source: from,
          target: to,
          value,
          lineStyle: { color: marked ? COLOURS[1] : COLOURS[0], opacity: marked ? 0.35 : 0.17 },
        })),
        label: { color: INK, formatter: ({ name }) => `${name}  ${number(Number(through(name).toPrecision(3)))}` },
      },
    };
  }

  function option(chart, width) {
    const own = { lines, bars, flow }[chart.kind](chart, width);
    // As rich text and not HTML, a tooltip shows any name as it is.
    const tooltip = { renderMode: "richText", confine: true, textStyle: { color: INK, fontSize: 12 }, ...own.tooltip };
    return { animation: false, textStyle: { fontFamily: FONT, fontSize: 12 }, ...own, tooltip };
  }

  function height(chart) {
    if (chart.kind === "bars")
      return 84 + chart.categories.length * (chart.stacked ? 26 : 10 + 15 * chart.series.length);
    if (chart.kind === "flow") return Math.min(460, Math.max(HEIGHT, 28 * chart.links.length));
    return chart.series.length > 3 ? HEIGHT + 60 : HEIGHT;
  }

  function download(name, blob) {
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  // A saved chart has one size whatever the window's; its PNG has over 300 dots an inch across a page.
  function save(chart, format) {
    const size = { width: PAPER_WIDTH, height: Math.max(360, height(chart)) };
    const paper = echarts.init(document.createElement("div"), null, {
      renderer: format === "svg" ? "svg" : "canvas",
      ...size,
    });
    paper.setOption({ ...option(chart, PAPER_WIDTH), backgroundColor: "#fff" });
    const name = `${chart.title
      .toLowerCase()
      .replace(/[^\p{L}\d]+/gu, "-")
      .replace(/^-|-$/g, "")}.${format}`;
    if (format === "svg") download(name, new Blob([paper.renderToSVGString()], { type: "image/svg+xml" }));
    else paper.renderToCanvas({ pixelRatio: 4 }).toBlob((blob) => download(name, blob));
    paper.dispose();
  }

  const views = new WeakMap();

  function open(figure) {
    const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
    const caption = add(figure, "figcaption");
    const view = { title: add(caption, "span"), area: add(figure, "div", { className: "chart", role: "img" }) };
    view.buttons = ["svg", "png"].map((format) =>
      add(caption, "button", {
        type: "button",
        textContent: format.toUpperCase(),
        onclick: () => save(view.chart, format),
      }),
    );
    view.instance = echarts.init(view.area, null, { renderer: "svg", width: 400, height: HEIGHT });
    view.instance.on("click", (hit) =>
      view.onPick?.(hit.componentType === "yAxis" ? hit.value : hit.name, hit.seriesName),
    );
    new ResizeObserver(() => view.area.clientWidth !== view.width && render(view)).observe(view.area);
    views.set(figure, view);
    return view;
  }

  function render(view) {
    const size = { width: view.area.clientWidth || PAPER_WIDTH, height: height(view.chart) };
    if (size.width !== view.width || size.height !== view.height) view.instance.resize(size);
    Object.assign(view, size);
    view.instance.setOption(option(view.chart, size.width), { notMerge: true });
    // The view box lets a printer scale the drawing to its page.
    view.area.querySelector("svg").setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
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
