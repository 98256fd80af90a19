import type { FixedLayout } from "../../guide/declared";
import type { ResponseKind, ResponseTable, TablePart } from "../../responses/response";
import { withCommas } from "../../values/words";
import { LineSplitter } from "../lines";
import { writeScaled } from "./columns";
import { type RecordTable, textIn } from "./records";
import { Tally } from "./tally";

/** A kind of fixed-width file that the state sends. */
export interface FlatKind extends ResponseKind {
  header?: RecordTable;
  details: readonly RecordTable[];
  trailer?: RecordTable;
}

const TOTALS: ResponseTable = { id: "totals", title: "Totals", columns: ["Item", "Value"], facts: true };

export function flatKind(declared: Omit<FlatKind, "tables">): FlatKind {
  return { ...declared, layouts: () => [layoutOf(declared)], tables: (text) => readTables(declared, text) };
}

function layoutOf({ header, details, trailer }: FlatKind): FixedLayout {
  const tables = [header, ...details, trailer].filter((table) => table !== undefined);
  const forms = tables
    .flatMap(({ cells }) => cells)
    .map(({ column: { form }, field }) => {
      const facts = form.includes("`") ? { form: "Code", note: form.replaceAll("`", "") } : { form };
      return [field.reference, facts] as const;
    });
  return { format: "fixed", records: tables.map(({ layout }) => layout.outline), facts: new Map(forms) };
}

function shownIn({ cells }: RecordTable): RecordTable["cells"] {
  return cells.filter(({ column }) => column.show);
}

function partOf(table: RecordTable, records: readonly string[]): TablePart {
  const { id, title, note } = table.heading;
  const shown = shownIn(table);
  return {
    table: { id, title, note, columns: shown.map(({ column }) => column.name) },
    count: records.length,
    rows: () =>
      records.map((record) => shown.map(({ column, field }) => column.show!(textIn(record, field)))),
  };
}

function totalsOf({ counts, values, sums, overflows }: Tally): string[][] {
  return [
    ...[...counts].map(([{ heading }, count]) => [heading.title, withCommas(count)]),
    ...[...values].flatMap(([column, each]) =>
      [...each]
        .sort()
        .map(([text, count]) => [`${column.name}: ${column.show!(text) || "none"}`, withCommas(count)]),
    ),
    ...[...sums].map(([column, sum]) => [column.name, column.show!(writeScaled(sum, column.places!))]),
    ...(overflows > 0 ? [["Values too long for their fields, and in no total", withCommas(overflows)]] : []),
  ];
}

async function* readTables(
  { header, details }: FlatKind,
  text: AsyncIterable<string>,
): AsyncIterable<TablePart> {
  const tally = new Tally(details);
  const unread = new Map(details.map((table) => [table, [] as string[]]));
  let facts: string[][] = [];
  const splitter = new LineSplitter(({ text: record }) => {
    const table = tally.add(record);
    if (table) unread.get(table)!.push(record);
    else if (header?.has(record))
      facts = shownIn(header).map(({ column, field }) => [column.name, column.show!(textIn(record, field))]);
  });
  const parts = (): TablePart[] => [...unread].map(([table, records]) => partOf(table, records.splice(0)));

  // The totals are known last, and are to be shown first.
  yield { table: TOTALS, count: 0, rows: () => [] };
  for await (const piece of text) {
    splitter.push(piece);
    yield* parts();
  }
  splitter.finish();
  yield* parts();
  const rows = [...facts, ...totalsOf(tally)];
  yield { table: TOTALS, count: rows.length, rows: () => rows };
}
