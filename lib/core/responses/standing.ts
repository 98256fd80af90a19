import type { Finding } from "../edits/finding";
import type { Encounter } from "../encounter/encounter";
import type { Day } from "../values/day";
import type { StatusReport } from "./response";

/** A claim that is pended, or of which the state has denied a part. */
export interface HeldClaim {
  crn: string;
  encounter: Encounter;
  /** Those that hold it. */
  findings: readonly Finding[];
}

/** A claim counts once, as it stands: one that a later record has voided or replaced gives way to that record. */
export type Tallied = "approved" | "held" | "denied-by-plan" | "voided";

/** The claims of one form, from the files that were processed on one day, that stand alike. */
export interface RunCount {
  day: Day;
  form: Encounter["form"];
  standing: Tallied;
  claims: number;
}

/** Where a plan's encounters stand now. */
export interface StandingReport extends StatusReport {
  /** False at a cycle's close, where the report is of all the plan's files. */
  ofFile: boolean;
  /** In CRN order. With a code, only those that this edit holds. Each call reads them again. */
  held(code?: string): AsyncIterable<readonly HeldClaim[]>;
  /** Of all the plan's files that were processed on this day or since. */
  runsSince(day: Day): Promise<RunCount[]>;
}
