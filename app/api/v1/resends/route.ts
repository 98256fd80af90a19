import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { listResends } from "@/lib/server/resend/list";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listResends, ({ actor, query }) => listResends(actor, query)),
);
