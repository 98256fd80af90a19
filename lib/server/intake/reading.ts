import { db, transaction, type Tx } from "../db/client";
import type { Prisma, Submission } from "../db/generated/client";

export class LaterReading extends Error {
  constructor() {
    super("A later reading of the file has begun");
  }
}

/** Starts a new reading of a file, which ends any earlier one. Null if the file already has its verdict. */
export async function beginReading(id: string): Promise<Submission | null> {
  const [file] = await db().submission.updateManyAndReturn({
    where: { id, stage: "uploaded", verdict: null },
    data: { reading: { increment: 1 }, bytesRead: 0 },
  });
  return file ?? null;
}

/**
 * Updates the file and does the work in one transaction, but only for the latest reading. A worker that was
 * taken for dead may still be running, and must not mix its records with its successor's.
 */
export function asLatestReading<Result>(
  { id, reading }: Submission,
  data: Prisma.SubmissionUpdateManyMutationInput,
  work: (tx: Tx) => Promise<Result>,
): Promise<Result> {
  return transaction(async (tx) => {
    const { count } = await tx.submission.updateMany({ where: { id, reading }, data: { ...data, reading } });
    if (count === 0) throw new LaterReading();
    return work(tx);
  });
}
