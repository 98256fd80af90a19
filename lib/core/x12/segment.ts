import { shorten } from "../edits/edit";
import type { Place } from "../edits/finding";
import { type Day, dayOfNumber } from "../values/day";
import { decimalIn } from "../values/decimal";
import type { Cents } from "../values/money";
import {
  CELLS_A_VALUE,
  CODE_BITS,
  componentAt,
  componentsAt,
  dateAt,
  digitsAt,
  END,
  FACTS,
  HAS_FINE_POINT,
  HAS_ODD,
  HAS_SPACE,
  isDigits,
  lengthAt,
  isCode,
  isPlainNumber,
  NOT_BLANK,
  NOT_SENT,
  placesAt,
  START,
} from "./cells";
import { textOfCode } from "./codes";
import type { Delimiters } from "./delimiters";
import type { SegmentUse } from "./guides/define";
import type { Scanner } from "./scanner";
import { idOf, keyOfCode } from "./segment-ids";

/**
 * Thrown when an edit reads something that already has a syntax finding. The edit is dropped for that record,
 * so that one fault gives one finding while the record's other faults are still found.
 */
export const UNSOUND = new Error("An edit read an element that has a syntax fault");

/** The result of some reading, or undefined if it met a syntax fault. */
export function unlessUnsound<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error !== UNSOUND) throw error;
    return undefined;
  }
}

/** Where a wrapped segment goes on after a line break. `offset` is into its unwrapped text. */
export interface Continuation {
  offset: number;
  line: number;
}

export type SegmentFlaw = "space-before-terminator" | "no-terminator" | "cut-short";

const SPACE = 0x20;
const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];
const RANGE_LENGTH = "CCYYMMDD-CCYYMMDD".length;

/** By key, for the segments that guides have. Every claim's origins name the same few again. */
const REFERENCES: string[][] = [];

function dayOf(date: number): Day {
  return date > 0 ? dayOfNumber(date) : "";
}

/**
 * A segment, as offsets into the text that holds it: strings are made only for the elements that are asked for.
 * Positions and components count from 1. One that was not sent reads as empty.
 */
export class Segment {
  /** How the guide uses it, and in which loop, once the walker has placed it. */
  use: SegmentUse | undefined = undefined;
  loopId = "";
  flaw: SegmentFlaw | undefined = undefined;
  continuations: Continuation[] | undefined = undefined;
  /** One bit for each element that has a syntax finding. */
  private faulty = 0;
  readonly id: string;
  /** The ID as `keyOf` gives it. */
  readonly key: number;
  /** Its first value, which is nearly always its qualifier, as `packCode` gives it. */
  readonly lead: number;
  /** The number of elements. */
  readonly length: number;
  /** A bit for each element that it `has`, by position. */
  readonly sent: number;
  private readonly facts: number;
  /** What the scanner noted of its ID is at `first`, and its elements follow. Only the syntax check reads these. */
  readonly cells: Int32Array;
  readonly first: number;

  /** The segment that `scanner` has just scanned from `source`. */
  constructor(
    readonly source: string,
    scanner: Scanner,
    readonly delimiters: Delimiters,
    readonly number: number,
    readonly line: number,
    readonly column: number,
  ) {
    this.cells = scanner.cells;
    this.first = scanner.first;
    this.length = scanner.length;
    this.sent = scanner.sent;
    this.facts = scanner.facts;
    this.lead = this.hasOddCharacter ? -1 : this.code(1, 1);
    const id = this.code(0);
    this.key = id < 0 ? 0 : keyOfCode(id);
    this.id = this.key === 0 ? this.raw(0) : idOf(this.key);
  }

  get hasOddCharacter(): boolean {
    return (this.facts & HAS_ODD) !== 0;
  }

  /** Whether any value has more than two characters after a point. */
  get hasFineNumber(): boolean {
    return (this.facts & HAS_FINE_POINT) !== 0;
  }

  /** Spaces alone are no value. */
  has(position: number, component: number = 0): boolean {
    return (this.cells[this.valueAt(position, component) + FACTS]! & NOT_BLANK) !== 0;
  }

  /** Whether it holds this code. */
  is(position: number, code: string, component: number = 0): boolean {
    const value = this.soundValueAt(position, component);
    const facts = this.cells[value + FACTS]!;
    return isCode(facts) ? textOfCode(facts & CODE_BITS) === code : this.cut(value) === code;
  }

  /** `is(1, code, 1)`, in the few instructions that suit a search. */
  leadsWith(code: string): boolean {
    return this.lead >= 0 && this.faulty === 0 ? textOfCode(this.lead) === code : this.is(1, code, 1);
  }

  /** Trailing spaces are not data. */
  text(position: number, component: number = 0): string {
    const value = this.soundValueAt(position, component);
    const facts = this.cells[value + FACTS]!;
    if (isCode(facts)) return textOfCode(facts & CODE_BITS);
    return facts & HAS_SPACE ? this.cutTrimmed(value) : this.cut(value);
  }

  /** 0 when it was not sent. */
  decimal(position: number, component: number = 0): number {
    const { cells } = this;
    const value = this.soundValueAt(position, component);
    if (isPlainNumber(cells[value + FACTS]!)) return digitsAt(cells, value) / SCALES[placesAt(cells, value)]!;
    return decimalIn(this.source, cells[value + START]!, cells[value + END]!);
  }

  /** How many characters follow its last point, sound or not. */
  decimalPlaces(position: number, component: number = 0): number {
    const value = this.valueAt(position, component);
    if (isPlainNumber(this.cells[value + FACTS]!)) return placesAt(this.cells, value);
    const text = this.cut(value);
    return text.includes(".") ? text.length - text.lastIndexOf(".") - 1 : 0;
  }

