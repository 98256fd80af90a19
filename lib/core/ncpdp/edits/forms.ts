/** Whether a value has the form that its field calls for. */
import { type Fault, shorten } from "../../edits/edit";
import { isCalendarDate } from "../../values/day";
import { countOf, listOf } from "../../values/words";
import { type Field, titleOf } from "../dictionary";
import type { Kind, Version } from "../field";
import { digitsIn, readAmount } from "../numbers";

export type Problem = Pick<Fault, "message" | "expected" | "fix">;

const FORMS: Readonly<Record<Exclude<Kind, "text" | "code">, { expected: string; fix?: string }>> = {
  digits: { expected: "digits only" },
  date: { expected: "a real date, as CCYYMMDD" },
  time: { expected: "a time of day, as HHMM" },
  amount: {
    expected: "an amount in cents, whose last character may carry its sign",
    fix: "Write it with no point or minus sign: 557{ is $55.70, 716E is $71.65 and 12J is -$1.21.",
  },
  quantity: {
    expected: "digits only, of which the last three are decimals",
    fix: "Write it in thousandths, with no point: 30000 is 30.",
  },
};

/** The fixes that a mend can make. */
export const REMOVE_CONTROL = "Remove it from the value.";
export const REMOVE_SPACES = "Remove the spaces before it.";

const EARLIEST_DATE = 1800_00_00;
const LONGEST_SHOWN = 40;

function isOfKind({ kind, codes }: Field, text: string): boolean {
  if (kind === "text") return true;
  if (kind === "code") return Object.hasOwn(codes!, text);
  if (kind === "amount") return !Number.isNaN(readAmount(text));
  const number = digitsIn(text);
  if (kind === "time") return text.length === 4 && number < 2400 && number % 100 < 60;
  if (kind !== "date") return !Number.isNaN(number);
  const [year, month] = [Math.floor(number / 10_000), Math.floor(number / 100) % 100];
  return text.length === 8 && number > EARLIEST_DATE && isCalendarDate(year, month, number % 100);
}

/** A value as a message can hold it. */
export function shown(text: string): string {
  return shorten(text.replace(/\p{Cc}/gu, "\ufffd"), LONGEST_SHOWN);
}

/** `text` is not empty. */
export function problemOf(field: Field, text: string, version: Version): Problem | undefined {
  const { key, kind, codes } = field;
  if (!isOfKind(field, text)) {
    const meanings = Object.entries(codes ?? {}).map(([code, meaning]) => `${code} (${meaning})`);
    const form = kind === "code" || kind === "text" ? { expected: listOf(meanings, "or") } : FORMS[kind];
    const message = `${titleOf(key)} is "${shown(text)}", but must be ${form.expected}.`;
    const isPadded = text.trim() !== "" && isOfKind(field, text.trimStart());
    return { message, ...form, ...(isPadded && { fix: REMOVE_SPACES }) };
  }
  const most = version === "51" ? field.width["51"] : field.width.D0;
  if (text.length <= most) return undefined;
  const expected = `at most ${countOf(most, "character")}`;
  return { message: `${titleOf(key)} has ${text.length} characters, but can have ${expected}.`, expected };
}

export function controlProblem({ key }: Field): Problem {
  return { message: `${titleOf(key)} holds a control character.`, fix: REMOVE_CONTROL };
}
