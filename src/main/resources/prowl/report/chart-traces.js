// Turns a chart's series into plotly's traces: lines, bars, fans and intervals.
const ChartTraces = (() => {
  "use strict";

  const {INK, CHARACTER_PX, plain, wrapped, faint, short, named, extent, looks} = ChartStyle;

  const OVER_DASHES = ["7px,6px", "2px,5px", "12px,9px", "4px,10px"];
  const MOST_BANDS = 2; // More would merge into one block.
  const MARKS_PER_LINE = 7;

  /** A band for each stretch of a line that has both ends. */
  function band(xs, low, high, fillcolor, log) {
    const stretches = [[]];
    xs.forEach((x, i) => {
      if ([x, low[i], high[i]].includes(null) || (log && low[i] <= 0)) stretches.push([]);
      else stretches.at(-1).push(i);
    });
    const outline = (up, down) => stretches.filter(s => s.length).flatMap(
        s => [...s.map(i => up[i]), ...s.map(i => down[i]).reverse(), null]);
    return {
      x: outline(xs, xs), y: outline(high, low), mode: "lines", fill: "toself", fillcolor,
      line: {width: 0}, hoverinfo: "skip", showlegend: false,
    };
  }

  /** The fan of a line's runs if it has one, and otherwise the interval of its mean. */
  function shading({x, low, high, fan}, colour, log) {
    if (!fan) return [band(x, low, high, faint(colour, 0.17), log)];
    return [band(x, fan[0], fan[4], faint(colour, 0.15), log), band(x, fan[1], fan[3], faint(colour, 0.24), log)];
  }

  /** A few of a line's places, shifted by its rank so that they miss those of the other lines. */
  function staggered(series, rank, ranks) {
    const count = series.x.length;
    if (count <= 2 * MARKS_PER_LINE) return series.x.map((_, i) => i);
    return Array.from({length: MARKS_PER_LINE}, (_, i) => Math.floor((i + (rank + 0.5) / ranks) * count / MARKS_PER_LINE));
  }

  function errorBars(series, places, color, width) {
    const gap = ends => places.map(i => ends[i] === null ? null : Math.abs(ends[i] - series.y[i]));
    return {array: gap(series.high), arrayminus: gap(series.low), thickness: 1.3, width, color};
  }

  /** For each series, how many earlier lines it would hide for half their length or more. */
  function hiddenUnder(chart) {
    const [least, most] = extent(chart.series.flatMap(series => series.y));
    const near = 0.012 * (most - least);
    const hides = (over, under) => {
      if (!isLine(over) || !isLine(under) || over.name === under.name) return false;
      const heights = new Map(over.x.map((x, i) => [x, over.y[i]]));
      const shared = under.x.filter(x => heights.has(x)).length;
      return under.x.filter((x, i) => Math.abs(heights.get(x) - under.y[i]) <= near).length > 0.5 * Math.max(1, shared);
    };
    return chart.series.map((over, i) => chart.series.slice(0, i).filter(under => hides(over, under)).length);
  }

  function trace(chart, series, {colour, dash, hatch, symbol}) {
    const solid = faint(colour, 1);
    const many = series.x.length > 150;
    const span = i => series.low[i] < series.high[i] ? ` (${short(series.low[i])} to ${short(series.high[i])})` : "";
    const spread = i => series.fan ? [`Median ${short(series.fan[2][i])}; 9 in 10 runs ${short(series.fan[0][i])} to ${short(series.fan[4][i])}`] : [];
    const result = {
      x: series.x, y: series.y, hoverinfo: "text",
      hovertext: series.x.map((x, i) => [series.name, `${chart.x.label}: ${named(chart.x, x)}`,
        `${chart.y.label}: ${named(chart.y, series.y[i])}${span(i)}`, ...spread(i)].map(plain).join("<br>")),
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
      result.error_y = errorBars(series, [...series.x.keys()], series.kind === "bars" ? INK : solid, many ? 0 : 3);
    }
    return result;
  }

  const isLine = series => series.kind === "line" || series.kind === "dashed";

  const isShaded = series => isLine(series) && (series.low.length > 0 || "fan" in series);

  /** The lines whose fans would overlap, and so get a small panel each under the chart. */
  const inPanels = chart => chart.series.filter(series => series.fan).length > MOST_BANDS ? chart.series.filter(series => series.fan) : [];

  /**
   * Where lines coincide, the upper is dashed and every line has its own symbols, so none is lost.
   * Where bands would merge, intervals become bars and fans go to their panels.
   */
  function traces(chart, names, shortName, widthPx) {
    const palette = looks(names);
    const hiding = hiddenUnder(chart);
    const crowded = chart.series.filter(isShaded).length > MOST_BANDS;
    const panels = inPanels(chart);
    const [under, over, extras] = [[], [], []];
    chart.series.forEach((series, i) => {
      const index = names.indexOf(series.name);
      const look = {...palette[index], ...(hiding[i] && {dash: OVER_DASHES[(hiding[i] - 1) % OVER_DASHES.length]})};
      const shared = {legendgroup: `g${index}`, name: wrapped(shortName(series.name), widthPx / CHARACTER_PX - 18)};
      const first = chart.series.findIndex(other => other.name === series.name) === i;
      over.push({...trace(chart, series, look), ...shared, showlegend: first && series.name !== "", legendrank: i});
      const hasPoints = chart.series.some(other => other.name === series.name && other.kind === "points");
      const marked = isLine(series) && hiding.some(Boolean) && !hasPoints;
      const barred = isShaded(series) && crowded && !panels.includes(series);
      if (marked || barred) {
        const places = staggered(series, index, names.length);
        const color = faint(look.colour, 1);
        extras.push({
          ...shared, x: places.map(at => series.x[at]), y: places.map(at => series.y[at]), mode: "markers", hoverinfo: "skip", showlegend: false,
          marker: {color, size: hasPoints ? 1 : 7, symbol: look.symbol}, ...(barred && {error_y: errorBars(series, places, color, 3)}),
        });
      }
      if (panels.includes(series)) {
        const axes = {xaxis: `x${panels.indexOf(series) + 2}`, yaxis: `y${panels.indexOf(series) + 2}`, showlegend: false};
        const line = {...over.at(-1), line: {color: faint(look.colour, 1), width: 1.5}};
        extras.push(...[...shading(series, look.colour, chart.y.log), line].map(one => ({...one, ...shared, ...axes})));
      } else if (isShaded(series) && !crowded) {
        under.push(...shading(series, look.colour, chart.y.log).map(one => ({...one, ...shared})));
      }
    });
    const lone = one => one.mode === "markers" && one.x.length === 1;
    return [...under, ...over.filter(one => !lone(one)), ...extras, ...over.filter(lone)];
  }

  return {traces, isLine, inPanels};
})();
