import { postRoute } from "@/app/api/portal/post-route";
import { sessionRoute } from "@/app/api/portal/session-route";
import { fileBodyOf, queryOf } from "@/lib/server/http/requests";
import { downloadResponseOf, jsonResponse } from "@/lib/server/http/responses";
import { attachFile, downloadAttachment } from "@/lib/server/requests/attachment";

export const GET = sessionRoute(async ({ actor, params }) =>
  downloadResponseOf(await downloadAttachment(actor, params.id)),
);

export const POST: typeof GET = (request, { params }) =>
  postRoute(async (actor) => {
    const { name = "" } = queryOf(request);
    return jsonResponse((await attachFile(actor, (await params).id, name, fileBodyOf(request))).attachment);
  })(request);
