// The colours, type and wording that all parts of a chart share.
const ChartStyle = (() => {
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

  function extent(values) {
    const known = values.filter(value => value !== null);
    return [known.reduce((a, b) => Math.min(a, b), Infinity), known.reduce((a, b) => Math.max(a, b), -Infinity)];
  }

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

  return {VIRIDIS, INK, MUTED, FONT, CHARACTER_PX, plain, lines, wrapped, heading, faint, short, named, extent, looks};
})();
