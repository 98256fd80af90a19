import { type Day, isCalendarDate } from "../../values/day";
import type { DateOrder } from "../kind";
import { Fault, type Read } from "./field";
import { quoted } from "./sheet";

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);

const TIME = /[T ,]+\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?([AP]\.?M\.?)? ?(Z|UTC|[+-]\d\d(:?\d\d)?)?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
/** No month is 18, 19 or 20, so these eight digits cannot have their year first. */
const COMPACT_YEAR_LAST = /^(\d\d)()(\d\d)((?:18|19|20)\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-/. ]*([a-z]{3,})[-/., ]*(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,})[-/. ]+(\d\d?)(?:st|nd|rd|th)?[-/., ]+(\d{4}|\d\d)$/i;

/** An earlier year is a slip, or a spreadsheet's zero. */
const FIRST_YEAR = 1880;

function datePart(text: string): string {
  return text
    .replace(TIME, "")
    .replace(WEEKDAY, "")
    .replace(/[\u2010-\u2013]/g, "-");
}

function yearLast(date: string): RegExpExecArray | null {
  return YEAR_LAST.exec(date) ?? COMPACT_YEAR_LAST.exec(date);
}

/** From 1, or 0 for a word that is no month. */
export function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

/** How a date with its year last is written: in which order, if only one fits, and whether that matters. */
export function orderOf(
  text: string,
): { separator: string; shows?: DateOrder; ambiguous: boolean } | undefined {
  if (text[4] === "-" && text.length === 10) return undefined;
  const parts = yearLast(datePart(text));
  if (!parts || parts[4]!.length < 4) return undefined;
  const [first, separator, second, year] = [+parts[1]!, parts[2]!, +parts[3]!, +parts[4]!];
  const [mdy, dmy] = [isCalendarDate(year, first, second), isCalendarDate(year, second, first)];
  if (mdy === dmy) return { separator, ambiguous: mdy && first !== second };
  return { separator, shows: mdy ? "mdy" : "dmy", ambiguous: false };
}

function dayOf(text: string, year: string, month: number, date: number): Day {
  if (year.length === 2)
    throw new Fault(
      `${quoted(text)} has a two-digit year, which could be in either century. Write all four digits.`,
    );
  if (+year < FIRST_YEAR || !isCalendarDate(+year, month, date))
    throw new Fault(`${quoted(text)} is not a date on the calendar.`);
  return `${year}-${String(month).padStart(2, "0")}-${String(date).padStart(2, "0")}`;
}

/** A time of day is left out, and its zone moves nothing. */
export const day: Read<Day> = (text, _type, file) => {
  const date = YEAR_FIRST.test(text) ? text : datePart(text);
  let parts;
  if ((parts = YEAR_FIRST.exec(date))) return dayOf(text, parts[1]!, +parts[3]!, +parts[4]!);
  if ((parts = COMPACT.exec(date)) && +parts[1]! >= FIRST_YEAR && !COMPACT_YEAR_LAST.test(date))
    return dayOf(text, parts[1]!, +parts[2]!, +parts[3]!);
  if ((parts = DAY_THEN_NAME.exec(date))) return dayOf(text, parts[3]!, monthNamed(parts[2]!), +parts[1]!);
  if ((parts = NAME_THEN_DAY.exec(date))) return dayOf(text, parts[3]!, monthNamed(parts[1]!), +parts[2]!);
  if ((parts = yearLast(date))) {
    const shows = orderOf(date)?.shows;
    const order = file.dateOrder(parts[2]!) ?? shows;
    if (shows && shows !== order) {
      const [here, others] = shows === "dmy" ? ["day", "month"] : ["month", "day"];
      throw new Fault(
        `${quoted(text)} has its ${here} first, but this file's dates are read with the ${others} first.`,
      );
    }
    const [month, dayOfMonth] = order === "dmy" ? [parts[3]!, parts[1]!] : [parts[1]!, parts[3]!];
    return dayOf(text, parts[4]!, +month, +dayOfMonth);
  }
  if (/^\d{5}([.,]\d+)?$/.test(text))
    throw new Fault(
      `${quoted(text)} is a spreadsheet's count of days. Format the column as dates, and save it again.`,
    );
  if (/^\d{3}(19|20)\d\d$/.test(text))
    throw new Fault(`${quoted(text)} may be a date that has lost its leading zero. Write it as 2026-03-31.`);
  if (/^#+$/.test(text))
    throw new Fault("The column was too narrow to show this date. Widen it, and save the file again.");
  throw new Fault(`${quoted(text)} is not a date. Write it as 2026-03-31, with the year first.`);
};
