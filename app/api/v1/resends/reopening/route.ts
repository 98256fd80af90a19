import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readJson } from "@/lib/server/http/requests";
import { reopenResends } from "@/lib/server/resend/close";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.reopenResends, async ({ actor, request }) =>
    reopenResends(actor, await readJson(request)),
  ),
);
