import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { withdrawRequest } from "@/lib/server/requests/raise";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.withdrawTableRequest, ({ actor, params }) => withdrawRequest(actor, params.id)),
);
