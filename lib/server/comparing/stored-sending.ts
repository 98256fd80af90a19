/** A stored file is read again when someone asks to compare it, so that taking it in costs nothing more. */
import { setImmediate } from "node:timers/promises";
import { catalogue } from "@/lib/core/catalogue";
import {
  faultyRecords,
  MOST_RECORDS,
  readSending,
  type Sending,
  unplaced,
} from "@/lib/core/comparing/sending";
import type { DataSet } from "@/lib/core/edits/edit";
import { type Cause, rejects } from "@/lib/core/edits/finding";
import { db } from "../db/client";
import type { Submission } from "../db/generated/client";
import { planOf } from "../partners/partners";
import { currentProgram, dayIn } from "../partners/programs";
import { asDecrypted } from "../pgp/content";
import { store } from "../storage/store";
import { Remembered } from "./remembered";

/** Checking never waits, so other requests get a turn after this much. */
const SLICE_BYTES = 16 * 1024;

/** Clues come from this much of a file's start, and from the findings of the rest. */
const CLUE_BYTES = 512 * 1024;
const CLUES = { faulty: 500, others: 100 };

/** Room for the two largest that are compared, with their findings, or each would push the other out. */
const readings = new Remembered<Sending>(3 * MOST_RECORDS, ({ keys, causes }) =>
  causes.reduce((size, { count }) => size + count, keys.length),
);
const clues = new Remembered<string[]>(200_000, ({ length }) => length);

let lastTurn: Promise<unknown> = Promise.resolve();

/** However many files are being read, other requests wait for one slice only. */
function nextTurn(): Promise<unknown> {
  return (lastTurn = lastTurn.then(() => setImmediate()));
}

async function* slicesOf(key: string, most: number): AsyncIterable<Uint8Array> {
  let read = 0;
  for await (const chunk of store().read(key)) {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      await nextTurn();
      const slice = chunk.subarray(at, at + SLICE_BYTES);
      yield slice;
      if ((read += slice.length) >= most) return;
    }
  }
}

async function readAgain(file: Submission, mostBytes: number = Infinity): Promise<Sending> {
  const program = await currentProgram(file.program);
  const { storeKey, name } = asDecrypted(file);
  return readSending(program, slicesOf(storeKey, mostBytes), {
    asOf: dayIn(program, file.uploadedAt),
    plan: await planOf(file.partnerId),
    mode: file.statedMode ?? undefined,
    fileName: name,
  });
}

/** Which record each listed finding of a cause is about. Findings above a record give null. */
async function listedRecords(submissionId: string, cause: number): Promise<(number | null)[]> {
  const rows = await db().$queryRaw<{ record: number | null }[]>`
    SELECT substring(json FROM '[{,]"record":([0-9]+)')::int AS record
    FROM finding WHERE submission_id = ${submissionId} AND cause = ${cause}`;
  return rows.map(({ record }) => record);
}

/** The file with the findings that the portal gave it. Where reading again finds as many, it lifts their cap. */
export async function storedSending(file: Submission): Promise<Sending> {
  const program = await currentProgram(file.program);
  const read = await readings.get(file.id, () => readAgain(file));
  const causes = [];
  const rejected = [...read.rejected];
  for (const { number, count, json } of await db().cause.findMany({ where: { submissionId: file.id } })) {
    const cause = unplaced(program, { ...(JSON.parse(json) as Cause), count });
    const again = read.causes.find(({ key }) => key === cause.key);
    if (again?.count === count) {
      causes.push({ ...again, severity: cause.severity });
      continue;
    }
    for (const record of await listedRecords(file.id, number))
      (record ? cause.records : cause.above).push(record ?? 0);
    // The file alone does not show it. A control number that was used before is the one such fault that is acknowledged.
    const precheckFinds = again ?? (cause.records.length === 0 && catalogue(program).get(cause.code)?.ack);
    if (!precheckFinds) cause.needs ??= "portal";
    if (rejects(cause.severity)) for (const record of cause.records) rejected.push([record, record]);
    causes.push(cause);
  }
  return {
    ...read,
    causes,
    rejected: file.verdict === "rejected" ? [[1, read.keys.length]] : rejected,
    skipped: file.processedAt ? (file.skipped as DataSet[]) : read.skipped,
  };
}

/** Enough of a file's keys to tell whether another may hold its records, at a cost that its size does not raise. */
export function cluesOf(file: Submission): Promise<string[]> {
  return clues.get(`${file.id} ${file.stage}`, async () => {
    const start = await readAgain(file, CLUE_BYTES);
    const listed = await db().finding.findMany({
      where: { submissionId: file.id },
      select: { json: true },
      orderBy: { line: "asc" },
      take: CLUES.faulty,
    });
    const faulty = [
      ...[...faultyRecords(start)].slice(0, CLUES.faulty).map((record) => start.keys[record - 1]),
      ...listed.map(({ json }) => {
        const { record = 0, claimId } = JSON.parse(json) as { record?: number; claimId?: string };
        return start.keys[record - 1] ?? claimId;
      }),
    ];
    const step = Math.ceil(start.keys.length / CLUES.others);
    const others = start.keys.filter((_, at) => at % step === 0);
    return [...new Set([...faulty, ...others])].filter((key): key is string => Boolean(key));
  });
}
