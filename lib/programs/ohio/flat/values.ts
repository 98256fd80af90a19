/** How NSF and UB-92 files write their values. */
import type { Edit, Fault } from "@/lib/core/edits/edit";
import type { Provider } from "@/lib/core/encounter/encounter";
import type { Field } from "@/lib/core/flat/layout";
import { type FixedRecord, placeOf } from "@/lib/core/flat/records";
import type { Mode } from "@/lib/core/plan";
import { type Day, dayOfNumber, isCalendarDate } from "@/lib/core/values/day";
import { isNpi } from "@/lib/core/values/npi";

export type Raise = (edit: Edit, fault: Fault) => void;

export type Action = "replace" | "take-back" | "delete";

export const MODES: ReadonlyMap<string, Mode> = new Map([
  ["PROD", "production"],
  ["TEST", "test"],
]);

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

/** Those of a repeating field's slots that are used. */
export function filled(fields: readonly Field[], record: FixedRecord): Field[] {
  return fields.filter((field) => !field.isBlank(record) && !isEmpty(field.text(record)));
}

/** A value as a sentence has it. */
export function quoted(text: string): string {
  return text === "" ? "blank" : `"${text}"`;
}

export function printable(text: string): string {
  return text.replace(/\p{C}/gu, "");
}

/** `7`, ` 7` and `07` are one code, and zeros are none. */
export function actionKey(code: string): string {
  return code.replace(/^[ 0]+/, "");
}

/** For a record that is longer than the format's `length`. */
export function overrunOf(record: FixedRecord, length: number): Fault {
  return {
    at: { ...placeOf(record), column: record.column + length, fieldName: "Record length" },
    message: `The record has ${record.length} characters, so its fields may be out of their columns.`,
    expected: `${length} characters`,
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

/** What is wrong with the provider number of a batch's header, if anything is. */
export function batchProviderFault(
  field: Field,
  header: FixedRecord,
  checksDigit: boolean,
): (Fault & { isMissing: boolean }) | undefined {
  const number = providerNumber(field, header);
  const isMissing = isEmpty(number);
  if (!isMissing && (!checksDigit || passesCheckDigit(number))) return undefined;
  const message = isMissing
    ? `The batch's Medicaid provider number is ${number === "" ? "blank" : "zeros"}.`
    : `The last digit of ${number} is not the check digit of the others.`;
  return { at: field.place(header), message, isMissing };
}

/** A number that is filled with zeros to its field's width is the same seven-digit number. */
export function providerNumber(field: Field, record: FixedRecord): string {
  const text = field.text(record).trimStart();
  return text.length > 7 ? text.replace(/^0+(?=\d{7})/, "") : text;
}

export function providerOf(number: string, name = "", firstName = ""): Provider {
  const npi = isNpi(number) ? number : "";
  return { npi, stateId: npi ? "" : number, name, firstName };
}
