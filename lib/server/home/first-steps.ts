import type { Actor } from "../auth/actor";
import { operatedProgram } from "../cycles/operator";
import { db } from "../db/client";
import { lastLoads } from "../reference/editions";

export type FirstStep = "partner" | "members" | "providers";

/** What a new program still lacks. Without its lists it would accept claims for anyone. */
export async function firstStepsLeft(actor: Actor, named: string): Promise<FirstStep[]> {
  const program = operatedProgram(actor, named);
  const [partners, loads] = await Promise.all([
    db().partner.count({ where: { program } }),
    lastLoads(db(), program),
  ]);
  const lists = (["members", "providers"] as const).filter((list) => !loads.has(list));
  return partners > 0 ? lists : ["partner", ...lists];
}
