import { BULK_OPERATIONS } from "@/lib/server/api/bulk-operations";
import { endpoint, route } from "@/lib/server/api/route";
import { getBulkChange } from "@/lib/server/bulk/view";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(BULK_OPERATIONS.getBulkChange, ({ actor, params }) => getBulkChange(actor, params.id)),
);
