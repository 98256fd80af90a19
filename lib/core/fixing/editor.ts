import type { Finding, Place } from "../edits/finding";
import type { CheckContext, Division } from "../file-type";
import type { SourceIndex, SourceRow } from "../source";
import type { Row, RowSink } from "./rows";
import type { Targets } from "./targets";

/** What its check told of the file that is being fixed. It is plain JSON. */
export interface EditedFile {
  type: string | null;
  version: string | null;
  index: SourceIndex;
  context: CheckContext;
}

/** One value of a row, as a form shows it. */
export interface Field {
  /** As a finding's `field` has it. */
  reference: string;
  name: string;
  /** Without its padding. */
  value: string;
  /** The most characters that it holds. */
  width?: number;
  /** For a number that always has so many digits, of which the first may be zeros. */
  digits?: number;
  /** Where the format allows only these. */
  choices?: readonly { value: string; meaning?: string }[];
  /** A date is CCYYMMDD unless `dateForm` says otherwise. No mend may change an amount or a clinical code. */
  kind?: "date" | "amount" | "clinical";
  dateForm?: "MMDDCCYY" | "MMDDYY" | "YYMMDD" | "MM/DD/CCYY";
  /** An amount that only sums others for a trailer, so that a mend may change it. */
  controlTotal?: true;
}

/** A kind of fault that can be put right with no guess. */
export interface Mend {
  id: string;
  /** What it does, as an order: "Correct the trailers' counts". */
  title: string;
  /**
   * Findings are tallied by kind before any editor is loaded, so this may go only by their `code`, `loop`, `field`,
   * `missing` and `fix`, and by whether they have an `expected`.
   */
  mends(finding: Finding): boolean;
  /** `targets` are the findings that it mends. */
  rewrite(out: RowSink, targets: Targets): RowSink;
  /** It puts the file into a zip. */
  zips?: true;
}

/** What a split goes by. */
export interface Faults {
  /** Records count from 1, as a finding's do. */
  inRecord(record: number): boolean;
  /** Of the faults that belong to no one record, such as those of a billing provider or a trailer. */
  onRow(row: number): boolean;
  /** Whether or not the record has a fault itself. A batch that is the whole file does not count. */
  inRejectedBatch(record: number): boolean;
  /** In order, from a format whose check tells them. */
  divisions: readonly Division[];
}

export type Part = "good" | "set-aside";

/** All that fixing needs to know of a format. Whatever it cannot do, it refuses with a `FixRefusal`. */
export interface Editor {
  /** The fields of the row, or of that part of it where the place is. Those that were not sent are there too. */
  fieldsOf(row: SourceRow, place: Place): Field[];
  /** Where `fieldsOf` gives only a part: those of the whole row, for the review and to watch over mends. */
  everyField?(row: SourceRow): Field[];
  /** The row's text with one of those fields changed, and padded or escaped as the format wants. */
  set(row: SourceRow, place: Place, reference: string, value: string): string;
  /** The row that a `missing` place lacks, with only what is certain filled in. It belongs before `next`, whose text is empty at the file's end. */
  missingRow?(next: SourceRow, place: Place): string | undefined;
  /** Puts right the counts that adding or removing a row upsets. It runs only then. */
  recount?(out: RowSink): RowSink;
  /** Does to other rows what a change calls for, so that it leaves no fault in its wake. */
  followUp?(out: RowSink, targets: Targets): RowSink;
  /** In the order in which they run. */
  mends: readonly Mend[];
  /** Passes on one part's records, as a whole file with its envelopes and totals rebuilt. */
  split(part: Part, faults: Faults, out: RowSink): RowSink;
  /** The default adds `-set-aside`. */
  nameSetAside?(name: string): string | undefined;
  /** Where a file replaces the one before: passes on the file's rows, and those of the mended file among them. */
  merge?(mended: readonly Row[], faults: Faults, out: RowSink): RowSink;
}

/** Its message says why, for the user. Nothing was changed. */
export class FixRefusal extends Error {
  /** The reference of the field whose value was refused. */
  field?: string;
}
