import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { listCycles } from "@/lib/server/cycles/cycles";
import { runCycle } from "@/lib/server/cycles/start";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listCycles, ({ actor, query }) => listCycles(actor, query)),
  endpoint(OPERATIONS.runCycle, ({ actor, query }) => runCycle(actor, query.program)),
);
