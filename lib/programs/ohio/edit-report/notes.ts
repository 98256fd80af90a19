import type { Edit } from "@/lib/core/edits/edit";
import type { Finding } from "@/lib/core/edits/finding";
import type { Counts, Heading } from "@/lib/core/edits/report";
import type { Reader, ReaderOutput } from "@/lib/core/file-type";

/** What the edit report is written from, in the order of reading. */
export type EditNote =
  | { kind: "finding"; finding: Finding; wording: string }
  /** One that is not rejected for a fault of its own. */
  | { kind: "claim"; record: number; claimId: string; memberId: string }
  | { kind: "rejected"; first: number; last: number }
  | { kind: "end"; heading: Heading; counts: Counts };

/** The state's own message for an edit, where it has one. */
export type Wording = (edit: Pick<Edit, "code">) => string | undefined;

/** Takes the notes from what any reader reports, so that no reader need know of the report. */
export function noting(
  output: ReaderOutput,
  wordingOf: Wording,
  read: (output: ReaderOutput) => Reader,
): Reader {
  const { listener, heading, tally } = output;
  if (!listener.note) return read(output);
  const note = (made: EditNote): void => listener.note!(made);

  const reader = read({
    ...output,
    report(edit, finding) {
      output.report(edit, finding);
      note({ kind: "finding", finding, wording: wordingOf(edit) ?? "" });
    },
    listener: {
      // Only a ledger listens for records, and only a ledger has CRNs to report.
      record:
        listener.record &&
        ((record) => {
          listener.record!(record);
          if (!record.claim) return;
          const { claimId, member } = record.claim.encounter;
          note({ kind: "claim", record: record.number, claimId, memberId: member.id });
        }),
      recordsRejected(first, last) {
        listener.recordsRejected?.(first, last);
        note({ kind: "rejected", first, last });
      },
    },
  });
  return {
    get stopped() {
      return reader.stopped;
    },
    get interchanges() {
      return reader.interchanges;
    },
    get source() {
      return reader.source;
    },
    push: (text) => reader.push(text),
    finish() {
      const rows = reader.finish();
      note({ kind: "end", heading, counts: tally.result().counts });
      return rows;
    },
  };
}
