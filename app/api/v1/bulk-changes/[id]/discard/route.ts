import { BULK_OPERATIONS } from "@/lib/server/api/bulk-operations";
import { endpoint, route } from "@/lib/server/api/route";
import { discardBulkChange } from "@/lib/server/bulk/lifecycle";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(BULK_OPERATIONS.discardBulkChange, ({ actor, params }) => discardBulkChange(actor, params.id)),
);
