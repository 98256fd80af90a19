import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { signFile } from "@/lib/server/certification/sign";
import { getCertification } from "@/lib/server/certification/view";
import { readJson } from "@/lib/server/http/requests";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.getCertification, ({ actor, params }) => getCertification(actor, params.id)),
  endpoint(OPERATIONS.signFile, async ({ actor, params, request }) =>
    signFile(actor, params.id, await readJson(request)),
  ),
);
