import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readChanges } from "@/lib/server/changes/changes";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listChanges, ({ actor, query }) => readChanges(actor, query)),
);
