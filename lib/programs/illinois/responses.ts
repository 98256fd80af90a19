import type { Responses, Settings } from "@/lib/core/program";
import { PEND_FILE_KIND } from "@/lib/core/responses/pend-file";
import type { ResponseKind } from "@/lib/core/responses/response";
import { RESPONSE_KIND } from "./pharmacy/response";

/** The state sends no 277U. */
export function responsesOf(_: Settings, acknowledgments: readonly ResponseKind[]): Responses {
  return { responseKinds: [...acknowledgments, RESPONSE_KIND, PEND_FILE_KIND] };
}
