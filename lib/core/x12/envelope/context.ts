import type { Attestation } from "../../certification/attestation";
import type { CheckContext, ReaderOutput } from "../../file-type";
import type { EditRunner } from "../edit-runner";
import type { Loop } from "../loop";
import type { Note, SetEnd } from "../notes";
import type { Segment } from "../segment";
import type { ReportFault } from "../syntax/edits";
import type { Transaction } from "../transaction";

/** What the envelopes of one file share. */
export interface Reading {
  transactions: readonly Transaction[];
  context: CheckContext;
  output: ReaderOutput;
  /** With no transaction, only the edits that are for all of them. */
  editsFor(transaction: Transaction | undefined): EditRunner;
  attestationIn(header: Loop): Attestation | undefined;
  openBody(opening: Opening): SetBody;
  note(note: Note): void;
}

export interface Opening {
  transaction: Transaction;
  group: Loop;
  /** The number of the set's ST. */
  start: number;
  rejectFile: ReportFault;
}

/** Reads what stands between one ST and its SE. */
export interface SetBody {
  push(segment: Segment): void;
  /** For a fault that the envelope sees in a segment of the body. */
  fault: ReportFault;
  /** `next` is the segment that follows the body, unless the file was cut short. */
  finish(next: Segment | undefined): SetSummary;
}

export type SetSummary = Omit<SetEnd, "kind" | "codes"> & { faulty: boolean };

export function emptySummary(): SetSummary {
  return {
    faulty: false,
    reference: "",
    submitter: { name: "", id: "" },
    receiver: { name: "", id: "" },
    accepted: { claims: 0, charge: 0 },
    rejected: { claims: 0, charge: 0 },
  };
}
