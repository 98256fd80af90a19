import { sessionRoute } from "@/app/api/portal/session-route";
import { csvStream } from "@/components/exports/csv";
import { STATE_PEND_COLUMNS } from "@/components/requests/export-columns";
import { downloadResponseOf } from "@/lib/server/http/responses";
import { exportStatePends } from "@/lib/server/requests/state-queue";

export const GET = sessionRoute<never>(async ({ actor, query }) => {
  const bytes = csvStream(STATE_PEND_COLUMNS, await exportStatePends(actor, query));
  return downloadResponseOf({ name: "pends-with-the-state.csv", bytes }, "text/csv; charset=utf-8");
});
