import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readJson } from "@/lib/server/http/requests";
import { closeResends } from "@/lib/server/resend/close";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.closeResends, async ({ actor, request }) =>
    closeResends(actor, await readJson(request)),
  ),
);
