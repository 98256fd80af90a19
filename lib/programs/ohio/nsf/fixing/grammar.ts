import type { Field } from "@/lib/core/flat/layout";
import type { FixedRecord } from "@/lib/core/flat/records";
import { sum } from "@/lib/core/values/money";
import { withFigures } from "../../flat/fixing/fields";
import type { Figures, Gatherer, Grammar } from "../../flat/fixing/grammar";
import { actionKey } from "../../flat/values";
import { ClaimRecords, GROUPS } from "../claim";
import type { Conventions } from "../conventions";
import { submissionKeys } from "../header";
import { AA0, BA0, CA0, FA0, LAYOUTS, RECORD_LENGTH, XA0, YA0, ZA0 } from "../layouts";

type Claim = readonly FixedRecord[];

export function typeOf({ text }: Pick<FixedRecord, "text">): string {
  return text.slice(0, 3);
}

function ofType(claim: Claim, start: string): FixedRecord[] {
  return claim.filter((record) => record.text.startsWith(start) && LAYOUTS.has(typeOf(record)));
}

function chargeOf(claim: Claim): number {
  return sum(ofType(claim, "FA0"), (line) => FA0.charge.number(line) ?? 0);
}

function gatherer({ mostPayers }: Conventions): Gatherer {
  let open: ClaimRecords | undefined;
  return (record) => {
    const type = typeOf(record);
    if (open?.endsBefore(record, type) || (type === "CA0" && !open?.owns(record))) open = undefined;
    if (!LAYOUTS.has(type) || type === "BA1")
      return open ? "continues" : type === "BA1" ? "of-batch" : "waits";
    const begins = !open;
    (open ??= new ClaimRecords(record, mostPayers, () => {})).add(record, type);
    return begins ? "begins" : "continues";
  };
}

function recounted(claim: Claim): string[] {
  return claim.map((record) => {
    if (typeOf(record) !== "XA0") return record.text;
    const groups = GROUPS.map((letter): [Field, number] => [XA0[letter], ofType(claim, letter).length]);
    // A group's count may be left blank, and is not compared where it would not fit.
    const sent = groups.filter(([field, count]) => !field.isBlank(record) && count < 10 ** field.width);
    return withFigures(record.text, [...sent, [XA0.records, claim.length - 1]]);
  });
}

/** A record that does not bear the number of the payer or line before it may be another's, and is left alone. */
function renumbered(claim: Claim): string[] {
  const { sequence } = FA0;
  const counts = { DA0: 0, FA0: 0 };
  let [sent, due] = ["", 0];
  return claim.map((record) => {
    const type = typeOf(record);
    if (type === "DA0" || type === "FA0") [sent, due] = [sequence.text(record), ++counts[type]];
    const follows = due > 0 && LAYOUTS.get(type)?.fields.sequence && sequence.text(record) === sent;
    return follows ? withFigures(record.text, [[sequence, due]]) : record.text;
  });
}

function counts(fields: typeof YA0 | typeof ZA0, trailer: FixedRecord, figures: Figures): [Field, number][] {
  // The charges are not compared, so a sender may leave them out.
  const keys = [
    "lines",
    "records",
    "claims",
    ...(fields.charge.number(trailer) ? ["charge" as const] : []),
  ] as const;
  return keys.map((key) => [fields[key], figures[key] ?? 0]);
}

function batchTrailer(trailer: FixedRecord, header: FixedRecord | undefined, figures: Figures): string {
  const isNew = trailer.text.trimEnd() === "YA0";
  const { start, end } = isNew ? { start: 0, end: BA0.taxId.end } : BA0.number;
  const from = Math.max(start, BA0.type.end);
  const copied = header?.text.slice(from, end).padEnd(end - from);
  const text = copied
    ? trailer.text.slice(0, from).padEnd(from) + copied + trailer.text.slice(end)
    : trailer.text;
  const charge: [Field, number][] = isNew ? [[YA0.charge, figures.charge ?? 0]] : [];
  return withFigures(text, [...counts(YA0, trailer, figures), ...charge]);
}

export function nsfGrammar(conventions: Conventions): Grammar {
  const { actions, action } = conventions;
  return {
    length: RECORD_LENGTH,
    types: { "file-header": "AA0", "batch-header": "BA0", "batch-trailer": "YA0", "file-trailer": "ZA0" },
    gatherer: () => gatherer(conventions),
    endsClaim: (record) => typeOf(record) === "XA0",
    addsUp: (claim) => ofType(claim, "XA0").some((trailer) => XA0.charge.number(trailer) === chargeOf(claim)),
    recounted,
    renumbered,
    figuresOf: (claim) => ({ lines: ofType(claim, "FA0").length, charge: chargeOf(claim) }),
    identityOf: (claim) => ({
      id: CA0.patientNumber.text(claim[0]!),
      endsAnother: ofType(claim, "EA0").some((data) => actions.has(actionKey(action.text(data)))),
    }),
    batchTrailer,
    fileTrailer: (trailer, figures) =>
      withFigures(trailer.text, [...counts(ZA0, trailer, figures), [ZA0.batches, figures.batches ?? 0]]),
    serial: AA0.serial,
    serialKeys: submissionKeys,
  };
}
