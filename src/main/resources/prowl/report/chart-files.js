// A chart as a file to save: a picture, or its numbers.
const ChartFiles = (() => {
  "use strict";

  const {MUTED, plain, lines, heading} = ChartStyle;

  const PERCENTS = [5, 25, 50, 75, 95];

  /** The address of a picture of the chart as it stands, with its title and caption, as "png" or "svg". */
  function picture(element, title, caption, format) {
    const layout = structuredClone(element.layout);
    const data = structuredClone(element.data).map(one => one.visible === "legendonly" ? {...one, visible: false} : one);
    const {l, t, b} = element._fullLayout._size;
    const [titleLines, captionLines] = [lines(title, Math.floor(layout.width / 9)), caption ? lines(caption, Math.floor(layout.width / 6.4)) : []];
    const [titlePx, captionPx] = [18 + 21 * titleLines.length, 14 + 16 * captionLines.length];
    const words = (text, font, place) => ({
      text: text.map(plain).join("<br>"), font, showarrow: false, align: "left", xref: "paper", yref: "paper", x: 0, xshift: 8 - l, xanchor: "left", yanchor: "top", ...place,
    });
    layout.annotations = [...layout.annotations ?? [],
      words(titleLines, {size: 16}, {y: 1, yshift: t + titlePx - 8}), words(captionLines, {size: 12, color: MUTED}, {y: 0, yshift: -b - 4})];
    layout.margin = {...layout.margin, l, t: t + titlePx, b: b + captionPx};
    layout.height += titlePx + captionPx;
    return Plotly.toImage({data, layout}, {format, width: layout.width, height: layout.height, scale: format === "png" ? 3 : 1});
  }

  /** Its numbers, as rows under a header. Each value has one row, and each series a name of its own. */
  function rows(spec) {
    const cell = (axis, value) => axis.categories[value] ?? value;
    if (spec.rows) {
      return [[spec.x, spec.y, spec.colour].map(heading),
        ...spec.rows.flatMap((row, j) => row.map((z, i) => [cell(spec.x, spec.xs[i]), cell(spec.y, spec.ys[j]), z]))];
    }
    const twins = (a, b) => a.name === b.name && String([a.x, a.y]) === String([b.x, b.y]);
    const distinct = spec.series.filter((s, i) => !spec.series.slice(0, i).some(earlier => twins(earlier, s)));
    const name = s => {
      const namesakes = distinct.filter(other => other.name === s.name);
      const alike = namesakes.filter(other => other.kind === s.kind);
      return namesakes.length === 1 ? s.name : `${s.name} (${s.kind}${alike.length > 1 ? ` ${alike.indexOf(s) + 1}` : ""})`.trim();
    };
    const percents = distinct.some(s => s.fan) ? PERCENTS : [];
    return [["series", heading(spec.x), heading(spec.y), "low", "high", ...percents.map(percent => `percentile_${percent}`)],
      ...distinct.flatMap(s => s.x.map((x, i) => [name(s), cell(spec.x, x), cell(spec.y, s.y[i]), s.low[i], s.high[i], ...percents.map((_, p) => s.fan?.[p][i])]))];
  }

  return {picture, rows};
})();
