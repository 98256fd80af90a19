import { faultyRecords, type Sending } from "./sending";

/** Which records of two files are the same ones. */
export interface Match {
  /** By the earlier file's record, from 1: the same record in the later file, or 0. */
  later: Int32Array;
  shared: number;
  /** Keys that fewer records bear than before, so that it is not known which of them came back. */
  thinned: Set<string>;
}

/** Records that bear one key, as a void and its original do, are paired in their order. */
export function matchRecords(earlier: Sending, later: Sending): Match {
  const first = new Map<string, number>();
  const next = new Int32Array(later.keys.length + 1);
  for (let record = later.keys.length; record > 0; record--) {
    const key = later.keys[record - 1]!;
    next[record] = first.get(key) ?? 0;
    if (key) first.set(key, record);
  }
  const match = { later: new Int32Array(earlier.keys.length + 1), shared: 0, thinned: new Set<string>() };
  earlier.keys.forEach((key, at) => {
    const record = first.get(key);
    if (record === 0) match.thinned.add(key);
    if (!record) return;
    first.set(key, next[record]!);
    match.later[at + 1] = record;
    match.shared++;
  });
  return match;
}

/**
 * A few shared records are only the usual voids and replacements. A file is sent again when half of the smaller is
 * in the other, or when half of the earlier one's faulty records ride along in a file of new ones.
 */
export function isSentAgain(earlier: Sending, later: Sending, match: Match): boolean {
  if (match.shared === 0) return false;
  if (2 * match.shared >= Math.min(earlier.keys.length, later.keys.length)) return true;
  const faulty = [...faultyRecords(earlier)];
  const back = faulty.filter((record) => match.later[record]).length;
  return back > 0 && 2 * back >= faulty.length;
}
