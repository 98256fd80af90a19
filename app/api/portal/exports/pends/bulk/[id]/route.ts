import { sessionRoute } from "@/app/api/portal/session-route";
import { ITEM_COLUMNS } from "@/components/bulk/export-columns";
import { csvStream } from "@/components/exports/csv";
import { exportBulkItems } from "@/lib/server/bulk/view";
import { downloadResponseOf } from "@/lib/server/http/responses";

export const GET = sessionRoute(async ({ actor, params, query }) => {
  const bytes = csvStream(ITEM_COLUMNS, await exportBulkItems(actor, params.id, query));
  return downloadResponseOf({ name: `bulk-change-${params.id}.csv`, bytes }, "text/csv; charset=utf-8");
});
