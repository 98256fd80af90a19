import type { Member } from "../encounter/reference";
import type { Plan } from "../plan";
import type { Day, Span } from "../values/day";
import type { Entry } from "./tracking";

/** One subject of a member's page, such as segments or primary care. */
export interface TimelineSection {
  title: string;
  /** The answer to what a reader most wants to know of the chosen month, in a sentence. */
  answer?: string;
  columns: readonly string[];
  /** In order of time. A row with a span is drawn on the chart too. */
  rows: { cells: string[]; span?: Span & { label: string } }[];
}

export interface TimelineQuestion {
  /** With only the enrollments that the reader may see. */
  member: Member | undefined;
  /** Only those that the reader may see, by kind and then key. */
  entries: readonly Entry[];
  /** Those that wrote the entries, by ID. */
  partners?: ReadonlyMap<string, Plan>;
  /** `YYYY-MM`. */
  month: string;
  today: Day;
}

/** One version of an entry in plain words, for its history. */
export interface EntryFacts {
  /** The same for all of the entry's versions. */
  title: string;
  /** By label. One that is empty is not shown. */
  facts: Record<string, string>;
}
