// Ticks and labels for each kind of Axis.java.

const FONT = "12px system-ui, sans-serif";
const LABEL_FONT = "13px system-ui, sans-serif";
const LONGEST_NAME = 28;
const SLANT_DEG = 40;

function multiples(min, max, step) {
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.max(0, Math.floor(max / step) - first + 1) }, (_, i) => (first + i) * step);
}

function timeTicks(min, max, most) {
  const least = (max - min) / most;
  const step = [60, 300, 900, 1800, 3600, 10800, 21600, 43200, DAY, 2 * DAY, 7 * DAY, 14 * DAY].find((s) => s >= least);
  if (step) return multiples(min, max, step);
  const months = [1, 2, 3, 6, 12, 24, 60, 120, 600].find((m) => m * 30.4 * DAY >= least) ?? 12000;
  const monthOf = (seconds) => new Date(seconds * 1000).getUTCFullYear() * 12 + new Date(seconds * 1000).getUTCMonth();
  return multiples(monthOf(min), monthOf(max), months)
    .map((month) => Date.UTC(Math.floor(month / 12), month % 12) / 1000)
    .filter((tick) => tick >= min);
}

function timeLabels(ticks) {
  const step = ticks.length > 1 ? ticks[1] - ticks[0] : 0;
  return ticks.map((tick, i) => {
    const date = new Date(tick * 1000);
    const [year, month] = [date.getUTCFullYear(), MONTHS[date.getUTCMonth()]];
    const day = `${date.getUTCDate()} ${month}`;
    if (step >= 365 * DAY) return `${year}`;
    if (step < DAY) return formatClock(tick) + (i === 0 ? `\n${day} ${year}` : tick % DAY === 0 ? `\n${day}` : "");
    const newYear = i === 0 || year !== new Date(ticks[i - 1] * 1000).getUTCFullYear();
    return (step >= 28 * DAY ? month : day) + (newYear ? `\n${year}` : "");
  });
}

const shortened = (name) => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name);

/** Names stand level if they fit, else aslant; of very many, only some are written. */
function categoryAxis(axis, widthPx) {
  const ruler = Object.assign(document.createElement("canvas").getContext("2d"), { font: FONT });
  const widest = Math.max(0, ...axis.names.map((name) => ruler.measureText(shortened(name)).width));
  const aslant = widest + 4 > widthPx / axis.names.length;
  const slant = (SLANT_DEG * Math.PI) / 180;
  const overhang = (name, i) =>
    ruler.measureText(shortened(name)).width * Math.cos(slant) - ((i + 0.5) * widthPx) / axis.names.length;
  return {
    splits: (u, i, min, max) => multiples(min, max, Math.max(1, Math.ceil(((max - min) * 20) / widthPx))),
    values: (u, ticks) => ticks.map((tick) => shortened(axis.names[tick] ?? "")),
    rotate: aslant ? SLANT_DEG : 0,
    size: aslant ? 30 + widest * Math.sin(slant) : 30,
    leftMargin: aslant ? Math.max(0, ...axis.names.map((name, i) => overhang(name, i) - 60)) : 0,
    grid: { show: false },
  };
}

const dayOfYearDate = (day) => new Date(Date.UTC(2001, 0, Math.round(day)));
const bearing = (degrees) => (degrees + 360) % 360;

const AXIS_KINDS = {
  linear: () => ({}),
  log: () => ({ values: (u, ticks) => ticks.map((tick) => (tick == null ? "" : formatNumber(tick))) }),
  categories: categoryAxis,
  hour: () => ({ splits: () => multiples(0, 24, 3) }),
  time: (axis, widthPx) => ({
    splits: (u, i, min, max) => timeTicks(min, max, widthPx / 70),
    values: (u, ticks) => timeLabels(ticks),
    size: 42,
  }),
  year: (axis, widthPx) => ({
    splits: (u, i, min, max) =>
      MONTHS.map((_, month) => 1 + (Date.UTC(2001, month) - Date.UTC(2001, 0)) / 1000 / DAY).filter(
        (day) => day >= min && day <= max,
      ),
    values: (u, ticks) => ticks.map((day) => MONTHS[dayOfYearDate(day).getUTCMonth()].slice(0, widthPx < 360 ? 1 : 3)),
  }),
  azimuth: () => ({
    incrs: [1, 5, 10, 15, 30, 45, 90, 180],
    values: (u, ticks) => ticks.map((tick) => `${bearing(tick)} ${"NESW"[bearing(tick) / 90] ?? ""}`.trim()),
  }),
};

const axisTitle = (axis) => (axis.unit ? `${axis.label} (${axis.unit})` : axis.label);

function axisOptions(axis, upright, widthPx) {
  return {
    label: axisTitle(axis) || null,
    font: FONT,
    labelFont: LABEL_FONT,
    labelSize: 20,
    size: upright ? 52 : 30,
    space: upright ? 32 : 50,
    stroke: "#333a42",
    grid: { stroke: "#e6e8eb", width: 1 },
    ticks: { stroke: "#c9cdd2", width: 1, size: 5 },
    values: (u, ticks) => ticks.map((tick) => formatNumber(tick, 7)),
    ...AXIS_KINDS[axis.kind](axis, widthPx),
  };
}

/** A position on an axis, in words. */
function describe(axis, value) {
  switch (axis.kind) {
    case "time":
      return `${formatDate(value)} ${formatClock(value)}`;
    case "hour":
      return formatClock(value * 3600);
    case "categories":
      return axis.names[Math.round(value)] ?? "";
    case "year":
      return `${dayOfYearDate(value).getUTCDate()} ${MONTHS[dayOfYearDate(value).getUTCMonth()]}`;
    default:
      return withUnit(formatNumber(axis.kind === "azimuth" ? bearing(value) : value), axis.unit);
  }
}

/** The ends of an axis: its own where it has them, else a little beyond the data. */
function axisRange(axis, [low, high], margin) {
  if (!(low <= high)) [low, high] = axis.kind === "log" ? [1, 10] : [0, 1];
  if (axis.kind === "log") {
    const least = low > 0 ? low : Math.max(high, 1e-9) / 1e4;
    return [axis.min ?? least / (1 + 2 * margin), axis.max ?? Math.max(high, least * 2) * (1 + 2 * margin)];
  }
  const pad = high > low ? (high - low) * margin : Math.abs(high) * 0.05 || 1;
  const [min, max] = [axis.min ?? (low === 0 ? 0 : low - pad), axis.max ?? high + pad];
  return max > min ? [min, max] : [min, min + 1];
}
