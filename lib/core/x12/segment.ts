import { shorten } from "../edits/edit";
import type { Place } from "../edits/finding";
import { type Day, dayOfNumber } from "../values/day";
import { decimalIn } from "../values/decimal";
import type { Cents } from "../values/money";
import { type Delimiters, packCode } from "./delimiters";
import type { SegmentUse } from "./guides/define";
import type { Offsets } from "./offsets";
import { idOf, keyAt } from "./segment-ids";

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
const RANGE_LENGTH = "CCYYMMDD-CCYYMMDD".length;

/** For the segments that guides have. Every claim's origins name the same few again. */
const REFERENCES = new Map<number, string[]>();

function referencesOf(key: number): string[] {
  if (!REFERENCES.has(key)) REFERENCES.set(key, []);
  return REFERENCES.get(key)!;
}

export function isBlank(source: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (source.charCodeAt(at) !== SPACE) return false;
  return true;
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
  /** Noted while scanning, so that most segments' values need no second look. */
  readonly hasOddCharacter: boolean;
  private readonly starts: Int32Array;
  private readonly elements: Uint16Array;
  private readonly first: number;

  /** The segment that `offsets` has just scanned from `source`. */
  constructor(
    readonly source: string,
    offsets: Offsets,
    readonly delimiters: Delimiters,
    readonly number: number,
    readonly line: number,
    readonly column: number,
  ) {
    this.starts = offsets.starts;
    this.elements = offsets.elements;
    this.first = offsets.first;
    this.length = offsets.next - offsets.first - 2;
    this.hasOddCharacter = offsets.hasOddCharacter;
    this.key = keyAt(source, this.start(0), this.end(0));
    this.lead = this.hasOddCharacter ? -1 : packCode(source, this.start(1), this.end(1, 1));
    this.id = this.key === 0 ? this.raw(0) : idOf(this.key);
  }

  /** Spaces alone are no value. */
  has(position: number, component: number = 0): boolean {
    if (position > this.length) return false;
    return !isBlank(this.source, this.start(position, component), this.end(position, component));
  }

  /** Whether it holds this code. */
  is(position: number, code: string, component: number = 0): boolean {
    this.requireSound(position);
    const start = this.start(position, component);
    if (this.end(position, component) - start !== code.length) return false;
    for (let i = 0; i < code.length; i++)
      if (this.source.charCodeAt(start + i) !== code.charCodeAt(i)) return false;
    return true;
  }

  /** Trailing spaces are not data. */
  text(position: number, component: number = 0): string {
    this.requireSound(position);
    const start = this.start(position, component);
    let end = this.end(position, component);
    while (end > start && this.source.charCodeAt(end - 1) === SPACE) end--;
    return this.source.slice(start, end);
  }

  /** 0 when it was not sent. */
  decimal(position: number, component: number = 0): number {
    this.requireSound(position);
    return decimalIn(this.source, this.start(position, component), this.end(position, component));
  }

  /** Rounded to the cent, and 0 when it was not sent. */
  cents(position: number, component: number = 0): Cents {
    return Math.round(this.decimal(position, component) * 100) || 0;
  }

  /** A date, or the first day of a range. */
  day(position: number): Day {
    return this.dayAt(position, 0);
  }

  /** A date, or the last day of a range. */
  lastDay(position: number): Day {
    return this.dayAt(position, this.end(position) - this.start(position) === RANGE_LENGTH ? 9 : 0);
  }

  /** Exactly as sent, sound or not. */
  raw(position: number, component: number = 0): string {
    return this.source.slice(this.start(position, component), this.end(position, component));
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
    const known = this.use && position < 64 && component < 16 ? referencesOf(this.key) : [];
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
    const at = this.first + position;
    if (position > this.length) return this.starts[this.elements[this.first + this.length + 1]!]! - 1;
    if (component <= 1) return this.starts[this.elements[at]!]!;
    const index = this.elements[at]! + component - 1;
    const next = this.elements[at + 1]!;
    return index < next ? this.starts[index]! : this.starts[next]! - 1;
  }

  end(position: number, component: number = 0): number {
    const at = this.first + (position > this.length ? this.length : position);
    const next = this.elements[at + 1]!;
    if (component === 0 || position > this.length) return this.starts[next]! - 1;
    const index = this.elements[at]! + component;
    return this.starts[index < next ? index : next]! - 1;
  }

  /** How many components an element that was sent has. A simple element has one. */
  components(position: number): number {
    return this.elements[this.first + position + 1]! - this.elements[this.first + position]!;
  }

  private dayAt(position: number, offset: number): Day {
    this.requireSound(position);
    const start = this.start(position) + offset;
    const date = this.end(position) - start >= 8 ? decimalIn(this.source, start, start + 8) : 0;
    return date > 0 ? dayOfNumber(date) : "";
  }

  private requireSound(position: number): void {
    if (this.faulty !== 0 && this.isFaulty(position)) throw UNSOUND;
  }
}
