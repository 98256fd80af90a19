// Times `portico check` and x12-parser, each as a process of its own.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const AS_OF = "2026-12-15";

const here = (name) => join(import.meta.dirname, name);
const PORTICO = here("../../bin/portico.js");

export function writeSample(program, type, records, path) {
  const file = openSync(path, "w");
  const args = ["sample", "--program", program, "--type", type, "--records", records, "--as-of", AS_OF];
  assert.equal(
    spawnSync(process.execPath, [PORTICO, ...args], { stdio: ["ignore", file, "inherit"] }).status,
    0,
  );
  closeSync(file);
}

/** Runs a script that prints a report, and checks that it saw every record. */
function measure(args, records) {
  const preload = ["--import", pathToFileURL(here("usage.js")).href];
  const { status, output } = spawnSync(process.execPath, [...preload, ...args], {
    stdio: ["ignore", "pipe", "inherit", "pipe"],
  });
  assert.equal(status, 0);
  assert.equal(JSON.parse(output[1]).counts.records, records);
  return JSON.parse(output[3]);
}

export function summarize(runs) {
  const seconds = runs.map((run) => run.seconds).sort((a, b) => a - b)[Math.floor(runs.length / 2)];
  return { seconds, megabytes: Math.max(...runs.map((run) => run.megabytes)) };
}

export function measureCheck(program, path, records) {
  return measure([PORTICO, "check", path, "--program", program, "--as-of", AS_OF, "--json"], records);
}

export function measurePeer(path, claims) {
  return measure([here("x12-parser.js"), path], claims);
}
