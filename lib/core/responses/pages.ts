import type { ResponseTable, TablePart } from "./response";

export interface TableRows extends ResponseTable {
  count: number;
  items: string[][];
}

/** Every table with its count, and with its rows from `first` up to `end`. Where one is chosen, it alone has rows. */
export async function tableRows(
  parts: AsyncIterable<TablePart> | Iterable<TablePart>,
  { first, end, chosen }: { first: number; end: number; chosen?: string },
): Promise<TableRows[]> {
  const tables = new Map<string, TableRows>();
  for await (const { table, count, rows } of parts) {
    const seen = tables.get(table.id) ?? { ...table, count: 0, items: [] };
    tables.set(table.id, seen);
    const before = seen.count;
    seen.count += count;
    if (chosen && chosen !== table.id) continue;
    if (before < end && seen.count > first)
      seen.items.push(...rows().slice(Math.max(0, first - before), end - before));
  }
  return [...tables.values()];
}
