import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { getStateCase } from "@/lib/server/requests/settle";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.getStatePend, async ({ actor, params, query }) => {
    const { encounter, disputes, upheld } = await getStateCase(actor, params.crn, query.program);
    return {
      ...encounter,
      upheld,
      disputes: disputes.map(({ finding, other }) => ({
        ...finding,
        other: other && { ...other, claimId: other.encounter.claimId },
      })),
    };
  }),
);
