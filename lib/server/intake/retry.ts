import { audit } from "../audit/audit";
import { mustBeAble, type Actor } from "../auth/actor";
import { transaction } from "../db/client";
import { Refusal } from "../refusal";
import { enqueueNextStep } from "./schedule";
import { findSubmission } from "./submissions";

/** Tries a failing file again now, with a full set of attempts. */
export async function retrySubmission(actor: Actor, id: string): Promise<void> {
  const file = await findSubmission(actor, id);
  mustBeAble(actor, "operate", file);
  await transaction(async (tx) => {
    const { count } = await tx.submission.updateMany({
      where: { id: file.id, failure: { not: null } },
      data: { waitingFor: "retry" },
    });
    if (count === 0)
      throw new Refusal(409, "The work on this file is not failing, so there is nothing to retry.");
    await enqueueNextStep(tx, file);
    await audit(tx, actor, {
      action: "retry",
      owner: file,
      subject: ["submission", file.id],
      detail: file.name,
    });
  });
}
