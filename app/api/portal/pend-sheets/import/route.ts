import { importSheet } from "@/lib/server/bulk/sheet/import";
import { fileBodyOf, queryOf } from "@/lib/server/http/requests";
import { jsonResponse } from "@/lib/server/http/responses";
import { postRoute } from "../../post-route";

export const POST = postRoute(async (actor, request) =>
  jsonResponse(await importSheet(actor, queryOf(request), fileBodyOf(request)), 202),
);
