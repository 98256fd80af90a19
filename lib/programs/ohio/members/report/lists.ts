import type { Row, Section } from "@/lib/core/responses/sections";

export type Listed = readonly [Section, Row];

export interface List {
  section: Section;
  count: number;
  rows: AsyncIterable<Row> | Iterable<Row>;
}

/** A list that is longer than this is not held, but read again when its turn comes. */
export const MOST_HELD = 5000;

/**
 * Sorts rows into their lists. The summary gives their counts before any is written, so there is one reading for
 * them all, and one more for each long one.
 */
export async function gather(
  sections: readonly Section[],
  read: () => AsyncIterable<Listed>,
): Promise<List[]> {
  const lists = new Map(sections.map((section) => [section, { section, count: 0, rows: [] as Row[] }]));
  for await (const [section, row] of read()) {
    const list = lists.get(section)!;
    if (++list.count <= MOST_HELD) list.rows.push(row);
  }

  async function* again(wanted: Section): AsyncIterable<Row> {
    for await (const [section, row] of read()) if (section === wanted) yield row;
  }

  return [...lists.values()].map((list) =>
    list.count > MOST_HELD ? { ...list, rows: again(list.section) } : list,
  );
}
