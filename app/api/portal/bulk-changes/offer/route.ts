import { offerFor } from "@/lib/server/bulk/offer";
import { readJson } from "@/lib/server/http/requests";
import { jsonResponse } from "@/lib/server/http/responses";
import { postRoute } from "../../post-route";

export const POST = postRoute(async (actor, request) =>
  jsonResponse(await offerFor(actor, await readJson(request))),
);
