import type { Edit, Fault } from "../edits/edit";
import type { Mode, Plan } from "../plan";
import type { Day } from "../values/day";
import type { Encounter } from "./encounter";
import type { PastEncounter } from "./history";
import type { Reference } from "./reference";
import type { ReferenceKeys } from "./reference-keys";

export interface EncounterContext {
  /** In the ledger, the day on which the encounter's file came. */
  asOf: Day;
  plan?: Plan;
  /** Known only in the ledger. */
  mode?: Mode;
  /** It came in a test file of a plan that has yet to pass its testing of that type. */
  onTrial?: boolean;
  reference: Reference;
}

/** What adjudication has worked out so far. */
export interface Progress {
  /** The encounter that this void or replacement would end. */
  readonly original: PastEncounter | undefined;
  /** Whether a finding on this very line pends or denies it. */
  isHeld(line: number): boolean;
  /** Whether an edit that the file alone answers has found fault with this very field. */
  isFaulty(path: string): boolean;
}

export interface EncounterFault extends Fault<string> {
  /** Reading the file has found it too, between two of its records, so the file's findings already have it. */
  listed?: boolean;
}

export type EncounterFlag = (fault: EncounterFault) => void;

/** The other side of a duplicate. */
export interface Twinned {
  encounter: Encounter;
  /** Its line that is most like the one flagged. A stay has none. */
  line: number | undefined;
  /** Absent for a claim that the state paid, and for the claim itself. */
  past?: PastEncounter;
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
  /** Where its check can fault only some forms of claim, or those of some file types. Others need not call it. */
  onlyIn?: readonly string[];
  check(encounter: Encounter, flag: EncounterFlag, context: EncounterContext, progress: Progress): void;
  /** Adds what it will look up beyond the claim's own members, providers and codes. */
  addKeys?(encounter: Encounter, keys: ReferenceKeys): void;
  /** For a program's own rule on duplicates: what it finds a line, or without one the claim, to duplicate. */
  twinOf?(
    encounter: Encounter,
    line: number | undefined,
    context: EncounterContext,
    original: PastEncounter | undefined,
  ): Twinned | undefined;
}
