import { countOf } from "@/lib/core/values/words";
import { audit } from "../audit/audit";
import type { Actor } from "../auth/actor";
import { transaction, type Tx } from "../db/client";
import { enqueueCycle } from "../intake/schedule";
import { currentBasis } from "../ledger/basis";
import { advanceLedger } from "../ledger/schedule";
import { newId } from "../text";
import { operatedProgram } from "./operator";

/** Takes every file that has been received so far. The calendar's next cycle still runs. */
export async function runCycle(actor: Actor, programId?: string): Promise<{ id: string }> {
  const program = operatedProgram(actor, programId);
  return { id: await transaction((tx) => startCycle(tx, program, { actor })) };
}

/** Fixes the cycle's files, and the reference data and settings by which they are judged. Returns its ID. */
export async function startCycle(
  tx: Tx,
  program: string,
  { actor, cutOff }: { actor?: Actor; cutOff?: Date },
): Promise<string> {
  const id = newId();
  await tx.cycle.create({ data: { id, program, startedById: actor?.id, cutOff } });
  const basis = await currentBasis(tx, program);
  // A file that is still being validated is in time. Validation lets it go if it is a test, or unsigned.
  const files = await tx.$executeRaw`
    UPDATE submission
    SET cycle_id = ${id}, basis = ${JSON.stringify(basis)}::text::jsonb, waiting_for = nullif(waiting_for, 'cycle')
    WHERE id IN (
      SELECT id FROM submission
      WHERE program = ${program} AND mode = 'production' AND NOT dry_run AND cycle_id IS NULL
        AND uploaded_at <= ${cutOff?.toISOString() ?? "infinity"}::text::timestamptz
        AND (stage = 'validated' AND waiting_for = 'cycle'
          OR stage = 'uploaded' AND waiting_for IS DISTINCT FROM 'operator')
      ORDER BY id FOR NO KEY UPDATE)`;
  await advanceLedger(tx, program);
  await enqueueCycle(tx, { id, program });
  if (actor) {
    const owner = { program, partnerId: null };
    await audit(tx, actor, {
      action: "run-cycle",
      owner,
      subject: ["cycle", id],
      detail: countOf(files, "file"),
    });
  }
  return id;
}
