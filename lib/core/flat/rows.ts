import type { Place } from "../edits/finding";
import type { Resumption, SourceFormat, SourceRow } from "../source";
import { bears } from "./layout";
import { LineSplitter } from "./lines";

/** How a flat file's rows are read and taken apart for a viewer. */

export type FlatFormat = Exclude<SourceFormat, { format: "x12" }>;

/** One field of a row, from `start` to just before `end`. A short line has fields past its own end. */
export interface Part {
  start: number;
  end: number;
  /** As a finding's `field` has it. */
  reference: string;
  name: string;
  value: string;
}

export interface Anatomy {
  /** What kind of record the row is, where the format has several. */
  kind?: string;
  parts: Part[];
}

export async function* flatRows(
  format: FlatFormat,
  text: AsyncIterable<string>,
  from: Resumption | undefined,
  firstRow: number,
): AsyncGenerator<SourceRow> {
  const ready: SourceRow[] = [];
  const splitter = new LineSplitter(({ number, text }) => {
    if (number >= firstRow) ready.push({ row: number, line: number, column: 1, text });
  }, from);
  for await (const piece of text) {
    splitter.push(piece);
    yield* ready.splice(0);
  }
  splitter.finish();
  yield* ready;
}

export function anatomyOf(format: FlatFormat, text: string): Anatomy {
  if (format.format !== "fixed") return { parts: [] };
  const layout = text === "" ? undefined : format.layouts.find(({ sign }) => bears(text, sign));
  if (!layout) return { parts: [] };
  let end = 0;
  const parts = layout.fields.map(([name, width], index) => {
    const start = end;
    end += width;
    return {
      start,
      end,
      reference: `${index + 1}-${layout.id}`,
      name,
      value: text.slice(start, end).trimEnd(),
    };
  });
  return { kind: layout.name, parts };
}

/** The field that a finding is about. Of several with one reference, it is the last that begins by its column. */
export function partAt(
  parts: readonly Part[],
  row: SourceRow,
  { field, line, column }: Place,
): Part | undefined {
  const named = parts.filter(({ reference }) => reference === field);
  return named.findLast(({ start }) => line === row.line && start <= column - row.column) ?? named[0];
}
