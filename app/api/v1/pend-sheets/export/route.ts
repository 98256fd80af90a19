import { workbookResponse } from "@/app/api/portal/pend-sheets/workbook-response";
import { BULK_OPERATIONS } from "@/lib/server/api/bulk-operations";
import { endpoint, route } from "@/lib/server/api/route";
import { exportSheet } from "@/lib/server/bulk/sheet/export";
import { readJson } from "@/lib/server/http/requests";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(BULK_OPERATIONS.exportPendSheet, async ({ actor, request }) =>
    workbookResponse(await exportSheet(actor, await readJson(request))),
  ),
);
