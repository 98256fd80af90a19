import { sessionRoute } from "@/app/api/portal/session-route";
import { cycleResults } from "@/lib/server/cycles/results";
import { downloadResponseOf } from "@/lib/server/http/responses";

export const GET = sessionRoute(async ({ actor, params }) =>
  downloadResponseOf(await cycleResults(actor, params.id), "text/csv; charset=utf-8"),
);
