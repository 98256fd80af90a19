import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { lookUpCodes } from "@/lib/server/look-up/codes";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.lookUpCodes, ({ actor, query }) => lookUpCodes(actor, query)),
);
