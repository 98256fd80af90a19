import Papa from "papaparse";

/**
 * Text that a spreadsheet would run as a formula, or would spoil by reading it as a number: one with a leading
 * zero, twelve digits or more, or an exponent. Quotes stop neither, so such text gets a leading apostrophe.
 */
export const NEEDS_APOSTROPHE = /^\s*[=+\-@＝＋－＠]|^(0\d+|\d{12,}|\d+e\d+)$/i;

const NEEDS_CARE = /["\p{Cc}]/u;

/** A cell that stays text. Control characters become spaces, so that every row is one line. */
export function textCell(text: string): string {
  if (text === "") return "";
  const plain = NEEDS_CARE.test(text) ? text.replace(/\p{Cc}/gu, " ").replaceAll('"', '""') : text;
  return NEEDS_APOSTROPHE.test(plain) ? `"'${plain}"` : `"${plain}"`;
}

/** Begins with a byte order mark, without which Excel misreads accents. */
export function headingRow(headings: readonly string[]): string {
  return `\ufeff${headings.join(",")}\r\n`;
}

function withoutApostrophe(cell: string): string {
  return cell.startsWith("'") && NEEDS_APOSTROPHE.test(cell.slice(1)) ? cell.slice(1) : cell;
}

/** Reads back what `headingRow` and `textCell` wrote, by the file's own headings. */
export async function* readRows<Heading extends string>(
  text: AsyncIterable<string>,
): AsyncIterable<Record<Heading, string>> {
  let headings: string[] | undefined;
  let unfinished = "";
  for await (const piece of text) {
    const held = unfinished + piece;
    const end = held.lastIndexOf("\n") + 1;
    unfinished = held.slice(end);
    const { data } = Papa.parse<string[]>(held.slice(0, end), {
      delimiter: ",",
      newline: "\r\n",
      skipEmptyLines: "greedy",
    });
    headings ??= data.shift();
    for (const cells of data) {
      const entries = cells.map((cell, at) => [headings![at], withoutApostrophe(cell)]);
      yield Object.fromEntries(entries) as Record<Heading, string>;
    }
  }
}
