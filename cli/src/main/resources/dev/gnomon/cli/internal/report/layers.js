// What uPlot does not draw as a series is drawn here, on its axes.

const DASH = [6, 4];

/** Draws in the data's units. */
function penFor(plot) {
  const { ctx } = plot;
  const pen = {
    plot,
    ctx,
    px: devicePixelRatio,
    x: (value) => plot.valToPos(value, "x", true),
    y: (value) => plot.valToPos(value, "y", true),
    stroke(xs, ys) {
      ctx.beginPath();
      xs.forEach((x, i) => {
        if (x == null || ys[i] == null) return;
        ctx[xs[i - 1] == null || ys[i - 1] == null ? "moveTo" : "lineTo"](pen.x(x), pen.y(ys[i]));
      });
      ctx.stroke();
    },
    rectangle: (x0, x1, y0, y1) => [pen.x(x0), pen.y(y1), pen.x(x1) - pen.x(x0), pen.y(y0) - pen.y(y1)],
  };
  return pen;
}

/** The left and right edges of a set's bar or box in a category. */
function slotOf(layer, category, fill) {
  const width = 0.8 / layer.sets;
  const middle = category - 0.4 + (layer.set + 0.5) * width;
  return [middle - (width * fill) / 2, middle + (width * fill) / 2];
}

const ends = (scale) => [scale.min, scale.max];

const PAINTERS = {
  map: drawMap,
  line: (pen, { x, ys }) => pen.stroke(x, ys[0]),
  limit: (pen, { at }) => at.forEach((y) => pen.stroke(ends(pen.plot.scales.x), [y, y])),
  mark: (pen, { at }) => at.forEach((x) => pen.stroke([x, x], ends(pen.plot.scales.y))),
  diagonal: (pen) => pen.stroke(ends(pen.plot.scales.x), ends(pen.plot.scales.x)),

  points(pen, { x, ys: [y] }) {
    const count = y.filter((value) => value != null).length;
    const [radius, opacity] = count <= 200 ? [3.2, 0.85] : count <= 1500 ? [2.2, 0.55] : [1.6, 0.35];
    pen.ctx.globalAlpha = opacity;
    x.forEach((at, i) => {
      if (at == null || y[i] == null) return;
      pen.ctx.beginPath();
      pen.ctx.arc(pen.x(at), pen.y(y[i]), radius * pen.px, 0, 2 * Math.PI);
      pen.ctx.fill();
    });
  },

  band(pen, { x, ys: [lows, highs] }) {
    const known = (i) => x[i] != null && lows[i] != null && highs[i] != null;
    pen.ctx.globalAlpha = 0.25;
    pen.ctx.beginPath();
    for (let i = 1; i < x.length; i++) {
      if (!known(i - 1) || !known(i)) continue;
      pen.ctx.moveTo(pen.x(x[i - 1]), pen.y(lows[i - 1]));
      pen.ctx.lineTo(pen.x(x[i]), pen.y(lows[i]));
      pen.ctx.lineTo(pen.x(x[i]), pen.y(highs[i]));
      pen.ctx.lineTo(pen.x(x[i - 1]), pen.y(highs[i - 1]));
    }
    pen.ctx.fill();
  },

  bars(pen, layer) {
    const base = Math.max(0, pen.plot.scales.y.min);
    layer.ys[0].forEach((value, i) => {
      if (value != null) pen.ctx.fillRect(...pen.rectangle(...slotOf(layer, i, 0.92), base, value));
    });
  },

  boxes(pen, layer) {
    layer.x.forEach((category, i) => {
      const [least, lower, median, upper, most] = layer.ys.map((column) => column[i]);
      if (median == null) return;
      const [left, right] = slotOf(layer, category, 0.75);
      const middle = (left + right) / 2;
      pen.ctx.globalAlpha = 0.3;
      pen.ctx.fillRect(...pen.rectangle(left, right, lower, upper));
      pen.ctx.globalAlpha = 1;
      pen.ctx.strokeRect(...pen.rectangle(left, right, lower, upper));
      pen.stroke([middle, middle, null, middle, middle], [least, lower, null, upper, most]);
      pen.stroke([left, right], [median, median]);
    });
  },
};

function drawLayers(plot, layers) {
  const pen = penFor(plot);
  const { left, top, width, height } = plot.bbox;
  for (const layer of layers.filter(({ hidden }) => !hidden)) {
    pen.ctx.save();
    pen.ctx.beginPath();
    pen.ctx.rect(left, top, width, height);
    pen.ctx.clip();
    pen.ctx.fillStyle = pen.ctx.strokeStyle = layer.colour;
    pen.ctx.lineWidth = 1.5 * pen.px;
    pen.ctx.setLineDash(layer.dashed ? DASH.map((length) => length * pen.px) : []);
    PAINTERS[layer.type](pen, layer);
    pen.ctx.restore();
  }
}

/** The values that a layer needs room for, across and upward. */
function reachOf(layer) {
  switch (layer.type) {
    case "map":
      return { x: spanOf(layer), ys: [] };
    case "limit":
      return { x: [], ys: [layer.at] };
    case "mark":
      return { x: layer.at, ys: [] };
    case "diagonal":
      return { x: [], ys: [] };
    case "bars":
      return { x: [], ys: [[0], ...layer.ys] };
    default:
      return layer;
  }
}

function hasData(layer) {
  if (layer.type === "map") return /[^ ]/.test(layer.paint.cells);
  return layer.ys?.[0].some((value) => value != null) ?? false;
}
