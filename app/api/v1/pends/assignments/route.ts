import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readJson } from "@/lib/server/http/requests";
import { assignPends } from "@/lib/server/pends/assign";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.assignPends, async ({ actor, request }) => assignPends(actor, await readJson(request))),
);
