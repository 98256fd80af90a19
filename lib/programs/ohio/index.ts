import { lateEdit } from "@/lib/core/encounter/edits/lateness";
import type { RuleBook, Settings } from "@/lib/core/program";
import { withinDaysOfService } from "@/lib/core/scorecards/timeliness";
import { countSetting } from "@/lib/core/settings";
import { claimCorrections, originalCrn } from "@/lib/core/x12/companion/corrections";
import { x12Program } from "@/lib/core/x12/companion/program";
import { CALENDAR } from "./calendar";
import { capitationOf } from "./capitation";
import { certificationOf } from "./certification";
import { fileEdits } from "./edits/file";
import { fixingOf } from "./edits/fixing";
import { headerEdits } from "./edits/header";
import { RECORD_EDITS } from "./edits/records";
import { MEMBER_FILE_TYPES } from "./members";
import { describeEntry } from "./members/describe-entry";
import { timeline } from "./members/state";
import { nsfOf } from "./nsf";
import { PHARMACY_FILE } from "./pharmacy";
import { remittanceOf } from "./remittance";
import { responsesOf } from "./responses";
import { FOLDERS } from "./folders";
import { PARTNER_KINDS } from "./partners";
import { DEFAULT_SETTINGS } from "./settings";
import { testingOf } from "./testing-rule";
import { transactionsOf } from "./transactions";
import { ub92Of } from "./ub92";

const CRN_DIGITS = 12;

export default function ohio(given: Settings): RuleBook {
  const settings = { ...DEFAULT_SETTINGS, ...given };
  const transactions = transactionsOf(settings);
  const nsf = nsfOf(settings);
  const x12 = x12Program({
    transactions,
    edits: headerEdits(settings),
    fileEdits: fileEdits(settings, transactions),
    encounterEdits: [lateEdit(countSetting(settings, "daysToSend")), ...RECORD_EDITS, ...nsf.encounterEdits],
    correctableFields: [...claimCorrections(), originalCrn(CRN_DIGITS)],
    fixing: fixingOf(settings),
    answers: { claims: "824" },
  });
  return {
    ...x12,
    ...responsesOf(settings, x12.responseKinds),
    fileTypes: [...x12.fileTypes, nsf.fileType, ub92Of(settings), PHARMACY_FILE, ...MEMBER_FILE_TYPES],
    timeline,
    describeEntry,
    mailings: [remittanceOf(settings), capitationOf(settings)],
    partnerKinds: PARTNER_KINDS,
    folders: FOLDERS,
    timeZone: "America/New_York",
    interchangeIds: [settings.receiverId, settings.capitationSenderId],
    crnDigits: CRN_DIGITS,
    calendar: CALENDAR,
    // Its guide to testing deletes what is left in the Download folder after this long, fetched or not.
    mailboxDays: 30,
    testing: testingOf(settings),
    certification: certificationOf(settings),
    scorecards: { timeliness: withinDaysOfService(countSetting(settings, "daysToSend")) },
    pendDeadline: { days: countSetting(settings, "daysToClearPend"), source: null },
  };
}
