import type { Adjudication } from "@/lib/core/encounter/adjudicate";
import type { Program } from "@/lib/core/program";
import type { Entry } from "./entries";
import { rehearsal } from "./open-posting";
import { rulesFor } from "./rules";

/**
 * What a rule book makes of stored encounters of one mode, each against those that were received before it, as they
 * now stand. Nothing is written.
 */
export async function judgeAgain(program: Program, entries: readonly Entry[]): Promise<Adjudication[]> {
  const subjects = entries.map((entry) => ({ entry }));
  const posting = await rehearsal(await rulesFor({ program }, subjects), subjects);
  return entries.map((entry) => posting.judge(entry, undefined, ({ id }) => id < entry.id));
}
