// Corrects a CSV file of minutes through Gnomon's gRPC service, and prints the result.
import console from "node:console";
import process from "node:process";
import grpc from "@grpc/grpc-js";
import { exchange, readCsv, requests, rows, v1 } from "./gnomon.js";

const READINGS = ["ghi", "dhi", "temp_air", "temp_sensor", "relative_humidity", "pressure"];

const [target, latitude, longitude, altitude, file] = process.argv.slice(2);
if (!file) {
  console.error("Usage: node correct.js HOST:PORT LATITUDE LONGITUDE ALTITUDE IN.csv");
  process.exit(2);
}
const station = {
  site: { latitudeDeg: +latitude, longitudeDeg: +longitude, altitudeM: +altitude },
  timing: { step: { seconds: 60 } },
};
const client = new v1.CorrectionService(target, grpc.credentials.createInsecure());
const messages = requests({ station }, readCsv(file, READINGS));

console.log("time,ghi,dni,dhi,flags");
for await (const reply of exchange(client.streamCorrect(), messages)) {
  const lines = [...rows(reply.records)].map(({ time, values, flags }) => {
    const cells = [values.ghi, values.dni, values.dhi].map((v) => (isNaN(v) ? "" : v.toFixed(2)));
    return [time.toISOString(), ...cells, flags.join("|")].join(",");
  });
  console.log(lines.join("\n"));
}
client.close();
