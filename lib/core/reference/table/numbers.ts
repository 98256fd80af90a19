import type { Cents } from "../../values/money";
import { type Conventions, Fault, type Read } from "./field";
import { quoted, type TypedCell } from "./sheet";

const PLAIN = /^(\d+([.,]\d*)?|[.,]\d+)(e[+-]\d\d?)?$/i;
/** Thousands, set apart by one mark throughout, and perhaps decimals after another. */
const GROUPED = /^[1-9]\d{0,2}([,. '’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;
const EITHER = /^[1-9]\d{0,2}([.,])\d{3}$/;

const MOST = 1e12;

/** Whether the lone mark in 1,234 or 1.234 is a decimal one, where anything tells. */
function isDecimalMark(
  mark: string,
  text: string,
  money: boolean,
  { delimiter }: Conventions,
): boolean | undefined {
  // Semicolons come from the countries that write a decimal comma, and from some that do not.
  if (delimiter === ";") return undefined;
  if (mark === ".") return money ? undefined : true;
  return text.startsWith("$") || (money && delimiter === ",") ? false : undefined;
}

function decimal(
  text: string,
  type: TypedCell["type"] | undefined,
  file: Conventions,
  money: boolean,
): number {
  if (type === "date")
    throw new Fault(`The spreadsheet has made a date of this number (${text}). Type it again.`);
  if (/^[-−(]|-$|^\$ ?[-(]/.test(text) && /[1-9]/.test(text))
    throw new Fault(`${quoted(text)} is below zero.`);
  // An accountant's format shows zero as a dash.
  if (money && /^\$ ?-$/.test(text)) return 0;
  let digits = (money ? text.replace(/^(US)?\$ ?|^USD ?| ?(\$|USD)$/g, "") : text).replace(/^\+/, "");
  if (type !== "number") {
    const lone = EITHER.exec(digits)?.[1];
    const isDecimal = lone !== undefined && isDecimalMark(lone, text, money, file);
    if (isDecimal === undefined) {
      throw new Fault(
        `In ${quoted(text)}, the ${lone === "," ? "comma" : "point"} could mark thousands or decimals. Write it with no mark for thousands, or with other than three decimals.`,
      );
    }
    const grouping = isDecimal ? undefined : GROUPED.exec(digits)?.[1];
    if (grouping) digits = digits.replaceAll(grouping, "");
    if (!PLAIN.test(digits)) throw new Fault(`${quoted(text)} is not a number.`);
  }
  const value = Number(digits.replace(",", "."));
  if (!(value < MOST)) throw new Fault(`${quoted(text)} is too large.`);
  return value;
}

export const quantity: Read<number> = (text, type, file) => decimal(text, type, file, false);

export const wholeNumber: Read<number> = (text, type, file) => {
  const value = decimal(text, type, file, false);
  if (EITHER.test(text) || !Number.isInteger(value))
    throw new Fault(`${quoted(text)} is not a plain whole number.`);
  return value;
};

export const dollars: Read<Cents> = (text, type, file) => {
  const value = decimal(text, type, file, true);
  const cents = Math.round(value * 100);
  // Allows for what binary fractions add to a spreadsheet's sums.
  if (Math.abs(cents / 100 - value) > 1e-6) throw new Fault(`${quoted(text)} has a fraction of a cent.`);
  return cents;
};
