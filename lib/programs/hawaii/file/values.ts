import type { Provider } from "@/lib/core/encounter/encounter";
import type { Field } from "@/lib/core/flat/layout";
import type { Line } from "@/lib/core/flat/lines";
import { type Day, dayOfNumber, isCalendarDate } from "@/lib/core/values/day";

/** Undefined unless the field holds a real date, as CCYYMMDD. */
export function dayIn(field: Field, line: Line): Day | undefined {
  const date = field.number(line);
  if (date === null) return undefined;
  const isReal = isCalendarDate(Math.floor(date / 10_000), Math.floor(date / 100) % 100, date % 100);
  return isReal ? dayOfNumber(date) : undefined;
}

/** For a date or a numeric code, which older systems fill with zeros where they have none. */
export function isNull(field: Field, line: Line): boolean {
  return field.isBlank(line) || field.number(line) === 0;
}

export function providerIn(field: Field, line: Line): Provider {
  return { npi: "", stateId: numericCode(field, line), name: "", firstName: "" };
}

export function numericCode(field: Field, line: Line): string {
  return isNull(field, line) ? "" : field.text(line);
}

/** A count may have spaces before it, in place of zeros. */
export function countIn(field: Field, line: Line): number | undefined {
  const count = field.number(line);
  if (count !== null) return count;
  const text = field.text(line);
  return text.length === field.width && /^ +\d+$/.test(text) ? Number(text) : undefined;
}

/** For a message. */
export function shown(field: Field, line: Line): string {
  return field.text(line).trim() || "blank";
}
