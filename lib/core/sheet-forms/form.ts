import type { Plan } from "../plan";
import type { Column } from "../reference/kind";
import type { Day } from "../values/day";

/** What a column holds, which decides how a spreadsheet may have spoilt it. */
export type CellKind =
  /** Free text. */
  | { is: "text"; most: number }
  /** An ID of no fixed length, or with letters. */
  | { is: "id"; most: number }
  /** A number that is no quantity. A `punctuated` one may be typed with spaces, hyphens and brackets. */
  | { is: "digits"; lengths: readonly number[]; punctuated?: true }
  /** Two digits each. Whether a code is on its list is for the file's check to say. */
  | { is: "code" | "codes" }
  /** By the value that the file takes, the other ways to say it. */
  | { is: "choice"; spellings: Readonly<Record<string, readonly string[]>> }
  /** A month comes as its first day. */
  | { is: "date" | "month"; write(day: Day): string };

/** Its heading is its field's name in the layout, by which a finding is traced back to it. */
export interface SheetColumn extends Column {
  kind: CellKind;
  /** Every row must have a value. */
  filled?: true;
  /** Their meanings, for the template to list. */
  codes?: ReadonlyMap<string, string>;
}

/** An empty cell gives no value. */
export type FormRow<Key extends string = string> = Partial<Record<Key, string>>;

export interface Naming {
  asOf: Day;
  plan?: Plan;
  /** The names of the plan's recent files. */
  taken: readonly string[];
}

/** A file type as a spreadsheet. Each row becomes one record, on a line of its own. */
export interface SheetForm<Key extends string = string> {
  columns: Readonly<Record<Key, SheetColumn>>;
  /** The characters that the file has no way to carry in a value. */
  delimiters?: string;
  /** The template's synthetic rows, as they would be typed. */
  examples(plan: Plan | undefined): FormRow<Key>[];
  /** Without a line end. Every value fits its field, and is as the file spells it. */
  write(row: FormRow<Key>): string;
  /** Whether this row's kind of record has a field for the column. The default is that it has. */
  carries?(row: FormRow<Key>, key: Key): boolean;
  fileName(naming: Naming): string;
}

/** Gives each column the name of its field for a heading. */
export function headed<Key extends string>(
  columns: Readonly<Record<Key, Omit<SheetColumn, "heading">>>,
  fields: Readonly<Record<NoInfer<Key>, { name: string }>>,
): Record<Key, SheetColumn> {
  const entries = (Object.keys(columns) as Key[]).map((key) => [
    key,
    { heading: fields[key].name, ...columns[key] },
  ]);
  return Object.fromEntries(entries) as Record<Key, SheetColumn>;
}

export function examplesByHeading(form: SheetForm, plan: Plan | undefined): Record<string, string>[] {
  const byHeading = (row: FormRow): Record<string, string> =>
    Object.fromEntries(Object.entries(form.columns).map(([key, { heading }]) => [heading, row[key] ?? ""]));
  return form.examples(plan).map(byHeading);
}
