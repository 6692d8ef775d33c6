// Brings each figure to life: draws it, keeps it to its width, and adds the buttons that save it.
(() => {
  "use strict";

  const PRINT_WIDTH_PX = 680;
  const PRINT_HEIGHT_PX = 215;
  const PRINT_MAP_PX = 320;
  const NARROW_PX = 520;
  const BRIEF_MAP_PX = 400;
  const BRIEF_CHART_PX = 210;
  const LONG_TITLE = 80;
  let printing = false;

  function download(address, title, extension) {
    const name = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 80);
    Object.assign(document.createElement("a"), {href: address, download: `${name || "figure"}.${extension}`}).click();
  }

  /** Text that a spreadsheet would take for a formula gets an apostrophe in front. */
  function csv(rows) {
    const quoted = text => `"${text.replace(/^(?=[=+@\t\r]|-(?![\d.]+$))/, "'").replaceAll('"', '""')}"`;
    const cell = value => typeof value === "string" ? quoted(value) : value ?? "";
    const text = rows.map(row => `${row.map(cell).join(",")}\n`).join("");
    return `data:text/csv;charset=utf-8,${encodeURIComponent(text)}`;
  }

  function addSaving(figure, title, formats) {
    const bar = Object.assign(document.createElement("div"), {className: "save"});
    figure.prepend(bar);
    for (const [extension, address] of Object.entries(formats)) {
      bar.appendChild(Object.assign(document.createElement("button"), {
        textContent: extension.toUpperCase(),
        title: extension === "csv" ? "Save the numbers drawn here" : "Save this picture",
        onclick: async () => download(await address(), title, extension),
      }));
    }
  }

  /** Offers a logarithmic axis where values span so much that the small ones are lost. */
  function addLogSwitch(figure, spec, redraw) {
    const button = Object.assign(document.createElement("button"), {
      textContent: "Log", title: "Switch to a logarithmic scale, which leaves out zeros, and back", ariaPressed: "false",
      onclick: () => {
        button.ariaPressed = spec.y.log = !spec.y.log;
        redraw();
      },
    });
    figure.querySelector(".save").prepend(button);
  }

  /** Says how to zoom and to hide a line, beside a button that undoes both. */
  function addHint(element, spec, redraw) {
    const named = new Set(spec.series?.map(series => series.name)).size > 1;
    const touch = matchMedia("(pointer: coarse)").matches;
    const words = [!touch && "Drag across the chart to zoom.", named && `${touch ? "Tap" : "Click"} a name to hide its line.`].filter(Boolean);
    if (!words.length) return;
    const hint = Object.assign(document.createElement("p"), {className: "hint", textContent: `${words.join(" ")} `});
    hint.appendChild(Object.assign(document.createElement("button"), {
      textContent: "Reset", title: "Show the whole chart again. A double click also undoes a zoom",
      onclick: () => {
        spec.view = (spec.view ?? 0) + 1;
        return redraw();
      },
    }));
    element.after(hint);
  }

  const read = figure => ({figure, title: figure.querySelector("h3").textContent, spec: JSON.parse(figure.querySelector("script").textContent)});

  /** Figures are alike if they show one quantity, and their titles differ only in the key or the case. */
  function shareScales(all) {
    const alike = new Map();
    for (const {title, spec} of all.filter(({spec}) => !spec.frames)) {
      const kind = JSON.stringify([title.replace(/( against | \().*/s, ""), spec.colour ?? spec.y]);
      alike.set(kind, [...alike.get(kind) ?? [], spec]);
    }
    [...alike.values()].filter(specs => specs.length > 1).forEach(Charts.shareScale);
  }

  /** A table too wide for the screen first wraps its cells, and then lists each row's under their headings. */
  function fitTable(table) {
    const headings = [...table.tHead.rows[0].cells].map(cell => cell.textContent);
    const overflows = () => table.offsetWidth > table.parentElement.clientWidth + 1;
    table.className = "";
    if (overflows()) table.className = "wrapped";
    if (overflows() || (table.closest(".brief") && table.parentElement.clientWidth < NARROW_PX)) table.className = "stacked";
    for (const row of table.tBodies[0].rows) {
      [...row.cells].forEach((cell, i) => cell.dataset.heading ??= headings[i]);
    }
  }

  const fitTables = () => document.querySelectorAll("table").forEach(fitTable);

  /** On paper, the brief's chart is scaled to the room that is left on the sheet. */
  function letShrink(element) {
    for (const svg of element.querySelectorAll("svg.main-svg")) {
      if (printing) svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`);
      else svg.removeAttribute("viewBox");
    }
  }

  function prepare({figure, title, spec}) {
    const element = figure.querySelector(".drawing");
    const caption = figure.querySelector(".caption").textContent.trim();
    const inBrief = figure.closest(".brief") !== null;
    let draw;
    if (spec.frames) {
      const map = Maps.create(element, spec, figure.querySelector(".caption span"), {still: inBrief});
      addSaving(figure, title, {png: () => map.picture(title)});
      draw = widthPx => map.draw(widthPx, inBrief ? BRIEF_MAP_PX : printing ? PRINT_MAP_PX : undefined);
    } else {
      addSaving(figure, title, {
        png: () => ChartFiles.picture(element, title, caption, "png"),
        svg: () => ChartFiles.picture(element, title, caption, "svg"),
        csv: () => csv(ChartFiles.rows(spec)),
      });
      draw = widthPx => Charts.draw(element, spec, widthPx, printing ? (inBrief ? BRIEF_CHART_PX : PRINT_HEIGHT_PX) : undefined);
      addHint(element, spec, () => draw(element.clientWidth));
      if (Charts.isSkewed(spec)) addLogSwitch(figure, spec, () => draw(element.clientWidth));
    }
    let drawnAt = 0;
    return (widthPx = element.clientWidth) => {
      // A heat map's cells are an image, which would not load in time to be printed, so it is only shrunk.
      const shrunk = printing && spec.rows && drawnAt > 0;
      element.style.zoom = shrunk ? Math.min(1, widthPx / drawnAt) : "";
      if (shrunk || widthPx === drawnAt || widthPx === 0) return;
      drawnAt = widthPx;
      try {
        draw(widthPx);
        if (inBrief) letShrink(element);
      } catch (fault) {
        element.textContent = `This figure could not be drawn: ${fault}`;
        reportError(fault);
      }
    };
  }

  /** With ?only=WORDS, the page is just the first drawn figure whose title has those words. */
  function chosen(figures) {
    const words = new URLSearchParams(location.search).get("only")?.toLowerCase();
    const found = words && figures.find(({title}) => title.toLowerCase().includes(words));
    if (!found) return figures;
    found.figure.classList.add("chosen");
    document.body.classList.add("only");
    return [found];
  }

  /** Charts stand two abreast. Of an odd number the first, which matters most, gets the whole row. */
  function widenFirsts() {
    const halves = ":is(.chart, .heat):not(.wide)";
    for (const first of document.querySelectorAll(`${halves}:not(${halves} + *)`)) {
      let count = 0;
      for (let next = first; next?.matches(halves); next = next.nextElementSibling) count++;
      first.classList.toggle("wide", count % 2 === 1);
    }
  }

  /** A cell that must wrap does so between a number and its interval. */
  function keepIntervalsWhole() {
    for (const cell of document.querySelectorAll("td.number")) {
      const [, value, interval] = cell.textContent.match(/^([^(]+)(\([^()]+\))$/) ?? [];
      if (interval) cell.replaceChildren(value, Object.assign(document.createElement("span"), {className: "interval", textContent: interval}));
    }
  }

  const heading = document.querySelector("h1");
  heading.classList.toggle("lengthy", heading.textContent.length > LONG_TITLE);
  keepIntervalsWhole();
  widenFirsts();
  const all = [...document.querySelectorAll("figure:has(.drawing)")].map(read);
  shareScales(all);
  const drawings = chosen(all).map(prepare);
  let opened = [];

  /** The browser gets a turn after each figure, so that a long page can be read at once. */
  async function drawAll() {
    if (!printing) fitTables();
    for (const draw of drawings) {
      if (!printing) draw();
      await new Promise(resume => setTimeout(resume));
    }
    document.body.dataset.drawn = "all";
  }

  addEventListener("resize", drawAll);
  addEventListener("toggle", event => event.target.querySelectorAll("table").forEach(fitTable), true);
  addEventListener("beforeprint", () => {
    printing = true;
    opened = [...document.querySelectorAll("details:not([open])")];
    opened.forEach(details => details.open = true);
    drawings.forEach(draw => draw(PRINT_WIDTH_PX));
  });
  addEventListener("afterprint", () => {
    printing = false;
    opened.forEach(details => details.open = false);
    drawAll();
  });
  drawAll();
})();
