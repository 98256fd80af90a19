import type { Program } from "@/lib/core/program";
import { can, type Actor } from "../auth/actor";
import { db } from "../db/client";
import { currentPrograms } from "../partners/programs";
import { notFound } from "../refusal";

export interface ReadablePlan {
  id: string;
  name: string;
  program: Program;
}

/** For queries whose index begins with the plan. A `partner` that is not the actor's is not found. */
export async function readablePlans(
  actor: Actor,
  { partner }: { partner?: string } = {},
): Promise<ReadablePlan[]> {
  const all = await db().partner.findMany({ where: { id: partner }, orderBy: { id: "asc" } });
  const own = all.filter(({ id, program }) => can(actor, "read", { program, partnerId: id }));
  if (partner && own.length === 0) throw notFound("plan");
  const programs = await currentPrograms(own);
  return own.map(({ id, name, program }) => ({ id, name, program: programs.get(program)! }));
}
