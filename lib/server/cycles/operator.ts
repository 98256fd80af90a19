import { grantsFor, mustBeAble, type Actor } from "../auth/actor";
import { notFound, Refusal } from "../refusal";

/** A cycle spans a program's plans, so only a grant on the whole program shows it. */
export function operatedPrograms(actor: Actor): string[] {
  const grants = grantsFor(actor, "operate").filter(({ partnerId }) => partnerId === null);
  return [...new Set(grants.map(({ program }) => program))];
}

/** The program that the actor names, or the only one that they operate. */
export function operatedProgram(actor: Actor, named?: string): string {
  mustBeAble(actor, "operate");
  const [program, another] = operatedPrograms(actor).filter((each) => !named || each === named);
  if (!program) throw notFound("program");
  if (another) throw new Refusal(400, "You operate several programs. Say which with `program`.");
  return program;
}
