import type { EncounterStatus } from "./encounter";

/** What a person can do to an encounter online. Each makes a new version of it. */
export type Amendment =
  /** New values by JSON Pointer. With none, the encounter is only edited again. */
  | { kind: "correction"; changes: Readonly<Record<string, unknown>> }
  /** Sets edits aside, for one of the program's reasons. */
  | { kind: "override"; codes: readonly string[]; reason: string }
  /** `status` is the one that the person saw. A pend can clear with no new version. */
  | { kind: "void"; status?: EncounterStatus }
  /** Takes back the amendment that made the present version. */
  | { kind: "undo" };

/** A time in which nothing can be voided online. */
export interface Blackout {
  from: Date;
  until: Date;
  /** Why, in a sentence. */
  reason: string;
}
