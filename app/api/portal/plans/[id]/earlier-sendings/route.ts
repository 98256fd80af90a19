import { sessionRoute } from "@/app/api/portal/session-route";
import { listEarlierSendings } from "@/lib/server/comparing/sendings";
import { jsonResponse } from "@/lib/server/http/responses";

export const GET = sessionRoute(async ({ actor, params }) =>
  jsonResponse(await listEarlierSendings(actor, params.id)),
);
