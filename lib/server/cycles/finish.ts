import { HISTORY_TYPE } from "@/lib/core/record-kinds";
import { db, transaction, type Tx } from "../db/client";
import type { Cycle } from "../db/generated/client";
import { advanceLedger } from "../ledger/schedule";
import { currentProgram } from "../partners/programs";
import { reportOutstanding } from "../reports/outstanding";
import { totalsOf } from "./totals";

export async function advanceIfDue(program: string): Promise<void> {
  const due = await db().submission.count({
    where: { program, stage: { in: ["validated", "processed"] }, waitingFor: null },
  });
  if (due > 0) await advanceLedger(db(), program);
}

/** Runs when a cycle starts and whenever one of its files ends. Once they all have, the cycle is finished. */
export async function finishIfDone(id: string): Promise<void> {
  const cycle = await db().cycle.findUniqueOrThrow({ where: { id } });
  if (cycle.finishedAt) return;
  const unfinished = await db().submission.count({ where: { cycleId: id, stage: { not: "final" } } });
  if (unfinished > 0) return advanceIfDue(cycle.program);

  try {
    await reportOutstanding(await currentProgram(cycle.program), id);
  } catch (error) {
    await db().cycle.updateMany({ where: { id, finishedAt: null }, data: { reportsFailing: true } });
    throw error;
  }
  await transaction(async (tx) => {
    const { count } = await tx.cycle.updateMany({
      where: { id, finishedAt: null },
      data: { finishedAt: new Date(), reportsFailing: false },
    });
    if (count === 1) await takeInterimEvents(tx, cycle);
  });
  // So that nobody waits for them later.
  await totalsOf(cycle);
}

/** Without the changes made between cycles, the sums in the state's warehouse would drift from the ledger's. */
function takeInterimEvents(tx: Tx, { id, program }: Cycle): Promise<number> {
  return tx.$executeRaw`
    INSERT INTO interim_event (event_id, cycle_id)
    SELECT event.id, ${id} FROM ledger_event AS event JOIN encounter ON encounter.id = event.encounter_id
    WHERE encounter.program = ${program} AND encounter.mode = 'production' AND cause <> 'imported'
      AND (event.submission_id IS NULL OR event.submission_id = ANY(ARRAY(
        SELECT id FROM submission
        WHERE program = ${program} AND mode = 'production' AND cycle_id IS NULL AND type <> ${HISTORY_TYPE})))
      AND NOT EXISTS (SELECT FROM interim_event WHERE event_id = event.id)
    ORDER BY event.id
    ON CONFLICT DO NOTHING`;
}
