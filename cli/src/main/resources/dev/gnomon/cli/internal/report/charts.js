// Turns each figure's description into a chart. A figure's data-state ends as "drawn" or "empty".

const timePlots = [];
const KEY_SHAPES = { bars: "block", boxes: "block", band: "band", points: "dot" };
const AFAR = 45 * DAY;
const GUIDES = ["limit", "mark", "diagonal"];

const rises = (values) => values.every((value, i) => value != null && (i === 0 || value > values[i - 1]));

function prepare(spec) {
  for (const layer of spec.layers) {
    if (layer.type === "series") {
      layer.x = layer.y.map((_, i) => layer.x0 + (i + 0.5) * layer.dx);
      layer.ys = [layer.y];
    }
    layer.native = layer.type === "series" || (layer.type === "line" && rises(layer.x));
    const alike = spec.layers.filter(({ type }) => type === layer.type);
    [layer.set, layer.sets] = [alike.indexOf(layer), alike.length];
  }
  if (spec.x.kind === "time") spec.x.unit = spec.layers.find(hasData)?.zone;
  if (spec.y.kind === "hour") [spec.y.unit, spec.x.unit] = [`h, ${spec.x.unit}`, ""];
  return spec;
}

/** A line cannot show a value between two gaps, so those get a dot. */
function loneValues(plot, series) {
  const values = plot.data[series];
  const [from, to] = plot.series[0].idxs;
  const known = [];
  for (let i = from; i <= to; i++) if (values[i] !== undefined) known.push(i);
  const lone = known.filter((at, i) => values[at] != null && values[known[i - 1]] == null && values[known[i + 1]] == null);
  return lone.length > 0 ? lone : null;
}

function seriesOptions(layer) {
  return {
    stroke: layer.colour,
    pxAlign: 0,
    width: layer.x.length > 500 ? 1.2 : 1.75,
    dash: layer.dashed ? DASH.map((length) => length * devicePixelRatio) : undefined,
    points: { show: false, filter: loneValues, size: 4, fill: layer.colour },
  };
}

function readOut(plot, spec, series) {
  const { left, top } = plot.cursor;
  if (!(left >= 0)) return "";
  const [x, y] = [plot.posToVal(left, "x"), plot.posToVal(top, "y")];
  const named = ({ name }, value) => `${name} ${describe(spec.y, value)}`.trim();
  const map = spec.layers.find(({ type }) => type === "map");
  if (map) {
    const across = spec.x.kind === "time" ? formatDate(x) : describe(spec.x, x);
    return [across, describe(spec.y, y), describeCell(map, x, y)].join(" · ");
  }
  if (spec.x.kind === "categories") {
    const sets = spec.layers.filter(({ type }) => type === "bars" || type === "boxes");
    const middleOf = ({ ys }) => ys[ys.length >> 1][Math.round(x)];
    return [describe(spec.x, x), ...sets.map((layer) => named(layer, middleOf(layer)))].join(" · ");
  }
  if (series.length === 0 || series.length > 4) return `${describe(spec.x, x)} · ${describe(spec.y, y)}`;
  const index = plot.posToIdx(left);
  const values = series.map((layer, i) => named(layer, plot.data[i + 2][index]));
  return [describe(spec.x, plot.data[0][index]), ...values].join(" · ");
}

/** The charts over time share one span, and zoom together. */
function shareZoom(source) {
  const { min, max } = source.scales.x;
  for (const plot of timePlots) {
    if (plot.scales.x.min !== min || plot.scales.x.max !== max) plot.setScale("x", { min, max });
  }
}

function shareSpan(specs) {
  const overTime = specs.filter((spec) => spec.x.kind === "time");
  const [min, max] = extent(overTime.flatMap((spec) => spec.layers.map((layer) => reachOf(layer).x)));
  if (min < max) overTime.forEach((spec) => Object.assign(spec.x, { min, max }));
}

function dailyMeans({ x, y }) {
  const days = new Map();
  x.forEach((seconds, i) => {
    const noon = (Math.floor(seconds / DAY) + 0.5) * DAY;
    const [sum, count] = days.get(noon) ?? [0, 0];
    days.set(noon, y[i] == null ? [sum, count] : [sum + y[i], count + 1]);
  });
  // A day of which less than half is there has no mean.
  const inside = [...days].filter(([noon]) => noon > x[0] && noon < x.at(-1));
  return [inside.map(([noon]) => noon), inside.map(([, [sum, count]]) => (count > 0 ? sum / count : null))];
}

function swapOnZoom(plot, near, far, caption) {
  const note = addElement(caption, "span", "", " Daily means are shown; zoom in to 45 days or fewer for the detail.");
  let shown = far;
  const swap = () => {
    const wanted = plot.scales.x.max - plot.scales.x.min > AFAR ? far : near;
    if (wanted === shown) return;
    [shown, note.hidden] = [wanted, wanted === near];
    plot.setData(wanted, false);
    plot.redraw();
  };
  // uPlot takes no change while it is drawing.
  plot.hooks.setScale.push(() => queueMicrotask(swap));
}

