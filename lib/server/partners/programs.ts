import type { Program, Settings } from "@/lib/core/program";
import { clockIn, type Day } from "@/lib/core/values/day";
import { isProgramId, loadProgram } from "@/lib/programs";
import { type Actor, grantsFor, mustBeAble } from "../auth/actor";
import { db, type Tx } from "../db/client";
import { notFound, Refusal } from "../refusal";

export async function programSettings(program: string, tx: Tx = db()): Promise<Settings> {
  const rows = await tx.programSetting.findMany({ where: { program } });
  return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
}

/** The rule book with the agency's settings as they are now. */
export async function currentProgram(id: string): Promise<Program> {
  if (!isProgramId(id)) throw new Error(`The database names a program that this release lacks: ${id}`);
  return loadProgram(id, await programSettings(id));
}

/** The program that the actor means. One who works in several must say which. */
export async function chosenProgram(actor: Actor, id?: string): Promise<Program> {
  mustBeAble(actor, "read");
  const own = new Set(grantsFor(actor, "read").map(({ program }) => program));
  const [program, another] = [...own].filter((each) => !id || each === id);
  if (!program) throw notFound("program");
  if (another) throw new Refusal(400, "You work in several programs. Say which with `program`.");
  return currentProgram(program);
}

export function dayIn(program: Program, instant: Date): Day {
  return clockIn(program.timeZone, instant).day;
}

/** By ID, for a page of rows that may span programs. */
export async function currentPrograms(rows: readonly { program: string }[]): Promise<Map<string, Program>> {
  const programs = new Map<string, Program>();
  for (const { program } of rows) {
    if (!programs.has(program)) programs.set(program, await currentProgram(program));
  }
  return programs;
}
