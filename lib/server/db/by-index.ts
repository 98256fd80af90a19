import { transaction, type Tx } from "./client";
import type { Prisma } from "./generated/client";

/**
 * Runs a query that has an index for each of its steps. Right after a large write the planner's statistics are
 * far out, and it would scan a table, or sort all the rows that are left for each page. The settings last until
 * the transaction ends, so give one only if the rest of it can bear them too.
 */
export async function queryByIndex<Row>(query: Prisma.Sql, tx?: Tx): Promise<Row[]> {
  if (!tx) return transaction((own) => queryByIndex(query, own));
  await tx.$executeRaw`
    SELECT set_config(name, 'off', true) FROM unnest(ARRAY['enable_seqscan', 'enable_bitmapscan', 'jit']) AS name`;
  return tx.$queryRaw<Row[]>(query);
}
