// What every call of Gnomon's gRPC service needs: the stubs, batches, and streams that cannot deadlock.
import { readdirSync, readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { fileURLToPath, URL } from "node:url";
import grpc from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";

/** @import { Records, Records__Output } from "./types/gnomon/v1/Records.js" */
/** @typedef {{ time: number[], columns: Record<string, number[]> }} Series Stamps in ms since 1970. */

const BATCH_ROWS = 16_000;
const PROTOS = fileURLToPath(new URL("../../../proto/src/main/proto", import.meta.url));
const definition = loadSync(
  readdirSync(`${PROTOS}/gnomon/v1`).map((file) => `gnomon/v1/${file}`),
  { includeDirs: [PROTOS], longs: Number, enums: String, defaults: true },
);

/**
 * @typedef {import("./types/calibration.js").ProtoGrpcType
 *   & import("./types/radiometer.js").ProtoGrpcType
 *   & import("./types/shadowband.js").ProtoGrpcType
 *   & import("./types/statistics.js").ProtoGrpcType} Packages
 */
export const { v1 } = /** @type {Packages} */ (
  /** @type {unknown} */ (grpc.loadPackageDefinition(definition))
).gnomon;

/**
 * Reads a plain CSV file whose first column is an ISO 8601 time with an offset.
 * @param {string} file
 * @param {string[]} names the columns to take, where the file has them
 * @returns {Series}
 */
export function readCsv(file, names) {
  const [header, ...rows] = readFileSync(file, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const columns = names
    .filter((name) => header.includes(name))
    .map((name) => [name, rows.map((row) => parseFloat(row[header.indexOf(name)]))]);
  return { time: rows.map((row) => Date.parse(row[0])), columns: Object.fromEntries(columns) };
}

/**
 * Yields the config, and then the series in batches.
 * @template Config
 * @param {Config} config
 * @param {Series} series
 * @returns {Generator<{ config?: Config, records?: Records }>}
 */
export function* requests(config, series) {
  yield { config };
  for (let start = 0; start < series.time.length; start += BATCH_ROWS) {
    const cut = (/** @type {number[]} */ values) => values.slice(start, start + BATCH_ROWS);
    const columns = Object.entries(series.columns).map(([name, all]) => [
      name,
      { values: cut(all) },
    ]);
    yield { records: { epochMillis: cut(series.time), columns: Object.fromEntries(columns) } };
  }
}

/**
 * Sends and reads at the same time, as the server's flow control requires.
 * @template Request, Reply
 * @param {grpc.ClientDuplexStream<Request, Reply>} call
 * @param {Iterable<NoInfer<Request>>} messages
 * @returns {AsyncIterable<Reply>}
 */
export function exchange(call, messages) {
  Readable.from(messages).pipe(/** @type {import("node:stream").Writable} */ (call));
  return call;
}

/**
 * Yields each record of a reply, with its flags as words.
 * @param {Records__Output | null} records
 */
export function* rows(records) {
  if (!records) return;
  const columns = Object.entries(records.columns);
  for (const [i, stamp] of records.epochMillis.entries()) {
    yield {
      time: new Date(stamp),
      values: Object.fromEntries(columns.map(([name, column]) => [name, column.values[i]])),
      // JavaScript's bit operators stop at 32 bits.
      flags: records.flagNames.filter((_, bit) => Math.floor(records.flags[i] / 2 ** bit) % 2),
    };
  }
}
