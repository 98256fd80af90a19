import { BULK_OPERATIONS } from "@/lib/server/api/bulk-operations";
import { endpoint, route } from "@/lib/server/api/route";
import { importSheet } from "@/lib/server/bulk/sheet/import";
import { fileBodyOf } from "@/lib/server/http/requests";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(BULK_OPERATIONS.importPendSheet, ({ actor, query, request }) =>
    importSheet(actor, query, fileBodyOf(request)),
  ),
);
