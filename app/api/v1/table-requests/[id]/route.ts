import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { getRequest } from "@/lib/server/requests/requests";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.getTableRequest, ({ actor, params }) => getRequest(actor, params.id)),
);
