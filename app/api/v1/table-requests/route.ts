import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readJson } from "@/lib/server/http/requests";
import { raiseRequest } from "@/lib/server/requests/raise";
import { listRequests } from "@/lib/server/requests/requests";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listTableRequests, ({ actor, query }) => listRequests(actor, query)),
  endpoint(OPERATIONS.raiseTableRequest, async ({ actor, request }) =>
    raiseRequest(actor, await readJson(request)),
  ),
);
