import { identifiersOf } from "@/lib/core/plan";
import type { ResponseFile, ResponseKind } from "@/lib/core/responses/response";
import type { StandingReport } from "@/lib/core/responses/standing";
import { filePrefixOf, stemOf } from "../file-name";
import { CYCLE_REPORT_KIND, cycleReport } from "./cycle-report";
import { DUPLICATE_REPORT_KIND, duplicateReport } from "./duplicate-report";
import { ERROR_REPORT_KIND, errorReport } from "./error-report";

export const REPORT_KINDS: readonly ResponseKind[] = [
  ERROR_REPORT_KIND,
  CYCLE_REPORT_KIND,
  DUPLICATE_REPORT_KIND,
];

/** All three are sent even when they list nothing, which tells the plan that nothing is wrong. */
export function reportStanding(report: StandingReport): ResponseFile[] {
  const { plan, fileName, clock } = report;
  const [planId = ""] = identifiersOf(plan, "plan-id");
  const given = report.ofFile ? fileName : "";
  const stem = stemOf(given, { prefix: filePrefixOf(plan, given), planId }, clock.day);
  const file = ({ kind }: ResponseKind, text: AsyncIterable<string>): ResponseFile => ({
    kind,
    name: `${stem}.${kind}`,
    text,
  });
  return [
    file(ERROR_REPORT_KIND, errorReport(planId, report)),
    file(CYCLE_REPORT_KIND, cycleReport(planId, report)),
    file(DUPLICATE_REPORT_KIND, duplicateReport(planId, report)),
  ];
}
