import type { ExportColumn } from "@/components/exports/columns";
import { csvStream } from "@/components/exports/csv";
import type { Actor } from "@/lib/server/auth/actor";
import { downloadResponseOf } from "@/lib/server/http/responses";
import { type Page, type Query, walk } from "@/lib/server/paging";
import { sessionRoute } from "./session-route";

/** The route that exports a list with no member data, which therefore needs no audit. */
export function listExport<Row>(
  name: string,
  columns: readonly ExportColumn<Row>[],
  list: (actor: Actor, query: Query) => Promise<Page<Row>>,
): ReturnType<typeof sessionRoute<never>> {
  return sessionRoute<never>(async ({ actor, query }) => {
    // A refusal must come before the download begins.
    await list(actor, { ...query, limit: 1 });
    const rows = walk((page) => list(actor, { ...query, ...page }));
    return downloadResponseOf(
      { name: `${name}.csv`, bytes: csvStream(columns, rows) },
      "text/csv; charset=utf-8",
    );
  });
}
