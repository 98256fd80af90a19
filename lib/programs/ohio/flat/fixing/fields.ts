import { FixRefusal } from "@/lib/core/fixing/editor";
import { choicesOf, type Traits } from "@/lib/core/fixing/fixed-width";
import type { Field as Columns } from "@/lib/core/flat/layout";
import { writeAmount } from "@/lib/core/ncpdp/numbers";
import { inSentence } from "@/lib/core/values/words";
import { MODES } from "../values";

/** Both formats name their fields alike, and a field that a record has several times only adds a number. */
const BY_NAME: readonly (readonly [RegExp, Traits])[] = [
  [/\bdate\b/i, { kind: "date" }],
  [/^Test or production/, { choices: choicesOf(MODES) }],
  [/^(Batch|File) total charges/, { kind: "amount", controlTotal: true }],
  [/\bcharges?\b|\bpaid\b|amount|'s payment|\brate\b/i, { kind: "amount" }],
  [
    /diagnosis( \d)?$|^procedure( code| \d)$|modifier|^(revenue|HCPCS) code|^NDC$|^External cause/i,
    { kind: "clinical" },
  ],
];

export function traitsByName({ name }: Columns): Traits | undefined {
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}

/** A layout's fields, and those that settings have put in its record, in the order of their columns. */
export function withLocal(
  id: string,
  own: Readonly<Record<string, Columns>>,
  local: readonly (Columns | undefined)[],
): { fields: Record<string, Columns> } {
  const added = local.filter((field): field is Columns => field?.reference.startsWith(`${id}:`) ?? false);
  const all = [...added, ...Object.values(own)].sort((a, b) => a.start - b.start);
  return { fields: Object.fromEntries(all.map((field) => [field.reference, field])) };
}

/** The record with these figures in their fields. One that is right already stays as it was written. */
export function withFigures(text: string, figures: readonly (readonly [Columns, number])[]): string {
  return figures.reduce((record, [field, figure]) => {
    const written = figure < 0 ? writeAmount(figure) : String(figure);
    if (written.length > field.width)
      throw new FixRefusal(`The ${inSentence(field.name)} would not fit its ${field.width} columns.`);
    const sent = record.slice(field.start, field.end);
    const forms = [written, writeAmount(figure)].map((form) => form.padStart(field.width, "0"));
    return forms.includes(sent) ? record : field.into(record, forms[0]!);
  }, text);
}
