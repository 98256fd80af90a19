import { z } from "zod";
import { parseInput, Refusal } from "./refusal";
import { storable } from "./text";

export interface Page<Item> {
  items: Item[];
  next: string | null;
}

/** A list's filters, order and place, as they stand in an address. */
export type Query = Readonly<Record<string, unknown>>;

export const LARGEST_PAGE = 1000;

export const pageQuery = z.object({
  cursor: z.string().max(4000).optional().describe("The `next` of the page before."),
  limit: z.coerce
    .number()
    .int()
    .min(1)
    .overwrite((limit) => Math.min(limit, LARGEST_PAGE))
    .default(100)
    .describe(`No page is longer than ${LARGEST_PAGE}, whatever is asked.`),
});

export const direction = z.enum(["asc", "desc"]);

/** A form sends an empty value for a filter that is not set. */
export function parseQuery<Schema extends z.ZodType>(schema: Schema, query: Query): z.output<Schema> {
  return parseInput(schema, Object.fromEntries(Object.entries(query).filter(([, value]) => value !== "")));
}

/** The types of column that a list can be ordered by. Each reads its value back from a cursor. */
const KEY_TYPES = {
  text: z.string().overwrite(storable),
  int: z
    .string()
    .regex(/^\d{1,10}$/)
    .transform(Number)
    .pipe(z.int32()),
  bigint: z
    .string()
    .regex(/^-?\d{1,18}$/)
    .transform(BigInt),
};

export type KeyType = keyof typeof KEY_TYPES;

/** The page that is asked for, once its query is parsed. */
export interface Asked {
  cursor?: string;
  limit: number;
  direction: "asc" | "desc";
}

/** The columns to order by. Together they must be unique, or rows would be lost between pages. */
export type Order<Row> = readonly (readonly [column: keyof Row & string, type: KeyType])[];

export function encodeCursor(values: readonly string[]): string {
  return Buffer.from(JSON.stringify(values)).toString("base64url");
}

/** `name` tells one order's cursors from another's. */
export function decodeCursor(cursor: string, name: string, types: KeyType[]): unknown[] {
  try {
    const [given, ...values] = z
      .array(z.string())
      .parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
    if (given === name) return types.map((type, index) => KEY_TYPES[type].parse(values[index]));
  } catch {
    // Refused below, like any other text that this list did not give out.
  }
  throw new Refusal(400, "The cursor is not one that this list gave. Start again from the first page.");
}

/** `rows` has one more than the page, if there is another. `placeOf` gives the order's name and a row's keys. */
export function pageOfRows<Row>(rows: Row[], limit: number, placeOf: (last: Row) => unknown[]): Page<Row> {
  const next = rows.length > limit ? encodeCursor(placeOf(rows[limit - 1]!).map(String)) : null;
  return { items: rows.slice(0, limit), next };
}

/** One page of a list that is all in memory, in the order called `name`. */
export function pageOfAll<Item>(
  all: readonly Item[],
  name: string,
  { cursor, limit }: Omit<Asked, "direction">,
): Page<Item> {
  const start = cursor ? Number(decodeCursor(cursor, name, ["int"])[0]) : 0;
  const end = start + limit;
  return { items: all.slice(start, end), next: end < all.length ? encodeCursor([name, String(end)]) : null };
}

/** Rows past the given values. The outer bound repeats the first column so that an index can seek to it. */
function past([column, ...columns]: string[], [value, ...values]: unknown[], ascending: boolean): object {
  if (column === undefined) return {};
  const beyond = { [column]: { [ascending ? "gt" : "lt"]: value } };
  if (columns.length === 0) return beyond;
  return {
    [column]: { [ascending ? "gte" : "lte"]: value },
    OR: [beyond, past(columns, values, ascending)],
  };
}

/** One page by keyset, which costs the same however deep it lies. */
export async function keysetPage<Row>(
  order: Order<Row>,
  { cursor, limit, direction }: Asked,
  find: (page: { after: object; orderBy: object[]; take: number }) => Promise<Row[]>,
): Promise<Page<Row>> {
  const columns = order.map(([column]) => column);
  const types = order.map(([, type]) => type);
  const name = `${columns[0]} ${direction}`;
  const rows = await find({
    after: cursor ? past(columns, decodeCursor(cursor, name, types), direction === "asc") : {},
    orderBy: columns.map((column) => ({ [column]: direction })),
    take: limit + 1,
  });
  return pageOfRows(rows, limit, (last) => [name, ...columns.map((column) => last[column])]);
}

/** Every item of a list, a page at a time. */
export async function* walk<Item>(
  list: (page: { cursor?: string; limit: number }) => Promise<Page<Item>>,
): AsyncIterable<Item> {
  let cursor: string | undefined;
  do {
    const page = await list({ cursor, limit: LARGEST_PAGE });
    yield* page.items;
    cursor = page.next ?? undefined;
  } while (cursor);
}
