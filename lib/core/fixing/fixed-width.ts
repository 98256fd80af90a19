import type { Place } from "../edits/finding";
import type { Field as Columns } from "../flat/layout";
import type { Line } from "../flat/lines";
import type { SourceRow } from "../source";
import { formatCents } from "../values/money";
import { type Editor, type Field, FixRefusal } from "./editor";
import { realDate, type Refuse, refuserOf, requireFit } from "./entry";
import { typedCents } from "./typed";

/** What a layout does not say of a field. An `amount` is in cents behind zeros, and is shown and typed in dollars. */
export type Traits = Pick<Field, "kind" | "dateForm" | "choices" | "digits" | "controlTotal">;

export interface FixedWidthFormat {
  /** A `Layout` or a `SparseLayout`. Undefined for a row that is no record. */
  layoutOf(row: SourceRow, place: Place): { fields: Readonly<Record<string, Columns>> } | undefined;
  traitsOf(columns: Columns): Traits | undefined;
  /** What is typed is written in capitals. */
  capitals?: true;
}

/** The fields of any format whose records are in fixed columns. */
export function fixedWidthFields(format: FixedWidthFormat): Pick<Editor, "fieldsOf" | "set"> {
  const columnsOf = (row: SourceRow, place: Place): Columns[] =>
    Object.values(format.layoutOf(row, place)?.fields ?? {});
  return {
    fieldsOf(row, place) {
      const line = lineOf(row);
      return columnsOf(row, place).map((columns) => fieldOf(columns, line, format.traitsOf(columns)));
    },
    set(row, place, reference, value) {
      const columns = columnsOf(row, place).find((each) => each.reference === reference);
      if (!columns) throw new FixRefusal(`The record on line ${row.line} has no such field.`);
      const typed = (format.capitals ? value.toUpperCase() : value).normalize().trim();
      return columns.into(row.text, writable(typed, columns, format.traitsOf(columns)));
    },
  };
}

/** For reading a row with a layout's fields. */
export function lineOf({ line, text }: Pick<SourceRow, "line" | "text">): Line {
  return { number: line, text, length: text.length };
}

export function choicesOf(codes: ReadonlyMap<string, string> | ReadonlySet<string>): Field["choices"] {
  return [...codes.entries()].map(([value, meaning]) => (value === meaning ? { value } : { value, meaning }));
}

function fieldOf(columns: Columns, line: Line, traits: Traits = {}): Field {
  const { reference, name, width } = columns;
  if (traits.kind !== "amount") return { reference, name, value: columns.text(line), width, ...traits };
  const cents = columns.number(line);
  // One that cannot be read keeps its padding, so that 12.50 as sent is not taken for 12.50 as shown.
  const value =
    cents === null ? line.text.slice(columns.start, columns.end).replace(/^ +$/, "") : formatCents(cents);
  return { reference, name, value, width: width + ".".length, ...traits };
}

function writable(
  typed: string,
  { name, width, form }: Columns,
  { kind, dateForm, choices }: Traits = {},
): string {
  const refuse: Refuse = refuserOf({ name });
  if (typed === "") return "";
  if (/[\p{C}\p{Zl}\p{Zp}\u{10000}-\u{10ffff}]/u.test(typed))
    refuse("cannot hold a line break, a tab, an invisible character or an emoji");

  if (choices?.some(({ value }) => value === typed.toUpperCase())) return typed.toUpperCase();

  const isDigits = /^\d+$/.test(typed);
  if (kind === "date") {
    // A year of two digits cannot be told from others, and zeros stand for no date.
    const isAsSent = isDigits && typed.length === width && (width < 8 || Number(typed) === 0);
    return isAsSent ? typed : realDate(typed, dateForm, refuse);
  }
  if (kind === "amount" && !(isDigits && typed.length === width)) {
    // The file has cents and the form has dollars, so bare digits could be either.
    const cents = isDigits && Number(typed) > 0 ? undefined : typedCents(typed);
    if (cents === undefined || cents < 0) refuse("must be dollars and cents with no sign, such as 12.50");
    if (cents >= 10 ** width) refuse(`can be at most ${formatCents(10 ** width - 1)}`);
    return String(cents).padStart(width, "0");
  }
  if (form === "number" && !isDigits) refuse("can hold only digits");
  requireFit(typed.length, width, refuse);
  return typed;
}
