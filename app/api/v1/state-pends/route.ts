import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { listStatePends } from "@/lib/server/requests/state-queue";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listStatePends, ({ actor, query }) => listStatePends(actor, query)),
);
