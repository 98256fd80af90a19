import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { fileBodyOf } from "@/lib/server/http/requests";
import { receiveFile } from "@/lib/server/intake/receive";
import { listSubmissions } from "@/lib/server/intake/submissions";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listSubmissions, ({ actor, query }) => listSubmissions(actor, query)),
  endpoint(OPERATIONS.sendFile, ({ actor, query, request }) => {
    const { length, chunks } = fileBodyOf(request);
    return receiveFile(actor, { ...query, dryRun: query.dryRun === "true", length }, chunks);
  }),
);
