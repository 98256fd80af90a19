import type { Responses } from "@/lib/core/program";
import { PEND_FILE_KIND } from "@/lib/core/responses/pend-file";
import type { ResponseKind } from "@/lib/core/responses/response";
import { UNSOLICITED_STATUS_KIND, unsolicitedStatus } from "@/lib/core/x12/acks/unsolicited-status";
import type { DEFAULT_SETTINGS } from "./settings";

export function responsesOf(
  { agencyName, receiverId }: typeof DEFAULT_SETTINGS,
  acknowledgments: readonly ResponseKind[],
): Responses {
  return {
    responseKinds: [...acknowledgments, UNSOLICITED_STATUS_KIND, PEND_FILE_KIND],
    reportStatus: (report) => unsolicitedStatus({ name: agencyName, id: receiverId || agencyName }, report),
  };
}
