import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { listAssignees } from "@/lib/server/pends/assign";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listAssignees, async ({ actor, query }) => ({
    items: await listAssignees(actor, { ...query, mode: "production" }),
    next: null,
  })),
);
