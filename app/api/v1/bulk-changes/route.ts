import { BULK_OPERATIONS } from "@/lib/server/api/bulk-operations";
import { endpoint, route } from "@/lib/server/api/route";
import { startBulkChange } from "@/lib/server/bulk/start";
import { listBulkChanges } from "@/lib/server/bulk/view";
import { readJson } from "@/lib/server/http/requests";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(BULK_OPERATIONS.listBulkChanges, ({ actor, query }) => listBulkChanges(actor, query)),
  endpoint(BULK_OPERATIONS.startBulkChange, async ({ actor, request }) =>
    startBulkChange(actor, await readJson(request)),
  ),
);
