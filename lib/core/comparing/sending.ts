import { catalogue } from "../catalogue";
import { FileCheck } from "../check";
import type { DataSet } from "../edits/edit";
import type { Cause } from "../edits/finding";
import { causeKeys, copyOf } from "../edits/finding-list";
import type { CheckContext, CheckedRecord } from "../file-type";
import type { Program } from "../program";

/** A comparison holds every record's key in memory. */
export const MOST_RECORDS = 500_000;

/** `portal` stands for whatever else the portal alone judges by, such as the day on which production opens. */
export type Grounds = DataSet | "portal";

export interface SentCause extends Pick<
  Cause,
  "key" | "code" | "severity" | "title" | "fieldName" | "count"
> {
  /** The data without which it cannot be found. */
  needs?: Grounds;
  /** The record of each finding that is about one, from 1. */
  records: number[];
  /** For each finding above a record: the first record beneath it, or 0 where it is about the envelope. */
  above: number[];
}

/** As much of a file as it takes to compare it with another. It is plain JSON. */
export interface Sending {
  /** What each record is known by, in file order. Empty for one that has no number. */
  keys: string[];
  /** The records that were rejected, alone or with their batch, as ranges that include both ends. */
  rejected: [first: number, last: number][];
  /** A cause whose `count` is more than its findings here has met the cap on those listed. */
  causes: SentCause[];
  /** The data that was not at hand, whose edits did not run. */
  skipped: Grounds[];
  /** False where reading stopped before the file's end. */
  whole: boolean;
}

function keyOf({ tracked, claim, rejected, trace }: CheckedRecord): string {
  const numbered = claim?.encounter ?? rejected;
  return copyOf(tracked?.identity ?? trace ?? (numbered?.planClaimId || numbered?.claimId || ""));
}

/** Loops from 2000 on are the levels that records stand under, such as a provider or a subscriber. */
const LEVEL = /^2\d{3}/;

/** Checks a file for its records' keys and all of its findings. It stops once it has more than `MOST_RECORDS`. */
export async function readSending(
  program: Program,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  context: CheckContext,
): Promise<Sending> {
  const keys: string[] = [];
  const rejected: Sending["rejected"] = [];
  const found = new Map<string, Pick<SentCause, "records" | "above">>();
  const causeKeyOf = causeKeys();
  const check = new FileCheck(program, {
    ...context,
    listener: {
      record(record) {
        keys.push(keyOf(record));
        if (record.outcome !== "rejected") return;
        const last = rejected.at(-1);
        if (last?.[1] === record.number - 1) last[1]++;
        else rejected.push([record.number, record.number]);
      },
      recordsRejected: (first, last) => rejected.push([first, last]),
      finding(finding) {
        const key = causeKeyOf(finding);
        if (!found.has(key)) found.set(key, { records: [], above: [] });
        if (finding.record) found.get(key)!.records.push(finding.record);
        else found.get(key)!.above.push(LEVEL.test(finding.loop ?? "") ? keys.length + 1 : 0);
      },
    },
  });
  let whole = true;
  for await (const chunk of chunks) {
    check.push(chunk);
    whole = !check.refused && keys.length <= MOST_RECORDS;
    if (!whole) break;
  }
  const { report } = check.finish();
  return {
    keys,
    rejected: report.verdict === "rejected" ? [[1, keys.length]] : rejected,
    causes: report.causes.map((cause) => ({ ...unplaced(program, cause), ...found.get(cause.key) })),
    skipped: [...report.skipped, "portal"],
    whole: whole && !check.refused,
  };
}

/** A cause, with none of its findings yet. */
export function unplaced(
  program: Program,
  { key, code, severity, title, fieldName, count }: Cause,
): SentCause {
  const needs = catalogue(program).get(code)?.needs;
  return { key, code, severity, title, fieldName, count, needs, records: [], above: [] };
}

/** Says whether a record, from 1, is among the rejected. */
export function rejectedIn({ keys, rejected }: Sending): (record: number) => boolean {
  const marks = new Uint8Array(keys.length + 1);
  for (const [first, last] of rejected) marks.fill(1, first, last + 1);
  return (record) => marks[record] === 1;
}

/** The records that a finding is about, or stands first above. */
export function faultyRecords({ causes }: Sending): Set<number> {
  const faulty = new Set<number>();
  for (const { records, above } of causes) for (const record of [...records, ...above]) faulty.add(record);
  faulty.delete(0);
  return faulty;
}
