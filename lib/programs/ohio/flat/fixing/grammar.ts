import type { Row } from "@/lib/core/fixing/rows";
import type { Field } from "@/lib/core/flat/layout";
import type { FixedRecord } from "@/lib/core/flat/records";

export type EnvelopeRole = "file-header" | "batch-header" | "batch-trailer" | "file-trailer";

/** What a claim adds to its batch's trailer, or a batch to the file's, by name. */
export type Figures = Readonly<Record<string, number>>;

/** Tells whether a record begins a claim. One of no known type `waits` for the next to show whose it is. */
export type Gatherer = (record: FixedRecord) => "begins" | "continues" | "waits" | "of-batch";

/** What differs in fixing NSF and UB-92, which are both claims within batches within a file. */
export interface Grammar {
  length: number;
  types: Readonly<Record<EnvelopeRole, string>>;
  /** A new one is taken at each record of the envelope. */
  gatherer(): Gatherer;
  /** It is the last record of a sound claim. */
  endsClaim(record: FixedRecord): boolean;
  /** Its total is the sum of its lines, so that no line was lost or doubled. */
  addsUp(claim: readonly FixedRecord[]): boolean;
  /** These two give the texts of the claim's records, with its counts or its sequence numbers put right. */
  recounted(claim: readonly FixedRecord[]): string[];
  renumbered(claim: readonly FixedRecord[]): string[];
  figuresOf(claim: readonly FixedRecord[]): Figures;
  /** The patient control number, and whether the claim takes back, deletes or replaces an earlier one. */
  identityOf(claim: readonly FixedRecord[]): { id: string; endsAnother: boolean };
  /** `figures` have `claims`, `batches` and `records` too. */
  batchTrailer(trailer: FixedRecord, header: FixedRecord | undefined, figures: Figures): string;
  fileTrailer(trailer: FixedRecord, figures: Figures): string;
  /** In the file's header, with what a later file must not repeat. */
  serial: Field;
  serialKeys(header: FixedRecord): string[];
}

export function recordOf({ row, line, column, text }: Row): FixedRecord {
  return { row, number: line, column, text, length: text.length };
}

export function roleOf({ types }: Grammar, text: string): EnvelopeRole | undefined {
  return (Object.keys(types) as EnvelopeRole[]).find((role) => text.startsWith(types[role]));
}
