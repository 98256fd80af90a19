import type { ResponseTable, TablePart } from "../responses/response";
import { formatDay, formatDays } from "../values/day";
import { formatDollars } from "../values/money";
import { readSegments } from "../x12/read-segments";

const PAYMENTS: ResponseTable = {
  id: "payments",
  title: "Payments",
  columns: ["Trace number", "Date", "Payer", "Payee", "Amount"],
};

const ITEMS: ResponseTable = {
  id: "items",
  title: "Items and adjustments",
  columns: ["For", "Name", "Reference", "Period", "Amount"],
  note: "References and reasons are as the sender gives them.",
};

const ROWS_IN_PART = 1000;

/** The parties, by N101. An exchange is `RM`. */
const PARTY_COLUMNS: Readonly<Record<string, number>> = { PR: 2, RM: 2, PE: 3 };

/** Any 820: what it pays, with no state's meaning for its references. */
export async function* premiumTables(text: AsyncIterable<string>): AsyncIterable<TablePart> {
  const payments: string[][] = [];
  const items: string[][] = [];
  const partOf = (table: ResponseTable, rows: string[][]): TablePart => ({
    table,
    count: rows.length,
    rows: () => rows,
  });
  yield* [partOf(PAYMENTS, []), partOf(ITEMS, [])];

  let entity = { id: "", name: "" };
  let item: string[] | undefined;
  for await (const segment of readSegments(text)) {
    const { id } = segment;
    const payment = payments.at(-1) ?? [];
    if (id === "BPR" || id === "ENT")
      [entity, item] = [{ id: id === "ENT" ? segment.raw(4) : "", name: "" }, undefined];
    if (id === "BPR")
      payments.push([
        "",
        segment.has(16) ? formatDay(segment.day(16)) : "",
        "",
        "",
        formatDollars(segment.cents(2)),
      ]);
    else if (id === "TRN") payment[0] = segment.raw(2);
    else if (id === "N1" && Object.hasOwn(PARTY_COLUMNS, segment.raw(1)))
      payment[PARTY_COLUMNS[segment.raw(1)]!] = segment.raw(2);
    else if (id === "NM1")
      entity = {
        id: entity.id || segment.raw(9),
        name: [segment.raw(3), segment.raw(4)].filter(Boolean).join(", "),
      };
    else if (id === "DTM" && item && segment.has(6)) item[3] = formatDays(segment.day(6), segment.lastDay(6));
    else if (id === "RMR" || id === "ADX") {
      if (items.length === ROWS_IN_PART) yield partOf(ITEMS, items.splice(0));
      const [reference, amount] =
        id === "RMR"
          ? [segment.raw(2), segment.cents(4)]
          : [`Adjustment, reason code ${segment.raw(2)}`, segment.cents(1)];
      items.push((item = [entity.id, entity.name, reference, "", formatDollars(amount)]));
    }
  }
  yield* [partOf(PAYMENTS, payments), partOf(ITEMS, items)];
}
