import { Prisma } from "./db/generated/client";
import { type Asked, decodeCursor, type KeyType, type Page, pageOfRows } from "./paging";

export interface SqlKeyset {
  /** The condition that a row lies past the cursor. */
  after: Prisma.Sql;
  order: Prisma.Sql;
  /** `rows` were read with a limit of one more than the page. `keysOf` gives a row's values of the columns. */
  pageOf<Row>(rows: Row[], keysOf: (row: Row) => unknown[]): Page<Row>;
}

/** The parts of `keysetPage`, for a query that is written in SQL. A column that is a string is SQL too. */
export function sqlKeyset(
  name: string,
  keys: readonly (readonly [column: string | Prisma.Sql, type: KeyType])[],
  { cursor, limit, direction }: Asked,
): SqlKeyset {
  const columns = keys.map(([column]) => (typeof column === "string" ? Prisma.raw(column) : column));
  const types = keys.map(([, type]) => type);
  const last = (cursor ? decodeCursor(cursor, name, types) : []).map(
    (value, at) => Prisma.sql`${value}::${Prisma.raw(types[at]!)}`,
  );
  const beyond = Prisma.raw(direction === "asc" ? ">" : "<");
  return {
    after: cursor ? Prisma.sql`(${Prisma.join(columns)}) ${beyond} (${Prisma.join(last)})` : Prisma.sql`true`,
    order: Prisma.join(columns.map((column) => Prisma.sql`${column} ${Prisma.raw(direction)}`)),
    pageOf: (rows, keysOf) => pageOfRows(rows, limit, (row) => [name, ...keysOf(row)]),
  };
}
