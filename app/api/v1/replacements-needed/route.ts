import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { listReplacements } from "@/lib/server/changes/replacements";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listReplacements, ({ actor, query }) => listReplacements(actor, query)),
);
