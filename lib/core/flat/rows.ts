import type { Place } from "../edits/finding";
import { ncpdpAnatomy } from "../ncpdp/rows";
import { type RecordResumption, RecordSplitter } from "../ncpdp/splitter";
import type { Resumption, RowSplitter, SourceFormat, SourceRow } from "../source";
import { labelledFields } from "./labelled-fields";
import { offsetIn } from "./labelled-positions";
import { LabelledSplitter } from "./labelled-splitter";
import { bears, columnsReference } from "./layout";
import { LineSplitter } from "./lines";
import { FixedRecordSplitter, type RecordsResumption } from "./records";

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
  /** It opens a group of the fields that follow it. */
  heading?: true;
}

export interface Anatomy {
  /** What kind of record the row is, where the format has several. */
  kind?: string;
  parts: Part[];
}

export function flatSplitter(
  format: FlatFormat,
  keep: (row: SourceRow) => void,
  from: Resumption | undefined,
): RowSplitter {
  switch (format.format) {
    case "ncpdp":
      return new RecordSplitter(({ runaway: _, ...row }) => keep(row), from as RecordResumption | undefined);
    case "fixed":
      return new LineSplitter(
        ({ number, text }) => keep({ row: number, line: number, column: 1, text }),
        from,
      );
    case "records":
      return new FixedRecordSplitter(
        format,
        ({ row, number, column, text }) => keep({ row, line: number, column, text }),
        from as RecordsResumption | undefined,
      );
    case "labelled":
      return new LabelledSplitter(
        Object.keys(format.names),
        ({ number, line, column, text, anchors }) => keep({ row: number, line, column, text, anchors }),
        from,
      );
  }
}

/** A finding's `field` says what the row was read as, which its sign cannot where the sign is the fault. */
export function anatomyOf(format: FlatFormat, text: string, field?: string): Anatomy {
  if (format.format === "ncpdp") return ncpdpAnatomy(text);
  if (format.format === "labelled") return { parts: labelledParts(format.names, text) };
  const layout =
    format.layouts.find(({ id, byColumns }) => !byColumns && field?.endsWith(`-${id}`)) ??
    format.layouts.find(({ sign }) => bears(text, sign));
  if (!layout || text === "") return { parts: [] };
  let end = 0;
  const parts = layout.fields.map(([name, width], index) => {
    const start = end;
    end += width;
    return {
      start,
      end,
      reference: layout.byColumns ? columnsReference(layout.id, start, end) : `${index + 1}-${layout.id}`,
      name,
      value: text.slice(start, end).trimEnd(),
    };
  });
  return { kind: layout.name, parts };
}

function labelledParts(names: Readonly<Record<string, string>>, text: string): Part[] {
  return labelledFields(text, Object.keys(names)).map(
    ({ label, index, start, end, valueStart, valueEnd }) => ({
      start,
      end,
      reference: label,
      name: index < 0 ? label || "No label" : names[label]!,
      value: text.slice(valueStart, valueEnd),
    }),
  );
}

/** The field that a finding is about. A label can repeat or be misspelt, and then the finding's place decides. */
export function partAt(
  parts: readonly Part[],
  row: SourceRow,
  { field, line, column }: Place,
): Part | undefined {
  const offset = offsetIn(row, line, column);
  // Where fields come in groups, the same field of another group is not the one meant.
  if (parts.some(({ heading }) => heading)) return parts.find(({ end }) => offset < end);
  const named = parts.filter(({ reference }) => reference === field);
  const candidates = named.length === 0 && field && offset > 0 ? parts : named;
  return candidates.findLast(({ start }) => start <= offset) ?? named[0];
}
