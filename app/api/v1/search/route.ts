import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readJson } from "@/lib/server/http/requests";
import { search } from "@/lib/server/search/search";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.search, async ({ actor, request }) => search(actor, await readJson(request))),
);
