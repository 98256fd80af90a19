import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { cycleResults } from "@/lib/server/cycles/results";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.getCycleResults, ({ actor, params }) => cycleResults(actor, params.id)),
);
