import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { listDropped } from "@/lib/server/tracking/file-of-record";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listDroppedRecords, ({ actor, params, query }) => listDropped(actor, params.id, query)),
);
