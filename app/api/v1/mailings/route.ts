import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { sendMailingNow } from "@/lib/server/mailings/schedule";
import { scheduledMailings } from "@/lib/server/mailings/view";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listMailings, async ({ actor, query }) => ({
    items: await scheduledMailings(actor, query.program),
    next: null,
  })),
  endpoint(OPERATIONS.sendMailing, ({ actor, query }) => sendMailingNow(actor, query)),
);
