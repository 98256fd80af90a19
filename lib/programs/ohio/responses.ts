import { LETTER_KIND } from "@/lib/core/certification/letter";
import type { Responses } from "@/lib/core/program";
import { PEND_FILE_KIND } from "@/lib/core/responses/pend-file";
import type { ResponseKind } from "@/lib/core/responses/response";
import { UNSOLICITED_STATUS_KIND, unsolicitedStatus } from "@/lib/core/x12/acks/unsolicited-status";
import { answerInquiries, STATUS_RESPONSE_KIND } from "@/lib/core/x12/inquiries/answer";
import { EDIT_REPORT_KIND } from "./edit-report";
import { processedEditReport } from "./edit-report/processed";
import { ACTIVITY_REPORT_KIND } from "./members/report";
import { ledgerWording } from "./nsf/ledger";
import type { OhioSettings } from "./settings";

export function responsesOf(
  { agencyName, receiverId }: OhioSettings,
  acknowledgments: readonly ResponseKind[],
): Responses {
  return {
    responseKinds: [
      ...acknowledgments,
      UNSOLICITED_STATUS_KIND,
      STATUS_RESPONSE_KIND,
      PEND_FILE_KIND,
      ACTIVITY_REPORT_KIND,
      EDIT_REPORT_KIND,
      LETTER_KIND,
    ],
    reportStatus: (report) => [
      ...unsolicitedStatus({ name: agencyName, id: receiverId }, report),
      processedEditReport(report, ledgerWording),
    ],
    answerInquiries,
  };
}
