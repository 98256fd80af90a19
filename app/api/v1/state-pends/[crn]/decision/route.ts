import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readJson } from "@/lib/server/http/requests";
import { settlePend } from "@/lib/server/requests/settle";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.settleStatePend, async ({ actor, params, query, request }) =>
    settlePend(actor, params.crn, await readJson(request), query.program),
  ),
);
