// Measures `portico check` beside x12-parser.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, openSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const AS_OF = "2026-12-15";
const MOST_MEGABYTES = 200;
const FILES = [
  ["hipaa", "837p"],
  ["hipaa", "837i"],
  ["hipaa", "837d"],
  ["arizona", "837p"],
  ["arizona", "837i"],
  ["arizona", "837d"],
];

const here = (name) => join(import.meta.dirname, name);
const PORTICO = here("../../bin/portico.js");

function writeSample(program, type, claims, path) {
  const file = openSync(path, "w");
  const args = ["sample", "--program", program, "--type", type, "--records", claims, "--as-of", AS_OF];
  assert.equal(
    spawnSync(process.execPath, [PORTICO, ...args], { stdio: ["ignore", file, "inherit"] }).status,
    0,
  );
  closeSync(file);
}

/** Runs a script that prints a report, and checks that it saw every claim. */
function measure(args, claims) {
  const preload = ["--import", pathToFileURL(here("usage.js")).href];
  const { status, output } = spawnSync(process.execPath, [...preload, ...args], {
    stdio: ["ignore", "pipe", "inherit", "pipe"],
  });
  assert.equal(status, 0);
  assert.equal(JSON.parse(output[1]).counts.records, claims);
  return JSON.parse(output[3]);
}

function summarize(runs) {
  const seconds = runs.map((run) => run.seconds).sort((a, b) => a - b)[Math.floor(runs.length / 2)];
  return { seconds, megabytes: Math.max(...runs.map((run) => run.megabytes)) };
}

function compare(program, path, { claims, runs }) {
  const ours = [];
  const peers = [];
  // In turn, so that a slow spell of the machine falls on both.
  for (let run = 0; run < runs; run++) {
    ours.push(measure([PORTICO, "check", path, "--program", program, "--as-of", AS_OF, "--json"], claims));
    peers.push(measure([here("x12-parser.js"), path], claims));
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
