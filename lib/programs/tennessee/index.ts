import { lateEdit } from "@/lib/core/encounter/edits/lateness";
import { referenceEdits } from "@/lib/core/encounter/reference-edits";
import { testingRule } from "@/lib/core/onboarding/rule";
import type { Program, Settings } from "@/lib/core/program";
import { withinDaysOfService } from "@/lib/core/scorecards/timeliness";
import { CLAIMS_5010 } from "@/lib/core/x12/claims/transactions";
import { claimCorrections } from "@/lib/core/x12/companion/corrections";
import { ANY_IDENTIFIER, everywhere, otherPlanEdit } from "@/lib/core/x12/companion/other-plan";
import { x12Program } from "@/lib/core/x12/companion/program";
import { receiverEdits } from "@/lib/core/x12/companion/receiver";
import { countSetting } from "@/lib/core/x12/companion/settings";
import { addressing } from "@/lib/core/x12/fixing/rules";
import { CALENDAR } from "./calendar";
import { CITED_NUMBER, ORIGINAL_EDITS, ORIGINAL_MISSING, REPLACEMENTS } from "./edits/originals";
import { agencyOf } from "./edits/sources";
import { responsesOf } from "./responses";
import { PARTNER_KINDS } from "./partners";
import { DEFAULT_SETTINGS } from "./settings";

export default function tennessee(given: Settings): Omit<Program, "id" | "name"> {
  const settings = { ...DEFAULT_SETTINGS, ...given };
  const originalsBy = "claimId";
  const agency = agencyOf(settings);
  const x12 = x12Program({
    transactions: Object.values(CLAIMS_5010),
    edits: [
      ...receiverEdits(agency, settings.receiverId),
      otherPlanEdit(agency, everywhere(ANY_IDENTIFIER)),
      ORIGINAL_MISSING,
    ],
    encounterEdits: [
      lateEdit(countSetting(settings, "daysToSend")),
      ...ORIGINAL_EDITS,
      ...referenceEdits({ originalsBy }),
    ],
    correctableFields: [...claimCorrections(), CITED_NUMBER],
    fixing: { fixedValues: [addressing(agency)] },
    answers: { claims: "277ca" },
  });
  return {
    ...x12,
    ...responsesOf(settings, x12.responseKinds),
    testing: testingRule(given),
    partnerKinds: PARTNER_KINDS,
    timeZone: "America/Chicago",
    interchangeIds: [settings.receiverId || settings.agencyName],
    crnDigits: 12,
    originalsBy,
    approvals: [REPLACEMENTS],
    calendar: CALENDAR,
    scorecards: { timeliness: withinDaysOfService(countSetting(settings, "daysToSend")) },
    pendDeadline: { days: countSetting(settings, "daysToClearPend"), source: null },
  };
}
