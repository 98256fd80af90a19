import { BULK_OPERATIONS } from "@/lib/server/api/bulk-operations";
import { endpoint, route } from "@/lib/server/api/route";
import { startUndo } from "@/lib/server/bulk/undo";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(BULK_OPERATIONS.undoBulkChange, ({ actor, params }) => startUndo(actor, params.id)),
);
