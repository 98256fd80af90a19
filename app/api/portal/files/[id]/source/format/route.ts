import { sessionRoute } from "@/app/api/portal/session-route";
import { jsonResponse } from "@/lib/server/http/responses";
import { sourceFormat } from "@/lib/server/intake/original";

export const GET = sessionRoute(async ({ actor, params }) =>
  jsonResponse(await sourceFormat(actor, params.id)),
);
