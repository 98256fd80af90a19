import { sessionRoute } from "@/app/api/portal/session-route";
import { BULK_COLUMNS } from "@/components/bulk/export-columns";
import { csvStream } from "@/components/exports/csv";
import { exportBulkChanges } from "@/lib/server/bulk/view";
import { downloadResponseOf } from "@/lib/server/http/responses";

export const GET = sessionRoute<never>(async ({ actor, query }) => {
  const bytes = csvStream(BULK_COLUMNS, await exportBulkChanges(actor, query));
  return downloadResponseOf({ name: "bulk-changes.csv", bytes }, "text/csv; charset=utf-8");
});
