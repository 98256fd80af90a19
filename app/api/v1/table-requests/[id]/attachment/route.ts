import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { fileBodyOf } from "@/lib/server/http/requests";
import { attachFile, downloadAttachment } from "@/lib/server/requests/attachment";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.getTableRequestAttachment, ({ actor, params }) => downloadAttachment(actor, params.id)),
  endpoint(OPERATIONS.attachToTableRequest, ({ actor, params, query, request }) =>
    attachFile(actor, params.id, query.name, fileBodyOf(request)),
  ),
);
