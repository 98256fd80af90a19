import { transaction } from "../db/client";
import type { Prisma } from "../db/generated/client";

/**
 * Runs a query that has an index for each of its steps. Right after a large file the planner's statistics are
 * far out, and it would scan a table, or sort all of a plan's rows for each page. The settings end with the
 * transaction.
 */
export function queryByIndex<Row>(query: Prisma.Sql): Promise<Row[]> {
  return transaction(async (tx) => {
    await tx.$executeRaw`
      SELECT set_config(name, 'off', true) FROM unnest(ARRAY['enable_seqscan', 'enable_bitmapscan', 'jit']) AS name`;
    return tx.$queryRaw<Row[]>(query);
  });
}
