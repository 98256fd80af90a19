import type { Edit, Flag } from "../edits/edit";
import type { Mode, Plan } from "../plan";
import type { Day } from "../values/day";
import type { Encounter } from "./encounter";
import type { PastEncounter } from "./history";
import type { Reference } from "./reference";

export interface EncounterContext {
  /** In the ledger, the day on which the encounter's file came. */
  asOf: Day;
  plan?: Plan;
  /** Known only in the ledger. */
  mode?: Mode;
  reference: Reference;
}

/** What adjudication has worked out so far. */
export interface Progress {
  /** The encounter that this void or replacement would end. */
  readonly original: PastEncounter | undefined;
  /** Whether a finding on this very line pends or denies it. */
  isHeld(line: number): boolean;
}

/** A rule on the claim itself, whatever format brought it. It flags a field by its JSON Pointer. */
export interface EncounterEdit extends Edit {
  /** Set where no online correction can clear the finding. */
  replacementOnly?: true;
  /** The plan may set it aside for an encounter, giving a reason. */
  overridable?: true;
  /** The plan cannot see the other side of it, so the state's operator decides whether to set it aside. */
  settledByState?: true;
  /** A void only withdraws a claim, so it meets only the edits that are marked for it. */
  checksVoids?: true;
  check(encounter: Encounter, flag: Flag<string>, context: EncounterContext, progress: Progress): void;
}
