import { sessionRoute } from "@/app/api/portal/session-route";
import { csvStream } from "@/components/exports/csv";
import { ERROR_COLUMNS } from "@/components/reference/export-columns";
import { downloadResponseOf } from "@/lib/server/http/responses";
import { exportErrors } from "@/lib/server/reference/imports/operator";

export const GET = sessionRoute(async ({ actor, params }) => {
  const bytes = csvStream(ERROR_COLUMNS, await exportErrors(actor, params.id));
  return downloadResponseOf({ name: "import-errors.csv", bytes }, "text/csv; charset=utf-8");
});
