import type { Finding } from "../edits/finding";
import type { Counts } from "../edits/report";
import type { Member, RegisteredProvider } from "../encounter/reference";
import type { Mode, Plan } from "../plan";
import type { Occasion, ResponseFile } from "../responses/response";
import type { Day } from "../values/day";
import type { Assignment } from "./assignment";

/**
 * A record that is about a member and is no claim. It is plain JSON. A reader gives each one, rejected or not, to
 * its listener twice: as `CheckedRecord.tracked`, and as the note from which the file is acknowledged. The two are
 * one object, so that what `screen` adds to it reaches the acknowledgment.
 */
export interface TrackedRecord<Data = unknown> {
  /** From 1, through the whole file. */
  number: number;
  line: number;
  /** As sent, so it may be malformed or empty. */
  memberId: string;
  /** A whole number from 0 to 15. A file's records are applied by rank, and within a rank in file order. */
  rank: number;
  /** The same for a record and for its correction in a later file. */
  identity: string;
  /** What it says, in a few words and without the member's ID. */
  summary: string;
  /** What reading found, and then `screen`. A record that one of these rejects is never applied. */
  findings: Finding[];
  /** What `apply` found. */
  laterFindings?: Finding[];
  /** The file type's own. */
  data: Data;
}

/** One thing that the state holds about a member. Its value is stored as JSON, so a new key must be optional. */
export interface Entry<Value = unknown> {
  kind: string;
  memberId: string;
  /** Unique within the kind and the member, whichever partner sent it. */
  key: string;
  /** The ID of the partner that last wrote it. */
  partner: string;
  /** A second way to find it, among that partner's entries. */
  alias?: string;
  value: Value;
}

/** To one of the record's own member's entries. A null value removes it. */
export type Change = Pick<Entry, "kind" | "key" | "alias" | "value">;

/** Those of a member's entries that are of a kind, and whose keys begin with `prefix`. */
export interface EntrySelector {
  kind: string;
  prefix: string;
}

/** As the records before this one have left it. */
export interface TrackedState {
  /** The member's, of every kind and from every partner, by kind and then key. */
  entries: readonly Entry[];
  /** The sender's own entries, about any member, that have one of the record's aliases. */
  aliased: readonly Entry[];
}

/** A list that the state has not loaded is absent. */
export interface TrackingReference {
  members?: ReadonlyMap<string, Member>;
  providers?: ReadonlyMap<string, RegisteredProvider>;
  /** By member ID. */
  assignments?: ReadonlyMap<string, Assignment>;
  /** Every partner of the program. */
  partners: readonly Plan[];
}

export interface TrackingContext {
  /** The day on which the file came. */
  asOf: Day;
  /** The sender, and its ID as entries have it. */
  plan: Plan;
  partner: string;
  reference: TrackingReference;
}

/** A member whom a partner has or had enrolled, or has sent an entry about. */
export interface TrackedMember {
  memberId: string;
  member: Member | undefined;
  /** That partner's alone. */
  entries: readonly Entry[];
}

export interface ProcessedFile<Data = unknown> extends Occasion, Pick<TrackingContext, "asOf" | "plan"> {
  mode: Mode;
  counts: Counts;
  /** Those with any finding, in file order. Each call starts again from the first. */
  flagged(): AsyncIterable<TrackedRecord<Data>>;
  /** In order of ID. Each call starts again from the first. */
  members(): AsyncIterable<TrackedMember>;
  /** The same, but only those with entries, which spares reading the state's whole list. */
  membersWithEntries(): AsyncIterable<TrackedMember>;
}

/** What becomes of a file type's records once they are read. Each function is pure. */
export interface Tracking<Data = unknown> {
  /** Each file is the whole of a partner's submission for a cycle, so it supersedes the one that is waiting. */
  fileOfRecord?: true;
  /** The providers to fetch for `screen`. */
  providers?(record: TrackedRecord<Data>): readonly string[];
  /** The entries that `screen` is given, as they were before the file. By default, none. */
  consults?(record: TrackedRecord<Data>): readonly EntrySelector[];
  /** Where `apply` looks beyond the record's member. A type without any can be applied member by member. */
  aliases?(record: TrackedRecord<Data>): readonly string[];
  /** At validation, for every record, rejected or not. It returns only what reading could not find. */
  screen?(entries: readonly Entry[], record: TrackedRecord<Data>, context: TrackingContext): Finding[];
  /** In the cycle. A record that a finding rejects changes nothing. */
  apply(
    state: TrackedState,
    record: TrackedRecord<Data>,
    context: TrackingContext,
  ): { changes: Change[]; findings: Finding[] };
  /** The responses at Final. One of a kind that validation has sent takes that one's place in the mailbox. */
  report(file: ProcessedFile<Data>): ResponseFile[];
}
