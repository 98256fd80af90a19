import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { actOnSubmission } from "@/lib/server/dispositions/act-on-file";
import { readJson } from "@/lib/server/http/requests";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.excludeFile, async ({ actor, params, request }) =>
    actOnSubmission(actor, params.id, "exclude", await readJson(request)),
  ),
);
