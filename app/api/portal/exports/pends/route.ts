import { sessionRoute } from "@/app/api/portal/session-route";
import { csvStream } from "@/components/exports/csv";
import { PEND_COLUMNS } from "@/components/pends/export-columns";
import { downloadResponseOf } from "@/lib/server/http/responses";
import { readQueue } from "@/lib/server/pends/address";
import { exportPends } from "@/lib/server/pends/list";

export const GET = sessionRoute<never>(async ({ actor, query }) => {
  const { filter, sort, direction } = await readQueue(actor, query);
  const bytes = csvStream(PEND_COLUMNS, await exportPends(actor, { ...filter, sort, direction }));
  const name = filter.mode === "test" ? "test-pends.csv" : "pends.csv";
  return downloadResponseOf({ name, bytes }, "text/csv; charset=utf-8");
});
