import type { Finding } from "../edits/finding";
import type { Verdict } from "../edits/report";
import type { Encounter, Standing } from "../encounter/encounter";
import type { LaidOut } from "../guide/declared";
import type { Mode, Plan } from "../plan";
import type { Day } from "../values/day";
import type { ResponseSign } from "./sign";

/** A file that the state sends back. */
export interface ResponseFile {
  /** `ta1`, `999`, `277ca`, `277u` and so on. */
  kind: string;
  name: string;
  /** In pieces of any size. Read it to its end before the next response's. */
  text: AsyncIterable<string>;
}

/** One that is not text, such as a zip or a PDF. */
export interface BinaryResponse extends Omit<ResponseFile, "text"> {
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export interface Occasion {
  /** What the responses are named after: the file that is being answered, if there is one. */
  fileName: string;
  /** In the program's time zone; `time` is `HHMM`. */
  clock: { day: Day; time: string };
  /** A number that no other response of the program has, of at most nine digits, for each kind. */
  controlNumber(kind: string): number;
}

export interface ValidatedFile extends Occasion {
  verdict: Verdict;
  /** The notes that reading made. Each call starts again from the first, and several may be open at once. */
  notes(): AsyncIterable<unknown>;
  /** The CRN of an accepted record. Absent where no ledger assigns them. */
  crnOf?(record: number): string;
}

/** A response that is written as its items come, so that one reading of the ledger serves several. */
export interface ResponseWriter<Item> extends Omit<ResponseFile, "text"> {
  /** Each returns the next piece of the text. */
  write(items: readonly Item[]): string;
  end(): string;
}

/** Where a claim stands, and each of its lines. */
export interface ClaimStanding extends Standing {
  lines: readonly Standing[];
}

export interface LedgerClaim extends ClaimStanding {
  crn: string;
  encounter: Encounter;
}

/** A claim comes once for each of its servicing providers, in order of `providerKey`, member ID and CRN. */
export interface ReportedClaim extends LedgerClaim {
  /** The positions, from 0, of this provider's lines. */
  served: readonly number[];
  findings: readonly Finding[];
}

/** One set of status responses to a plan: after a file's processing, or at a cycle's close. */
export interface StatusReport extends Occasion {
  plan: Plan;
  mode: Mode;
}

/** One statement of a response, in plain words. */
export interface Statement {
  tone: "good" | "bad" | "waiting" | "neutral";
  /** What it is about: "Transaction set 0001", "Claim C100, line 2". */
  subject: string;
  text: string;
  /** The response's own codes behind it: "IK403 8". */
  codes?: string;
  crn?: string;
}

/** One section of a response that is made of tables. */
export interface ResponseTable {
  /** Unique within the response, and fit for an address. */
  id: string;
  title: string;
  columns: readonly string[];
  /** What its rows are, in a sentence. */
  note?: string;
  /** Its rows are a label and a value each, so their number says nothing. */
  facts?: true;
}

/** Some of a table's rows. A table comes in one part or more, so one with no rows has a part too. */
export interface TablePart {
  table: ResponseTable;
  count: number;
  /** Called only for a part that is shown, so that counting the rest costs little. */
  rows(): string[][];
}

/** A kind is read back either as statements or as tables. */
export interface ResponseKind extends LaidOut {
  kind: string;
  title: string;
  /** What this kind of response is for, in a sentence. */
  purpose: string;
  /** How to tell one from its content, where its `layouts` do not show that. */
  sign?: ResponseSign;
  /** For one that is not text: its media type. */
  contentType?: string;
  /** For one that is not text: the text inside it, which `explain` or `tables` is then given. */
  unpack?(bytes: AsyncIterable<Uint8Array>): AsyncIterable<string>;
  /** Reads a response back, in its own order. Stopping early stops the reading. */
  explain?(text: AsyncIterable<string>): AsyncIterable<Statement>;
  tables?(text: AsyncIterable<string>): AsyncIterable<TablePart>;
}
