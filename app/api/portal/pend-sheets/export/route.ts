import { exportSheet } from "@/lib/server/bulk/sheet/export";
import { readJson } from "@/lib/server/http/requests";
import { postRoute } from "../../post-route";
import { workbookResponse } from "../workbook-response";

export const POST = postRoute(async (actor, request) =>
  workbookResponse(await exportSheet(actor, await readJson(request))),
);
