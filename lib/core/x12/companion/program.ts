import type { EncounterRules } from "../../encounter/adjudicate";
import { OVERRIDE_REASONS } from "../../encounter/override-reasons";
import type { Program } from "../../program";
import { acknowledger, type AcknowledgerOptions } from "../acks";
import { x12FileTypes, type X12Rules } from "../file-types";

type Declared = Omit<X12Rules, "acknowledge" | "firstResponses"> &
  EncounterRules & { answers: AcknowledgerOptions };

/** The part of a program that follows from its X12 rules. */
export function x12Program({
  answers,
  ...rules
}: Declared): Pick<
  Program,
  "encounterEdits" | "correctableFields" | "overrideReasons" | "fileTypes" | "responseKinds"
> {
  const { kinds, ...acknowledging } = acknowledger(answers);
  return {
    encounterEdits: rules.encounterEdits,
    correctableFields: rules.correctableFields,
    overrideReasons: OVERRIDE_REASONS,
    fileTypes: x12FileTypes({ ...rules, ...acknowledging }),
    responseKinds: kinds,
  };
}
