import type { RuleBook } from "@/lib/core/program";
import { referenceEdits } from "@/lib/core/encounter/reference-edits";
import { ncpdpFileType } from "@/lib/core/ncpdp/file-type";
import { RESPONSE_BATCH_KIND, respond } from "@/lib/core/ncpdp/response";
import { acknowledger } from "@/lib/core/x12/acks";
import { x12FileTypes } from "@/lib/core/x12/file-types";
import { TRANSACTIONS } from "./transactions";

/** The national rules alone, with no state's companion guide. */
export default function hipaa(): RuleBook {
  const rules = { encounterEdits: referenceEdits(), correctableFields: [] };
  const { kinds, ...answers } = acknowledger({ claims: "277ca" });
  return {
    ...rules,
    // The day starts here first, so no state's own today is taken for the future.
    timeZone: "America/New_York",
    fileTypes: [
      ...x12FileTypes({ ...rules, transactions: TRANSACTIONS, ...answers }),
      ncpdpFileType({ firstResponses: [RESPONSE_BATCH_KIND.kind], acknowledge: respond }),
    ],
    overrideReasons: [],
    crnDigits: 12,
    responseKinds: [...kinds, RESPONSE_BATCH_KIND],
    reportStatus: () => [],
  };
}
