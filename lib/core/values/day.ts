/** A calendar day as `YYYY-MM-DD`. Days compare as strings. */
export type Day = string;

/** Both ends are included; a span with no end is still open. */
export interface Span {
  from: Day;
  to: Day | null;
}

export const DAY_MS = 86_400_000;

export function isCalendarDate(year: number, month: number, day: number): boolean {
  if (!(year >= 1 && month >= 1 && month <= 12 && day >= 1)) return false;
  if (month !== 2) return day <= (month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31);
  return day <= (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28);
}

export function isDay(text: string): boolean {
  return (
    /^\d{4}-\d\d-\d\d$/.test(text) && isCalendarDate(+text.slice(0, 4), +text.slice(5, 7), +text.slice(8))
  );
}

/** From CCYYMMDD. */
export function fromCompactDay(text: string): Day {
  return `${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6, 8)}`;
}

/** A file has few distinct days and names each many times over. Days share a place only if 170 years apart. */
const KNOWN_DAYS = 1 << 16;
const knownDates = new Int32Array(KNOWN_DAYS).fill(-1);
const knownDays = new Array<Day>(KNOWN_DAYS).fill("");

/** From the number CCYYMMDD. */
export function dayOfNumber(date: number): Day {
  const year = (date / 10_000) | 0;
  const month = ((date / 100) | 0) % 100;
  const place = ((year * 12 + month) * 31 + (date % 100)) & (KNOWN_DAYS - 1);
  return knownDates[place] === date ? knownDays[place]! : rememberDay(date, place);
}

function rememberDay(date: number, place: number): Day {
  knownDates[place] = date;
  return (knownDays[place] = fromCompactDay(String(date).padStart(8, "0")));
}

let latest = { day: "", date: 0 };

/** To the number CCYYMMDD. It is nearly always asked of the one day of the check. */
export function numberOfDay(day: Day): number {
  if (day !== latest.day) latest = { day, date: Number(toCompactDay(day)) };
  return latest.date;
}

/** To CCYYMMDD. */
export function toCompactDay(day: Day): string {
  return day.slice(0, 4) + day.slice(5, 7) + day.slice(8);
}

export function addDays(day: Day, days: number): Day {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

/** The same day of another month, or that month's last. */
export function addMonths(day: Day, months: number): Day {
  const [year, month, date] = day.split("-").map(Number) as [number, number, number];
  const sameDay = Date.UTC(year, month - 1 + months, date);
  const lastDay = Date.UTC(year, month + months, 0);
  return new Date(Math.min(sameDay, lastDay)).toISOString().slice(0, 10);
}

/** `YYYY-MM`. */
export function monthOf(day: Day): string {
  return day.slice(0, 7);
}

/** "03/09/2026", as on a claim form. Text that is not a day is shown as it is. */
export function formatDay(day: Day): string {
  return isDay(day) ? `${day.slice(5, 7)}/${day.slice(8)}/${day.slice(0, 4)}` : day;
}

export function formatDays(from: Day, to: Day | null): string {
  if (to === null) return `${formatDay(from)} onward`;
  return from === to ? formatDay(from) : `${formatDay(from)} to ${formatDay(to)}`;
}

/** "03/2026", from `YYYY-MM`. */
export function formatMonth(month: string): string {
  return `${month.slice(5, 7)}/${month.slice(0, 4)}`;
}

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

/** By zone. Making one takes far longer than using it. */
const CLOCKS = new Map<string, Intl.DateTimeFormat>();

/** The day and the time (`HHMM`) that a clock in the zone shows at an instant. */
export function clockIn(timeZone: string, instant: Date): { day: Day; time: string } {
  if (!CLOCKS.has(timeZone)) {
    // Swedish writes dates in ISO order.
    CLOCKS.set(
      timeZone,
      new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "short" }),
    );
  }
  const text = CLOCKS.get(timeZone)!.format(instant);
  return { day: text.slice(0, 10), time: text.slice(11, 13) + text.slice(14, 16) };
}

/** Whether the spans, taken together, leave no day from `from` through `to` uncovered. */
export function covers(spans: readonly Span[], from: Day, to: Day): boolean {
  const span = spans.find((each) => each.from <= from && (each.to === null || each.to >= from));
  if (!span) return false;
  return span.to === null || span.to >= to || covers(spans, addDays(span.to, 1), to);
}
