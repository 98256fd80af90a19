import { db, type Tx } from "../db/client";
import type { Submission } from "../db/generated/client";
import { settings } from "../settings";

export const DEMO_WAITS_SETTING = "demoWaitsForCycle";

/** Whether production files wait for a cycle. In the demo they do only once the operator has asked for it. */
export async function waitsForCycle(program: string, tx: Tx = db()): Promise<boolean> {
  if (!settings().demo) return true;
  return (await tx.programSetting.count({ where: { program, name: DEMO_WAITS_SETTING } })) > 0;
}

/** A cycle has nothing to do for a file with no records to process. A file of record waits in the demo too. */
export async function needsCycle(
  tx: Tx,
  { mode, encounters, tracked, forRecord, dryRun, program }: Submission,
): Promise<boolean> {
  if (mode !== "production" || dryRun) return false;
  return forRecord || (encounters + (tracked ?? 0) > 0 && (await waitsForCycle(program, tx)));
}
