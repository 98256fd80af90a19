import { day, monthNamed } from "../reference/table/dates";
import { Fault, type Field, type Read } from "../reference/table/field";
import { quoted } from "../reference/table/sheet";
import { AS_TEXT, identifier, words } from "../reference/table/words";
import { countOf, listOf } from "../values/words";
import type { CellKind, SheetColumn } from "./form";

/** Readers that give a cell's value as the file is to have it, or say why they cannot. None cuts or pads. */

const CODE_DIGITS = 2;

/** A CSV file has a formula's error, or a value too wide for its column, as the spreadsheet showed it. */
const SHOWN_ERROR = /^(#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!|CALC!|ERROR!)|Err:\d{3}|#{3,})$/;

function fitting(text: string, most: number): string {
  const beyond = /[\p{Cc}\ufffd\u{10000}-\u{10ffff}]/u.exec(text);
  if (beyond) throw new Fault(`${quoted(text)} holds a character that the file cannot carry. Type it again.`);
  if (text.length > most)
    throw new Fault(
      `${quoted(text)} has ${text.length} characters, and the field holds ${most}. Shorten it.`,
    );
  return text;
}

function freeText(most: number): Read<string> {
  return (text, type, file) => {
    if (type === "date") identifier(text, type, file);
    return fitting(words(text, type, file), most);
  };
}

function id(most: number): Read<string> {
  return (text, type, file) => {
    identifier(text, type, file);
    if (text.includes(",")) throw new Fault(`${quoted(text)} holds a comma, which no ID has. Take it out.`);
    return fitting(text, most);
  };
}

function digits(lengths: readonly number[], punctuated: boolean): Read<string> {
  const usual = lengths[0]!;
  const wanted = listOf(lengths.map(String), "or");
  return (text, type, file) => {
    const bare = punctuated && type !== "number" ? text.replace(/[ ()./-]/g, "") : text;
    identifier(text, type, file);
    if (!/^\d+$/.test(bare)) throw new Fault(`${quoted(text)} is not ${wanted} digits.`);
    // Where a shorter length is also allowed, a number of that length may be a longer one without its zeros.
    const doubtful = type === "number" && !punctuated && bare.length !== usual;
    if (lengths.includes(bare.length) && !doubtful) return bare;
    const has = `${quoted(text)} has ${countOf(bare.length, "digit")}, not ${doubtful ? usual : wanted}`;
    if (bare.length > Math.max(...lengths)) throw new Fault(`${has}.`);
    throw new Fault(`${has}, so it may have lost leading zeros. ${AS_TEXT}`);
  };
}

const code = digits([CODE_DIGITS], false);

/** Where the comma is the decimal mark, a spreadsheet reads 07,16 as a little over seven, and 24,30 as 24.3. */
const codes: Read<string> = (text, type, file) => {
  if (type === "date") identifier(text, type, file);
  if (/^\d+\.\d+$/.test(text) || (type === "number" && text.length > CODE_DIGITS))
    throw new Fault(`The spreadsheet has taken this list of codes for the number ${text}. ${AS_TEXT}`);
  const items = text.split(/[ ,;]+/).filter(Boolean);
  if (items.length === 0) throw new Fault(`${quoted(text)} lists no code.`);
  if (items.length > 1 && items.some((item) => /^\d$/.test(item))) {
    throw new Fault(
      `In ${quoted(text)} a code has one digit, so the list may have been taken for a number and lost a zero. ${AS_TEXT}`,
    );
  }
  return items.map((item) => code(item, type, file)).join(",");
};

function choice(spellings: Readonly<Record<string, readonly string[]>>): Read<string> {
  const values = Object.keys(spellings);
  const known = new Map(
    values.flatMap((value) => [value, ...spellings[value]!].map((each) => [each.toLowerCase(), value])),
  );
  return (text) => {
    const value = known.get(text.toLowerCase());
    if (value === undefined) throw new Fault(`${quoted(text)} is not ${listOf(values, "or")}.`);
    return value;
  };
}

/** A later year stands for "no end", or is what a date's format makes of digits such as 01012026. */
const LAST_YEAR = "2199";

const date: Read<string> = (text, type, file) => {
  const value = day(text, type, file);
  if (value.slice(0, 4) <= LAST_YEAR) return value;
  throw new Fault(
    `${quoted(text)} is centuries away. Type the date again, or leave the cell empty for none.`,
  );
};

const YEAR_THEN_MONTH = /^(?<year>(?:19|20)\d\d)(?:[-/]|(?=\d\d))(?<month>\d\d?)$/;
const MONTH_THEN_YEAR = /^(?<month>\d\d?(?=[-/. ])|\d\d(?=\d{4})|[a-z]{3,})[-/., ]*(?<year>\d{4}|\d\d)$/i;

/** A spreadsheet makes 03/2026 the first of March, but 03/26 the 26th, so no other day stands for its month. */
const month: Read<string> = (text, type, file) => {
  if (type === "number" && text.includes("."))
    throw new Fault(`The spreadsheet has taken this month for the number ${text}. Write it as 2026-03.`);
  const parts = (YEAR_THEN_MONTH.exec(text) ?? MONTH_THEN_YEAR.exec(text))?.groups;
  if (parts) {
    const { year = "", month: written = "" } = parts;
    const number = Number(written) || monthNamed(written);
    if (year.length === 2) throw new Fault(`${quoted(text)} has a two-digit year. Write it as 2026-03.`);
    if (number < 1 || number > 12) throw new Fault(`${quoted(text)} is not a month. Write it as 2026-03.`);
    return `${year}-${String(number).padStart(2, "0")}-01`;
  }
  if (!/\d\D+\d+\D+\d|[a-z].*\d{4}|^\d{8}$/i.test(text))
    throw new Fault(`${quoted(text)} is not a month. Write it as 2026-03.`);
  const first = date(text, type, file);
  if (!first.endsWith("-01")) throw new Fault(`${quoted(text)} is a day, not a month. Write it as 2026-03.`);
  return first;
};

function readerOf(kind: CellKind): Read<string> {
  switch (kind.is) {
    case "text":
      return freeText(kind.most);
    case "id":
      return id(kind.most);
    case "digits":
      return digits(kind.lengths, kind.punctuated ?? false);
    case "code":
      return code;
    case "codes":
      return codes;
    case "choice":
      return choice(kind.spellings);
    case "date":
      return (...cell) => kind.write(date(...cell));
    case "month":
      return (...cell) => kind.write(month(...cell));
  }
}

export function fieldOf(column: SheetColumn, delimiters: string): Field<string> {
  const { kind } = column;
  const read = readerOf(kind);
  const marks = [...delimiters];
  return {
    ...column,
    read(text, type, file) {
      if (SHOWN_ERROR.test(text)) throw new Fault(`The cell shows the error ${text.slice(0, 20)}.`);
      const mark = marks.find((each) => text.includes(each));
      if (mark) throw new Fault(`${quoted(text)} holds a ${mark}, which would end the field. Take it out.`);
      return read(text, type, file);
    },
    dated: kind.is === "date" || kind.is === "month",
    lengthVaries: kind.is === "id" || (kind.is === "digits" && kind.lengths.length > 1 && !kind.punctuated),
    oneLine: kind.is !== "codes",
  };
}
