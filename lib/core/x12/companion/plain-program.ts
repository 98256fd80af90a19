import type { CorrectableField } from "../../encounter/correction";
import { lateEdit } from "../../encounter/edits/lateness";
import { referenceEdits } from "../../encounter/reference-edits";
import { testingRule } from "../../onboarding/rule";
import { ANY_PLAN_ID, TAX_ID } from "../../partner-kinds";
import type { Program, RuleBook } from "../../program";
import { PEND_FILE_KIND } from "../../responses/pend-file";
import { withinDaysOfService } from "../../scorecards/timeliness";
import { countSetting } from "../../settings";
import type { AcknowledgerOptions } from "../acks";
import { UNSOLICITED_STATUS_KIND, unsolicitedStatus } from "../acks/unsolicited-status";
import type { X12Rules } from "../file-types";
import { addressing } from "../fixing/rules";
import type { Agency } from "./agency";
import { claimCorrections, originalCrn } from "./corrections";
import { ANY_IDENTIFIER, everywhere, otherPlanEdit } from "./other-plan";
import { x12Program } from "./program";
import { receiverEdits } from "./receiver";

type PlainSettings = Readonly<Record<"agencyName" | "receiverId" | "daysToSend" | "daysToClearPend", string>>;

interface PlainRules
  extends
    Omit<Agency, "name">,
    Pick<X12Rules, "transactions" | "edits">,
    Pick<Program, "timeZone" | "calendar" | "encounterEdits" | "originalsBy" | "approvals"> {
  answers: AcknowledgerOptions;
  /** How the number that a void or replacement cites is corrected, where it is no CRN. */
  citedNumber?: CorrectableField;
}

const CRN_DIGITS = 12;

/**
 * A whole program for an agency that takes 837s and says little else. To its own edits, this adds those of the
 * receiver, the sender, lateness and the state's records. Processing is answered by a 277U and a file of pends.
 */
export function plainProgram(settings: PlainSettings, rules: PlainRules): RuleBook {
  const { prefix, source, transactions, edits = [], encounterEdits, answers, citedNumber, ...rest } = rules;
  const { agencyName: name, receiverId } = settings;
  const agency = { prefix, name, source };
  const id = receiverId || name;
  const daysToSend = countSetting(settings, "daysToSend");
  const x12 = x12Program({
    transactions,
    edits: [
      ...receiverEdits(agency, receiverId),
      otherPlanEdit(agency, everywhere(ANY_IDENTIFIER)),
      ...edits,
    ],
    encounterEdits: [
      lateEdit(daysToSend),
      ...encounterEdits,
      ...referenceEdits({ originalsBy: rest.originalsBy }),
    ],
    correctableFields: [...claimCorrections(), citedNumber ?? originalCrn(CRN_DIGITS)],
    fixing: { fixedValues: [addressing(agency)] },
    answers,
  });
  return {
    ...x12,
    ...rest,
    responseKinds: [...x12.responseKinds, UNSOLICITED_STATUS_KIND, PEND_FILE_KIND],
    reportStatus: (report) => unsolicitedStatus({ name, id }, report),
    interchangeIds: [id],
    testing: testingRule(settings),
    partnerKinds: [{ title: "Health plan", identifiers: [ANY_PLAN_ID, TAX_ID] }],
    crnDigits: CRN_DIGITS,
    scorecards: { timeliness: withinDaysOfService(daysToSend) },
    pendDeadline: { days: countSetting(settings, "daysToClearPend"), source: null },
  };
}
