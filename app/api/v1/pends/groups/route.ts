import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readJson } from "@/lib/server/http/requests";
import { pendFilter } from "@/lib/server/pends/filter";
import { groupPends } from "@/lib/server/pends/groups";
import { parseInput } from "@/lib/server/refusal";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.groupPends, async ({ actor, request }) =>
    groupPends(actor, parseInput(pendFilter, await readJson(request))),
  ),
);
