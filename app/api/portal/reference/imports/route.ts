import { sessionRoute } from "@/app/api/portal/session-route";
import { signedInActor } from "@/app/session";
import { csvStream } from "@/components/exports/csv";
import { IMPORT_COLUMNS } from "@/components/reference/export-columns";
import { problemResponse } from "@/lib/server/http/problem";
import { fileBodyOf, queryOf } from "@/lib/server/http/requests";
import { downloadResponseOf, jsonResponse } from "@/lib/server/http/responses";
import { exportImports, startImport } from "@/lib/server/reference/imports/operator";
import { Refusal } from "@/lib/server/refusal";
import { isCrossSite } from "@/lib/server/uploads/handle";

export const GET = sessionRoute<never>(async ({ actor, query }) => {
  const bytes = csvStream(IMPORT_COLUMNS, await exportImports(actor, query));
  return downloadResponseOf({ name: "imports.csv", bytes }, "text/csv; charset=utf-8");
});

/** The body is the file itself, which a server action would have to hold in memory. */
export async function POST(request: Request): Promise<Response> {
  try {
    if (isCrossSite(request)) throw new Refusal(403, "Files can be sent only from Portico's own pages.");
    return jsonResponse(await startImport(await signedInActor(), queryOf(request), fileBodyOf(request)), 202);
  } catch (error) {
    return problemResponse(error);
  }
}
