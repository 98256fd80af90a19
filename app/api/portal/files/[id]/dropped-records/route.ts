import { sessionRoute } from "@/app/api/portal/session-route";
import { csvStream } from "@/components/exports/csv";
import { DROPPED_COLUMNS, DROPPED_FILE_NAME } from "@/components/file-of-record/export-columns";
import { downloadResponseOf } from "@/lib/server/http/responses";
import { exportDropped } from "@/lib/server/tracking/file-of-record";

export const GET = sessionRoute(async ({ actor, params }) => {
  const bytes = csvStream(DROPPED_COLUMNS, await exportDropped(actor, params.id));
  return downloadResponseOf({ name: DROPPED_FILE_NAME, bytes }, "text/csv; charset=utf-8");
});
