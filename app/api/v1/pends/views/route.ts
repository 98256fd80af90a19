import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readJson } from "@/lib/server/http/requests";
import { listViews, saveView } from "@/lib/server/pends/views";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listPendViews, async ({ actor }) => ({ items: await listViews(actor), next: null })),
  endpoint(OPERATIONS.savePendView, async ({ actor, request }) => saveView(actor, await readJson(request))),
);
