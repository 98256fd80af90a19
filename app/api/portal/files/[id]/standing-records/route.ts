import { sessionRoute } from "@/app/api/portal/session-route";
import { downloadResponseOf } from "@/lib/server/http/responses";
import { standingRecords } from "@/lib/server/tracking/file-of-record";

export const GET = sessionRoute(async ({ actor, params }) =>
  downloadResponseOf(await standingRecords(actor, params.id), "application/json"),
);
