import { sessionRoute } from "@/app/api/portal/session-route";
import { downloadResponseOf } from "@/lib/server/http/responses";
import { downloadImported } from "@/lib/server/reference/imports/operator";

export const GET = sessionRoute(async ({ actor, params }) =>
  downloadResponseOf(await downloadImported(actor, params.id)),
);
