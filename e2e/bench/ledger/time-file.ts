import assert from "node:assert/strict";
import { join } from "node:path";
import { step, type Options } from "../part";
import { ONE_IN, writeClaims, writeHistory, writeWarmUp } from "./files";
import { watchMemory } from "./memory";
import type { Portal } from "./portal";

const RESPONSES = ["999", "277ca", "277u", "277u-supplemental", "pends"];
const SEED = 2;
/** The times are the portal's own, so asking more often would only take from its two cores. */
const POLL_MS = 1000;
const CITED = "submission_id = $1 AND record <= $2";

/** A file of claims, which voids and replaces the first encounters of the history. */
export interface ClaimsFile {
  path: string;
  claims: number;
  historyId: string;
  /** A short file, after which a new process has compiled its code as one in service has. */
  warmUp: string;
}

export interface Run {
  seconds: number;
  /** The seconds that it took to reach each stage from the one before. */
  stages: Record<string, number>;
  /** By the role of a process. */
  megabytes: Record<string, number>;
}

/** Gives the portal its history, and writes the file that is to be timed. */
export async function prepareFile(portal: Portal, { claims, folder }: Options): Promise<ClaimsFile> {
  const historyPath = join(folder, "history.837");
  await writeHistory(historyPath, claims / 2);
  const { id, counts } = await step(`${claims / 2} claims of history`, () => portal.send(historyPath));
  assert.equal(counts.accepted, claims / 2);

  const path = join(folder, "claims.837");
  const originals = `SELECT crn, record FROM encounter WHERE ${CITED} ORDER BY record`;
  await writeClaims(path, SEED, await portal.sql(originals, id, claims / ONE_IN));
  const warmUp = join(folder, "warm-up.837");
  await writeWarmUp(warmUp, claims / ONE_IN);
  return { path, claims, historyId: id, warmUp };
}

/** Sends the file, and checks what became of it. `others` are processes to watch besides the portal's. */
export async function timeFile(portal: Portal, file: ClaimsFile, others: number[]): Promise<Run> {
  const { path, claims, historyId, warmUp } = file;
  await portal.send(warmUp);
  const peaks = watchMemory([...portal.pids(), ...others]);
  const start = Date.now();
  const { id, counts, times } = await portal.send(path, POLL_MS);
  const { items: responses } = await portal.call(`/responses?submission=${id}`);
  const megabytes = peaks();

  const share = claims / ONE_IN;
  const accepted = claims - share;
  assert.deepEqual(counts, { records: claims, accepted, pended: share, denied: 0, rejected: 0 });
  const ended = `SELECT status::text, count(*)::int FROM encounter WHERE ${CITED} GROUP BY 1 ORDER BY 1`;
  assert.deepEqual(await portal.sql(ended, historyId, share), [
    { status: "replaced", count: share / 2 },
    { status: "voided", count: share / 2 },
  ]);
  const missing = RESPONSES.filter(
    (wanted) => !responses.some(({ kind, size }) => kind === wanted && size > 0),
  );
  assert.deepEqual(missing, []);

  const stages: Record<string, number> = {};
  let since = start;
  for (const [stage, time] of Object.entries<string>(times)) {
    stages[stage] = (Date.parse(time) - since) / 1000;
    since = Date.parse(time);
  }
  // The last stage is Final, which commits with the responses.
  return { seconds: (since - start) / 1000, stages, megabytes };
}
