// Times a large Arizona file from the start of its upload to Final, beside node-x12.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { packageRoot } from "@/lib/server/package-root";
import { median, rounded, step, type Database, type Options } from "../part";
import { onCopy } from "./copy";
import type { Portal } from "./portal";
import { prepareFile, timeFile, type ClaimsFile, type Run } from "./time-file";
import { countStored } from "./years";

/** In times that node-x12 takes. */
const MOST_TIME: Record<Database, number> = { postgresql: 8, embedded: 25 };
/** On the large database, in times that the file took on the small one. */
const MOST_SLOWDOWN = 1.5;
export const MOST_MEGABYTES = 600;

/** By what was run, and then by measure. */
export type LedgerRuns = Record<string, { met: boolean }>;

async function timePeer({ path, claims }: ClaimsFile): Promise<number> {
  const script = join(packageRoot(), "e2e", "bench", "node-x12.js");
  const report = JSON.parse((await promisify(execFile)(process.execPath, [script, path])).stdout);
  // node-x12 can misread a segment at the edge of a chunk, so its count shows only that it read the whole file.
  assert.ok(Math.abs(report.claims - claims) < claims / 100, `node-x12 counted ${report.claims} claims`);
  return report.seconds;
}

const secondsOf = (runs: Run[]) => median(runs.map(({ seconds }) => seconds));

/** Times are medians, and memory is the highest peak. */
function rowOf(runs: Run[], peer: number, limit?: number) {
  const seconds = secondsOf(runs);
  const stages = Object.keys(runs[0].stages).map((stage) => [
    `to ${stage}, s`,
    rounded(median(runs.map(({ stages }) => stages[stage]))),
  ]);
  const peaks = Object.keys(runs[0].megabytes).map(
    (role) => [role, Math.max(...runs.map(({ megabytes }) => megabytes[role] ?? 0))] as const,
  );
  return {
    runs: runs.length,
    ...Object.fromEntries(stages),
    "in all, s": rounded(seconds),
    ...(limit && { "limit, s": rounded(limit) }),
    "node-x12, s": +peer.toFixed(2),
    "times node-x12": rounded(seconds / peer),
    ...Object.fromEntries(peaks.map(([role, peak]) => [`${role}, peak MB`, peak])),
    met:
      seconds <= (limit ?? Infinity) &&
      peaks.every(([role, peak]) => role === "PGlite" || peak <= MOST_MEGABYTES),
  };
}

/** Each turn times node-x12, then one worker and then two, so that a change in the machine's speed touches all. */
async function timeInTurns(portal: Portal, file: ClaimsFile, others: number[], { runs }: Options) {
  const times = { peer: [] as number[], one: [] as Run[], two: [] as Run[] };
  const withWorkers = (workers: 1 | 2) =>
    onCopy(portal, async (copy) => {
      if (workers === 2) await copy.addWorker();
      const run = await timeFile(copy, file, others);
      console.log(
        `  ${file.claims} claims, ${workers === 1 ? "one worker" : "two workers"}: ${rounded(run.seconds)} s`,
      );
      return run;
    });
  await portal.whileStopped(async () => {
    for (let turn = 0; turn < runs; turn++) {
      times.peer.push(await timePeer(file));
      times.one.push(await withWorkers(1));
      // The embedded database takes no second worker.
      if (portal.databaseUrl) times.two.push(await withWorkers(2));
    }
  });
  return times;
}

/**
 * Times the file on copies of the portal. `finish` sends it to the portal itself, once that has grown. `others` are
 * processes to watch besides the portal's.
 */
export async function beginLedger(portal: Portal, database: Database, others: number[], options: Options) {
  async function settled(): Promise<string> {
    await step("Vacuum", portal.settle);
    return `${database}, ${(await countStored(portal)).encounters} stored`;
  }

  const file = await prepareFile(portal, options);
  const small = await settled();
  const { one, two, ...times } = await timeInTurns(portal, file, others, options);
  const peer = median(times.peer);
  const runs: LedgerRuns = { [small]: rowOf(one, peer, MOST_TIME[database] * peer) };
  if (two.length > 0) {
    const gain = { "time saved, %": Math.round(100 * (1 - secondsOf(two) / secondsOf(one))) };
    runs[`${small}, two workers`] = { ...rowOf(two, peer), ...gain };
  }
  return {
    runs,
    async finish(): Promise<void> {
      const large = await settled();
      const peer = await timePeer(file);
      const run = await timeFile(portal, file, others);
      runs[large] = rowOf([run], peer, MOST_SLOWDOWN * secondsOf(one));
    },
  };
}

/** Says whether every target was met. */
export function reportLedger(runs: LedgerRuns): boolean {
  // A column for each run.
  const table: Record<string, Record<string, unknown>> = {};
  for (const [run, row] of Object.entries(runs)) {
    for (const [measure, value] of Object.entries(row)) (table[measure] ??= {})[run] = value;
  }
  const { met, ...measures } = table;
  console.table({ ...measures, met });
  return Object.values(runs).every(({ met }) => met);
}
