// A map's controls: its player, its zoom, the legend that switches layers off, and its saved picture.
const Maps = (() => {
  "use strict";

  const {FONT, INK, sized, fitted, drawFrame, drawKey} = MapDrawing;

  const FRAME_MS = 280;
  const MOST_ZOOM = 64;
  const WHOLE = {zoom: 1, x: 0, y: 0};

  function add(parent, tag, properties) {
    return parent.appendChild(Object.assign(document.createElement(tag), properties));
  }

  const when = frame => `Year ${+frame.year.toFixed(2)}, step ${frame.step}`;

  /** The last frame that is still busy, so that a run that died out does not open on empty ground. */
  function opening(film) {
    const marks = film.frames.map(frame => frame.layers.reduce((sum, i) => sum + (film.layers[i].marks?.length ?? 0), 0));
    return marks.findLastIndex(count => count >= Math.max(...marks) / 2);
  }

  function addPlayer(parent, film, show) {
    const frames = film.frames;
    const player = add(parent, "div", {className: "player"});
    const button = add(player, "button", {textContent: "Play"});
    const slider = add(player, "input", {type: "range", min: 0, max: frames.length - 1, ariaLabel: "Time"});
    const clock = add(player, "output");
    let timer = 0;
    const go = index => {
      slider.value = index;
      clock.textContent = when(frames[index]);
      show(frames[index]);
    };
    const pause = () => {
      clearInterval(timer);
      timer = 0;
      button.textContent = "Play";
    };
    const advance = () => {
      go((slider.valueAsNumber + 1) % frames.length);
      if (slider.valueAsNumber === frames.length - 1) pause();
    };
    button.onclick = () => {
      if (timer) return pause();
      timer = setInterval(advance, FRAME_MS);
      button.textContent = "Pause";
      advance();
    };
    slider.oninput = () => {
      pause();
      go(slider.valueAsNumber);
    };
    go(opening(film));
  }

  /** The view magnified about a point, given as shares of the window, and kept on the map. */
  function zoomed(view, factor, across = 0.5, down = 0.5) {
    const zoom = Math.min(MOST_ZOOM, Math.max(1, view.zoom * factor));
    const edge = (from, share) => Math.min(1 - 1 / zoom, Math.max(0, from + share / view.zoom - share / zoom));
    return {zoom, x: edge(view.x, across), y: edge(view.y, down)};
  }

  /** A plain turn of the wheel is left to scroll the page. A touchpad's pinch arrives as Ctrl and the wheel. */
  function addZoom(parent, canvas, sizeNow, change) {
    const bar = add(parent, "div", {className: "zoom"});
    const button = (textContent, title, action) => add(bar, "button", {textContent, title, ariaLabel: title, onclick: () => change(action)});
    button("+", "Zoom in", view => zoomed(view, 2));
    button("−", "Zoom out", view => zoomed(view, 0.5));
    button("Reset", "Show the whole map", () => WHOLE);
    add(bar, "span", {textContent: "To zoom, double-click or hold Ctrl and scroll. Drag to move. Reset shows the whole map."});
    const zoomAt = (event, factor) => {
      event.preventDefault();
      change(view => zoomed(view, factor, event.offsetX / sizeNow().width, event.offsetY / sizeNow().height));
    };
    canvas.ondblclick = event => zoomAt(event, event.shiftKey ? 0.5 : 2);
    canvas.addEventListener("wheel", event => {
      if (event.ctrlKey || event.metaKey) zoomAt(event, 1.5 ** Math.max(-1, Math.min(1, -event.deltaY / (event.deltaMode ? 3 : 40))));
    }, {passive: false});
    let held;
    canvas.onpointerdown = event => held = event;
    addEventListener("pointerup", () => held = null);
    addEventListener("pointercancel", () => held = null);
    addEventListener("pointermove", event => {
      if (held?.pointerId !== event.pointerId) return;
      const across = (event.clientX - held.clientX) / sizeNow().width;
      const down = (event.clientY - held.clientY) / sizeNow().height;
      held = event;
      change(view => zoomed({...view, x: view.x - across / view.zoom, y: view.y - down / view.zoom}, 1));
    });
  }

  /** Each layer gets a box that switches it off: on its one entry, or on a heading over its several. */
  function addLegend(legend, film, toggle) {
    film.names.forEach((layerName, name) => {
      const entries = film.legend.filter(entry => entry.name === name);
      const head = toggle && add(legend, "label", {className: entries.length === 1 ? "" : "heading"});
      if (head) {
        add(head, "input", {type: "checkbox", checked: true, ariaLabel: `Show ${layerName}`, onchange: event => {
          rows.forEach(row => row.classList.toggle("off", !event.target.checked));
          toggle(name, event.target.checked);
        }});
        if (entries.length !== 1) add(head, "span", {textContent: layerName});
      }
      const rows = entries.map(entry => {
        const row = head && entries.length === 1 ? head : add(legend, "div", {className: head ? "under" : ""});
        drawKey(sized(add(row, "canvas"), 22, 16), film, entry);
        add(row, "span", {textContent: entry.label});
        return row;
      });
    });
  }

  /**
   * Fills the element, and returns how to draw it at a width (and at most a height) and how to get a
   * picture of it. A still map has nothing to click, and its legend goes below it.
   */
  function create(element, film, captionElement, {still = false} = {}) {
    const pane = add(element, "div", {className: "view"});
    const canvas = add(pane, "canvas", {role: "img", ariaLabel: film.frames[0].caption});
    const hidden = new Set();
    let shown = film.frames.at(-1);
    let view = WHOLE;
    let size;
    const show = frame => {
      shown = frame;
      captionElement.textContent = frame.caption;
      if (size) drawFrame(sized(canvas, size.width, size.whole), film, frame, size, view, hidden);
    };
    const toggle = (name, on) => {
      if (on) hidden.delete(name);
      else hidden.add(name);
      show(shown);
    };
    addLegend(add(element, "div", {className: "legend"}), film, !still && film.metres && film.names.length > 1 && toggle);
    if (!still && film.metres) {
      addZoom(pane, canvas, () => size, change => {
        view = change(view);
        canvas.classList.toggle("zoomed", view.zoom > 1);
        show(shown);
      });
    }
    if (!still && film.frames.length > 1) addPlayer(pane, film, show);

    function draw(widthPx, heightPx = widthPx > 760 ? 580 : 480) {
      const beside = element.classList.toggle("beside", !still && widthPx > 760 && film.legend.length > 0);
      size = fitted(film, widthPx - (beside ? 254 : 0), heightPx);
      show(shown);
    }

    function picture(title) {
      const map = fitted(film, 860, 700);
      const caption = shown.caption.match(/.{1,130}(\s|$)|.{130}/gu) ?? [];
      const legend = film.legend.filter(entry => !hidden.has(entry.name));
      const bottom = 50 + Math.max(map.whole, 22 * legend.length);
      const sheet = document.createElement("canvas");
      const pen = sized(sheet, Math.max(860, map.width + 380), bottom + 18 * caption.length + 24);
      Object.assign(pen, {fillStyle: "#fff"}).fillRect(0, 0, sheet.width, sheet.height);
      const write = (text, x, y) => Object.assign(pen, {fillStyle: INK}).fillText(text, x, y);
      const at = (x, y, drawing) => {
        pen.save();
        pen.translate(x, y);
        drawing();
        pen.restore();
      };
      at(16, 24, () => {
        pen.font = FONT.replace("13px", "17px");
        write(film.frames.length > 1 ? `${title}. ${when(shown)}` : title, 0, 0);
      });
      at(16, 46, () => drawFrame(pen, film, shown, map, view, hidden));
      legend.forEach((entry, i) => at(map.width + 40, 46 + 22 * i, () => {
        drawKey(pen, film, entry);
        write(entry.label, 30, 8);
      }));
      caption.forEach((line, i) => write(line, 16, bottom + 12 + 18 * i));
      return sheet.toDataURL("image/png");
    }

    return {draw, picture};
  }

  return {create};
})();
