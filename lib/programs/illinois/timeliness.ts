import type { TimelinessRule } from "@/lib/core/scorecards/timeliness";
import { countSetting } from "@/lib/core/settings";
import { OVERVIEW } from "./edits/sources";
import type { IllinoisSettings } from "./settings";

/** The manual expects this of each encounter, and allows no share of late ones. */
export function timelinessOf(settings: IllinoisSettings): TimelinessRule {
  return {
    source: OVERVIEW,
    clock: "decision",
    standards: [
      { within: countSetting(settings, "daysToSend"), unit: "day", target: 10_000, exempt: ["replacements"] },
    ],
  };
}
