import type { Combined, ImportContext, ImportKind, ImportOptions, Row } from "../kind";
import type { Fields, Values } from "../table/field";

/** A kind with what its reader needs. */
export interface TableKind<Stored> extends ImportKind<Stored> {
  fields: Fields;
  /** Checks what one row's values must agree on, and throws a `Fault` where they do not. */
  toRow(values: object, context: ImportContext, options: ImportOptions): Omit<Row, "line">;
}

interface Declaration<Of extends Fields, Value, Stored> extends Omit<
  ImportKind<Stored>,
  "columns" | "examples" | "options" | "combine"
> {
  fields: Of;
  options?: ImportKind["options"];
  examples(planId: string, crnDigits: number): { [Name in keyof Of]?: string }[];
  toRow(values: Values<Of>, context: ImportContext, options: ImportOptions): Omit<Row<Value>, "line">;
  combine(rows: readonly Row<Value>[]): Combined<Stored>;
}

export function tableKind<Of extends Fields, Value, Stored>(
  declared: Declaration<Of, Value, Stored>,
): TableKind<Stored> {
  const { fields, options = [] } = declared;
  return {
    ...declared,
    columns: Object.values(fields).map(({ heading, aliases, required, meaning }) => ({
      heading,
      aliases,
      required,
      meaning,
    })),
    options: [...options, "dateOrder", "sheet"],
    examples: (planId, crnDigits) =>
      declared
        .examples(planId, crnDigits)
        .map((row) =>
          Object.fromEntries(Object.entries(row).map(([name, text]) => [fields[name]!.heading, text ?? ""])),
        ),
  };
}
