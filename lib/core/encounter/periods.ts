import type { Day, Span } from "../values/day";
import { listOf } from "../values/words";
import type { CodeRange } from "./reference";

/** Days of service, both included. They are empty for work that a dentist has only asked about. */
export interface Period {
  from: Day;
  to: Day;
}

export function overlaps(span: Span, { from, to }: Period): boolean {
  return span.from <= to && (span.to === null || span.to >= from);
}

export function includes(span: Span, day: Day): boolean {
  return span.from <= day && (span.to === null || span.to >= day);
}

/** In whole years. Someone born on 29 February has their birthday on 1 March in other years. */
export function ageOn(day: Day, birthDate: Day): number {
  return +day.slice(0, 4) - +birthDate.slice(0, 4) - (day.slice(5) < birthDate.slice(5) ? 1 : 0);
}

export function isOfAge(age: number, { minAge, maxAge }: { minAge?: number; maxAge?: number }): boolean {
  return age >= (minAge ?? age) && age <= (maxAge ?? age);
}

/** Digits and letters are ranged apart, so that 0001F is not among 00010 to 01999. */
export function inRange({ first, last }: CodeRange, code: string): boolean {
  if (code.length !== first.length || code < first || code > last) return false;
  return endsInLetter(code) === endsInLetter(first) || endsInLetter(code) === endsInLetter(last);
}

function endsInLetter(code: string): boolean {
  return code.charAt(code.length - 1) > "9";
}

export function describeSpans(spans: readonly Span[]): string {
  return listOf(
    spans.map(({ from, to }) => (to ? `${from} to ${to}` : `from ${from}`)),
    "and",
  );
}

export function onDays({ from, to }: Period): string {
  return from === to ? `on ${from}` : `throughout ${from} to ${to}`;
}
