import type { Attestation } from "../certification/attestation";
import type { Mode } from "../plan";
import type { DataSet } from "./edit";
import type { Cause, Finding } from "./finding";

export type Verdict = "accepted" | "partial" | "rejected";
export type Outcome = "accepted" | "pended" | "denied" | "rejected";

/** The four outcomes add up to `records`. */
export type Counts = Record<"records" | Outcome, number>;

/** What a file says of itself. Each is null where it does not say. */
export interface Heading {
  version: string | null;
  mode: Mode | null;
  senderName: string | null;
  senderId: string | null;
  /** Absent where the file holds none. `noteAttestation` adds one. */
  attestations?: Attestation[];
}

export interface Report extends Heading {
  type: string | null;
  verdict: Verdict;
  counts: Counts;
  /** In file order. */
  findings: Finding[];
  findingsOmitted: number;
  /** Worst first, then commonest. */
  causes: Cause[];
  /** The data that was not at hand, whose edits did not run. */
  skipped: DataSet[];
}

export function noCounts(): Counts {
  return { records: 0, accepted: 0, pended: 0, denied: 0, rejected: 0 };
}
