import type { Responses } from "@/lib/core/program";
import { PEND_FILE_KIND } from "@/lib/core/responses/pend-file";
import type { ResponseKind } from "@/lib/core/responses/response";
import { BAD_FILE_KIND } from "./pharmacy/bad-file";
import type { ArizonaSettings } from "./settings";
import { STATUS_REPORT_KIND, statusReport } from "./status-report";
import { describeStatus } from "./status-report-codes";
import { SUPPLEMENTAL_KIND } from "./supplemental";

export function responsesOf(settings: ArizonaSettings, acknowledgments: readonly ResponseKind[]): Responses {
  return {
    responseKinds: [...acknowledgments, BAD_FILE_KIND, STATUS_REPORT_KIND, SUPPLEMENTAL_KIND, PEND_FILE_KIND],
    reportStatus: (report) => statusReport(settings, report),
    describe: describeStatus,
  };
}
