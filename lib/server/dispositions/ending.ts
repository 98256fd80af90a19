import { Prisma, type Submission } from "../db/generated/client";
import type { Disposition } from "../db/generated/enums";
import { MOVING } from "../intake/failures";
import { countsOf } from "../intake/submissions";

export const OUT_OF_CYCLE = { cycleId: null, basis: Prisma.DbNull };

/** Takes the file straight to Final, and frees its bytes and interchange numbers to be sent again. */
export function ending(file: Submission, disposition: Disposition): Prisma.SubmissionUncheckedUpdateInput {
  const now = new Date();
  const end = {
    ...MOVING,
    stage: "final" as const,
    disposition,
    finalAt: now,
    heldAt: null,
    liveSha256: null,
  };
  // Only the latest reading may write, so this stops one that is under way.
  if (file.verdict === null) return { ...end, reading: { increment: 1 } };
  return { ...end, validatedAt: file.validatedAt ?? now, finalCounts: { ...countsOf(file) } };
}
