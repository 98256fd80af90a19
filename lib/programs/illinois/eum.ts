import type { EumRule } from "@/lib/core/scorecards/eum";
import { percentSetting } from "@/lib/core/scorecards/share";
import { countSetting } from "@/lib/core/settings";
import { OVERVIEW } from "./edits/sources";

export const EUM_SETTINGS = {
  /** Of services, in the period that a quarter scores. */
  eumMonths: "18",
  /** From the period's end to the quarter's start. The manual gives no such figure, so this one is ours. */
  eumMonthsOfLag: "3",
  /** For a quarter whose own the operator has not set. It is ours too. */
  eumThreshold: "95",
};

export function eumRule(settings: typeof EUM_SETTINGS): EumRule {
  return {
    months: countSetting(settings, "eumMonths"),
    monthsOfLag: countSetting(settings, "eumMonthsOfLag"),
    threshold: percentSetting(settings, "eumThreshold"),
    source: OVERVIEW,
  };
}
