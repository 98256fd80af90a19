import type { CorrectableField } from "@/lib/core/encounter/correction";
import { lateEdit } from "@/lib/core/encounter/edits/lateness";
import { testingRule } from "@/lib/core/onboarding/rule";
import type { RuleBook, Settings } from "@/lib/core/program";
import { withinDaysOfService } from "@/lib/core/scorecards/timeliness";
import { countSetting } from "@/lib/core/settings";
import { claimCorrections, originalCrn } from "@/lib/core/x12/companion/corrections";
import { x12Program } from "@/lib/core/x12/companion/program";
import { addressing } from "@/lib/core/x12/fixing/rules";
import { CALENDAR } from "./calendar";
import { ENCOUNTER_EDITS } from "./edits/encounter";
import { attestationIn, headerEdits } from "./edits/header";
import { RECORD_EDITS } from "./edits/records";
import { AHCCCS } from "./edits/sources";
import { isDrg } from "./edits/stay";
import { CRN_DIGITS, isMemberId, isProviderId } from "./identifiers";
import { DEX_MAILING } from "./monthly/dex";
import { withholdMailing } from "./monthly/withhold";
import { howToRebill, pharmacyFile } from "./pharmacy";
import { MEDICARE_UNNAMED } from "./pharmacy/payers";
import { reinsuranceBlackout } from "./reinsurance";
import { PAYMENT_RULES, remittanceOf } from "./remittance";
import { responsesOf } from "./responses";
import { FOLDERS } from "./folders";
import { PARTNER_KINDS } from "./partners";
import { DEFAULT_SETTINGS } from "./settings";
import { transactionsOf } from "./transactions";

const TIME_ZONE = "America/Phoenix";

const FIXED_VALUES = [
  // GS03 says whether the claims were paid or denied, so it is the sender's to choose.
  { ...addressing(AHCCCS), codes: ["az-receiver", "az-set-receiver"] },
  { id: "reporting", title: "Mark the claims as encounters", codes: ["az-reporting"] },
];

const DRG: CorrectableField = {
  pattern: "/facility/drg",
  kind: "text",
  offered: Boolean,
  tidy: (typed) => typed.replace("-", ""),
  problem: (drg) => (isDrg(drg) ? undefined : "A DRG is three digits and a severity of illness from 1 to 4."),
};

export default function arizona(given: Settings): RuleBook {
  const settings = { ...DEFAULT_SETTINGS, ...given };
  const corrections = claimCorrections({
    memberId: (id, { submitterId }) =>
      isMemberId(id, submitterId, settings) ? undefined : "An AHCCCS ID is A and eight more characters.",
    providerId: (id) => (isProviderId(id) ? undefined : "An AHCCCS provider ID is six digits."),
  });
  const x12 = x12Program({
    transactions: transactionsOf(settings),
    edits: headerEdits(settings),
    attestationIn,
    encounterEdits: [
      ...ENCOUNTER_EDITS,
      lateEdit(countSetting(settings, "daysToSend")),
      MEDICARE_UNNAMED,
      ...RECORD_EDITS,
    ],
    correctableFields: [...corrections, DRG, originalCrn(CRN_DIGITS)],
    fixing: { fixedValues: FIXED_VALUES },
    answers: { claims: "277ca" },
  });
  return {
    ...x12,
    ...responsesOf(settings, x12.responseKinds),
    fileTypes: [...x12.fileTypes, pharmacyFile(settings)],
    howToReplace: howToRebill,
    testing: testingRule(given),
    partnerKinds: PARTNER_KINDS,
    folders: FOLDERS,
    timeZone: TIME_ZONE,
    interchangeIds: [settings.receiverId],
    voidBlackout: reinsuranceBlackout(settings, TIME_ZONE),
    crnDigits: CRN_DIGITS,
    calendar: CALENDAR,
    paymentRules: PAYMENT_RULES,
    mailings: [remittanceOf(settings), DEX_MAILING, withholdMailing(settings)],
    scorecards: { timeliness: withinDaysOfService(countSetting(settings, "daysToSend")) },
    pendDeadline: { days: countSetting(settings, "daysToClearPend"), source: null },
  };
}
