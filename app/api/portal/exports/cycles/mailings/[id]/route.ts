import { sessionRoute } from "@/app/api/portal/session-route";
import { csvStream } from "@/components/exports/csv";
import { OMISSION_EXPORT } from "@/components/mailings/export-columns";
import { downloadResponseOf } from "@/lib/server/http/responses";
import { exportOmissions } from "@/lib/server/mailings/omissions";

export const GET = sessionRoute(async ({ actor, params, query }) => {
  const bytes = csvStream(OMISSION_EXPORT, await exportOmissions(actor, params.id, query));
  return downloadResponseOf({ name: "members-left-out.csv", bytes }, "text/csv; charset=utf-8");
});
