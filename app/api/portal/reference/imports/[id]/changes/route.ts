import { sessionRoute } from "@/app/api/portal/session-route";
import { csvStream } from "@/components/exports/csv";
import { CHANGE_COLUMNS } from "@/components/reference/export-columns";
import { downloadResponseOf } from "@/lib/server/http/responses";
import { exportChanges } from "@/lib/server/reference/imports/operator";

export const GET = sessionRoute(async ({ actor, params }) => {
  const bytes = csvStream(CHANGE_COLUMNS, await exportChanges(actor, params.id));
  return downloadResponseOf({ name: "import-changes.csv", bytes }, "text/csv; charset=utf-8");
});
