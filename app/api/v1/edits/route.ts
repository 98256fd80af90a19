import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { listEdits } from "@/lib/server/edits/edits";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listEdits, ({ actor, query }) => listEdits(actor, query)),
);
