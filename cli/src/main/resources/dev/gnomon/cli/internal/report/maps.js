// Maps: day by hour, densities and sun paths.

// Viridis (van der Walt and Smith), and ColorBrewer's blue to red (Brewer and Harrower), suit colour-blind readers.
const RISING = ["#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725"];
const ABOUT_ZERO = ["#2166ac", "#67a9cf", "#d1e5f0", "#f0f0f0", "#fddbc7", "#ef8a62", "#b2182b"];
// Densities are light where sparse, so that the lines over them stand out.
const CROWDING = ["#9ac5e3", "#5fa5d3", "#3182bd", "#08519c", "#08306b"];

const rgbOf = (css) => [1, 3, 5].map((at) => parseInt(css.slice(at, at + 2), 16));

function rampOf(scale) {
  if (scale.kind === "log") return CROWDING;
  return scale.min === -scale.max ? ABOUT_ZERO : RISING;
}

function paletteOf(paint) {
  if (paint.categories) return paint.categories.map((category) => rgbOf(category.colour));
  const stops = rampOf(paint.scale).map(rgbOf);
  return Array.from({ length: paint.levels }, (_, level) => {
    const at = (level / (paint.levels - 1)) * (stops.length - 1);
    const below = Math.min(Math.floor(at), stops.length - 2);
    return stops[below].map((channel, i) => channel + (at - below) * (stops[below + 1][i] - channel));
  });
}

const columnsOf = (map) => map.paint.cells.length / map.rows;

/** A map's ends. A day that holds only the record of midnight is left out, as it would look like a gap. */
function spanOf(map) {
  const { cells } = map.paint;
  const columns = columnsOf(map);
  const isSliver = (rest) => map.zone && columns > 2 && map.rows > 1 && rest.trim() === "";
  const first = isSliver(cells.slice(0, map.rows - 1)) ? 1 : 0;
  const end = isSliver(cells.slice(1 - map.rows)) ? columns - 1 : columns;
  return columns > 0 ? [map.x0 + first * map.dx, map.x0 + end * map.dx] : [];
}

/** Pools the columns that share a pixel, so that no flagged day drops out of a long map. */
function pooledLevel(map, from, to, row) {
  let [sum, count, highest] = [0, 0, -1];
  for (let column = from; column < to; column++) {
    const level = levelOf(map.paint.cells, column * map.rows + row);
    if (level >= 0) [sum, count, highest] = [sum + level, count + 1, Math.max(highest, level)];
  }
  return map.paint.categories || count === 0 ? highest : Math.round(sum / count);
}

function drawMap(pen, map) {
  const { ctx, scales, bbox } = pen.plot;
  const first = Math.max(0, Math.floor((scales.x.min - map.x0) / map.dx));
  const columns = Math.min(columnsOf(map), Math.ceil((scales.x.max - map.x0) / map.dx)) - first;
  if (columns <= 0) return;
  const width = Math.max(1, Math.min(columns, Math.floor(bbox.width)));
  const image = new ImageData(width, map.rows);
  const palette = paletteOf(map.paint).map((rgb) => [...rgb, 255]);
  for (let pixel = 0; pixel < width; pixel++) {
    const [from, to] = [pixel, pixel + 1].map((edge) => first + Math.floor((edge * columns) / width));
    for (let row = 0; row < map.rows; row++) {
      const colour = palette[pooledLevel(map, from, to, row)];
      if (colour) image.data.set(colour, 4 * ((map.rows - 1 - row) * width + pixel));
    }
  }
  const cells = Object.assign(document.createElement("canvas"), { width, height: map.rows });
  cells.getContext("2d").putImageData(image, 0, 0);
  const [left, right] = [first, first + columns].map((column) => pen.x(map.x0 + column * map.dx));
  ctx.imageSmoothingEnabled = false;
  ctx.drawImage(cells, left, pen.y(map.y1), right - left, pen.y(map.y0) - pen.y(map.y1));
}

function valueOfShare({ kind, min, max }, share) {
  return kind === "log" ? Math.round(min * (max / min) ** share) : min + share * (max - min);
}

function describeCell(map, x, y) {
  const row = Math.floor(((y - map.y0) / (map.y1 - map.y0)) * map.rows);
  const level = levelOf(map.paint.cells, Math.floor((x - map.x0) / map.dx) * map.rows + row);
  if (!(level >= 0)) return "no data";
  const { categories, scale, levels } = map.paint;
  if (categories) return categories[level]?.name;
  return `${scale.label} ≈ ${withUnit(formatNumber(valueOfShare(scale, level / (levels - 1)), 2), scale.unit)}`;
}

function addMapKey(legend, { categories, scale, cells }) {
  if (categories) {
    const used = new Set(cells);
    const levels = new Set([...used].map((letter) => levelOf(letter, 0)));
    categories.forEach(({ name, colour }, level) => levels.has(level) && addKey(legend, "block", colour, name));
    return;
  }
  const key = addElement(legend, "span", "key", `${axisTitle(scale)}: ${formatNumber(scale.min, 3)}`);
  addElement(key, "i", "ramp").style.background = `linear-gradient(to right, ${rampOf(scale)})`;
  key.append(formatNumber(scale.max, 3));
}
