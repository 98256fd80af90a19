import { testingRule } from "@/lib/core/onboarding/rule";
import type { RuleBook, Settings } from "@/lib/core/program";
import { countSetting } from "@/lib/core/settings";
import { capitationOf } from "./capitation";
import { RECORD_TYPES, TRANSACTION_CODES } from "./codes";
import { ownEncounterEdits } from "./edits";
import { enrollmentOf } from "./enrollment";
import { encounterFile } from "./file";
import { recordTypeOf, transactionCodeOf } from "./kinds";
import { ledgerRules } from "./ledger";
import { PRE_SYNTAX_KIND } from "./pre-syntax-report";
import { REPORT_KINDS, reportStanding } from "./reports";
import { FOLDERS } from "./folders";
import { PARTNER_KINDS } from "./partners";
import { resolutionRule } from "./resolution";
import { DEFAULT_SETTINGS } from "./settings";
import { timelinessOf } from "./timeliness";

export default function hawaii(given: Settings): RuleBook {
  const settings = { ...DEFAULT_SETTINGS, ...given };
  const ledger = ledgerRules(settings);
  return {
    ...ledger,
    mailings: [...enrollmentOf(settings), capitationOf(settings)],
    testing: testingRule(given),
    partnerKinds: PARTNER_KINDS,
    folders: FOLDERS,
    scorecards: { resolution: resolutionRule(settings), timeliness: timelinessOf(settings) },
    timeZone: "Pacific/Honolulu",
    interchangeIds: [settings.senderId],
    fileTypes: [encounterFile(countSetting(settings, "mostPercentRejected"))],
    encounterEdits: [...ownEncounterEdits(settings), ...ledger.encounterEdits],
    responseKinds: [PRE_SYNTAX_KIND, ...REPORT_KINDS],
    reportStanding,
    describe(encounter) {
      const [code, type] = [transactionCodeOf(encounter), recordTypeOf(encounter)];
      return [
        { label: "Transaction code", value: `${code} (${TRANSACTION_CODES.get(code)})` },
        { label: "Record type", value: `${type} (${RECORD_TYPES.get(type)})` },
      ];
    },
  };
}
