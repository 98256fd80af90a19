import { startBulkChange } from "@/lib/server/bulk/start";
import { readJson } from "@/lib/server/http/requests";
import { jsonResponse } from "@/lib/server/http/responses";
import { postRoute } from "../post-route";

export const POST = postRoute(async (actor, request) =>
  jsonResponse(await startBulkChange(actor, await readJson(request)), 202),
);
