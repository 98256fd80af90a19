import { signedInActor } from "@/app/session";
import type { Actor } from "@/lib/server/auth/actor";
import { problemResponse } from "@/lib/server/http/problem";
import { Refusal } from "@/lib/server/refusal";
import { isCrossSite } from "@/lib/server/uploads/handle";

/** For what does not suit a server action: a file either way, or a call that leaves the page as it is. */
export function postRoute(
  answer: (actor: Actor, request: Request) => Promise<Response>,
): (request: Request) => Promise<Response> {
  return async (request) => {
    try {
      if (isCrossSite(request)) throw new Refusal(403, "This can be sent only from Portico's own pages.");
      return await answer(await signedInActor(), request);
    } catch (error) {
      return problemResponse(error);
    }
  };
}
