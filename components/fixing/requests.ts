import type { Place } from "@/lib/core/edits/finding";
import type { Field } from "@/lib/core/fixing/editor";
import type { Change, Fix } from "@/lib/core/fixing/fix";
import type { CheckResult, CheckSetup } from "../precheck/messages";

/** What the page and the fixing worker say to each other. */

export type RowPlace = Place & { record?: number; expected?: string };

export interface ShownChange extends Change {
  /** The record's own number, where a finding on the row told it. */
  claimId?: string;
}

/** The draft that some fixes make, checked. */
export interface Outcome {
  result: CheckResult;
  /** The first of `changedRows`. */
  changes: ShownChange[];
  changedRows: number;
  resaved?: string;
  setAside?: { file: File; records: number };
}

export interface FixProgress {
  doing: "fixing" | "checking";
  /** From 0 to 1. */
  share: number;
}

export interface Draft {
  setup: CheckSetup;
  result: CheckResult;
}

/** `fixes` are made in turn and checked once, so any but the first can only be a new name. */
export type FixRequest = Draft & ({ place: RowPlace } | { fixes: readonly Fix<File>[] });

export type FixMessage =
  | { progress: FixProgress }
  | { answer: Field[] | Outcome }
  /** `field` is the reference of the one whose value was refused. */
  | { failure: string; field?: string };
