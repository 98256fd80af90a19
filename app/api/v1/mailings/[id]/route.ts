import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { getMailing } from "@/lib/server/mailings/view";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.getMailing, ({ actor, params }) => getMailing(actor, params.id)),
);
