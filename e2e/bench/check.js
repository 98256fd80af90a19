// Measures `portico check` beside x12-parser.
import { statSync } from "node:fs";
import { join } from "node:path";
import { measureCheck, measurePeer, summarize, writeSample } from "./measure.js";

const MOST_MEGABYTES = 200;
const FILES = [
  ["hipaa", "837p"],
  ["hipaa", "837i"],
  ["hipaa", "837d"],
  ["arizona", "837p"],
  ["arizona", "837i"],
  ["arizona", "837d"],
];

function compare(program, path, { claims, runs }) {
  const ours = [];
  const peers = [];
  // In turn, so that a slow spell of the machine falls on both.
  for (let run = 0; run < runs; run++) {
    ours.push(measureCheck(program, path, claims));
    peers.push(measurePeer(path, claims));
  }
  const [check, peer] = [summarize(ours), summarize(peers)];
  return {
    "file MB": Math.round(statSync(path).size / 1e6),
    "check s": +check.seconds.toFixed(2),
    "x12-parser s": +peer.seconds.toFixed(2),
    ratio: +(check.seconds / peer.seconds).toFixed(2),
    "check peak MB": Math.round(check.megabytes),
    met: check.seconds <= peer.seconds && check.megabytes <= MOST_MEGABYTES,
  };
}

/** Says whether every target was met. */
export function benchCheck(options) {
  const { claims, runs, folder } = options;
  console.log(`\nChecking ${claims} claims: CPU seconds, median of ${runs}`);
  const results = {};
  for (const [program, type] of FILES) {
    const path = join(folder, "claims.x12");
    writeSample(program, type, claims, path);
    results[`${program} ${type}`] = compare(program, path, options);
  }
  console.table(results);
  return Object.values(results).every(({ met }) => met);
}
