import type { Edit } from "../../edits/edit";
import { isCalendarDate } from "../../values/day";
import { countOf, listOf } from "../../values/words";
import { isPrintable } from "../delimiters";
import type { Segment } from "../segment";
import type { ValueRule } from "./compile";
import { SYNTAX } from "./edits";

/** What is wrong with one value. `says` continues a sentence whose subject is the field. */
export interface Problem {
  edit: Edit;
  says: string;
  expected?: string;
  ack?: string;
}

/** The claim guides limit an amount to 99,999,999.99. */
const LARGEST_AMOUNT_DIGITS = 8;

/** A longer list would bury the message. */
const MOST_CODES_SHOWN = 40;

const ZERO = 0x30;
const MINUS = 0x2d;
const POINT = 0x2e;

/** Judges the value from `start` to `end` of the segment's source, which is not empty. */
export function problemWith(
  rule: ValueRule,
  segment: Segment,
  start: number,
  end: number,
): Problem | undefined {
  const { source } = segment;
  if (segment.hasOddCharacter) {
    const odd = characterProblem(source.slice(start, end), segment.delimiters.repetition);
    if (odd) return odd;
  }
  if (rule.codes) {
    const value = source.slice(start, end);
    return rule.codes.includes(value) ? undefined : codeProblem(rule.codes, value);
  }
  if (rule.type === "R" || rule.type === "N0") return numberProblem(rule, source, start, end);
  if (rule.type === "DT") return dateProblem(dateFormat(rule, end - start), source, start, end);
  if (rule.type === "TM") return dateProblem("TM", source, start, end);
  if (rule.form === "period") return dateProblem(formatOf(rule, segment), source, start, end);
  return lengthProblem(rule, end - start, "character");
}

/** Whether the segment has one of the rule's codes in the rule's place. */
export function holdsCode(segment: Segment, rule: ValueRule): boolean {
  const { position } = rule;
  const isLead = position === 1 && rule.component <= 1 && !segment.hasOddCharacter;
  const component = isLead ? 1 : rule.component;
  const code = isLead ? segment.lead : segment.code(position, component);
  if (code > 0) return includes(rule.packed, code);
  const value = segment.raw(position, component);
  const { repetition } = segment.delimiters;
  // Of an element that repeats, the first value decides.
  const repeats = segment.hasOddCharacter && repetition !== "";
  return rule.codes!.includes(repeats ? value.split(repetition, 1)[0]! : value);
}

export function includes(codes: readonly number[], code: number): boolean {
  for (let i = 0; i < codes.length; i++) if (codes[i] === code) return true;
  return false;
}

export function codeProblem(codes: readonly string[], value: string): Problem {
  const expected = codes.length > MOST_CODES_SHOWN ? undefined : listOf(codes, "or");
  const allowed = expected ? `allows only ${expected}` : "does not allow that code here";
  return { edit: SYNTAX.badCode, says: `is "${value.slice(0, 40)}", but the guide ${allowed}`, expected };
}

