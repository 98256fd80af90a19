import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { removeView } from "@/lib/server/pends/views";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.removePendView, async ({ actor, params: { id } }) => {
    await removeView(actor, id);
    return { id };
  }),
);
