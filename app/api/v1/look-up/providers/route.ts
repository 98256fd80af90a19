import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { lookUpProviders } from "@/lib/server/look-up/providers";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.lookUpProviders, ({ actor, query }) => lookUpProviders(actor, query)),
);
