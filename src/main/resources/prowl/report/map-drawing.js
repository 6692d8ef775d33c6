// Draws a scene's layers, scale bar and legend keys on a canvas. SceneData.java describes the data.
const MapDrawing = (() => {
  "use strict";

  const FONT = `13px ${getComputedStyle(document.body).fontFamily}`;
  const INK = "#1d2730";
  const SCALE_BAR_PX = 30;
  const [POINT, POLYGON] = [0, 2];

  /** On a map with fewer pixels to a km than this, symbols shrink so as not to hide each other. */
  const ROOMY_PX_PER_KM = 8;

  const parts = colour => [colour >> 16, colour >> 8 & 255, colour & 255];
  const css = (colour, alpha = 1) => `rgba(${parts(colour)},${alpha})`;

  function sized(canvas, width, height) {
    const density = Math.max(2, devicePixelRatio);
    Object.assign(canvas, {width: Math.round(width * density), height: Math.round(height * density)});
    Object.assign(canvas.style, {width: `${width}px`, height: `${height}px`});
    const pen = canvas.getContext("2d");
    pen.scale(density, density);
    return Object.assign(pen, {font: FONT, textBaseline: "middle", lineJoin: "round"});
  }

  function cellColour(film, layer, code) {
    if (layer.classes) {
      const style = film.styles[layer.classes[code - 1]];
      return style ? [...parts(style.colour), 255 * style.opacity] : [0, 0, 0, 0];
    }
    const [low, high] = [parts(layer.low), parts(layer.high)];
    return [...low.map((part, i) => part + (high[i] - part) * (code - 1) / 254), 255];
  }

  function rasterImage(film, layer) {
    const bytes = Uint8Array.from(atob(layer.cells), c => c.charCodeAt(0));
    const palette = Array.from({length: 256}, (_, code) => code ? cellColour(film, layer, code) : [0, 0, 0, 0]);
    const image = new ImageData(layer.columns, layer.rows);
    for (let i = 0, cell = 0; i < bytes.length;) {
      const colour = palette[bytes[i++]];
      for (let times = layer.runs ? bytes[i++] : 1; times > 0; times--) image.data.set(colour, 4 * cell++);
    }
    const canvas = Object.assign(document.createElement("canvas"), {width: layer.columns, height: layer.rows});
    canvas.getContext("2d").putImageData(image, 0, 0);
    return canvas;
  }

  function drawLabel(pen, style, x, y) {
    pen.save();
    Object.assign(pen, {
      font: `600 ${FONT}`.replace("13px", `${style.size}px`), textAlign: "center",
      strokeStyle: "rgba(255,255,255,0.85)", lineWidth: 3.5, fillStyle: css(style.colour),
    });
    // A name that is in view is moved in from the edge, so that none of it is cut off.
    const {a: density, e: left} = pen.getTransform();
    const [from, half] = [x + left / density, pen.measureText(style.text).width / 2 + 2];
    const room = pen.canvas.width / density;
    if (from >= 0 && from <= room) x += Math.max(half, Math.min(room - half, from)) - from;
    pen.strokeText(style.text, x, y);
    pen.fillText(style.text, x, y);
    pen.restore();
  }

  function drawSymbol(pen, style, x, y, size) {
    if (style.symbol === "label") return drawLabel(pen, style, x, y);
    const r = size / 2;
    const corners = {
      square: [[-0.9, -0.9], [0.9, -0.9], [0.9, 0.9], [-0.9, 0.9]],
      triangle: [[0, -1.15], [1.1, 0.85], [-1.1, 0.85]],
      diamond: [[0, -1.2], [1.2, 0], [0, 1.2], [-1.2, 0]],
    }[style.symbol];
    pen.beginPath();
    if (style.symbol === "cross") {
      for (const side of [-r, r]) {
        pen.moveTo(x - r, y - side);
        pen.lineTo(x + r, y + side);
      }
      Object.assign(pen, {strokeStyle: css(style.colour), lineWidth: Math.max(1.2, size / 5)}).stroke();
      return;
    }
    if (corners) corners.forEach(([dx, dy]) => pen.lineTo(x + dx * r, y + dy * r));
    else pen.arc(x, y, r, 0, 2 * Math.PI);
    pen.closePath();
    const rimmed = style.opacity === 1;
    const pale = Math.min(...parts(style.colour)) > 200;
    Object.assign(pen, {strokeStyle: pale ? "#5a6670" : rimmed ? "rgba(255,255,255,0.85)" : css(style.colour), lineWidth: rimmed ? 1.6 : 1});
    if (pale || !rimmed || size >= 5) pen.stroke();
    Object.assign(pen, {fillStyle: css(style.colour, style.opacity)}).fill();
  }

  function paint(pen, style, filled, thinning = 1) {
    if (filled) Object.assign(pen, {fillStyle: css(style.colour, style.opacity)}).fill("evenodd");
    Object.assign(pen, {strokeStyle: css(style.colour), lineWidth: style.size * thinning}).stroke();
  }

  function drawMark(pen, film, [styleIndex, dimension, ...paths], scale, symbolScale) {
    const style = film.styles[styleIndex];
    pen.beginPath();
    for (const path of paths) {
      for (let i = 0, x = 0, y = 0; i < path.length; i += 2) {
        x += path[i] * scale;
        y += path[i + 1] * scale;
        if (dimension === POINT) drawSymbol(pen, style, x, y, Math.max(2, style.size * symbolScale));
        else if (i) pen.lineTo(x, y);
        else pen.moveTo(x, y);
      }
      if (dimension === POLYGON) pen.closePath();
    }
    if (dimension !== POINT) paint(pen, style, dimension === POLYGON, style.symbol === "line" && dimension === POLYGON ? symbolScale : 1);
  }

  function drawScaleBar(pen, metresPerPx, width, y) {
    const most = metresPerPx * Math.max(60, width / 4);
    const power = 10 ** Math.floor(Math.log10(most));
    const metres = [5, 2, 1].find(n => n * power <= most) * power;
    const length = metres / metresPerPx;
    pen.beginPath();
    [[1, y - 5], [1, y + 2], [1 + length, y + 2], [1 + length, y - 5]].forEach(point => pen.lineTo(...point));
    Object.assign(pen, {strokeStyle: INK, fillStyle: INK, lineWidth: 1.5}).stroke();
    pen.fillText(metres >= 1000 ? `${metres / 1000} km` : `${+metres.toPrecision(1)} m`, length + 9, y);
    if (width > 200) pen.fillText("N ↑", width - 26, y);
  }

  function fitted(film, widthPx, heightPx) {
    const scale = Math.min(widthPx / film.width, heightPx / film.height);
    const [width, height] = [film.width * scale, film.height * scale];
    return {scale, width: Math.max(120, width), height, whole: height + (film.metres ? SCALE_BAR_PX : 0)};
  }

  /** The view is a zoom, and the share of the map that lies beyond its left edge (x) and its top (y). */
  function drawFrame(pen, film, frame, size, view, hidden) {
    const {width, height} = size;
    const scale = size.scale * view.zoom;
    const room = film.metres ? Math.sqrt(1000 * scale / film.metres / ROOMY_PX_PER_KM) : 1;
    const symbolScale = Math.min(1, view.zoom * Math.max(width, height) / 520, Math.max(0.3, room));
    pen.save();
    pen.beginPath();
    pen.rect(0, 0, width, height);
    pen.clip();
    pen.translate(-view.x * width * view.zoom, -view.y * height * view.zoom);
    const layers = frame.layers.map(index => film.layers[index]).filter(layer => !hidden.has(layer.name));
    const holdsNames = layer => film.styles[layer.marks?.[0]?.[0]]?.symbol === "label";
    for (const layer of layers.sort((a, b) => holdsNames(a) - holdsNames(b))) {
      if (layer.marks) {
        layer.marks.forEach(mark => drawMark(pen, film, mark, scale, symbolScale));
      } else {
        layer.image ??= rasterImage(film, layer);
        pen.imageSmoothingEnabled = layer.box[2] * scale * 2 < layer.columns;
        pen.drawImage(layer.image, ...layer.box.map(value => value * scale));
      }
    }
    pen.restore();
    if (film.metres) drawScaleBar(pen, film.metres / scale, width, height + SCALE_BAR_PX / 2 + 2);
  }

  /** Draws a legend's entry in a box of 22 by 16. */
  function drawKey(pen, film, entry) {
    const style = film.styles[entry.style];
    pen.beginPath();
    if (!style) {
      const shade = pen.createLinearGradient(0, 0, 22, 0);
      shade.addColorStop(0, css(entry.low));
      shade.addColorStop(1, css(entry.high));
      Object.assign(pen, {fillStyle: shade}).fillRect(0, 2, 22, 12);
    } else if (style.symbol === "area") {
      pen.rect(1, 2, 20, 12);
      paint(pen, style, true);
    } else if (style.symbol === "line") {
      pen.moveTo(1, 8);
      pen.lineTo(21, 8);
      paint(pen, {...style, size: Math.min(8, style.size)}, false);
    } else {
      drawSymbol(pen, style, 11, 8, Math.min(12, Math.max(4, style.size)));
    }
  }

  return {FONT, INK, sized, fitted, drawFrame, drawKey};
})();
