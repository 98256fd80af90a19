import type { Field } from "@/lib/core/flat/layout";
import type { FixedRecord } from "@/lib/core/flat/records";
import { withFigures } from "../../flat/fixing/fields";
import type { Figures, Gatherer, Grammar } from "../../flat/fixing/grammar";
import { Bill, ClaimRecords } from "../claim";
import type { Conventions } from "../conventions";
import { RECORD_LENGTH } from "../declare";
import { serialKeys } from "../header";
import { BATCH_HEADER, BATCH_TRAILER, FILE_HEADER, FILE_TRAILER, PAYER, type Sum, SUMS } from "../layouts";
import { NUMBERED, openingOf } from "../structure";
import { sumsOf } from "../totals";
import { isOfClaim, numberIn, typeOf } from "../values";
import type { Version } from "../versions";

function gatherer(): Gatherer {
  let open: ClaimRecords | undefined;
  return (record) => {
    const type = typeOf(record);
    if (!isOfClaim(type)) return open && !open.first("90") ? "continues" : "waits";
    const continues = open?.continuesWith(record, type);
    if (!continues) open = new ClaimRecords();
    open!.add(record, type);
    return continues ? "continues" : "begins";
  };
}

/** What the claim's record 90 says or, where that is no number, what its lines add up to. */
function figuresOf(bill: Bill): Figures {
  const [trailer, sums] = [bill.claim.first("90"), sumsOf(bill)];
  const stated = (sum: Sum): number =>
    trailer ? (numberIn(bill.version.totals.fields[sum], trailer) ?? 0) : NaN;
  return Object.fromEntries(
    SUMS.map((sum) => [sum, Number.isNaN(stated(sum)) ? sums[sum] || 0 : stated(sum)]),
  );
}

function addsUp(bill: Bill): boolean {
  const [figures, sums] = [figuresOf(bill), sumsOf(bill)];
  return bill.claim.first("90") !== undefined && SUMS.every((sum) => figures[sum] === sums[sum]);
}

/** A figure of nothing may be left blank. */
function withStated(record: FixedRecord, figures: [Field, number][], text = record.text): string {
  return withFigures(
    text,
    figures.filter(([field, figure]) => figure !== 0 || !field.isBlank(record)),
  );
}

function recounted({ totals, counts }: Version, claim: readonly FixedRecord[]): string[] {
  const { records, remarksFollow } = totals.fields;
  const countOf = (start: string): number => claim.filter(({ text }) => text.startsWith(start)).length;
  return claim.map((record, before) => {
    if (typeOf(record) !== "90") return record.text;
    const figures = [...counts].map(([digit, field]): [Field, number] => [field, countOf(digit)]);
    if (countOf("91") === 0) figures.push([remarksFollow, 0]);
    return withStated(record, [[records, before], ...figures]);
  });
}

/** A record 31 keeps to the payer whose number it had, or else to the one before it. */
function renumbered(bill: Bill, claim: readonly FixedRecord[]): string[] {
  const counts = new Map<string, number>();
  const payers = new Map<string, number>();
  return claim.map((record) => {
    const type = typeOf(record);
    if (!NUMBERED.has(type) || type === "20" || type === "90") return record.text;
    const sent = PAYER.fields.sequence.text(record);
    const due = type === "31" ? (payers.get(sent) ?? counts.get("30") ?? 1) : (counts.get(type) ?? 0) + 1;
    counts.set(type, due);
    if (type === "30") payers.set(sent, due);
    return withFigures(record.text, [[openingOf(bill, type).sequence, due]]);
  });
}

function closed(
  fields: Readonly<Record<Sum | "count", Field>>,
  trailer: FixedRecord,
  count: number | undefined,
  figures: Figures,
): string {
  const sums = SUMS.map((sum): [Field, number] => [fields[sum], figures[sum] ?? 0]);
  return withStated(trailer, sums, withFigures(trailer.text, [[fields.count, count ?? 0]]));
}

function batchTrailer(trailer: FixedRecord, header: FixedRecord | undefined, figures: Figures): string {
  const { taxId, billType } = BATCH_HEADER.fields;
  const text =
    header && trailer.text.trimEnd() === "95"
      ? BATCH_TRAILER.write({ type: "95", taxId: taxId.text(header), billType: billType.text(header) })
      : trailer.text;
  return closed(BATCH_TRAILER.fields, { ...trailer, text }, figures.claims, figures);
}

export function ub92Grammar(conventions: Conventions, version: Version): Grammar {
  function billOf(records: readonly FixedRecord[]): Bill {
    const claim = new ClaimRecords();
    for (const record of records) claim.add(record, typeOf(record));
    return new Bill(claim, version, conventions);
  }
  return {
    length: RECORD_LENGTH,
    types: { "file-header": "01", "batch-header": "10", "batch-trailer": "95", "file-trailer": "99" },
    gatherer,
    endsClaim: (record) => ["90", "91"].includes(typeOf(record)),
    addsUp: (claim) => addsUp(billOf(claim)),
    recounted: (claim) => recounted(version, claim),
    renumbered: (claim) => renumbered(billOf(claim), claim),
    figuresOf: (claim) => figuresOf(billOf(claim)),
    identityOf(records) {
      const { claim, action } = billOf(records);
      return { id: claim.id, endsAnother: action !== undefined };
    },
    batchTrailer,
    fileTrailer: (trailer, figures) => closed(FILE_TRAILER.fields, trailer, figures.batches, figures),
    serial: FILE_HEADER.fields.serial,
    serialKeys,
  };
}
