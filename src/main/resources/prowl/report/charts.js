// Lays out charts and heat maps, and draws them with plotly. ChartData.java describes the data.
const Charts = (() => {
  "use strict";

  const {VIRIDIS, INK, MUTED, FONT, CHARACTER_PX, plain, lines, wrapped, heading, short, named, extent} = ChartStyle;
  const {traces, isLine, inPanels} = ChartTraces;

  const LABELLED_GUIDES = 10;
  const GUIDE_CHARACTER_PX = 6.4;
  const PANEL = {widthPx: 105, heightPx: 66, titlePx: 32};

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
    if (axis.label === "Year") layout.tickformat = "~f"; // Not "2,019.5".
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

  /** Makes room under the chart for the panels, which share its scales. */
  function addPanels(layout, panels, widthPx) {
    const columns = Math.ceil(panels.length / Math.ceil(panels.length / Math.max(2, Math.floor((widthPx - 70) / PANEL.widthPx))));
    const rows = Math.ceil(panels.length / columns);
    const [rowPx, axisPx] = [PANEL.heightPx + PANEL.titlePx, 44];
    const addedPx = rows * rowPx + axisPx;
    const wholePx = layout.height - layout.margin.t - layout.margin.b + addedPx;
    layout.yaxis.domain = [addedPx / wholePx, 1];
    panels.forEach((name, i) => {
      const [n, column, bottomPx] = [i + 2, i % columns, (rows - 1 - Math.floor(i / columns)) * rowPx];
      const small = {tickfont: {size: 10, color: MUTED}, nticks: 3, ticklen: 2, title: "", automargin: false};
      const across = [(column + 0.04) / columns, (column + 0.96) / columns];
      layout[`xaxis${n}`] = {...layout.xaxis, ...small, matches: "x", anchor: `y${n}`, domain: across, showticklabels: i + columns >= panels.length};
      layout[`yaxis${n}`] = {
        ...layout.yaxis, ...small, matches: "y", anchor: `x${n}`, showticklabels: column === 0,
        domain: [bottomPx / wholePx, (bottomPx + PANEL.heightPx) / wholePx],
      };
      const title = lines(name, Math.max(8, Math.floor((widthPx - 70) / columns / 5.8)));
      layout.annotations.push({
        text: title.slice(0, 2).map(plain).join("<br>") + (title.length > 2 ? "…" : ""), showarrow: false, font: {size: 10.5}, align: "left", borderpad: 0,
        xref: "paper", x: across[0], xanchor: "left", yref: "paper", y: (bottomPx + PANEL.heightPx) / wholePx, yanchor: "bottom",
      });
    });
    layout.margin.b -= 24;
    layout.height += addedPx - 24;
  }

  /** Every value that a chart draws up its axis, or that a heat map shades. */
  const heights = spec => spec.rows?.flat() ?? spec.series.flatMap(s => [...s.y, ...(s.fan ? [...s.fan[0], ...s.fan[4]] : [...s.low, ...s.high])]);

  /** Gives figures of one quantity the same scale, so that they can be compared by eye. */
  function shareScale(specs) {
    const scale = extent(specs.flatMap(spec => extent(heights(spec))).filter(Number.isFinite));
    if (scale[0] < scale[1]) specs.forEach(spec => spec.scale = scale);
  }

  function addGuides(layout, chart, sideways, widthPx) {
    const [least, most] = extent(chart.series.flatMap(series => sideways ? series.y : series.x));
    const rowEnds = [];
    layout.shapes = [];
    layout.annotations = [];
    [...chart.guides].sort((a, b) => a.from - b.from).forEach(guide => {
      const upright = guide.vertical !== sideways;
      const [along, across] = upright ? ["x", "y"] : ["y", "x"];
      const band = guide.to > guide.from;
      layout.shapes.push({
        type: band ? "rect" : "line", layer: band ? "below" : "above", fillcolor: "rgba(90,102,112,0.09)",
        line: band ? {width: 0} : {color: MUTED, width: 1.2, dash: "3px,3px"},
        [`${along}ref`]: along, [`${along}0`]: guide.from, [`${along}1`]: guide.to,
        [`${across}ref`]: `${across} domain`, [`${across}0`]: 0, [`${across}1`]: 1,
      });
      if (!guide.label || layout.annotations.length >= LABELLED_GUIDES) return;
      const scale = (guide.vertical ? chart.x : chart.y).log ? Math.log10 : value => value;
      const label = {
        text: wrapped(guide.label, widthPx / 12), showarrow: false, font: {size: 11.5, color: MUTED}, align: "left",
        [`${along}ref`]: along, [along]: scale(guide.from), [`${across}ref`]: "paper", [across]: 1,
        xanchor: "right", yanchor: "bottom", bgcolor: "rgba(255,255,255,0.75)", borderpad: 1,
      };
      if (upright) { // Labels stand above the plot, in as many rows as keep them apart.
        const at = (widthPx - 80) * (scale(guide.from) - scale(least)) / (scale(most) - scale(least)) || 0;
        const length = Math.min(guide.label.length * GUIDE_CHARACTER_PX + 8, widthPx - 90);
        const fits = Math.floor((length - 7) / GUIDE_CHARACTER_PX);
        const left = Math.min(at, widthPx - 90 - length); // One that ran past the plot would stretch its axis.
        Object.assign(label, {
          text: plain(guide.label.length > fits ? `${guide.label.slice(0, fits - 1)}…` : guide.label),
          hovertext: plain(guide.label), xanchor: "left", xshift: left - at,
        });
        const free = rowEnds.findIndex(end => end <= left);
        const row = free < 0 ? rowEnds.length : free;
        rowEnds[row] = left + length;
        label.yshift = 15 * row;
      }
      layout.annotations.push(label);
    });
    return 15 * rowEnds.length;
  }

  /** Of names that all read "Setting = value", the setting heads the legend, and each line keeps its value. */
  function legendTitle(names) {
    const [, setting] = names[0]?.match(/^(.+?) = /s) ?? [];
    return setting && names.length > 1 && names.every(name => name.startsWith(`${setting} = `)) ? setting : "";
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
    const setting = legendTitle(names);
    const shortName = name => setting ? name.slice(`${setting} = `.length) : name;
    let data = traces(chart, names, shortName, widthPx);
    const x = axisLayout(chart.x, widthPx - 80, sideways ? labelWidth : Math.max(room, 10));
    const y = axisLayout(chart.y, sideways ? widthPx * 0.6 : heightPx - 70, labelWidth);
    const [low, high] = extent(heights(chart));
    const [least, most] = extent(chart.series.flatMap(series => series.y));
    if (!chart.y.log && least >= 0 && Math.min(least, low) <= 0.35 * most) y.rangemode = "tozero";
    if (chart.y.log) Object.assign(y, logTicks(chart.series.flatMap(series => series.y)));
    if (chart.x.log) Object.assign(x, logTicks(chart.series.flatMap(series => series.x)));
    if (low < 0 && high >= 0) Object.assign(y, {zeroline: true, zerolinecolor: "#aab2b7"});
    if (!chart.y.log && least === 0 && most === 0 && low === 0) y.range = high > 0 ? [-0.03 * high, 1.5 * high] : [-0.02, 1];
    if (chart.scale && !chart.y.log) {
      const [from, to] = chart.scale;
      const bottom = from >= 0 && (from <= 0.35 * to || chart.series.some(series => series.kind === "bars")) ? 0 : from;
      y.range = [bottom - 0.03 * (to - bottom), to + 0.05 * (to - bottom)];
    }
    if (sideways) {
      const rows = Math.max(...categories.map(name => lines(name, labelWidth).length));
      const rowPx = Math.max(15 * rows + 8, 13 * names.length + 12);
      data = data.map(turn);
      Object.assign(layout, {height: Math.max(200, 80 + rowPx * Math.min(100, categories.length)), xaxis: y, yaxis: {...x, title: "", range: x.range.reverse()}});
    } else {
      Object.assign(layout, {xaxis: {showgrid: false, ...x}, yaxis: y});
    }
    const labelsPx = addGuides(layout, chart, sideways, widthPx);
    if (inPanels(chart).length) addPanels(layout, inPanels(chart).map(series => shortName(series.name)), widthPx);
    const settingLines = setting ? lines(setting[0].toUpperCase() + setting.slice(1), Math.floor((widthPx - 70) / CHARACTER_PX)) : [];
    const legendPx = names.length > 1 ? legendHeight(names.map(shortName), widthPx) + 18 * settingLines.length : 0;
    const plotPx = layout.height - layout.margin.t - layout.margin.b;
    layout.margin.t += labelsPx + legendPx;
    layout.height += labelsPx + legendPx;
    layout.showlegend = names.length > 1;
    layout.legend = {orientation: "h", x: 0, y: 1 + (labelsPx + 6) / plotPx, yanchor: "bottom", font: {size: 12}, tracegroupgap: 0, traceorder: "normal"};
    if (setting) layout.legend.title = {text: settingLines.map(plain).join("<br>"), side: "top", font: {size: 12, color: MUTED}};
    layout.bargap = categories.length ? 0.3 : 0.06;
    return {data, layout};
  }

  function heatFigure(heat, widthPx, heightPx) {
    const [low, high] = heat.scale ?? extent(heights(heat));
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
      zmin: low, zmax: high,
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

  /** A redrawing keeps the reader's zoom and hidden lines, until the spec's `view` number changes. */
  function draw(element, spec, widthPx, heightPx = Math.round(Math.min(400, Math.max(290, widthPx * 0.56)))) {
    const {data, layout} = figure(spec, widthPx, heightPx);
    const uirevision = `${spec.view ?? 0} ${spec.y.log}`;
    return Plotly.react(element, data, {...layout, width: widthPx, uirevision}, {displayModeBar: false, showTips: false});
  }

  function isSkewed(spec) {
    const values = spec.series?.flatMap(series => series.y).filter(y => y !== null).sort((a, b) => a - b) ?? [];
    const positive = values.filter(y => y > 0);
    return !spec.y.log && !spec.series?.some(series => series.kind === "bars") && values[0] >= 0
        && positive.at(-1) > 50 * positive[Math.floor(positive.length / 4)];
  }

  return {draw, isSkewed, shareScale};
})();
