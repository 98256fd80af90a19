import type { Finding } from "@/lib/core/edits/finding";
import type { Encounter } from "@/lib/core/encounter/encounter";
import { holds } from "@/lib/core/encounter/outcome";
import type { Occasion, ReportedClaim, ResponseWriter } from "@/lib/core/responses/response";
import { writeHeading, writeRow } from "@/lib/core/responses/sections";
import { EDIT_REPORT_KIND } from ".";
import { AFTER_PROCESSING } from "./sections";

/** A claim comes once for each of its providers, and is listed with the one who gave its first line. */
function isListed({ encounter, served }: ReportedClaim): boolean {
  return (encounter.format !== undefined || encounter.prescription !== undefined) && served[0] === 0;
}

/** What the state's records showed of claims that did not come as X12. With nothing to list, it is not sent. */
export function processedEditReport(
  { fileName }: Occasion,
  wordingOf: (finding: Finding, encounter: Encounter) => string | undefined,
): ResponseWriter<ReportedClaim> {
  const unwritten = [writeHeading(AFTER_PROCESSING)];

  function rowsOf({ crn, encounter, findings }: ReportedClaim): string[] {
    return findings.filter(holds).map((finding) => {
      const { severity, code, line, column, field = "", value = "", expected = "", message, fix } = finding;
      const effect = severity === "pend" ? "Pended" : "Denied";
      const wording = wordingOf(finding, encounter) ?? "";
      const row = [
        crn,
        encounter.claimId,
        effect,
        wording,
        code,
        line,
        column,
        field,
        value,
        expected,
        message,
        fix,
      ];
      return writeRow(AFTER_PROCESSING, row);
    });
  }

  return {
    kind: EDIT_REPORT_KIND.kind,
    name: `${fileName}.processed.edits.txt`,
    write(claims) {
      const rows = claims.filter(isListed).flatMap(rowsOf).join("");
      return rows && (unwritten.pop() ?? "") + rows;
    },
    end: () => "",
  };
}
