import { type Edit, toFinding } from "../edits/edit";
import type { Finding } from "../edits/finding";
import { countOf } from "../values/words";
import type { TrackedRecord } from "./tracking";

/** A record of the file of record that was not rejected, as far as a comparison needs it. */
export type StandingRecord = Pick<TrackedRecord, "line" | "memberId" | "summary" | "identity">;
export type DroppedRecord = Omit<StandingRecord, "identity">;

export const RECORDS_DROPPED: Edit = {
  code: "records-dropped",
  severity: "warning",
  title: "The file lacks records of the file that it supersedes",
  fix: "Only the latest file is processed. If those records still hold, send the whole file again with them in it.",
  source: "Portico's rules for a file of record",
};

export function recordsDropped(count: number, earlierName: string): Finding {
  return toFinding(RECORDS_DROPPED, {
    at: { line: 1, column: 1 },
    message: `This file lacks ${countOf(count, "record")} of ${earlierName}, whose place it takes as the file of record.`,
  });
}