function plotOf(spec, holder, readout) {
  const series = spec.layers.filter((layer) => layer.native);
  const painted = spec.layers.filter((layer) => !layer.native);
  const [over, under] = [true, false].map((is) => painted.filter(({ type }) => GUIDES.includes(type) === is));
  const margin = spec.layers.some(({ type }) => type === "points") ? 0.03 : 0;
  const whole = axisRange(spec.x, extent(spec.layers.map((layer) => reachOf(layer).x)), margin);
  const paintedReach = () => painted.filter(({ hidden }) => !hidden).flatMap((layer) => reachOf(layer).ys);
  const width = holder.clientWidth;
  const axes = [axisOptions(spec.x, false, width - 90), axisOptions(spec.y, true)];
  const scaleOf = (axis, range) => ({ time: false, distr: axis.kind === "log" ? 3 : 1, range });
  const options = {
    width,
    height: (spec.x.kind === "time" ? 225 : Math.min(290, 0.8 * width)) + axes[0].size,
    padding: [10, 18, 0, axes[0].leftMargin ?? 0],
    legend: { show: false },
    cursor: { y: false, points: { show: false } },
    axes,
    scales: {
      x: scaleOf(spec.x, (u, min, max) => [Math.max(min, whole[0]), Math.min(max, whole[1])]),
      y: scaleOf(spec.y, (u, min, max) => axisRange(spec.y, extent([[min, max], ...paintedReach()]), 0.06)),
    },
    series: [{}, {}, ...series.map(seriesOptions)],
    hooks: {
      drawAxes: [(plot) => drawLayers(plot, under)],
      draw: [(plot) => drawLayers(plot, over)],
      setCursor: [(plot) => (readout.textContent = readOut(plot, spec, series))],
      setScale: [(plot, key) => key === "x" && spec.x.kind === "time" && shareZoom(plot)],
    },
  };
  // The first, empty series stretches the axis over the layers that are not series.
  const joined = (tables) => uPlot.join([[whole, [undefined, undefined]], ...tables]);
  const near = joined(series.map(({ x, ys }) => [x, ys[0]]));
  const far = spec.dailyFromAfar && whole[1] - whole[0] > AFAR ? joined(series.map(dailyMeans)) : near;
  const plot = new uPlot(options, far, holder);
  if (far !== near) swapOnZoom(plot, near, far, holder.parentElement.querySelector("figcaption"));
  series.forEach((layer, i) => (layer.seriesIndex = i + 2));
  return plot;
}

function addKey(legend, shape, colour, name) {
  const key = addElement(legend, "span", "key");
  addElement(key, "i", shape).style.color = colour;
  key.append(name);
  return key;
}

function addLegend(legend, spec, plot) {
  for (const layer of spec.layers) {
    if (layer.type === "map") addMapKey(legend, layer.paint);
    if (!layer.name) continue;
    const key = addKey(legend, KEY_SHAPES[layer.type] ?? (layer.dashed ? "dashes" : "line"), layer.colour, layer.name);
    key.title = "Click to hide or show";
    key.onclick = () => {
      layer.hidden = key.classList.toggle("off");
      if (layer.native) plot.setSeries(layer.seriesIndex, { show: !layer.hidden });
      else plot.redraw();
    };
  }
}

/** Says what was averaged or left out. */
function notesOn(layer) {
  if (layer.type === "series" && layer.dx > layer.recordSeconds) return [`Records are averaged over ${formatSpan(layer.dx)}.`];
  if (layer.type === "map" && layer.zone && layer.dx > DAY) return [`Each column is ${formatSpan(layer.dx)}.`];
  if (layer.outside > 0) return [`Records beyond the axes: ${formatNumber(layer.outside, 12)}.`];
  if (layer.total > layer.x?.length) return [`An even sample of ${formatNumber(layer.total, 12)} points.`];
  return [];
}

function drawFigure(figure, spec) {
  const holder = figure.querySelector(".plot");
  if (!spec.layers.some(hasData)) {
    addElement(holder, "p", "nothing", "No data to show.");
    return "empty";
  }
  const plot = plotOf(spec, holder, addElement(holder, "div", "readout"));
  addLegend(addElement(holder, "div", "legend"), spec, plot);
  const notes = new Set(spec.layers.filter(hasData).flatMap(notesOn));
  figure.querySelector("figcaption").append(" ", [...notes].join(" "));
  if (spec.x.kind === "time") timePlots.push(plot);
  new ResizeObserver(() => {
    if (holder.clientWidth !== plot.width) plot.setSize({ width: holder.clientWidth, height: plot.height });
  }).observe(holder);
  return "drawn";
}

async function drawAll() {
  const figures = [...document.querySelectorAll("figure")];
  const specs = await Promise.all(figures.map((figure) => unpack(figure.dataset.chart)));
  shareSpan(specs.map(prepare));
  figures.forEach((figure, i) => (figure.dataset.state = drawFigure(figure, specs[i])));
  if (figures.length > 0) {
    const hint = "Drag across a chart to zoom, and double-click to zoom out. Click a legend's entry to hide it.";
    figures[0].parentElement.before(addElement(document.body, "p", "note hint", hint));
  }
  document.body.dataset.state = "drawn";
}

drawAll();
