import { z } from "zod";
import { TOKEN_ABILITY_NAMES, TOKEN_DAYS, type TokenAbility } from "@/lib/core/token-abilities";
import { DAY_MS } from "@/lib/core/values/day";
import { programName } from "@/lib/programs";
import { auditAll } from "../audit/audit";
import { can, type Actor, type Grant } from "../auth/actor";
import { confirmIdentity } from "../auth/confirm";
import { newSecrets } from "../auth/users";
import { transaction } from "../db/client";
import { parseInput, Refusal } from "../refusal";
import { line, newId, sha256 } from "../text";
import { inForce } from "./present";
import { placeKey, type TokenScope } from "./scope";

export const MOST_TOKENS = 25;

const NO_PLACE = "Choose what the token is for";

const tokenRequest = z.object({
  name: line("the token a name", 60),
  abilities: z.array(z.enum(TOKEN_ABILITY_NAMES)),
  places: z.array(z.string(), NO_PLACE).min(1, NO_PLACE),
  days: z.coerce.number().pipe(z.literal(TOKEN_DAYS, `Choose one of ${TOKEN_DAYS.join(", ")} days`)),
  password: z.string().max(1000).default(""),
});

export interface IssuedToken {
  name: string;
  /** Only its hash is kept. */
  secret: string;
}

/** One grant for each plan or program, whatever the number of roles there. */
export function placesOf<Place extends Omit<Grant, "role">>(grants: readonly Place[]): Place[] {
  return [...new Map(grants.map((grant) => [placeKey(grant), grant])).values()];
}

export function placeName({ program, partnerName }: Omit<Grant, "role">): string {
  return `${partnerName ?? "Every plan"} · ${programName(program)}`;
}

export function abilitiesOf(actor: Actor): TokenAbility[] {
  return TOKEN_ABILITY_NAMES.filter((ability) => can(actor, ability));
}

export async function createToken(actor: Actor, request: unknown): Promise<IssuedToken> {
  const { name, days, password, ...asked } = parseInput(tokenRequest, request, 422);
  const grants = actor.grants.filter((grant) => asked.places.includes(placeKey(grant)));
  const owners = placesOf(grants);
  if (owners.length < new Set(asked.places).size)
    throw new Refusal(403, "A token can be only for your own plans.");
  const held = abilitiesOf({ ...actor, grants });
  if (asked.abilities.some((ability) => !held.includes(ability))) {
    throw new Refusal(403, "A token can do only what your roles let you do in the plans that it is for.");
  }
  // A token outlives the session, so someone at an unlocked screen must not be able to make one.
  await confirmIdentity(actor, password, "when making an API token");

  const abilities = held.filter((ability) => ability === "read" || asked.abilities.includes(ability));
  const scope = { abilities, places: owners.map(placeKey) } satisfies TokenScope;
  const secret = newSecrets().token;
  const expiresAt = new Date(Date.now() + days * DAY_MS);
  await transaction(async (tx) => {
    const userId = actor.id;
    if ((await tx.apiToken.count({ where: { userId, ...inForce() } })) >= MOST_TOKENS) {
      throw new Refusal(409, `You can have ${MOST_TOKENS} tokens at most. Revoke one first.`);
    }
    const { id } = await tx.apiToken.create({
      data: { id: newId(), userId, sha256: sha256(secret), name, scope, expiresAt },
    });
    const detail = `Token ${id} made for ${days} days, to ${abilities.join(", ")}`;
    await auditAll(
      tx,
      actor,
      owners.map((owner) => ({ action: "change-token", owner, detail })),
    );
  });
  return { name, secret };
}
