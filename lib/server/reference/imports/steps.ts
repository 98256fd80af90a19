import { db, transaction, type Tx } from "../../db/client";
import type { Prisma, ReferenceImport } from "../../db/generated/client";
import type { ImportStatus } from "../../db/generated/enums";
import { enqueue } from "../../jobs/queue";

export const PREVIEWING: ImportStatus[] = ["reading", "comparing"];
export const ENDED: ImportStatus[] = ["loaded", "discarded"];

/** The import was discarded, or is being read afresh, so the work in hand no longer matters. */
class Superseded extends Error {}

export function fileKeyOf({ id }: { id: string }): string {
  return `imports/${id}`;
}

/** Updates the import, and holds its row, only if this reading of it is the latest and nothing has ended it. */
export async function touch(
  tx: Tx,
  { id, reading }: ReferenceImport,
  data: Prisma.ReferenceImportUpdateManyMutationInput,
): Promise<void> {
  const { count } = await tx.referenceImport.updateMany({
    where: { id, reading, status: { notIn: ENDED } },
    data: { ...data, failed: false },
  });
  if (count === 0) throw new Superseded();
}

export function step<Result>(
  file: ReferenceImport,
  data: Prisma.ReferenceImportUpdateManyMutationInput,
  work: (tx: Tx) => Promise<Result>,
): Promise<Result> {
  return transaction(async (tx) => {
    await touch(tx, file, data);
    return work(tx);
  });
}

/** Work that is superseded ends quietly. Any other failure shows on the import's page. */
export async function attempt({ id, reading }: ReferenceImport, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (error instanceof Superseded) return;
    await db().referenceImport.updateMany({
      where: { id, reading, status: { notIn: ENDED } },
      data: { failed: true },
    });
    throw error;
  }
}

/** A program's imports take turns, so that they never keep every worker from the plans' files. */
export function enqueueImport(
  tx: Tx,
  task: "preview-import" | "load-import",
  { id, program }: ReferenceImport,
): Promise<void> {
  return enqueue(tx, task, { id }, { key: `${task}:${id}`, queue: `imports:${program}` });
}

/** The later call for an import takes the place of the earlier. */
export function enqueueTidying(tx: Tx, { id }: ReferenceImport, runAt?: Date): Promise<void> {
  return enqueue(tx, "tidy-import", { id }, { key: `tidy-import:${id}`, runAt, priority: 1 });
}
