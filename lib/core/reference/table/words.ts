import { countOf, listOf } from "../../values/words";
import { Fault, type Read } from "./field";
import { quoted } from "./sheet";

/** Readers of cells that hold words and identifiers. */

const LONGEST_WORDS = 1000;
const LONGEST_IDENTIFIER = 80;

/** What is left of a heading or a keyword without its case, accents, spaces and punctuation. */
export function folded(text: string): string {
  return text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z\d]/g, "");
}

function within(most: number, text: string): string {
  if (text.length > most) throw new Fault(`${quoted(text)} is longer than ${countOf(most, "character")}.`);
  if (/[\0-\x1f]|\p{Surrogate}/u.test(text)) throw new Fault("The value holds a character that is not text.");
  return text;
}

export const words: Read<string> = (text) => within(LONGEST_WORDS, text);

/** As `words`, but NULL is taken as written, since it is also a surname. */
export const name: Read<string> = (text) => within(LONGEST_WORDS, text);

export const AS_TEXT = "Format the column as text, and enter the values again.";

/** Refuses what a spreadsheet has made of an identifier or a code that it took for a number or a date. */
export const identifier: Read<string> = (text, type) => {
  if (type === "date") throw new Fault(`The spreadsheet has made a date of this value (${text}). ${AS_TEXT}`);
  if (/^\d([.,]\d+e[+-]?|e[+-])\d+$/i.test(text) || (type === "number" && /^[1-9]\d{15}/.test(text)))
    throw new Fault(
      `${quoted(text)} is a number that a spreadsheet has rounded, so digits are lost. ${AS_TEXT}`,
    );
  if (/^\d+[.,]0+$|^\d{1,3}(,\d{3})+$/.test(text))
    throw new Fault(
      `${quoted(text)} is written as a quantity, so it may have lost leading zeros. ${AS_TEXT}`,
    );
  return within(LONGEST_IDENTIFIER, text);
};

/** One of a few values, each with its other spellings. */
export function oneOf<const Value extends string>(choices: Record<Value, readonly string[]>): Read<Value> {
  const values = Object.keys(choices) as Value[];
  const known = new Map(
    values.flatMap((value) => [value, ...choices[value]].map((word) => [folded(word), value])),
  );
  return (text) => {
    const value = known.get(folded(text));
    if (value === undefined) throw new Fault(`${quoted(text)} is not ${listOf(values, "or")}.`);
    return value;
  };
}

const answer = oneOf({ yes: ["y", "true", "t", "1", "x"], no: ["n", "false", "f", "0"] });

export const yesOrNo: Read<boolean> = (...cell) => answer(...cell) === "yes";

/** Several values in one cell, between spaces, commas, semicolons or bars. */
export function several<Value>(read: Read<Value>): Read<Value[]> {
  return (text, type, file) => {
    const items = text.replace(/ ?(?:[-–—]|\bto\b) ?/gi, "-").split(/[ ,;|]+/);
    const values = items.filter(Boolean).map((item) => read(item, type, file));
    if (values.length === 0) throw new Fault(`${quoted(text)} lists nothing.`);
    return values;
  };
}
