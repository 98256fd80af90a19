import type { Program } from "../program";
import type { EncounterEdit } from "./edit";
import { CODE_EDITS } from "./edits/codes";
import { DUPLICATE_EDITS } from "./edits/duplicates";
import { limitEdits, type NamedLimit } from "./edits/limits";
import { MEMBER_EDITS } from "./edits/members";
import { originalEdits } from "./edits/originals";
import { PROCEDURE_EDITS } from "./edits/procedures";
import { PRESCRIBER_NOT_REGISTERED, PROVIDER_NOT_ELIGIBLE, PROVIDER_NOT_REGISTERED } from "./edits/providers";

/** Where a program has its own words or codes. */
interface Variations extends Pick<Program, "originalsBy"> {
  providerNotEligible?: Pick<EncounterEdit, "code" | "title" | "fix" | "source">;
  limits?: readonly NamedLimit[];
}

/** The edits against the state's own records. Limits come last, since a line that another edit holds uses none. */
export function referenceEdits({
  originalsBy = "crn",
  providerNotEligible,
  limits = [],
}: Variations = {}): EncounterEdit[] {
  return [
    ...MEMBER_EDITS,
    PROVIDER_NOT_REGISTERED,
    PRESCRIBER_NOT_REGISTERED,
    { ...PROVIDER_NOT_ELIGIBLE, ...providerNotEligible },
    ...CODE_EDITS,
    ...PROCEDURE_EDITS,
    ...originalEdits(originalsBy),
    ...DUPLICATE_EDITS,
    ...limitEdits(limits),
  ];
}
