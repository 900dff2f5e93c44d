// Undoes Packing.java, and writes numbers and dates the same way in every locale.

const DAY = 86400;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const stream = new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"));
  return JSON.parse(await new Response(stream).text(), (key, value) =>
    value?.multiples === undefined
      ? value
      : value.multiples.split(",").slice(0, -1).map((text) => (text === "" ? null : text * value.unit)),
  );
}

/** The level of a map's cell, or a negative number if it is empty. */
const levelOf = (cells, index) => cells.charCodeAt(index) - "#".charCodeAt(0);

function formatNumber(value, digits = 4) {
  if (value == null) return "–";
  const rounded = Math.abs(value) < 1e-12 ? 0 : value;
  return rounded.toLocaleString("en-US", { maximumSignificantDigits: digits }).replace("-", "−");
}

const withUnit = (text, unit) => (unit && unit !== "–" ? `${text} ${unit}` : text);

// Times are seconds of the station's standard time, so they are read as if they were UTC.
const isoOf = (seconds) => new Date(seconds * 1000).toISOString();
const formatDate = (seconds) => isoOf(seconds).slice(0, 10);
const formatClock = (seconds) => isoOf(seconds).slice(11, 16);

function formatSpan(seconds) {
  const [size, word] = [[DAY, "day"], [3600, "hour"], [60, "minute"]].find(([s]) => seconds % s === 0) ?? [1, "second"];
  return seconds === size ? `one ${word}` : `${seconds / size} ${word}s`;
}

/** The least and the greatest of some arrays' values; infinite if there are none. */
function extent(arrays) {
  let [low, high] = [Infinity, -Infinity];
  for (const values of arrays) {
    for (const value of values) {
      if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
  }
  return [low, high];
}

/** Adds an element. Text never passes through the HTML parser. */
function addElement(parent, tag, className, text = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
}
