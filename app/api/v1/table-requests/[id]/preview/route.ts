import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { previewRequest } from "@/lib/server/requests/decide";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.previewTableRequest, ({ actor, params, query }) =>
    previewRequest(actor, params.id, query),
  ),
);
