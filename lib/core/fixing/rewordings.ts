import { readAmount } from "../ncpdp/numbers";
import { formatCents } from "../values/money";
import type { Field } from "./editor";
import { plainText } from "./plain";
import { typedCents, typedDate } from "./typed";

/** A way to get the right value from the one that was sent, so that one fix serves records whose values differ. */
export interface Rewording {
  id: string;
  title: string;
  /** Undefined where it has nothing to offer that could cure the finding. */
  reword(field: Field, expected: string | undefined): string | undefined;
}

const BEGINS_WITH_MONTH = /^\s*(\d\d?[-/]\d|(0\d|1[0-2])\d{6}\s*$)/;
const STAND_IN = /^(0+|NULL|NONE|N\/A|#N\/A)$/i;

/** The likeliest first. */
export const REWORDINGS: readonly Rewording[] = [
  rewording("expected", "Use the expected value", literalOf),
  rewording("trim", "Remove the spaces around it", ({ value, kind }) =>
    kind === "amount" ? undefined : value.trim(),
  ),
  rewording("capitals", "Write it in capitals", ({ value }) => value.toUpperCase()),
  rewording("plain", "Write it in plain characters", ({ value }) =>
    plainText(value) === value ? undefined : plainText(value).trim(),
  ),
  rewording("date", "Write the date in the file's form", ({ value, kind, dateForm }) =>
    kind === "date" && !BEGINS_WITH_MONTH.test(value) ? typedDate(value, dateForm) : undefined,
  ),
  // Whoever chooses this vouches that 03/04 is in March.
  rewording("month-first", "Write the date in the file's form, reading its month first", (field) =>
    field.kind === "date" && BEGINS_WITH_MONTH.test(field.value)
      ? typedDate(field.value, field.dateForm)
      : undefined,
  ),
  rewording("amount", "Read it as dollars, and write it in the file's form", ({ value, kind }) => {
    // An amount with a point and nothing else amiss has some other fault.
    const cents =
      kind === "amount" && /[$.]/.test(value) && /[$, ]/.test(value) ? typedCents(value) : undefined;
    return cents === undefined ? undefined : formatCents(cents);
  }),
  rewording("zeros", "Put back its leading zeros", withZeros),
  rewording("punctuation", "Remove its punctuation", ({ value, kind }) => {
    const isCode =
      kind !== "amount" &&
      kind !== "date" &&
      /\d/.test(value) &&
      !/[a-z]{4}| [a-z]{2}|^\d{8}-\d{8}$/i.test(value);
    return isCode && /[-.,/()]|\S \S/.test(value) ? value.replace(/[-.,/() ]/g, "") : undefined;
  }),
  // Part of a name is still that name, but part of a number is another number.
  rewording("cut", "Cut it to fit", ({ value, kind, choices, width = Infinity }) =>
    !kind && !choices && value.length > width && /\p{L}{3}/u.test(value)
      ? value.slice(0, width).trimEnd()
      : undefined,
  ),
  {
    id: "empty",
    title: "Leave it empty",
    reword: ({ value, kind }, expected) =>
      value !== "" &&
      (expected === "nothing" ||
        value.trim() === "" ||
        (!expected && kind !== "amount" && STAND_IN.test(value)))
        ? ""
        : undefined,
  },
];

/** The rewordings that could cure this field, each with the value that it gives. No two give the same. */
export function rewordingsOf(
  field: Field,
  expected: string | undefined,
): { id: string; title: string; value: string }[] {
  return REWORDINGS.flatMap(({ id, title, reword }) => {
    const value = reword(field, expected);
    return value === undefined ? [] : [{ id, title, value }];
  }).filter(({ value }, index, all) => all.findIndex((other) => other.value === value) === index);
}

function rewording(id: string, title: string, valueOf: Rewording["reword"]): Rewording {
  return {
    id,
    title,
    reword(field, expected) {
      const value = valueOf(field, expected);
      return value && value !== field.value && fits(value, field) && meets(value, field, expected)
        ? value
        : undefined;
    },
  };
}

/** A finding's `expected` is a value, or else words about one: "1, 7 or 8", "nothing", "CCYYMMDD". */
function literalOf(field: Field, expected: string | undefined): string | undefined {
  if (!expected || field.choices?.some(({ value }) => value === expected)) return expected;
  if (field.kind === "amount") return inDollars(expected, field);
  if (/\s|^\W+$|^[a-z]+$|^(CC|YY|MM|DD|HH|SS|[-/]){2,}$|\bEXAMPLE\b/.test(expected)) return undefined;
  return (field.kind === "date" && typedDate(expected, field.dateForm)) || expected;
}

/** As the form shows an amount. Cents that carry a sign, or that fill a field's columns, are the file's own form. */
function inDollars(expected: string, { width }: Field): string | undefined {
  const isCents = /^\d*[{}A-R]$/.test(expected) || (/^\d+$/.test(expected) && expected.length + 1 === width);
  if (isCents) return formatCents(readAmount(expected));
  return /^-?\$?[\d,.]+$/.test(expected) ? expected.replace(/[$,]/g, "") : undefined;
}

function withZeros(field: Field, expected: string | undefined): string | undefined {
  const { value, kind, choices, dateForm = "CCYYMMDD" } = field;
  // Spaces to its left stand for zeros. With none, an amount could be dollars or cents.
  if (kind === "amount") return /^ +\d+$/.test(value) ? value.replaceAll(" ", "0") : undefined;
  const number = value.trim();
  if (!/^\d+$/.test(number) || Number(number) === 0) return undefined;
  if (kind === "date") return dateForm.startsWith("MM") ? number.padStart(dateForm.length, "0") : undefined;
  if (choices) return choices.find((choice) => choice.value.replace(/^0+/, "") === number)?.value;
  // A short drug code may lack a zero in any of its three parts.
  const digits = field.digits ?? (kind ? undefined : digitsIn(expected));
  return digits ? number.padStart(digits, "0") : undefined;
}

function fits(value: string, { width = Infinity, digits, choices, kind, dateForm }: Field): boolean {
  if (value.length > width || (digits && value.length !== digits)) return false;
  if (choices) return choices.some((choice) => choice.value === value);
  return kind !== "date" || value.length !== 8 || typedDate(value, dateForm) === value;
}

/** As far as `expected` can be understood. */
function meets(value: string, field: Field, expected: string | undefined): boolean {
  if (!expected) return true;
  const literal = literalOf(field, expected);
  if (literal) return value === literal;
  if (/^([\dA-Z]+, )*[\dA-Z]+ or [\dA-Z]+$/.test(expected)) return expected.split(/, | or /).includes(value);
  const digits = digitsIn(expected);
  if (digits || expected.startsWith("digits only"))
    return /^\d+$/.test(value) && value.length === (digits ?? value.length);
  return expected !== "nothing";
}

function digitsIn(expected = ""): number | undefined {
  return Number(/^(\d+) digits$/.exec(expected)?.[1]) || undefined;
}
