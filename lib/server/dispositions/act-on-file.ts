import { z } from "zod";
import { audit } from "../audit/audit";
import { can, mustBeAble, type Actor } from "../auth/actor";
import { needsSignature } from "../certification/intake";
import { needsCycle } from "../cycles/demo-waits";
import { transaction, type Tx } from "../db/client";
import type { Prisma, Submission } from "../db/generated/client";
import { MOVING } from "../intake/failures";
import { enqueueCycle } from "../intake/schedule";
import { findSubmission, getSubmission, type SubmissionView } from "../intake/submissions";
import { advanceLedger } from "../ledger/schedule";
import { parseInput, Refusal } from "../refusal";
import { storable } from "../text";
import { enqueueClearing } from "./clear-file";
import { ending, OUT_OF_CYCLE } from "./ending";
import { abilityFor, obstacleTo, type FileAction } from "./rules";

const NO_REASON = "Say why, for the plan to read";
const reason = z
  .string({ error: NO_REASON })
  .trim()
  .max(500)
  .overwrite(storable)
  .describe("The plan reads it, and the audit trail keeps it. Put no member data in it.");

export const holdRequest = z.object({ reason: reason.optional() });
export const exclusionRequest = z.object({ reason: reason.min(1, NO_REASON) });

/** Withdraws, holds, releases or excludes a file. `request` has the reason for a hold or an exclusion. */
export async function actOnSubmission(
  actor: Actor,
  id: string,
  action: FileAction,
  request: unknown = {},
): Promise<SubmissionView> {
  const found = await findSubmission(actor, id);
  if (action === "withdraw" && !can(actor, "submit", found)) {
    throw new Refusal(403, "Only a submitter of this plan can withdraw its files.");
  }
  mustBeAble(actor, abilityFor(action), found);
  const given = reasonIn(request, action);

  await transaction(async (tx) => {
    // A cycle's start and the file's turn both update this row on a condition, so the first to lock it wins.
    await tx.$executeRaw`SELECT FROM submission WHERE id = ${found.id} FOR NO KEY UPDATE`;
    const file = await tx.submission.findUniqueOrThrow({ where: { id: found.id } });
    const obstacle = obstacleTo(action, file);
    if (obstacle) throw new Refusal(409, obstacle);

    const data = { ...(await changeBy(tx, action, file)), ...OUT_OF_CYCLE, reason: given };
    const { disposition } = await tx.submission.update({ where: { id: file.id }, data });
    if (disposition) await enqueueClearing(tx, file);
    if (file.cycleId) await enqueueCycle(tx, { id: file.cycleId, program: file.program });
    await advanceLedger(tx, file.program);
    await audit(tx, actor, {
      action,
      owner: file,
      subject: ["submission", file.id],
      detail: given ? `${file.name}: ${given}` : file.name,
    });
  });
  return getSubmission(actor, found.id);
}

function reasonIn(request: unknown, action: FileAction): string | null {
  if (action === "exclude") return parseInput(exclusionRequest, request, 422).reason;
  return (action === "hold" && parseInput(holdRequest, request, 422).reason) || null;
}

async function changeBy(
  tx: Tx,
  action: FileAction,
  file: Submission,
): Promise<Prisma.SubmissionUncheckedUpdateInput> {
  switch (action) {
    case "withdraw":
      return ending(file, "withdrawn");
    case "exclude":
      return ending(file, "excluded");
    case "hold":
      return { ...MOVING, waitingFor: "operator", heldAt: new Date() };
    case "release":
      if (await needsSignature(tx, file)) return { waitingFor: "signature", heldAt: null };
      return { waitingFor: (await needsCycle(tx, file)) ? "cycle" : null, heldAt: null };
  }
}
