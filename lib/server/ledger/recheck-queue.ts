import type { Mode } from "@/lib/core/plan";
import type { Program } from "@/lib/core/program";
import type { Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import { storable } from "../text";
import type { Book } from "./entries";
import { enqueueRechecks } from "./schedule";

/** Queues the pends among `candidates`, which are rows of `encounter`. Returns how many were not yet queued. */
export function queueRechecks(tx: Tx, { program, mode }: Book, candidates: Prisma.Sql): Promise<number> {
  return tx.$executeRaw`
    INSERT INTO recheck (program, mode, serial, record, encounter_id)
    SELECT program, mode, (SELECT serial FROM submission WHERE id = pend.submission_id), record, id
    FROM (${candidates}) AS pend
    WHERE program = ${program} AND mode = ${mode}::mode AND status = 'pended'
    ORDER BY 3, 4 ON CONFLICT DO NOTHING`;
}

/** The duplicates and limits. A void that found no original is left alone, lest it end a claim that came after it. */
export function codesOnHistory({ encounterEdits }: Program): string[] {
  return encounterEdits
    .filter(({ needs, checksVoids }) => (needs === "history" || needs === "limits") && !checksVoids)
    .map(({ code }) => code);
}

/** For members who have had a service given back. A file's processing drains the queue itself, at its end. */
export async function queueRechecksOfMembers(
  tx: Tx,
  program: Program,
  mode: Mode,
  members: readonly string[],
  { drain }: { drain: boolean },
): Promise<void> {
  if (members.length === 0) return;
  const book = { program: program.id, mode };
  const queued = await queueRechecks(
    tx,
    book,
    Prisma.sql`SELECT * FROM encounter
      WHERE member_id = ANY(${[...new Set(members)].map(storable)}::text[])
        AND codes && ${codesOnHistory(program)}::text[] OFFSET 0`,
  );
  if (queued > 0 && drain) await enqueueRechecks(tx, book, []);
}
