import { referenceEdits } from "@/lib/core/encounter/reference-edits";
import { testingRule } from "@/lib/core/onboarding/rule";
import type { RuleBook, Settings } from "@/lib/core/program";
import { countSetting } from "@/lib/core/settings";
import { CLAIMS_5010 } from "@/lib/core/x12/claims/transactions";
import { claimCorrections, originalCrn } from "@/lib/core/x12/companion/corrections";
import { fileNameEdit } from "@/lib/core/x12/companion/file-name";
import { ANY_IDENTIFIER, everywhere, otherPlanEdit } from "@/lib/core/x12/companion/other-plan";
import { x12Program } from "@/lib/core/x12/companion/program";
import { receiverEdits } from "@/lib/core/x12/companion/receiver";
import { addressing } from "@/lib/core/x12/fixing/rules";
import { CALENDAR } from "./calendar";
import { claimTypeOf } from "./claim-type";
import { replacementEdit } from "./edits/claim";
import { lateness, withDecisionDate } from "./edits/lateness";
import { agencyOf } from "./edits/sources";
import { eumRule } from "./eum";
import { monthlyExtracts } from "./extracts/monthly";
import { MMP, REMIT_MAILING } from "./extracts/remit";
import { WEEKLY_EXTRACTS } from "./extracts/weekly";
import { ENROLLMENT_ERRORS } from "./enrollment-errors";
import { CONVENTION, nextName, responseName, rightName, UNKNOWN_ID } from "./names";
import { HOW_TO_REVERSE, pharmacyFile } from "./pharmacy";
import { responsesOf } from "./responses";
import { FOLDERS } from "./folders";
import { PARTNER_KINDS } from "./partners";
import { DEFAULT_SETTINGS } from "./settings";
import { timelinessOf } from "./timeliness";

const CRN_DIGITS = 12;

export default function illinois(given: Settings): RuleBook {
  const settings = { ...DEFAULT_SETTINGS, ...given };
  const agency = agencyOf(settings);
  const x12 = x12Program({
    transactions: Object.values(CLAIMS_5010).map(withDecisionDate),
    edits: [
      ...receiverEdits(agency, settings.receiverId),
      otherPlanEdit(agency, everywhere(ANY_IDENTIFIER)),
      replacementEdit(settings),
    ],
    fileEdits: [fileNameEdit(agency, CONVENTION, rightName, UNKNOWN_ID)],
    encounterEdits: [lateness(settings), ...referenceEdits()],
    correctableFields: [...claimCorrections(), originalCrn(CRN_DIGITS)],
    fixing: { fixedValues: [addressing(agency)], nameSetAside: nextName },
    answers: { nameOf: responseName },
  });
  return {
    ...x12,
    fileTypes: [...x12.fileTypes, pharmacyFile(settings)],
    ...responsesOf(settings, x12.responseKinds),
    testing: testingRule(given),
    partnerKinds: PARTNER_KINDS,
    folders: FOLDERS,
    scorecards: { eum: eumRule(settings), timeliness: timelinessOf(settings) },
    timeZone: "America/Chicago",
    describe: (encounter) => [{ label: "Claim type", value: claimTypeOf(encounter, settings) }],
    howToReplace: (_, { prescription }) => prescription && HOW_TO_REVERSE,
    crnDigits: CRN_DIGITS,
    calendar: CALENDAR,
    approvals: [MMP],
    mailings: [ENROLLMENT_ERRORS, REMIT_MAILING, WEEKLY_EXTRACTS, monthlyExtracts(settings)],
    pendDeadline: { days: countSetting(settings, "daysToClearPend"), source: null },
  };
}
