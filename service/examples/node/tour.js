// Calls every method of Gnomon's services on the bundled sample, and prints a figure of each.
// Usage: node tour.js HOST:PORT datasets/sample/simulated.csv
import console from "node:console";
import process from "node:process";
import { Readable } from "node:stream";
import grpc from "@grpc/grpc-js";
import { exchange, readCsv, requests, v1 } from "./gnomon.js";

const [target, file] = process.argv.slice(2);
const plain = grpc.credentials.createInsecure();
const data = readCsv(file, [
  ...["ghi", "dhi", "ghi_ref", "dni_ref", "dhi_ref"],
  ...["temp_air", "temp_sensor", "relative_humidity", "pressure"],
]);
const site = { latitudeDeg: 37.091, longitudeDeg: -2.358, altitudeM: 500 };
const station = { site, timing: { step: { seconds: 60 } } };

/**
 * Makes a call that has one reply.
 * @template Reply
 * @param {(done: grpc.requestCallback<Reply>) => unknown} start
 * @returns {Promise<Reply>}
 */
function ask(start) {
  return new Promise((resolve, reject) =>
    start((error, reply) => (reply ? resolve(reply) : reject(error))),
  );
}

/**
 * Streams requests to a method that has one reply.
 * @template Request, Reply
 * @param {(done: grpc.requestCallback<Reply>) => grpc.ClientWritableStream<Request>} start
 * @param {Iterable<NoInfer<Request>>} messages
 * @returns {Promise<Reply>}
 */
function upload(start, messages) {
  return ask((done) =>
    Readable.from(messages).pipe(/** @type {import("node:stream").Writable} */ (start(done))),
  );
}

/**
 * Gathers one column's values from all the replies, leaving out the missing ones.
 * @typedef {{ records: import("./types/gnomon/v1/Records.js").Records__Output | null }} Batch
 * @param {AsyncIterable<Batch> | Batch[]} replies
 * @param {string} name
 */
async function column(replies, name) {
  const batches = [];
  for await (const reply of replies) batches.push(reply.records?.columns[name].values ?? []);
  return batches.flat().filter((value) => !isNaN(value));
}

const mean = (/** @type {number[]} */ values) => values.reduce((a, b) => a + b) / values.length;

async function calibrateAndCorrect() {
  const lab = new v1.CalibrationService(target, plain);
  const outcomes = exchange(lab.checkQuality(), requests({ station }, data));
  const tested = await column(outcomes, "stuck");
  const { calibration } = await upload(lab.calibrate.bind(lab), requests({ station }, data));
  const asked = { calibration: { station }, durationsDays: [3] };
  const study = await upload(lab.studyDuration.bind(lab), requests(asked, data));

  const corrector = new v1.CorrectionService(target, plain);
  const [{ config }, { records }] = requests({ station }, data);
  /** @type {Batch} */
  const small = await ask((done) => corrector.correct({ config, records }, done));
  const calibrated = { station, calibrations: calibration ? [calibration] : [] };
  const replies = exchange(corrector.streamCorrect(), requests(calibrated, data));
  return {
    tested_for_stuck_values: tested.length,
    ghi_factor: calibration?.factors.ghi,
    three_day_reach_percent: study.spreads[0].reachPercent,
    mean_dni: mean(await column([small], "dni")),
    mean_calibrated_dni: mean(await column(replies, "dni")),
  };
}

async function compare() {
  const service = new v1.StatisticsService(target, plain);
  const config = { testColumns: ["dhi"], referenceColumn: "dhi_ref", ...station };
  const { scores } = await upload(service.compare.bind(service), requests(config, data));
  return { raw_dhi_rmsd: scores[0].rmsd?.value };
}

async function shadeRing() {
  const service = new v1.ShadowbandService(target, plain);
  const ring = /** @type {const} */ ({ widthOverRadius: 0.185, profile: "PROFILE_U" });
  const cases = {
    latitudeDeg: [37.091],
    declinationDeg: [22],
    widthOverRadius: [0.185],
    profile: [ring.profile],
  };
  const factors = [];
  for await (const reply of exchange(service.computeGeometricFactors(), [{ cases }])) {
    factors.push(...reply.factors);
  }

  // The sample has no ring, so its raw silicon DHI, which also reads low, stands in.
  const { ghi_ref, dni_ref, dhi_ref, dhi } = data.columns;
  const shaded = { time: data.time, columns: { ghi_ref, dni_ref, dhi_ref, dhi_band: dhi } };
  const { fits } = await upload(
    service.fitModels.bind(service),
    requests({ station, rings: [ring] }, shaded),
  );
  const replies = exchange(
    service.correctDiffuse(),
    requests({ station, ring, model: fits[0].best }, shaded),
  );
  return { geometric_factor: factors[0], mean_ring_dhi: mean(await column(replies, "dhi")) };
}

async function spectra() {
  const model = new v1.SpectrumService(target, plain);
  const judge = new v1.RadiometerService(target, plain);
  const sky = { zenithDeg: [70], aod500: [0.3] };
  /** @type {Record<string, number | undefined>} */
  const figures = {};
  for await (const reply of exchange(model.computeFactors(), [{ skies: sky }])) {
    figures.factor_dhi = reply.factorDhi[0];
  }

  /** @type {import("./types/gnomon/v1/SimulateSpectrumResponse.js").SimulateSpectrumResponse__Output} */
  const light = await ask((done) => model.simulateSpectrum({ sky }, done));
  const measured = {
    config: { wavelengthsNm: light.wavelengthsNm },
    spectra: [{ valuesWm2Nm: light.ghiWm2Nm }],
  };
  for await (const reply of exchange(judge.integrateSpectra(), [measured])) {
    figures.mismatch_factor = reply.mismatchFactor[0];
  }

  /** @type {import("./types/gnomon/v1/ClassifyResponse.js").ClassifyResponse__Output} */
  const verdict = await ask((done) =>
    judge.classify(
      { spectralResponse: { name: "li200" }, instrument: "INSTRUMENT_PYRANOMETER" },
      done,
    ),
  );
  return { ...figures, spectral_error_percent: verdict.errors?.spectralErrorPercent };
}

const parts = await Promise.all([calibrateAndCorrect(), compare(), shadeRing(), spectra()]);
console.log(JSON.stringify(Object.assign({}, ...parts), null, 2));
