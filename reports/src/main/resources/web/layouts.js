// Lays out each of the three kinds of Chart.java for a width, as the options of ECharts. charts.js draws them.
// This is a plain script and not a module, so that a report can hold it inline.
globalThis.Layouts = (() => {
  // Okabe and Ito's colours, which stay apart with colour blindness. Dashes, markers and labels repeat them.
  const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#999933"];
  const MARKERS = ["circle", "triangle", "rect", "diamond"];
  const DASHES = ["solid", [7, 3], [2, 3], [9, 3, 2, 3]];
  const [INK, MUTED, RULE, GREY] = ["#1d2733", "#55616e", "#e6eaee", "#7b8691"];
  const FONT = 'Inter, "Segoe UI", system-ui, Helvetica, Arial, sans-serif'.replaceAll('"', "'");
  const HEIGHT = 250;
  const LINE = 15;
  const KEY = 22;

  const digits = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 4 });
  const number = (value) => (value == null ? "none" : digits.format(value));
  const colourOf = (series, place) => (series.muted ? GREY : COLOURS[(series.colour ?? place) % COLOURS.length]);

  const ruler = Object.assign(document.createElement("canvas").getContext("2d"), { font: `12px ${FONT}` });
  const linesOf = (text) => text.split("\n");
  const widest = (texts) =>
    Math.ceil([...texts].flatMap(linesOf).reduce((most, line) => Math.max(most, ruler.measureText(line).width), 0));
  const tallest = (texts) => LINE * texts.reduce((most, text) => Math.max(most, linesOf(text).length), 1);

  /** Breaks a text into lines that fit: at spaces, and a word that is too wide after _ or else anywhere. */
  function wrap(text, room) {
    const fitted = (split) => (part) => (widest([part]) > room ? split(part) : [part]);
    const pieces = fitted((word) => word.split(/(?<=_)/).flatMap(fitted((part) => [...part])));
    const lines = [""];
    for (const word of text.split(" ")) {
      for (const [place, piece] of pieces(word).entries()) {
        const longer = lines.at(-1) + (place === 0 && lines.at(-1) ? " " : "") + piece;
        if (lines.at(-1) && widest([longer]) > room) lines.push(piece);
        else lines[lines.length - 1] = longer;
      }
    }
    return lines.join("\n");
  }

  /** ECharts chooses the ticks. Their labels are noted as it asks for them, so that they can be given room. */
  function valueAxis({ min, max, step }, name, nameGap, noted) {
    const formatter = (value) => {
      const label = `${Number(value.toPrecision(6))}`;
      noted.add(label);
      return label;
    };
    return {
      type: "value",
      name,
      nameLocation: "middle",
      nameGap,
      nameMoveOverlap: false,
      min,
      max,
      interval: step,
      scale: true,
      splitNumber: 4,
      nameTextStyle: { color: MUTED, lineHeight: LINE },
      axisLabel: { color: MUTED, formatter, hideOverlap: true },
      axisLine: { show: false, onZero: false },
      axisTick: { show: false },
      splitLine: { lineStyle: { color: RULE } },
    };
  }

  /** Returns a horizontal axis, and the margins of its plot. Its name stands under the plot's middle. */
  function across(scale, width, least, ticks) {
    const overhang = ticks.x / 2 + 2;
    const [left, right] = [Math.max(least.left, overhang), Math.max(least.right, overhang)];
    const name = wrap(scale.label, width - Math.abs(left - right) - 4);
    const splitNumber = Math.max(1, Math.min(4, Math.floor((width - left - right) / 55)));
    return {
      axis: { ...valueAxis(scale, name, 27, ticks.noted.x), splitNumber },
      // These margins fit the labels, so ECharts need not lay out the axes twice to see whether they do.
      margins: { left, right, bottom: 30 + tallest([name]), outerBoundsMode: "none" },
    };
  }

  /** Each entry is a legend of its own, so that its place, and thus the height of them all, is known. */
  function legend(series, width) {
    const names = [...new Set(series.map((one) => one.name).filter(Boolean))];
    if (names.length < 2) return { option: [], height: 12 };
    const isLine = (name) => series.find((one) => one.name === name).style === "line";
    let [left, top, bottom] = [0, 4, 4];
    const option = names.map((name) => {
      const text = wrap(name, width - KEY - 10);
      const length = KEY + 8 + widest([text]);
      if (left > 0 && left + length > width) [left, top] = [0, bottom];
      bottom = Math.max(bottom, top + tallest([text]) + 5);
      left += length + 10;
      return {
        // The key of a line would otherwise have a marker, which the line has not.
        data: [isLine(name) ? { name, itemStyle: { opacity: 0 } } : name],
        left: left - length - 10,
        top,
        padding: 1,
        selectedMode: false,
        itemHeight: 9,
        itemWidth: KEY,
        textStyle: { color: INK, lineHeight: LINE },
        formatter: () => text,
      };
    });
    return { option, height: bottom + 8 };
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
      const markers = { type: "scatter", name: series.name, color: colour, data, symbol: MARKERS[variant] };
      const label = { show: true, color: "#fff", fontSize: 11, formatter: ({ name }) => name };
      return series.named
        ? { ...markers, symbol: "circle", symbolSize: 20, label, itemStyle: { opacity: 1, borderColor: "#fff" } }
        : { ...markers, symbolSize: 8, z: 3 };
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

  function lines(chart, width, ticks) {
    const key = legend(chart.series, width);
    const plot = HEIGHT - 57;
    const name = wrap(chart.y.label, plot + 20);
    const gap = ticks.y + 14;
    const x = across(chart.x, width, { left: gap + tallest([name]) + 2, right: 16 }, ticks);
    const joined = chart.series.some((series) => series.style === "line");
    const describe = ({ seriesName, name, value }) =>
      `${[seriesName, name].filter((text) => text && !text.includes("\0")).join(", ")}  ${number(value[1])}`.trim();
    return {
      height: key.height + plot + x.margins.bottom,
      legend: key.option,
      grid: { ...x.margins, top: key.height },
      xAxis: {
        ...x.axis,
        splitLine: { show: false },
        axisTick: { show: true },
        axisLine: { show: true, onZero: false, lineStyle: { color: GREY } },
      },
      yAxis: valueAxis(chart.y, name, gap, ticks.noted.y),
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

  function bars(chart, width, ticks) {
    const key = legend(chart.series, width);
    const labelled = !chart.stacked && chart.series.every(({ values }) => values.every(({ low }) => low == null));
    const shown = (value) => (value == null || value === "-" ? "" : number(Number(value.toPrecision(3))));
    const figures = labelled ? chart.series.flatMap(({ values }) => values.map(({ value }) => shown(value))) : [];
    const fitted = (name) => wrap(name, 0.42 * width);
    const names = chart.categories.map(fitted);
    const x = across(chart.axis, width, { left: widest(names) + 10, right: Math.max(16, widest(figures) + 8) }, ticks);
    const row = Math.max(chart.stacked ? 26 : 10 + 15 * chart.series.length, tallest(names) + 6);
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
        formatter: ({ value }) => shown(value),
      },
    });
    return {
      height: key.height + 24 + row * names.length + x.margins.bottom,
      legend: key.option,
      aria: { enabled: chart.stacked, label: { enabled: false }, decal: { show: chart.stacked } },
      grid: { ...x.margins, top: key.height - 6 },
      xAxis: { ...x.axis, scale: false },
      yAxis: {
        type: "category",
        inverse: true,
        data: chart.categories,
        triggerEvent: true,
        axisTick: { show: false },
        axisLine: { lineStyle: { color: GREY } },
        axisLabel: { color: INK, interval: 0, lineHeight: LINE, formatter: fitted },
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

  function flow({ links, unit }, width, ticks) {
    const names = [...new Set(links.flatMap(({ from, to }) => [from, to]))];
    const total = (end, name) => links.reduce((sum, link) => sum + (link[end] === name ? link.value : 0), 0);
    const through = (name) => Math.max(total("from", name), total("to", name));
    const outer = (end) => names.filter((name) => !links.some((link) => link[end] === name));
    const inner = names.filter((name) => !outer("to").includes(name) && !outer("from").includes(name));
    const label = (name) => wrap(`${name} ${number(Number(through(name).toPrecision(3)))}`, 0.38 * width);
    const [left, right] = ["to", "from"].map((end) => widest(outer(end).map(label)) + 8);
    const depth = (name) => Math.max(0, ...links.filter(({ to }) => to === name).map(({ from }) => 1 + depth(from)));
    // Where the names between the ends have no room, each link is a bar.
    if (widest(inner.map(label)) > (width - left - right) / Math.max(1, ...names.map(depth))) {
      const categories = links.map(({ from, to }) => `${from} → ${to}`);
      return bars(
        { axis: { label: unit }, categories, series: [{ name: "", values: links }], stacked: false },
        width,
        ticks,
      );
    }
    const tall = tallest(names.map(label));
    const nodeGap = Math.max(tall > LINE ? tall + 6 : LINE, links.length > 14 ? 22 : 0);
    const column = Math.max(outer("to").length, outer("from").length);
    const node = (name) => {
      const [first, last] = [!links.some(({ to }) => to === name), !links.some(({ from }) => from === name)];
      const marked = links.some((link) => link.marked && link.to === name);
      const position = first ? "left" : last ? "right" : "top";
      return { name, itemStyle: { color: marked ? COLOURS[1] : COLOURS[0] }, label: { position } };
    };
    return {
      height: Math.max(Math.min(460, Math.max(HEIGHT, 28 * links.length)), 140 + nodeGap * column),
      tooltip: {
        formatter: ({ name, value }) => `${name.replace(" > ", " to ")}  ${number(value ?? through(name))} ${unit}`,
      },
      series: {
        type: "sankey",
        left,
        right,
        top: tall + 7,
        bottom: tall / 2 + 3,
        nodeWidth: 7,
        nodeGap,
        layoutIterations: 0,
        draggable: false,
        data: names.map(node),
        links: links.map(({ from, to, value, marked }) => ({
          source: from,
          target: to,
          value,
          lineStyle: { color: marked ? COLOURS[1] : COLOURS[0], opacity: marked ? 0.35 : 0.17 },
        })),
        label: { color: INK, lineHeight: LINE, formatter: ({ name }) => label(name) },
      },
    };
  }

  return { kinds: { lines, bars, flow }, widest, FONT, HEIGHT, INK };
})();
