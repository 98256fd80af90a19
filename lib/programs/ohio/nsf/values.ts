import type { Edit, Fault } from "@/lib/core/edits/edit";
import type { Place } from "@/lib/core/edits/finding";
import type { Field } from "@/lib/core/flat/layout";
import { type FixedRecord, placeOf } from "@/lib/core/flat/records";
import { type Day, dayOfNumber, isCalendarDate } from "@/lib/core/values/day";
import { isNpi } from "@/lib/core/values/npi";
import { LAYOUTS, RECORD_LENGTH } from "./layouts";

export type Raise = (edit: Edit, fault: Fault) => void;

const FIRST_YEAR = 1880;

export function dayIn(field: Field, record: FixedRecord): Day | undefined {
  const date = field.number(record) ?? 0;
  const year = Math.floor(date / 10_000);
  const isDate = year >= FIRST_YEAR && isCalendarDate(year, Math.floor(date / 100) % 100, date % 100);
  return isDate ? dayOfNumber(date) : undefined;
}

/** Blank or zeros. */
export function isEmpty(text: string): boolean {
  return /^[ 0]*$/.test(text);
}

/** A value as a sentence has it. */
export function quoted(text: string): string {
  return text === "" ? "blank" : `"${text}"`;
}

/** The record's type, or the first characters of one that has none. */
export function typeAt(record: FixedRecord): Place {
  const value = record.text.slice(0, 3);
  return (
    LAYOUTS.get(value)?.fields.type!.place(record) ?? { ...placeOf(record), fieldName: "Record type", value }
  );
}

/** For a record that belongs just before this one. */
export function missingBefore(record: FixedRecord, type: string): Place {
  return { ...placeOf(record), field: type, fieldName: LAYOUTS.get(type)!.name, missing: true };
}

export function overrunOf(record: FixedRecord): Fault {
  return {
    at: { ...placeOf(record), column: record.column + RECORD_LENGTH, fieldName: "Record length" },
    message: `The record has ${record.length} characters, so its fields may be out of their columns.`,
    expected: `${RECORD_LENGTH} characters`,
  };
}

/** By Luhn's formula. An NPI has a check digit of its own. */
export function passesCheckDigit(number: string): boolean {
  const total = [...number].reverse().reduce((sum, digit, at) => {
    const value = Number(digit) * (at % 2 ? 2 : 1);
    return sum + (value > 9 ? value - 9 : value);
  }, 0);
  return total % 10 === 0 || isNpi(number);
}

/** A number that is filled with zeros to its field's width is the same seven-digit number. */
export function providerNumber(field: Field, record: FixedRecord): string {
  const text = field.text(record).trimStart();
  return text.length > 7 ? text.replace(/^0+(?=\d{7})/, "") : text;
}