function characterProblem(value: string, repetition: string): Problem | undefined {
  const odd = [...value].find(
    (character) => !isPrintable(character.codePointAt(0)!) || character === repetition,
  );
  if (odd === undefined) return undefined;
  if (odd === repetition) {
    return {
      edit: SYNTAX.separatorInValue,
      says: `holds "${odd}", the file's repetition separator`,
      ack: "12",
    };
  }
  const code = `U+${odd.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /[\p{C}\p{Z}\p{M}]/u.test(odd) ? `an invisible character (${code})` : `"${odd}" (${code})`;
  const plain = value.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[‘’]/g, "'");
  const expected = /^[ -~]+$/.test(plain) ? plain.slice(0, 300) : undefined;
  return { edit: SYNTAX.badCharacter, says: `holds ${shown}, which X12 does not allow`, expected };
}

function lengthProblem({ min, max }: ValueRule, length: number, unit: string): Problem | undefined {
  if (length >= min && length <= max) return undefined;
  const bound = min === max ? "exactly" : length < min ? "at least" : "at most";
  const expected = `${bound} ${countOf(length < min ? min : max, unit)}`;
  const edit = length < min ? SYNTAX.tooShort : SYNTAX.tooLong;
  return { edit, says: `has ${countOf(length, unit)}, but must have ${expected}`, expected };
}

/** A number's length counts its digits alone. */
function numberProblem(rule: ValueRule, source: string, start: number, end: number): Problem | undefined {
  const first = source.charCodeAt(start) === MINUS ? start + 1 : start;
  let point = -1;
  let sound = true;
  for (let at = first; at < end && sound; at++) {
    const code = source.charCodeAt(at);
    if (code === POINT && point < 0 && rule.type === "R") point = at;
    else sound = code >= ZERO && code <= ZERO + 9;
  }
  const digits = end - first - (point < 0 ? 0 : 1);
  if (!sound || digits === 0) {
    const expected = rule.type === "R" ? "a number, such as 1250.5" : "a whole number";
    return { edit: SYNTAX.badNumber, says: `is not ${rule.type === "R" ? "a" : "a whole"} number`, expected };
  }
  const wholeDigits = (point < 0 ? end : point) - first;
  if (rule.isClaimAmount && wholeDigits > LARGEST_AMOUNT_DIGITS) {
    if (Math.abs(Number(source.slice(start, end))) >= 10 ** LARGEST_AMOUNT_DIGITS) {
      return {
        edit: SYNTAX.tooLong,
        says: "is larger than the guide allows",
        expected: "at most 99999999.99",
      };
    }
  }
  return lengthProblem(rule, digits, "digit");
}

/** A period's format is given by the value just before it. One that is itself at fault says nothing. */
function formatOf({ position, component }: ValueRule, segment: Segment): string {
  if (component) return segment.raw(position, component - 1);
  return segment.isFaulty(position - 1) ? "" : segment.raw(position - 1);
}

function dateFormat({ min, max }: ValueRule, length: number): string {
  return max === 6 || (min === 6 && length === 6) ? "D6" : "D8";
}

function dateProblem(format: string, source: string, start: number, end: number): Problem | undefined {
  const length = end - start;
  switch (format) {
    case "D8":
      return length === 8 && isDate(source, start) ? undefined : badDate("a real date", "CCYYMMDD");
    case "D6":
      return length === 6 && isDate(`20${source.slice(start, end)}`)
        ? undefined
        : badDate("a real date", "YYMMDD");
    case "RD8":
      return length === 17 && isDate(source, start) && source[start + 8] === "-" && isDate(source, start + 9)
        ? undefined
        : badDate("a range of real dates", "CCYYMMDD-CCYYMMDD");
    case "DT":
      return length === 12 && isDate(source, start) && isTime(source.slice(start + 8, end))
        ? undefined
        : badDate("a real date and time", "CCYYMMDDHHMM");
    case "TM":
      return isTime(source.slice(start, end))
        ? undefined
        : { edit: SYNTAX.badTime, says: "is not a time of day in the form HHMM", expected: "HHMM" };
    default:
      return undefined;
  }
}

function badDate(what: string, form: string): Problem {
  return { edit: SYNTAX.badDate, says: `is not ${what} in the form ${form}`, expected: form };
}

/** Years before this are slips, such as a month and day put first. */
const EARLIEST_YEAR = 1800;

export function isDate(source: string, start: number = 0): boolean {
  let date = 0;
  for (let at = start; at < start + 8; at++) {
    const digit = source.charCodeAt(at) - ZERO;
    if (!(digit >= 0 && digit <= 9)) return false;
    date = date * 10 + digit;
  }
  return isDateNumber(date);
}

/** Of the number CCYYMMDD. */
export function isDateNumber(date: number): boolean {
  const year = (date / 10_000) | 0;
  return year >= EARLIEST_YEAR && isCalendarDate(year, ((date / 100) | 0) % 100, date % 100);
}

export function isTime(text: string): boolean {
  return /^([01]\d|2[0-3])[0-5]\d([0-5]\d\d{0,2})?$/.test(text);
}
