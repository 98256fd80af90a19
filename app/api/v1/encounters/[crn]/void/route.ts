import { encounterDocument } from "@/lib/server/api/encounter-document";
import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readJson } from "@/lib/server/http/requests";
import { amendAndDescribe } from "@/lib/server/ledger/correct";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.voidEncounter, async ({ actor, params, query, request }) =>
    encounterDocument(
      await amendAndDescribe(actor, "void", params.crn, await readJson(request), query.program),
    ),
  ),
);
