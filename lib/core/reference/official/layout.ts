import type { CodeSet, ListedCode } from "../../encounter/reference";
import type { InnerFile } from "../contents";
import type { ImportItem, ImportOptions } from "../kind";

/** How an agency publishes a code set. */
export interface Layout {
  /** Completes "The file is laid out as …". */
  name: string;
  /** Where a zip has a set in two layouts, the higher is read. */
  rank(file: InnerFile): number;
  /** The sets that a file with these first lines could hold: none, if it has another layout. */
  setsOf(lines: readonly string[]): CodeSet[];
  read(
    set: CodeSet,
    file: InnerFile,
    options: ImportOptions,
    others: readonly InnerFile[],
  ): AsyncIterable<ImportItem[]>;
}

export function codeRow(line: number, value: ListedCode): ImportItem {
  return { type: "row", line, key: value.code, value };
}

/** For a file that dates each of its codes. */
export function ownDates({ from, to, complete }: ImportOptions): ImportItem[] {
  const scope: ImportItem = { type: "scope", scope: { columns: [] } };
  if (!from && !to && !complete) return [scope];
  const message =
    "The file dates each of its codes, so the period given is not used, and codes that it lacks stay as they are.";
  return [scope, { type: "notice", message }];
}
