import { BULK_OPERATIONS } from "@/lib/server/api/bulk-operations";
import { endpoint, route } from "@/lib/server/api/route";
import { confirmBulkChange } from "@/lib/server/bulk/lifecycle";
import { readJson } from "@/lib/server/http/requests";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(BULK_OPERATIONS.confirmBulkChange, async ({ actor, params, request }) =>
    confirmBulkChange(actor, params.id, await readJson(request)),
  ),
);
