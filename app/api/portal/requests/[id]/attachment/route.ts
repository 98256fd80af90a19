import { sessionRoute } from "@/app/api/portal/session-route";
import { fileBodyOf } from "@/lib/server/http/requests";
import { downloadResponseOf, jsonResponse } from "@/lib/server/http/responses";
import { Refusal } from "@/lib/server/refusal";
import { attachFile, downloadAttachment } from "@/lib/server/requests/attachment";
import { isCrossSite } from "@/lib/server/uploads/handle";

export const GET = sessionRoute(async ({ actor, params }) =>
  downloadResponseOf(await downloadAttachment(actor, params.id)),
);

/** The body is the file itself, which is more than a server action takes. */
export const POST: typeof GET = (request, context) =>
  sessionRoute(async ({ actor, params, query }) => {
    if (isCrossSite(request)) throw new Refusal(403, "Files can be sent only from Portico's own pages.");
    const { attachment } = await attachFile(actor, params.id, query.name ?? "", fileBodyOf(request));
    return jsonResponse(attachment);
  })(request, context);
