// Brings each figure to life: draws it, keeps it to its width, and adds the buttons that save it.
(() => {
  "use strict";

  const PRINT_WIDTH_PX = 680;
  const PRINT_HEIGHT_PX = 270;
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

  function prepare(figure) {
    const element = figure.querySelector(".drawing");
    const spec = JSON.parse(figure.querySelector("script").textContent);
    const title = figure.querySelector("h3").textContent;
    let draw;
    if (spec.frames) {
      const map = Maps.create(element, spec, figure.querySelector(".caption span"));
      addSaving(figure, title, {png: () => map.picture(title)});
      draw = map.draw;
    } else {
      addSaving(figure, title, {
        png: () => Charts.picture(spec, title, "png"),
        svg: () => Charts.picture(spec, title, "svg"),
        csv: () => csv(Charts.rows(spec)),
      });
      draw = widthPx => Charts.draw(element, spec, widthPx, printing ? PRINT_HEIGHT_PX : undefined);
      if (Charts.isSkewed(spec)) addLogSwitch(figure, spec, () => draw(element.clientWidth));
    }
    let drawnAt = 0;
    return (widthPx = element.clientWidth) => {
      if (widthPx === drawnAt || widthPx === 0) return;
      drawnAt = widthPx;
      try {
        draw(widthPx);
      } catch (fault) {
        element.textContent = `This figure could not be drawn: ${fault}`;
        reportError(fault);
      }
    };
  }

  /** With ?only=WORDS, the page is just the first drawn figure whose title has those words. */
  function chosen(figures) {
    const words = new URLSearchParams(location.search).get("only")?.toLowerCase();
    const found = words && figures.find(f => f.querySelector("h3").textContent.toLowerCase().includes(words));
    if (!found) return figures;
    found.classList.add("chosen");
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

  widenFirsts();
  const drawings = chosen([...document.querySelectorAll("figure:has(.drawing)")]).map(prepare);
  let opened = [];

  /** The browser gets a turn after each figure, so that a long page can be read at once. */
  async function drawAll() {
    for (const draw of drawings) {
      if (!printing) draw();
      await new Promise(resume => setTimeout(resume));
    }
    document.body.dataset.drawn = "all";
  }

  addEventListener("resize", drawAll);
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
