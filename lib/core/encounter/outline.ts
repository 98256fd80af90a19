import type { EncounterContext, EncounterEdit, EncounterFlag } from "./edit";
import type { Encounter, Facility, ServiceLine } from "./encounter";

/** The few fields that a file's own edits ask of every claim. A reader can give them without mapping the rest. */
export interface Outline extends Pick<
  Encounter,
  | "form"
  | "claimId"
  | "frequency"
  | "originalClaim"
  | "deniedByPlan"
  | "charge"
  | "paid"
  | "pickUp"
  | "dropOff"
  | "decidedOn"
  | "prescription"
> {
  readonly facility?: FacilityOutline;
  readonly lines: readonly LineOutline[];
}

export type FacilityOutline = Pick<
  Facility,
  "billType" | "from" | "to" | "admissionDate" | "patientStatus" | "drg" | "values" | "contractType"
>;

export type LineOutline = Pick<
  ServiceLine,
  "procedure" | "to" | "units" | "charge" | "revenueCode" | "nonCovered"
>;

/** An edit that reads no more than the outline. Where all of a file's edits are such, checking it is far quicker. */
export interface OutlineEdit extends EncounterEdit {
  readsOutline: true;
  check(claim: Outline, flag: EncounterFlag, context: EncounterContext): void;
}

export function readsOutline(edit: EncounterEdit): edit is OutlineEdit {
  return "readsOutline" in edit;
}
