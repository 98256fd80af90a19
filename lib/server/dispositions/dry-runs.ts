import { mustBeAble, type Actor } from "../auth/actor";
import { db } from "../db/client";
import { receiveFile, type Receipt } from "../intake/receive";
import { findSubmission, type SubmissionView } from "../intake/submissions";
import { Refusal } from "../refusal";
import { store } from "../storage/store";

/** Submits a dry run's bytes as a new file. Asking twice gives the first, as with any other duplicate. */
export async function submitDryRun(actor: Actor, id: string): Promise<Receipt> {
  const file = await findSubmission(actor, id);
  mustBeAble(actor, "submit", file);
  if (!file.dryRun) throw new Refusal(409, "This file is not a dry run. It has been submitted already.");
  const { name, partnerId: partner, statedMode, size, storeKey } = file;
  const offer = { name, partner, mode: statedMode ?? undefined, length: Number(size) };
  return receiveFile(actor, offer, store().read(storeKey));
}

/** The ID of the plan's submission that has this file's bytes and still stands, if there is one. */
export async function standingCopyOf({ partnerId, sha256 }: SubmissionView): Promise<string | undefined> {
  const copy = await db().submission.findFirst({
    where: { partnerId, liveSha256: sha256 },
    select: { id: true },
  });
  return copy?.id;
}
