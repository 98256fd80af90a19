// Times `portico check` and its peers, each as a process of its own, and makes sure that each did the whole job.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";

const here = (name) => join(import.meta.dirname, name);
export const PORTICO = here("../../bin/portico.js");

/** `seconds` are of CPU, and `elapsed` by the clock. */
function measure(args, expectedStatus = 0) {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--require", here("usage.cjs"), ...args], {
    stdio: ["ignore", "pipe", "inherit", "pipe"],
    maxBuffer: Infinity,
  });
  const elapsed = (performance.now() - start) / 1000;
  assert.equal(status, expectedStatus, `node ${args.join(" ")} ended with ${status}`);
  return [{ ...JSON.parse(output[3]), elapsed }, output[1].length > 0 && JSON.parse(output[1])];
}

export function measureCheck({ program, path, asOf, counts }) {
  const args = [PORTICO, "check", path, "--program", program, "--json", ...(asOf ? ["--as-of", asOf] : [])];
  const [usage, report] = measure(args, counts.rejected ? 1 : 0);
  assert.deepEqual(report.counts, { ...report.counts, ...counts });
  return usage;
}

/** `peer` is `node-x12` or `x12-parser`. */
export function measurePeer(peer, { path, counts: { records } }) {
  const [usage, { claims }] = measure([here(`${peer}.js`), path]);
  // node-x12 can misread a segment at the edge of a chunk.
  assert.ok(Math.abs(claims - records) < records / 100, `${peer} counted ${claims} claims`);
  return usage;
}

export function measureScan({ path, counts }) {
  const [usage, { delimiters }] = measure([here("bare-scan.js"), path]);
  assert.ok(delimiters > counts.records);
  return usage;
}

export const measureNodeStart = () => measure(["--eval", "0"])[0];

/** The median of each figure, and the highest of those that are peaks. */
export function summarize(runs, peaks = ["megabytes"]) {
  const of = (figure) => {
    const sorted = runs.map((run) => run[figure]).sort((a, b) => a - b);
    return sorted.at(peaks.includes(figure) ? -1 : sorted.length >> 1);
  };
  return Object.fromEntries(Object.keys(runs[0]).map((figure) => [figure, of(figure)]));
}

/** Takes the measures in turn, so that a slow spell of the machine falls on all. Gives their summaries by name. */
export async function inTurns(runs, measures, peaks) {
  const taken = Object.entries(measures).map(([name, take]) => ({ name, take, figures: [] }));
  for (let run = 0; run < runs; run++) {
    for (const { take, figures } of taken) figures.push(await take());
  }
  return Object.fromEntries(taken.map(({ name, figures }) => [name, summarize(figures, peaks)]));
}
