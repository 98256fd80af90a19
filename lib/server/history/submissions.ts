import { HISTORY_TYPE } from "@/lib/core/record-kinds";
import { db } from "../db/client";
import { folderKey } from "../intake/keys";
import { store } from "../storage/store";
import { sha256 } from "../text";

export interface HistorySource {
  program: string;
  importId: string;
  /** The operator who loads it. The command line has none. */
  userId: string | null;
}

/** A submission needs a sender, so the program's first operator stands in for the command line. */
export async function senderOf({ program, userId }: HistorySource): Promise<string | undefined> {
  if (userId) return userId;
  const first = await db().grant.findFirst({ where: { program, role: "operator" }, orderBy: { id: "asc" } });
  return first?.userId;
}

/** The imported file holds other plans' encounters, and its name may name them. A plan gets this in its place. */
const ORIGINAL =
  "The state loaded these encounters from its earlier system. No file of the plan's stands behind them.\r\n";

/** The Final file that one plan's encounters of an import belong to. Asking again gives the same one. */
export async function historySubmission(
  { program, importId }: HistorySource,
  partnerId: string,
  senderId: string,
): Promise<string> {
  const id = sha256(`${importId} ${partnerId}`).slice(0, 20);
  const storeKey = `${folderKey(id)}/original`;
  const original = await store().write(storeKey, [Buffer.from(ORIGINAL)]);
  const now = new Date();
  await db().submission.createMany({
    skipDuplicates: true,
    data: {
      id,
      program,
      partnerId,
      senderId,
      name: "Earlier encounters",
      storeKey,
      size: original.size,
      sha256: original.sha256,
      mode: "production",
      type: HISTORY_TYPE,
      verdict: "accepted",
      skipped: [],
      stage: "final",
      validatedAt: now,
      startedAt: now,
      processedAt: now,
      finalAt: now,
    },
  });
  return id;
}
