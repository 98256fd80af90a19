import { sessionRoute } from "@/app/api/portal/session-route";
import { getBulkProgress } from "@/lib/server/bulk/view";
import { jsonResponse } from "@/lib/server/http/responses";

export const GET = sessionRoute(async ({ actor, params }) =>
  jsonResponse(await getBulkProgress(actor, params.id)),
);
