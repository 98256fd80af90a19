import { percentSetting } from "@/lib/core/scorecards/share";
import type { TimelinessRule } from "@/lib/core/scorecards/timeliness";
import { countSetting } from "@/lib/core/settings";
import { SOURCE } from "./codes";
import type { HawaiiSettings } from "./settings";

export function timelinessOf(settings: HawaiiSettings): TimelinessRule {
  return {
    source: SOURCE,
    clock: "service-month",
    standards: [
      {
        within: countSetting(settings, "daysToSend"),
        unit: "day",
        target: percentSetting(settings, "percentInTime"),
        exempt: ["replacements", "third-party"],
      },
      { within: countSetting(settings, "monthsToSend"), unit: "month", target: 10_000 },
    ],
  };
}