  /** The length of its `text` if that is digits alone, and otherwise 0. */
  digits(position: number, component: number = 0): number {
    const value = this.soundValueAt(position, component);
    const facts = this.cells[value + FACTS]!;
    if (isDigits(facts)) return lengthAt(this.cells, value);
    return facts & HAS_SPACE ? (/^\d+(?= *$)/.exec(this.cut(value))?.[0].length ?? 0) : 0;
  }

  /** Rounded to the cent, and 0 when it was not sent. */
  cents(position: number, component: number = 0): Cents {
    return Math.round(this.decimal(position, component) * 100) || 0;
  }

  /** A date, or the first day of a range, as the number CCYYMMDD. 0 when there is none. */
  date(position: number): number {
    return dateAt(this.cells, this.soundValueAt(position, 0)) || this.dateWithin(position, 0);
  }

  /** The same as a day. */
  day(position: number): Day {
    return dayOf(this.date(position));
  }

  /** A date, or the last day of a range. */
  lastDay(position: number): Day {
    const isRange = lengthAt(this.cells, this.soundValueAt(position, 0)) === RANGE_LENGTH;
    return dayOf(isRange ? this.dateWithin(position, 9) : this.date(position));
  }

  /** Exactly as sent, sound or not. */
  raw(position: number, component: number = 0): string {
    const code = this.code(position, component);
    return code < 0 ? this.cut(this.valueAt(position, component)) : textOfCode(code);
  }

  /** As `packCode` gives it, sound or not. A value with a space or an odd character is no code. */
  code(position: number, component: number = 0): number {
    const facts = this.cells[this.valueAt(position, component) + FACTS]!;
    return isCode(facts) ? facts & CODE_BITS : -1;
  }

  /** The ID and every element as sent, each at its position. */
  values(): string[] {
    return Array.from({ length: this.length + 1 }, (_, position) => this.raw(position));
  }

  /** Without line breaks or its terminator. */
  toString(): string {
    return this.source.slice(this.start(0), this.end(this.length));
  }

  /** `CLM02` or `CLM05-3`. */
  reference(position: number, component: number = 0): string {
    const known = this.use && position < 64 && component < 16 ? (REFERENCES[this.key] ??= []) : [];
    return (known[16 * position + component] ??=
      `${this.id}${position < 10 ? "0" : ""}${position}${component ? `-${component}` : ""}`);
  }

  /** The place of an element or, with no position, of the whole segment. */
  at(position: number = 0, component: number = 0): Place {
    const place = this.spot(position, component);
    if (!place.loop) delete place.loop;
    const name = this.nameOf(position, component);
    if (name) place.fieldName = name;
    if (position) place.value = this.raw(position, component);
    return place;
  }

  /** The same without its name and value, which is all that an origin keeps. */
  spot(position: number, component: number = 0): Place {
    const offset = this.start(position, component) - this.start(0);
    const wrap = this.continuations?.findLast((continuation) => continuation.offset <= offset);
    return {
      line: wrap ? wrap.line : this.line,
      column: wrap ? offset - wrap.offset + 1 : this.column + offset,
      segment: this.number,
      loop: this.loopId || undefined,
      field: position ? this.reference(position, component) : shorten(this.id, 12),
    };
  }

  nameOf(position: number, component: number = 0): string | undefined {
    if (position === 0) return this.use?.name;
    const element = this.use?.elements[position];
    return element && component && "components" in element
      ? element.components[component]?.name
      : element?.name;
  }

  /** Edits that read the element from now on are dropped. */
  markFaulty(position: number): void {
    this.faulty |= 1 << Math.min(position, 30);
  }

  isFaulty(position: number): boolean {
    return (this.faulty & (1 << Math.min(position, 30))) !== 0;
  }

  /** Offsets into `source`. What was not sent is empty, and stands at the end of what was. */
  start(position: number, component: number = 0): number {
    const value = this.valueAt(position, component);
    return value === NOT_SENT ? this.end(position) : this.cells[value + START]!;
  }

  end(position: number, component: number = 0): number {
    const value = this.valueAt(position, component) || this.valueAt(Math.min(position, this.length), 0);
    return this.cells[value + END]!;
  }

  /** How many components an element has. A simple element has one. */
  components(position: number): number {
    return componentsAt(this.cells, this.valueAt(position, 0));
  }

  /** Where a value's cells are. */
  private valueAt(position: number, component: number): number {
    if (position > this.length) return NOT_SENT;
    const element = this.first + position * CELLS_A_VALUE;
    return component === 0 ? element : componentAt(this.cells, element, component);
  }

  private soundValueAt(position: number, component: number): number {
    if (this.faulty !== 0) this.requireSound(position);
    return this.valueAt(position, component);
  }

  private cut(value: number): string {
    return this.source.slice(this.cells[value + START], this.cells[value + END]);
  }

  private cutTrimmed(value: number): string {
    const start = this.cells[value + START]!;
    let end = this.cells[value + END]!;
    while (end > start && this.source.charCodeAt(end - 1) === SPACE) end--;
    return this.source.slice(start, end);
  }

  private dateWithin(position: number, offset: number): number {
    const start = this.start(position) + offset;
    const date = this.end(position) - start >= 8 ? decimalIn(this.source, start, start + 8) : 0;
    return date > 0 ? date : 0;
  }

  private requireSound(position: number): void {
    if (this.isFaulty(position)) throw UNSOUND;
  }
}
