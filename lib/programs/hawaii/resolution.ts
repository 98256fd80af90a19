import type { ResolutionRule } from "@/lib/core/scorecards/resolution";
import { percentSetting } from "@/lib/core/scorecards/share";
import { countSetting } from "@/lib/core/settings";
import { SOURCE } from "./codes";

export const RESOLUTION_SETTINGS = {
  /** Of a file's new encounters, still pended when the time to clear them ends. */
  percentUnresolved: "15",
  /** Of the month's capitation: for one file, and for all of the month's. */
  percentSanction: "10",
  percentSanctionCap: "10",
  /** From the notice of a sanction, and from the challenge. */
  daysToChallenge: "30",
  daysToDecideChallenge: "60",
};

export function resolutionRule(
  settings: typeof RESOLUTION_SETTINGS & { daysToClearPend: string },
): ResolutionRule {
  return {
    days: countSetting(settings, "daysToClearPend"),
    failsAt: percentSetting(settings, "percentUnresolved"),
    sanction: percentSetting(settings, "percentSanction"),
    cap: percentSetting(settings, "percentSanctionCap"),
    daysToChallenge: countSetting(settings, "daysToChallenge"),
    daysToDecide: countSetting(settings, "daysToDecideChallenge"),
    source: SOURCE,
  };
}
