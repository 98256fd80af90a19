import { sessionRoute } from "@/app/api/portal/session-route";
import { jsonResponse } from "@/lib/server/http/responses";
import { getImportProgress } from "@/lib/server/reference/imports/operator";

export const GET = sessionRoute(async ({ actor, params }) =>
  jsonResponse(await getImportProgress(actor, params.id)),
);
