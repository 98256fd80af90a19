import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { actOnSubmission } from "@/lib/server/dispositions/act-on-file";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.releaseFile, ({ actor, params }) => actOnSubmission(actor, params.id, "release")),
);
