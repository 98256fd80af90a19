import type { FileType } from "@/lib/core/file-type";

/** A record type and a member ID, and the first digits of what follows in every layout. */
const RECORD_START = /[ACDR][A-Z]{2}\d{5}[A-Z]\d\d/;

/** Each allows for faults in another part of the line, and none needs its trailing spaces. */
const RECORD_LIKE = [
  /^.{1,2}[A-Z]{2}\d{5}[A-Z]\d\d/i,
  /^[AC][^,;|\t]{7,9}\d{8}.\d{8}/i,
  /^[AC].{42}\d{16}[YN]/i,
  /^D.{7,9}\d{8}[\d ]{8}\d{16}/i,
  /^R[^,;|\t]{8}\d\d(\d{8})? *$/i,
];

export function looksLikeRecord(line: string): boolean {
  return RECORD_LIKE.some((pattern) => pattern.test(line));
}

export function holdsSeveralRecords(line: string): boolean {
  return looksLikeRecord(line) && RECORD_START.test(line.slice(1 + 8 + 2));
}

const SEPARATORS = [
  [",", "commas"],
  [";", "semicolons"],
  ["\t", "tabs"],
  ["|", "bars"],
] as const;

/** The shortest record has four fields. */
const FEWEST_CELLS = 4;

/** What separates the cells of a line that is a row of a table, in words. */
export function separatorIn(line: string): string | undefined {
  if (looksLikeRecord(line)) return undefined;
  return SEPARATORS.find(([separator]) => line.split(separator, FEWEST_CELLS).length === FEWEST_CELLS)?.[1];
}

/** Any line will do, since the first may be the faulty one. A table is read only to say that it is one. */
export function resembles(head: string): ReturnType<FileType["resembles"]> {
  const lines = head.split(/[\r\n]+/);
  if (lines.some(looksLikeRecord)) return "this-type";
  const isRow = (line: string): boolean =>
    separatorIn(line) !== undefined && /\b[A-Z]{2}\d{5}[A-Z]\b|member.?id/i.test(line);
  return lines.some(isRow) ? "this-format" : "no";
}
