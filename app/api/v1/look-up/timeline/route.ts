import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readJson } from "@/lib/server/http/requests";
import { memberTimeline } from "@/lib/server/look-up/timeline";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.lookUpTimeline, async ({ actor, request }) =>
    memberTimeline(actor, await readJson(request)),
  ),
);
