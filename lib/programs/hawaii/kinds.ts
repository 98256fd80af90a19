import { type Encounter, REPLACEMENT, type ServiceLine, VOID } from "@/lib/core/encounter/encounter";

/** An encounter in the manual's own terms. */

export type RecordType = "I" | "O" | "D" | "M";

export function recordTypeOf({ form, facility }: Encounter): RecordType {
  if (facility) return facility.setting === "inpatient" ? "I" : "O";
  return form === "pharmacy" ? "D" : "M";
}

export function transactionCodeOf({ frequency, replacementKind }: Encounter): "N" | "R" | "V" | "A" {
  if (frequency === REPLACEMENT) return replacementKind === "adjustment" ? "A" : "R";
  return frequency === VOID ? "V" : "N";
}

/** A miscellaneous line that has a dental code, or comes from a dental plan. */
export function isDentalLine(encounter: Encounter, line: ServiceLine): boolean {
  return recordTypeOf(encounter) === "M" && (line.procedureSet === "cdt" || line.serviceType === "D");
}

/** The JSON Pointer of a field of the encounter, or of its line at `index`. */
export function pathOf(at: string, index?: number): string {
  return index === undefined ? `/${at}` : `/lines/${index}/${at}`;
}
