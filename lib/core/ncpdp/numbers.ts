import type { Cents } from "../values/money";

/** An amount's last character stands for its last digit and its sign. */
const POSITIVE = "{ABCDEFGHI";
const NEGATIVE = "}JKLMNOPQR";

const ZERO = 0x30;

/** A quantity has three implied decimals. */
export const THOUSANDTHS = 1000;

/** The number that the first `length` characters spell, or NaN unless all are digits. */
export function digitsIn(text: string, length: number = text.length): number {
  let value = 0;
  for (let at = 0; at < length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** `557{` is 55.70 and `12J` is -1.21. A plain last digit is positive. NaN for anything else. */
export function readAmount(text: string): Cents {
  const last = text.charAt(text.length - 1);
  if (last === "") return NaN;
  const tens = 10 * digitsIn(text, text.length - 1);
  const positive = POSITIVE.indexOf(last);
  if (positive >= 0) return tens + positive;
  const negative = NEGATIVE.indexOf(last);
  return negative >= 0 ? 0 - (tens + negative) : digitsIn(text);
}

export function writeAmount(cents: Cents): string {
  const size = Math.abs(cents);
  return `${Math.floor(size / 10) || ""}${(cents < 0 ? NEGATIVE : POSITIVE).charAt(size % 10)}`;
}
