import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readJson } from "@/lib/server/http/requests";
import { lookUpMembers } from "@/lib/server/look-up/members";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.lookUpMembers, async ({ actor, request }) =>
    lookUpMembers(actor, await readJson(request)),
  ),
);
