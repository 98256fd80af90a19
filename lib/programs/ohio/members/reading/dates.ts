import { type Day, dayOfNumber, isCalendarDate } from "@/lib/core/values/day";

const SLASH = 0x2f;
const ZERO = 0x30;
const FIRST_YEAR = 1900;

/** A two-digit year is the latest that is no more than this far ahead. */
const YEARS_AHEAD = 10;

function digits(text: string, from: number, to: number): number {
  let value = 0;
  for (let at = from; at < to; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** From `mm/dd/yyyy` or `mm/dd/yy`. */
export function readDate(text: string, thisYear: number): Day | undefined {
  const { length } = text;
  if ((length !== 8 && length !== 10) || text.charCodeAt(2) !== SLASH || text.charCodeAt(5) !== SLASH)
    return undefined;
  const month = digits(text, 0, 2);
  const day = digits(text, 3, 5);
  const written = digits(text, 6, length);
  const latest = thisYear + YEARS_AHEAD;
  const year = length === 10 ? written : latest - ((latest - written) % 100);
  return year >= FIRST_YEAR && isCalendarDate(year, month, day)
    ? dayOfNumber(year * 10_000 + month * 100 + day)
    : undefined;
}

/** What is wrong with a text that `readDate` refuses. */
export function dateProblem(text: string): string {
  return /^\d\d\/\d\d\/(\d\d){1,2}$/.test(text)
    ? "is no real date"
    : "is not written as mm/dd/yyyy or mm/dd/yy";
}
