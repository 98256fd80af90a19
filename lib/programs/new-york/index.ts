import { testingRule } from "@/lib/core/onboarding/rule";
import type { RuleBook, Settings } from "@/lib/core/program";
import { ASSIGNMENT_MAILING } from "./assignment-file";
import { CALENDAR } from "./calendar";
import { describeEntry } from "./describe-entry";
import { ERROR_REPORT_KIND } from "./error-report";
import { trackingFile } from "./file-type";
import { PARTNER_KINDS } from "./partners";
import { DEFAULT_SETTINGS } from "./settings";
import { timeline } from "./timeline";

export default function newYork(given: Settings): RuleBook {
  return {
    testing: testingRule(given),
    partnerKinds: PARTNER_KINDS,
    timeZone: "America/New_York",
    fileTypes: [trackingFile({ ...DEFAULT_SETTINGS, ...given })],
    // It takes no claims, so it has no edits of encounters and gives out no CRNs.
    encounterEdits: [],
    correctableFields: [],
    overrideReasons: [],
    crnDigits: 12,
    calendar: CALENDAR,
    referenceKinds: ["members", "providers"],
    responseKinds: [ERROR_REPORT_KIND],
    mailings: [ASSIGNMENT_MAILING],
    timeline,
    describeEntry,
  };
}
