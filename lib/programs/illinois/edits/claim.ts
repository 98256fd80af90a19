import { REPLACEMENT } from "@/lib/core/encounter/encounter";
import type { X12Edit } from "@/lib/core/x12/edit";
import type { IllinoisSettings } from "../settings";
import { OVERVIEW as source } from "./sources";

export function replacementEdit(settings: IllinoisSettings): X12Edit {
  return {
    code: "il-replacement",
    severity: "reject-record",
    title: `${settings.agencyName} takes no replacements`,
    fix: "Void the accepted encounter with frequency 8, and resubmit the adjusted one as a new claim with frequency 1.",
    source,
    ack: "A7:535",
    replaces: [{ code: "original-claim-missing" }],
    segment: "CLM",
    check(clm, flag) {
      if (!clm.is(5, REPLACEMENT, 3)) return;
      flag({
        at: clm.at(5, 3),
        message: "The claim is a replacement (frequency 7). Void and resubmit instead.",
      });
    },
  };
}
