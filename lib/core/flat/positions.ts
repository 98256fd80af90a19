import { columnsReference, Field, type Outline } from "./layout";

/** Columns count from 1, and both ends are included. A `number` is written to the right, behind zeros. */
export type Position = readonly [name: string, first: number, last: number, form?: "number"];

const GAP = "Not read";

/**
 * One kind of fixed-width record, of which only some fields are declared. A field's reference is its record and its
 * columns: `CA0:6-22`. A setting may put one field on top of another, and then a viewer names the one that begins first.
 */
export class SparseLayout<Key extends string = string> {
  readonly fields: Readonly<Record<Key, Field>>;
  readonly outline: Outline;

  constructor(
    heading: Omit<Outline, "fields" | "byColumns">,
    readonly length: number,
    positions: Readonly<Record<Key, Position>>,
  ) {
    const fields = Object.entries<Position>(positions).map(([key, [name, first, last, form]]) => {
      if (!(first >= 1 && first <= last && last <= length))
        throw new RangeError(`${name} cannot be at columns ${first} to ${last} of ${length}`);
      const reference = columnsReference(heading.id, first - 1, last);
      return [key, new Field(reference, name, first - 1, last - first + 1, form)] as const;
    });
    this.fields = Object.fromEntries(fields) as Record<Key, Field>;
    this.outline = { ...heading, byColumns: true, fields: withGaps(Object.values(this.fields), length) };
  }

  /** Without a line end. A field that is not given is blank. */
  write(values: Readonly<Partial<Record<Key, string | number>>>): string {
    let text = "";
    for (const key in values) {
      const { start, end } = this.fields[key];
      if (values[key] === undefined) continue;
      text = text.slice(0, start).padEnd(start) + this.fields[key].write(values[key]) + text.slice(end);
    }
    return text.padEnd(this.length);
  }
}

function withGaps(fields: readonly Field[], length: number): Outline["fields"] {
  const parts: [name: string, width: number][] = [];
  let end = 0;
  for (const field of fields.toSorted((a, b) => a.start - b.start)) {
    if (field.start < end) continue;
    if (field.start > end) parts.push([GAP, field.start - end]);
    parts.push([field.name, field.width]);
    end = field.end;
  }
  if (end < length) parts.push([GAP, length - end]);
  return parts;
}
