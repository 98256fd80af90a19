import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readJson } from "@/lib/server/http/requests";
import { decideRequest } from "@/lib/server/requests/decide";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.decideTableRequest, async ({ actor, params, request }) =>
    decideRequest(actor, params.id, await readJson(request)),
  ),
);
