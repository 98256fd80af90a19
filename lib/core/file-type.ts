import type { Edit } from "./edits/edit";
import type { Finding } from "./edits/finding";
import type { Heading, Outcome } from "./edits/report";
import type { Tally } from "./edits/tally";
import type { EncounterRules } from "./encounter/adjudicate";
import type { Encounter } from "./encounter/encounter";
import type { EditedFile, Editor } from "./fixing/editor";
import type { LaidOut } from "./guide/declared";
import type { Mode, Plan } from "./plan";
import type { BinaryResponse, ResponseFile, ValidatedFile } from "./responses/response";
import type { SheetForm } from "./sheet-forms/form";
import type { Resumption, SourceFormat } from "./source";
import type { TrackedRecord, Tracking } from "./tracking/tracking";
import type { Day } from "./values/day";
import type { Cents } from "./values/money";

export interface CheckContext {
  asOf: Day;
  /** The plan that is sending the file. A file that names another is rejected. */
  plan?: Plan;
  /** The mode that the sender stated. A file that says otherwise is rejected. */
  mode?: Mode;
  /** The type that the sender stated, where it is not to be detected. */
  type?: string;
  /** Absent where the file has no name. */
  fileName?: string;
  /** Set by the check itself, where the text came in a zip. */
  zipped?: boolean;
  /** The `interchanges` of the plan's recent files that were not rejected. X12's are `ISA09:ISA13`. */
  earlierInterchanges?: readonly string[];
}

export interface CheckedRecord {
  /** From 1, through the whole file. */
  number: number;
  /** As far as the record itself shows: its batch or its file may yet be rejected. */
  outcome: Outcome;
  /** Null for a rejected record, and for one that is no claim. */
  claim: { encounter: Encounter; origins: string } | null;
  /** For every record of a file type that has `tracking`. */
  tracked?: TrackedRecord;
  /** For a rejected claim, where anything of it could be read. */
  rejected?: RejectedClaim;
  /** The sender's number for a status request. */
  trace?: string;
  /** The first finding that rejects it, unless it is rejected only with its batch. */
  rejectedFor?: Finding;
}

export interface RejectedClaim {
  /** The plan's own number, or empty. */
  claimId: string;
  /** As an encounter's. */
  planClaimId?: string;
  charge: Cents;
  voids: boolean;
}

/** Where a record, or a level above records, begins. */
export interface Division {
  row: number;
  /** 1 for one that stands under no level. */
  depth: number;
  /** Absent from a level. */
  record?: number;
}

/** What a caller may collect beyond the report. Each costs nothing where it is left out. */
export interface CheckListener {
  record?(record: CheckedRecord): void;
  /** Every finding, listed or not. */
  finding?(finding: Finding): void;
  /** A batch was rejected at its trailer, and these records with it. Both ends are included. */
  recordsRejected?(first: number, last: number): void;
  /** From a format whose rows do not always show where a record begins, as when its first is missing. */
  division?(division: Division): void;
  /** Plain JSON that the file type will want back, in order, to write its acknowledgments. */
  note?(note: unknown): void;
}

/** Where a reader sends what it learns. */
export interface ReaderOutput {
  listener: CheckListener;
  heading: Heading;
  tally: Tally;
  report(edit: Edit, finding: Finding): void;
}

export interface Reader {
  /** True once it has met something that it cannot read past. */
  readonly stopped: boolean;
  /** Those read so far, as `earlierInterchanges` takes them, in a format that has them. */
  readonly interchanges?: readonly string[];
  /** In place of its type's, where the file's version decides how its rows are laid out. */
  readonly source?: SourceFormat;
  /** Returns where the first row that starts in this text begins, if one does. */
  push(text: string): Resumption | undefined;
  /** Returns the number of rows. */
  finish(): number;
}

/** One kind of file that a program takes. */
export interface FileType extends LaidOut {
  /** As in `--type`. */
  id: string;
  title: string;
  /** How like this type the file that begins with this text is. */
  resembles(head: string): "this-type" | "this-format" | "no";
  /** It may come as the one file of a zip. */
  takesZip?: true;
  /** How a viewer is to show it. */
  source: SourceFormat;
  /** Every edit that reading, or its `tracking`, can raise. */
  edits: readonly Edit[];
  /** `rules` are the program's as the operator has set them, so a file type keeps no copy of its own. */
  read(rules: EncounterRules, context: CheckContext, output: ReaderOutput): Reader;
  /** The kinds of response that answer the file at once, which `check --ack` writes. */
  firstResponses: readonly string[];
  /** The responses to validation, in the order in which they are sent. */
  acknowledge(file: ValidatedFile): Promise<(ResponseFile | BinaryResponse)[]>;
  /** For a type whose records are about members and are no claims. */
  tracking?: Tracking;
  /** For a type that the browser can make from a spreadsheet. */
  sheet?: SheetForm;
  /** What fixes a file of this type in the browser. It is loaded on demand, since no check needs it. */
  editor?(file: EditedFile): Promise<Editor>;
}
