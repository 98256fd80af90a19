import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { listOmissions } from "@/lib/server/mailings/omissions";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listOmissions, ({ actor, params, query }) => listOmissions(actor, params.id, query)),
);
