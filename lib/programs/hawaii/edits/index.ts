import type { EncounterEdit } from "@/lib/core/encounter/edit";
import type { CodeRange } from "@/lib/core/encounter/reference";
import { countSetting } from "@/lib/core/settings";
import type { HawaiiSettings } from "../settings";
import { CLAIM_EDITS } from "./claim";
import { rangesOf } from "./conditions";
import { DATES } from "./dates";
import { DEFAULT_PROVIDER_MISUSED } from "./default-providers";
import { DIAGNOSIS_EDITS } from "./diagnoses";
import { latenessEdits } from "./lateness";
import { presenceEdits } from "./presence";
import { VALUE_EDITS } from "./values";

/** The rules that an encounter alone can answer. They run as its file is read, and again after each correction. */
export function ownEncounterEdits(settings: HawaiiSettings): EncounterEdit[] {
  return [
    ...presenceEdits(revenueCodesIn(settings.revenueCodesNeedingProcedure)),
    ...VALUE_EDITS,
    DEFAULT_PROVIDER_MISUSED,
    ...DIAGNOSIS_EDITS,
    DATES,
    ...CLAIM_EDITS,
    ...latenessEdits(countSetting(settings, "daysToSend"), countSetting(settings, "monthsToSend")),
  ];
}

function revenueCodesIn(text: string): CodeRange[] {
  if (/^[\s,]*(\d{4}(-\d{4})?([\s,]+|$))*$/.test(text)) return rangesOf(text);
  throw new Error(`The setting revenueCodesNeedingProcedure must be like "0300-0319 0450", but is "${text}"`);
}
