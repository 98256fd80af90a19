import { sessionRoute } from "@/app/api/portal/session-route";
import { downloadResponseOf } from "@/lib/server/http/responses";
import { downloadTemplate } from "@/lib/server/reference/overview";

export const GET = sessionRoute<"name">(async ({ actor, params, query }) =>
  downloadResponseOf(await downloadTemplate(actor, params.name, query.program)),
);
