import type { FileCheck } from "../check";
import type { Counts, Verdict } from "../edits/report";
import { type Book, isRejected } from "./book";
import type { TrackedRecord, Tracking, TrackingContext } from "./tracking";

/**
 * Adds what `screen` finds to each record, which is also its note, and to the check that read it. Every record
 * meets the book as it was before the file.
 */
export function screenRecords(
  check: FileCheck,
  tracking: Tracking,
  book: Book,
  records: readonly TrackedRecord[],
  context: TrackingContext,
): void {
  for (const record of records) {
    const found = book.screen(tracking, record, context);
    if (found.length === 0) continue;
    const wasRejected = isRejected(record);
    record.findings = [...record.findings, ...found];
    check.addFindings(found, !wasRejected && isRejected(record));
  }
}

/** A file's result once the cycle has rejected more of its records. */
export function afterRejecting(
  { verdict, counts }: { verdict: Verdict; counts: Counts },
  more: number,
): { verdict: Verdict; counts: Counts } {
  if (more === 0) return { verdict, counts };
  const rejected = counts.rejected + more;
  return {
    verdict: rejected === counts.records ? "rejected" : "partial",
    counts: { ...counts, accepted: counts.accepted - more, rejected },
  };
}
