import type { Place } from "@/lib/core/edits/finding";
import type { Field } from "@/lib/core/flat/layout";
import { type FixedRecord, placeOf } from "@/lib/core/flat/records";
import { readAmount } from "@/lib/core/ncpdp/numbers";
import { formatDollars } from "@/lib/core/values/money";
import { quoted } from "../flat/values";

export function typeOf({ text }: FixedRecord): string {
  return text.slice(0, 2);
}

/** Records 20 to 91. */
export function isOfClaim(type: string): boolean {
  return /^(?:[2-8]\d|9[01])$/.test(type);
}

/** The last digit may carry a sign. Null for a blank, and NaN for what is no number. */
export function numberIn(field: Field, record: FixedRecord): number | null {
  const plain = field.number(record);
  if (plain !== null || field.isBlank(record)) return plain;
  const text = field.text(record);
  return text.length === field.width ? readAmount(text) : NaN;
}

/** What a field of money holds, as a sentence has it. */
export function dollarsIn(field: Field, record: FixedRecord): string {
  const cents = numberIn(field, record) ?? NaN;
  return Number.isNaN(cents) ? quoted(field.text(record)) : formatDollars(cents);
}

export function typeAt(record: FixedRecord): Place {
  const value = typeOf(record);
  return {
    ...placeOf(record),
    ...(/^\d\d$/.test(value) && { field: `${value}:1-2` }),
    fieldName: "Record type",
    value,
  };
}

/** For a record that belongs just before this one. */
export function missingBefore(record: FixedRecord, type: string): Place {
  return { ...placeOf(record), field: type, fieldName: `Record ${type}`, missing: true };
}

/** For a record that belongs just after this one. */
export function missingAfter(record: FixedRecord, type: string): Place {
  const { number, row, column, length } = record;
  const next = column > 1 ? { line: number, column: column + length } : { line: number + 1, column: 1 };
  return { ...missingBefore(record, type), ...next, segment: row + 1 };
}
