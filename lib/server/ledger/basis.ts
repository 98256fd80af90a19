import type { Program, Settings } from "@/lib/core/program";
import { loadProgram } from "@/lib/programs";
import { db, type Tx } from "../db/client";
import { currentEdition } from "../reference/lookup";

/** What the edits go by, apart from the ledger. A file is judged by one basis from its first record to its last. */
export type Basis = { edition: number; settings: Settings };

export async function currentBasis(tx: Tx, program: string): Promise<Basis> {
  const rows = await tx.programSetting.findMany({ where: { program } });
  return {
    edition: await currentEdition(tx, program),
    settings: Object.fromEntries(rows.map(({ name, value }) => [name, value])),
  };
}

export interface RuleBook {
  program: Program;
  edition: number;
}

/** By default, as things are now. */
export async function ruleBookOf(program: string, basis?: Basis | null): Promise<RuleBook> {
  const { edition, settings } = basis ?? (await currentBasis(db(), program));
  return { program: await loadProgram(program, settings), edition };
}
