import type { Row } from "../../fixing/rows";
import type { SourceRow } from "../../source";

/** The segment's ID and every element, each at its position. */
export function valuesOf({ text, separators }: SourceRow): string[] {
  const { element, terminator } = separators!;
  return (terminator && text.endsWith(terminator) ? text.slice(0, -1) : text).split(element);
}

export function idOf({ text, separators }: SourceRow): string {
  const end = text.indexOf(separators!.element);
  return end < 0 ? text.replace(separators!.terminator, "") : text.slice(0, end);
}

/** A segment in the delimiters of `like`. */
export function textOf(values: readonly string[], like: SourceRow): string {
  const { element, terminator } = like.separators!;
  return joined(values, element) + terminator;
}

/** X12 leaves out the separators of empty values at the end. */
export function joined(values: readonly (string | undefined)[], separator: string): string {
  const last = values.findLastIndex((value) => value && !/^ +$/.test(value));
  return values.slice(0, last + 1).join(separator);
}

/** The row itself, where it has these values already. They are by position. */
export function withValues(row: Row, changes: Readonly<Record<number, string>>): Row {
  const values = valuesOf(row);
  if (Object.entries(changes).every(([at, value]) => (values[Number(at)] ?? "") === value)) return row;
  return { ...row, text: textOf(Object.assign(values, changes), row) };
}

/** Components count from 1, and 0 is the whole element. */
export interface Position {
  position: number;
  component: number;
}

export function referenceOf(id: string, { position, component }: Position): string {
  return `${id}${String(position).padStart(2, "0")}${component ? `-${component}` : ""}`;
}

export function positionOf(id: string, reference: string = ""): Position | undefined {
  const parts = reference.startsWith(id) ? /^(\d{2,3})(?:-(\d\d?))?$/.exec(reference.slice(id.length)) : null;
  const [position, component] = [Number(parts?.[1]), Number(parts?.[2] ?? 0)];
  return position > 0 ? { position, component } : undefined;
}

export function valueAt(row: SourceRow, { position, component }: Position): string {
  const element = valuesOf(row)[position] ?? "";
  return component ? (element.split(row.separators!.component)[component - 1] ?? "") : element;
}

/** The row's text with one value put in as it is. */
export function textWith(row: SourceRow, { position, component }: Position, value: string): string {
  const values = valuesOf(row);
  const separator = row.separators!.component;
  const components = values[position]?.split(separator) ?? [];
  values[position] = component
    ? joined(Object.assign(components, { [component - 1]: value }), separator)
    : value;
  return textOf(values, row);
}
