import { csvSheets } from "./table/csv";
import { type Sheet, Unreadable } from "./table/sheet";
import type { OpenBytes } from "./table/text";

export interface InnerFile {
  /** Its name within a zip, or empty. */
  name: string;
  open: OpenBytes;
}

/** A file once it is unpacked: a workbook's sheets, or one or more files that should be text. */
export type Contents = { sheets: Sheet[] } | { files: InnerFile[] };

/** The sheets of a file that should hold one table. */
export function sheetsOf(contents: Contents): Sheet[] {
  if ("sheets" in contents) return contents.sheets;
  const [only, other] = contents.files;
  if (!only) throw new Unreadable("The zip is empty.");
  if (other || /\.(xlsx|zip|gz)$/i.test(only.name))
    throw new Unreadable(
      "The zip holds something other than one CSV file. Unpack it, and import one file at a time.",
    );
  return csvSheets(only.open);
}
