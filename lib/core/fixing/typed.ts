import { type Day, isDay } from "../values/day";
import type { Cents } from "../values/money";
import type { Field } from "./editor";

/** Dates and amounts as people write them. */

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);

/** Each needs the century, which also keeps eight digits from being read in two ways. */
const DATES = [
  /^(?<year>(19|20)\d\d)(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<month>\d\d)(?<day>\d\d)(?<year>(19|20)\d\d)$/,
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)([T ]00:00[:.0]*)?$/,
  /^(?<month>\d\d?)[-/](?<day>\d\d?)[-/](?<year>\d{4})$/,
  /^(?<day>\d\d?)[- ]?(?<month>[a-z]{3,})[- ]?(?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,})\.? (?<day>\d\d?),? (?<year>\d{4})$/i,
];

/** With slashes or dashes, the month comes before the day. */
function typedDay(text: string): Day | undefined {
  for (const form of DATES) {
    const { year, month = "", day = "" } = form.exec(text.trim())?.groups ?? {};
    if (!year) continue;
    const number = Number(month) || MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
    const found = `${year}-${String(number).padStart(2, "0")}-${day.padStart(2, "0")}`;
    if (isDay(found)) return found;
  }
  return undefined;
}

/** The date in a field's form. Undefined unless the text is a real one, with its century. */
export function typedDate(
  text: string,
  form: Field["dateForm"] | "CCYYMMDD" = "CCYYMMDD",
): string | undefined {
  const [year, month, day] = typedDay(text)?.split("-") ?? [];
  if (!year) return undefined;
  return form
    .replace("CC", year.slice(0, 2))
    .replace("YY", year.slice(2))
    .replace("MM", month!)
    .replace("DD", day!);
}

/** From dollars: "12.5", "$1,200". */
export function typedCents(text: string): Cents | undefined {
  const [, sign, dollars = "", cents = ""] =
    /^(-?)\$?(\d{1,3}(?:,\d{3}){1,3}|\d{0,12})(?:\.(\d{1,2}))?$/.exec(text.trim()) ?? [];
  if (dollars + cents === "") return undefined;
  const amount = Number(dollars.replaceAll(",", "") + cents.padEnd(2, "0"));
  return sign && amount > 0 ? -amount : amount;
}
