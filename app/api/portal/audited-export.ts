import type { ExportColumn } from "@/components/exports/columns";
import { csvStream } from "@/components/exports/csv";
import type { Actor } from "@/lib/server/auth/actor";
import { downloadResponseOf } from "@/lib/server/http/responses";
import type { Query } from "@/lib/server/paging";
import { sessionRoute } from "./session-route";

/** The route that exports a list with member data. `open` refuses, or audits, before the download begins. */
export function auditedExport<Row>(
  name: string,
  columns: readonly ExportColumn<Row>[],
  open: (actor: Actor, query: Query) => Promise<AsyncIterable<Row>>,
): ReturnType<typeof sessionRoute<never>> {
  return sessionRoute<never>(async ({ actor, query }) => {
    const bytes = csvStream(columns, await open(actor, query));
    return downloadResponseOf({ name: `${name}.csv`, bytes }, "text/csv; charset=utf-8");
  });
}
