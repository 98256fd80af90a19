import type { CertificationRules } from "@/lib/core/certification/rules";
import { identifiersOf } from "@/lib/core/plan";
import type { OhioSettings } from "./settings";

/** What stands for each format in an external media number. */
const FORMAT_LETTERS: Readonly<Record<string, string>> = { ncpdp: "D", nsf: "N", ub92: "U" };

/** From the state's Instructions for Completing Letter of Certification/Batch Recap Form ODJFS 6313. */
export function certificationOf({ agencyName }: OhioSettings): CertificationRules {
  return {
    title: "Letter of Certification",
    agency: agencyName,
    types: [
      { id: "ncpdp", format: "NCPDP", total: "physical records" },
      { id: "nsf", format: "NSF", total: "claims" },
      { id: "ub92", format: "UB-92", total: "claims" },
    ],
    totalMismatch: "Total Claims Read Does Not Match CCF Total Entry",
    mediaNumbers(plan, type, sequence) {
      const [code] = identifiersOf(plan, "submitter-code");
      if (!code) return [];
      const label = `H${code.slice(0, 2).toUpperCase()}${FORMAT_LETTERS[type]}`;
      const digits = String(sequence).padStart(2, "0");
      // A cartridge's, then a reel's.
      return [digits + label, label + digits];
    },
  };
}
