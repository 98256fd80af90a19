import type { Place } from "../edits/finding";
import type { Draft } from "./draft";

/** One place, or every finding of a cause, listed or not. `sent` narrows that to those with this value. */
export type Scope = { at: Place & { record?: number; expected?: string } } | { cause: string; sent?: string };

/** One thing that the user asks for, and one step of Undo. */
export type Fix<File = Draft> =
  /** `values` are by field reference. Where the row is missing, it is added. */
  | { kind: "set"; scope: Scope; values: Readonly<Record<string, string>> }
  /** Each finding's field gets a value of its own, by one of `REWORDINGS`. */
  | { kind: "reword"; scope: Scope; rewording: string }
  | { kind: "remove"; scope: Scope }
  | { kind: "mend"; mends: readonly string[] }
  | { kind: "rename"; name: string }
  /** Saves the same text as UTF-8, with no byte order mark. */
  | { kind: "recode" }
  /** Sets aside what is rejected. `pends` adds what would pend or be denied, and `batches` all of a rejected batch. */
  | { kind: "split"; pends: boolean; batches?: boolean }
  | { kind: "merge"; mended: File };

/** One row that a fix changed, as the review shows it. */
export interface Change {
  /** In the file before the fix. */
  row: number;
  line: number;
  /** One of these is null where the row was added or removed. */
  before: string | null;
  after: string | null;
  fields: { reference: string; name: string; before: string; after: string }[];
}

export interface Fixed<File> {
  file: File;
  /** After a split, the records that were taken out, as a file of their own. */
  setAside?: File;
  recordsSetAside?: number;
  /** The first of `changedRows`. */
  changes: Change[];
  changedRows: number;
  /** Where the bytes of other rows have changed too, though not their text: how. */
  resaved?: string;
}
