import type { FileType } from "../file-type";
import { Decoder, encodingOf } from "../input/decoder";
import { foreignForm, looksBinary } from "../input/refusals";
import { folded } from "../reference/table/words";
import type { SheetForm } from "./form";

/** Tells a spreadsheet from a file's first bytes, without loading anything that reads one. */

/** A row that names this many of a form's columns is its row of headings. */
export const FEWEST_HEADINGS = 3;

const FIRST_LINES = 50;
const DELIMITERS = [",", ";", "\t"];

export type FormedType = FileType & { sheet: SheetForm };

export function formedTypes(fileTypes: readonly FileType[]): FormedType[] {
  return fileTypes.filter((each): each is FormedType => each.sheet !== undefined);
}

function namesColumns(lines: readonly string[][], { columns }: SheetForm): boolean {
  const names = Object.values(columns).map(({ heading, aliases = [] }) => [heading, ...aliases].map(folded));
  return lines.some(
    (cells) => names.filter((each) => each.some((name) => cells.includes(name))).length >= FEWEST_HEADINGS,
  );
}

/** Two lines running have as many cells as each other. */
function isTable(lines: readonly string[]): boolean {
  return DELIMITERS.some((delimiter) => {
    const widths = lines.map((line) => line.replace(/"[^"]*"/g, "").split(delimiter).length);
    return widths.some((width, at) => width > 1 && width === widths[at + 1]);
  });
}

/** Its labels may be a form's headings too. One with wrong delimiters is for its own reader to refuse. */
function isLabelled(text: string, fileTypes: readonly FileType[]): boolean {
  return fileTypes.some(
    ({ source, resembles }) =>
      source.format === "labelled" &&
      Object.keys(source.names).some((label) => text.includes(`${label}|`)) &&
      resembles(text) === "this-type",
  );
}

/** Always false for a program that has no use for one. */
export function isSpreadsheet(head: Uint8Array, fileTypes: readonly FileType[]): boolean {
  const formed = formedTypes(fileTypes);
  if (formed.length === 0) return false;
  const foreign = foreignForm(head);
  if (foreign) return foreign.workbook ?? false;

  const { encoding, markLength } = encodingOf(head);
  const blocks = [...new Decoder(encoding, markLength).push(head.subarray(markLength))];
  const text = blocks.map((block) => block.text).join("");
  if (looksBinary(text) || isLabelled(text, fileTypes)) return false;
  const lines = text.split(/[\r\n]+/, FIRST_LINES);
  const cells = lines.map((line) => line.split(/[,;\t|]/)).filter(({ length }) => length >= FEWEST_HEADINGS);
  const named = cells.map((line) => line.filter((cell) => !cell.includes("~")).map(folded));
  if (formed.some(({ sheet }) => namesColumns(named, sheet))) return true;
  return fileTypes.every((each) => each.resembles(text) === "no") && isTable(lines);
}
