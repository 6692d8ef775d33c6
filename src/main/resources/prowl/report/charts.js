// Draws charts and heat maps with plotly.
const Charts = (() => {
  "use strict";

  // Okabe and Ito's colours, and viridis for ordered values: both suit colour-blind readers.
  const DISTINCT = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333"];
  const VIRIDIS = ["#440154", "#46327e", "#365c8d", "#277f8e", "#1fa187", "#4ac16d", "#a0da39", "#fde725"];
  const SYMBOLS = ["circle", "square", "diamond", "triangle-up", "triangle-down", "cross", "x"];
  const DASHES = ["solid", "9px,3px", "2px,3px"];
  const HATCHES = ["", "/", "."];
  const INK = "#1d2730";
  const MUTED = "#5a6670";
  const FONT = {family: getComputedStyle(document.body).fontFamily, size: 13, color: INK};
  const CHARACTER_PX = 7;
  const LABELLED_GUIDES = 10;

  /** Plotly reads tags, entities and templates in any text, so all of ours passes through here. */
  const plain = text => text.replace(/[&<>%$]/g, c => `&#${c.charCodeAt(0)};`);

  function lines(text, width) {
    const result = [""];
    for (const word of text.match(new RegExp(`[^ ._]{1,${width}}[ ._]*|[ ._]+`, "gu")) ?? []) {
      if (result.at(-1) && (result.at(-1) + word).trimEnd().length > width) result.push("");
      result[result.length - 1] += word;
    }
    return result.map(line => line.trim());
  }

  const wrapped = (text, width) => lines(text, Math.max(8, Math.floor(width))).map(plain).join("<br>");
  const heading = axis => axis.label + (axis.unit ? ` (${axis.unit})` : "");
  const rgb = hex => [1, 3, 5].map(i => parseInt(hex.slice(i, i + 2), 16));
  const faint = (colour, alpha) => `rgba(${colour},${alpha})`;
  const short = value => value === null ? "" : String(+value.toPrecision(5));
  const named = (axis, value) => axis.categories[value] ?? short(value);

  /** Viridis, short of its palest end; or greys, beside series that have colours of their own. */
  function ramp(share, grey) {
    const stops = grey ? ["#b4bcc2", "#39444d"] : VIRIDIS.slice(0, -1);
    const at = share * (stops.length - 1);
    const [from, to] = [rgb(stops[Math.floor(at)]), rgb(stops[Math.ceil(at)])];
    return from.map((part, i) => Math.round(part + (to[i] - part) * (at % 1)));
  }

  /** A look for each name. Four or more that differ only in a number are shades of one ramp. */
  function looks(names) {
    const family = name => name.replace(/-?\d[\d.,]*/g, "#");
    const ordered = names.filter(name => names.filter(other => family(other) === family(name)).length > 3);
    const ramped = new Set(ordered.map(family)).size === 1 ? ordered : [];
    const others = names.filter(name => !ramped.includes(name));
    return names.map((name, index) => {
      const place = others.indexOf(name);
      const colour = place < 0 ? ramp(ramped.indexOf(name) / (ramped.length - 1), others.length > 1) : rgb(DISTINCT[place % DISTINCT.length]);
      const lap = Math.max(0, Math.floor(place / DISTINCT.length));
      return {colour, dash: DASHES[lap % DASHES.length], hatch: HATCHES[lap % HATCHES.length], symbol: SYMBOLS[index % SYMBOLS.length]};
    });
  }

  /** Ticks at 1, 2 and 5 of each power of ten, or at the powers alone if there are many. */
  function logTicks(values) {
    const [least, most] = extent(values.filter(value => value > 0)).map(Math.log10);
    if (!(most - least >= 0.7)) return {};
    const digits = most - least > 3 ? [1] : [1, 2, 5];
    const tickvals = [];
    for (let power = Math.floor(least); power <= Math.ceil(most); power += Math.ceil((most - least) / 8)) {
      tickvals.push(...digits.map(digit => Number(`${digit}e${power}`)));
    }
    const text = value => value >= 1e-4 && value <= 1e6 ? value.toLocaleString("en", {maximumFractionDigits: 4}) : value.toExponential();
    return {tickvals, ticktext: tickvals.map(text)};
  }

  function axisLayout(axis, lengthPx, labelWidth) {
    const layout = {
      title: {text: wrapped(heading(axis), lengthPx / CHARACTER_PX), standoff: 10, font: {size: 13}},
      type: axis.log ? "log" : "linear", automargin: true, zeroline: false, exponentformat: "power",
      minexponent: 6, separatethousands: false, gridcolor: "#eceeee", showline: true, linecolor: "#aab2b7",
      ticks: "outside", ticklen: 4, tickcolor: "#aab2b7", tickfont: {size: 12, color: MUTED},
    };
    if (axis.categories.length) {
      const every = Math.ceil(axis.categories.length / 100);
      const tickvals = axis.categories.map((_, i) => i).filter(i => i % every === 0);
      Object.assign(layout, {
        tickvals, ticktext: tickvals.map(i => wrapped(axis.categories[i], labelWidth)), showgrid: false,
        range: [-0.5, axis.categories.length - 0.5], tickfont: {size: 12, color: INK},
      });
    }
    return layout;
  }

  function frame(height) {
    return {
      height, font: FONT, margin: {l: 56, r: 14, t: 14, b: 48}, paper_bgcolor: "#fff", plot_bgcolor: "#fff",
      hovermode: "closest", hoverlabel: {bgcolor: "#fff", font: FONT, align: "left"},
      dragmode: matchMedia("(pointer: coarse)").matches ? false : "zoom",
    };
  }

  /** A band for each stretch of a line that has an interval. */
  function bands(series, colour, log) {
    const stretches = [[]];
    series.x.forEach((x, i) => {
      if ([x, series.low[i], series.high[i]].includes(null) || (log && series.low[i] <= 0)) stretches.push([]);
      else stretches.at(-1).push(i);
    });
    const outline = (up, down) => stretches.filter(s => s.length).flatMap(
        s => [...s.map(i => up[i]), ...s.map(i => down[i]).reverse(), null]);
    return {
      x: outline(series.x, series.x), y: outline(series.high, series.low), mode: "lines", fill: "toself",
      fillcolor: faint(colour, 0.17), line: {width: 0}, hoverinfo: "skip", showlegend: false,
    };
  }

  function trace(chart, series, {colour, dash, hatch, symbol}) {
    const solid = faint(colour, 1);
    const many = series.x.length > 150;
    const span = i => series.low[i] < series.high[i] ? ` (${short(series.low[i])} to ${short(series.high[i])})` : "";
    const result = {
      x: series.x, y: series.y, hoverinfo: "text",
      hovertext: series.x.map((x, i) => [series.name, `${chart.x.label}: ${named(chart.x, x)}`,
        `${chart.y.label}: ${named(chart.y, series.y[i])}${span(i)}`].map(plain).join("<br>")),
    };
    if (series.kind === "bars") {
      Object.assign(result, {type: "bar", marker: {color: faint(colour, 0.85), pattern: {shape: hatch}}});
    } else if (series.kind === "points") {
      const marker = {color: solid, size: many ? 4.5 : series.x.length === 1 ? 11 : 7, opacity: many ? 0.4 : 1, symbol};
      Object.assign(result, {mode: "markers", marker, cliponaxis: false});
    } else {
      const dashed = series.kind === "dashed";
      const alone = series.y.some((y, i) => y !== null && (series.y[i - 1] ?? null) === null && (series.y[i + 1] ?? null) === null);
      Object.assign(result, {
        mode: alone ? "lines+markers" : "lines", marker: {color: solid, size: many ? 3 : 6},
        line: {color: solid, width: dashed || series.x.length > 500 ? 1.4 : 2.2, dash: dashed ? "5px,4px" : dash},
      });
    }
    if (series.low.length && !isLine(series)) {
      const gap = ends => ends.map((end, i) => end === null ? null : Math.abs(end - series.y[i]));
      result.error_y = {
        array: gap(series.high), arrayminus: gap(series.low), thickness: 1.3, width: many ? 0 : 3,
        color: series.kind === "bars" ? INK : solid,
      };
    }
    return result;
  }

  const isLine = series => series.kind === "line" || series.kind === "dashed";

  function traces(chart, names, widthPx) {
    const palette = looks(names);
    const under = [];
    const over = chart.series.map((series, i) => {
      const index = names.indexOf(series.name);
      const shared = {legendgroup: `g${index}`, name: wrapped(series.name, widthPx / CHARACTER_PX - 18)};
      if (series.low.length && isLine(series)) under.push({...bands(series, palette[index].colour, chart.y.log), ...shared});
      const first = chart.series.findIndex(other => other.name === series.name) === i;
      return {...trace(chart, series, palette[index]), ...shared, showlegend: first && series.name !== ""};
    });
    const lone = one => one.mode === "markers" && one.x.length === 1;
    over.forEach((one, i) => one.legendrank = i);
    return [...under, ...over.filter(one => !lone(one)), ...over.filter(lone)];
  }

  function extent(values) {
    const known = values.filter(value => value !== null);
    return [known.reduce((a, b) => Math.min(a, b), Infinity), known.reduce((a, b) => Math.max(a, b), -Infinity)];
  }

  function addGuides(layout, chart, sideways, widthPx) {
    const [least, most] = extent(chart.series.flatMap(series => sideways ? series.y : series.x));
    const rowEnds = [];
    layout.shapes = [];
    layout.annotations = [];
    [...chart.guides].sort((a, b) => a.from - b.from).forEach((guide, i) => {
      const upright = guide.vertical !== sideways;
      const [along, across] = upright ? ["x", "y"] : ["y", "x"];
      const band = guide.to > guide.from;
      layout.shapes.push({
        type: band ? "rect" : "line", layer: band ? "below" : "above", fillcolor: "rgba(90,102,112,0.09)",
        line: band ? {width: 0} : {color: MUTED, width: 1.2, dash: "3px,3px"},
        [`${along}ref`]: along, [`${along}0`]: guide.from, [`${along}1`]: guide.to,
        [`${across}ref`]: "paper", [`${across}0`]: 0, [`${across}1`]: 1,
      });
      if (i >= LABELLED_GUIDES || !guide.label) return;
      const scale = (guide.vertical ? chart.x : chart.y).log ? Math.log10 : value => value;
      const label = {
        text: wrapped(guide.label, widthPx / 12), showarrow: false, font: {size: 11.5, color: MUTED}, align: "left",
        [`${along}ref`]: along, [along]: scale(guide.from), [`${across}ref`]: "paper", [across]: 1,
        xanchor: "right", yanchor: "bottom", bgcolor: "rgba(255,255,255,0.75)", borderpad: 1,
      };
      if (upright) { // Labels stand above the plot, in as many rows as keep them apart.
        const at = (widthPx - 80) * (scale(guide.from) - scale(least)) / (scale(most) - scale(least)) || 0;
        const length = Math.min(guide.label.length * 6.2, widthPx / 1.9) + 8;
        label.text = plain(guide.label.length * 6.2 > length ? `${guide.label.slice(0, length / 6.2 - 2)}…` : guide.label);
        label.hovertext = plain(guide.label);
        label.xanchor = at + length > widthPx - 70 ? "right" : "left";
        const left = label.xanchor === "left" ? at : at - length;
        const free = rowEnds.findIndex(end => end <= left);
        const row = free < 0 ? rowEnds.length : free;
        rowEnds[row] = left + length;
        label.yshift = 15 * row;
      }
      layout.annotations.push(label);
    });
    return 15 * rowEnds.length;
  }

  function legendHeight(names, widthPx) {
    const longest = Math.max(...names.map(name => name.length)) * 5.9 + 48;
    const all = names.reduce((sum, name) => sum + name.length * 5.9 + 48, 0);
    const columns = all < widthPx - 70 ? names.length : Math.max(1, Math.floor((widthPx - 70) / longest));
    return 8 + 20 * Math.ceil(names.length / columns) * Math.ceil(longest / widthPx);
  }

  function turn(one) {
    const {x, y, error_y, ...rest} = one;
    return {...rest, x: y, y: x, ...(error_y && {error_x: error_y}), orientation: "h"};
  }

  function chartFigure(chart, widthPx, heightPx) {
    const names = [...new Set(chart.series.map(series => series.name))];
    const categories = chart.x.categories;
    const room = (widthPx - 70) / Math.max(1, categories.length) / CHARACTER_PX;
    const crowded = categories.some(name => name.length > room);
    const sideways = crowded && !chart.series.some(isLine);
    const labelWidth = Math.floor(Math.min(44, widthPx * 0.4 / CHARACTER_PX));
    const layout = frame(heightPx);
    let data = traces(chart, names, widthPx);
    const x = axisLayout(chart.x, widthPx - 80, sideways ? labelWidth : Math.max(room, 10));
    const y = axisLayout(chart.y, sideways ? widthPx * 0.6 : heightPx - 70, labelWidth);
    const [low, high] = extent(chart.series.flatMap(series => [...series.y, ...series.low, ...series.high]));
    const [least, most] = extent(chart.series.flatMap(series => series.y));
    if (!chart.y.log && least >= 0 && least <= 0.35 * most) y.rangemode = "tozero";
    if (chart.y.log) Object.assign(y, logTicks(chart.series.flatMap(series => series.y)));
    if (chart.x.log) Object.assign(x, logTicks(chart.series.flatMap(series => series.x)));
    if (low < 0 && high >= 0) Object.assign(y, {zeroline: true, zerolinecolor: "#aab2b7"});
    if (!chart.y.log && least === 0 && most === 0 && low === 0) y.range = high > 0 ? [-0.03 * high, 1.5 * high] : [-0.02, 1];
    if (sideways) {
      const rows = Math.max(...categories.map(name => lines(name, labelWidth).length));
      const rowPx = Math.max(15 * rows + 8, 13 * names.length + 12);
      data = data.map(turn);
      Object.assign(layout, {height: Math.max(200, 80 + rowPx * Math.min(100, categories.length)), xaxis: y, yaxis: {...x, title: "", range: x.range.reverse()}});
    } else {
      Object.assign(layout, {xaxis: {showgrid: false, ...x}, yaxis: y});
    }
    const labelsPx = addGuides(layout, chart, sideways, widthPx);
    const legendPx = names.length > 1 ? legendHeight(names, widthPx) : 0;
    const plotPx = layout.height - layout.margin.t - layout.margin.b;
    layout.margin.t += labelsPx + legendPx;
    layout.height += labelsPx + legendPx;
    layout.showlegend = names.length > 1;
    layout.legend = {orientation: "h", x: 0, y: 1 + (labelsPx + 6) / plotPx, yanchor: "bottom", font: {size: 12}, tracegroupgap: 0, traceorder: "normal"};
    layout.bargap = categories.length ? 0.3 : 0.06;
    return {data, layout};
  }

  function heatFigure(heat, widthPx, heightPx) {
    const [low, high] = extent(heat.rows.flat());
    // Cells are drawn evenly, whatever their values, so that each tick names a value that was run.
    const even = (axis, values, lengthPx, most) => {
      const every = Math.ceil(values.length / most);
      const tickvals = values.map((_, i) => i).filter(i => i % every === 0);
      return {
        ...axisLayout({...axis, log: false, categories: []}, lengthPx), showgrid: false, showline: false, tickvals,
        ticktext: tickvals.map(i => wrapped(named(axis, values[i]), 16)),
      };
    };
    const roomy = heat.xs.length * 44 < widthPx - 150 && heat.ys.length * 20 < heightPx - 60;
    const data = [{
      type: "heatmap", z: heat.rows, hoverinfo: "text", hoverongaps: false, xgap: +roomy, ygap: +roomy,
      colorscale: VIRIDIS.map((colour, i) => [i / (VIRIDIS.length - 1), colour]),
      ...((low === high || heat.colour.unit === "probability") && {zmin: Math.min(0, low), zmax: Math.max(1, high)}),
      ...(roomy && {texttemplate: "%{text}", textfont: {size: 11}}),
      text: heat.rows.map(row => row.map(z => z === null ? "" : String(Math.abs(z) >= 100 ? Math.round(z) : +z.toPrecision(3)))),
      hovertext: heat.rows.map((row, j) => row.map((z, i) => [`${heat.x.label}: ${named(heat.x, heat.xs[i])}`,
        `${heat.y.label}: ${named(heat.y, heat.ys[j])}`, `${heat.colour.label}: ${short(z)}`].map(plain).join("<br>"))),
      colorbar: {title: {text: wrapped(heading(heat.colour), (heightPx - 60) / CHARACTER_PX), side: "right"}, thickness: 12, outlinewidth: 0, tickfont: {size: 12, color: MUTED}},
    }];
    const xaxis = even(heat.x, heat.xs, widthPx - 150, Math.max(2, (widthPx - 150) / 40));
    return {data, layout: {...frame(heightPx + 20), xaxis, yaxis: even(heat.y, heat.ys, heightPx - 60, 14)}};
  }

  const figure = (spec, widthPx, heightPx) => (spec.rows ? heatFigure : chartFigure)(spec, widthPx, heightPx);

  function draw(element, spec, widthPx, heightPx = Math.round(Math.min(400, Math.max(290, widthPx * 0.56)))) {
    const {data, layout} = figure(spec, widthPx, heightPx);
    return Plotly.react(element, data, {...layout, width: widthPx}, {displayModeBar: false, showTips: false});
  }

  /** The address of a picture of it under its title, as "png" or "svg". */
  function picture(spec, title, format) {
    const width = 900;
    const {data, layout} = figure(spec, width, 480);
    layout.margin.t += 40;
    layout.height += 40;
    layout.title = {text: plain(title), x: 0.015, y: 1, yanchor: "top", pad: {t: 16}, font: {size: 17}};
    return Plotly.toImage({data, layout}, {format, width, height: layout.height, scale: format === "png" ? 2 : 1});
  }

  /** Its numbers, as rows under a header. */
  function rows(spec) {
    const cell = (axis, value) => axis.categories[value] ?? value;
    if (spec.rows) {
      return [[spec.x, spec.y, spec.colour].map(heading),
        ...spec.rows.flatMap((row, j) => row.map((z, i) => [cell(spec.x, spec.xs[i]), cell(spec.y, spec.ys[j]), z]))];
    }
    return [["series", heading(spec.x), heading(spec.y), "low", "high"],
      ...spec.series.flatMap(s => s.x.map((x, i) => [s.name, cell(spec.x, x), cell(spec.y, s.y[i]), s.low[i], s.high[i]]))];
  }

  function isSkewed(spec) {
    const values = spec.series?.flatMap(series => series.y).filter(y => y !== null).sort((a, b) => a - b) ?? [];
    const positive = values.filter(y => y > 0);
    return !spec.y.log && !spec.series?.some(series => series.kind === "bars") && values[0] >= 0
        && positive.at(-1) > 50 * positive[Math.floor(positive.length / 4)];
  }

  return {draw, picture, rows, isSkewed};
})();
