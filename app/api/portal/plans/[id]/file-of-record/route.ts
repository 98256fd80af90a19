import { sessionRoute } from "@/app/api/portal/session-route";
import { jsonResponse } from "@/lib/server/http/responses";
import { waitingFileOf } from "@/lib/server/tracking/file-of-record";

export const GET = sessionRoute(async ({ actor, params, query }) =>
  jsonResponse(await waitingFileOf(actor, params.id, query)),
);
