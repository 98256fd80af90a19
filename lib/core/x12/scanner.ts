import { LIMITS } from "../limits";
import {
  CELLS_A_VALUE,
  CODE_BITS,
  DIGITS,
  END,
  FACTS,
  HAS_DIGIT,
  HAS_FINE_POINT,
  HAS_ODD,
  HAS_POINT,
  HAS_SPACE,
  HAS_TEXT,
  IS_COMPOSITE,
  IS_LONGER_THAN_CODE,
  IS_LONGER_THAN_NUMBER,
  LONGEST_NUMBER,
  NOT_BLANK,
  PLACES_BITS,
  START,
} from "./cells";
import { BITS_A_CHARACTER, LONGEST_CODE } from "./codes";
import { CR, type Delimiters, LF } from "./delimiters";

/** The most characters that can be in hand: a block of the file, after what the one before left unfinished. */
export const LONGEST_PIECE = 64 * 1024;
const LONGEST_TEXT = LONGEST_PIECE + LIMITS.segmentLength;
const ASIDE = LONGEST_TEXT + 1;

/**
 * A byte for each character in hand and, from `ASIDE` on, for a segment that had to be unwrapped. All scanners
 * share it and `KINDS`, since the compiler makes a loop over constant arrays twice as quick.
 */
const BYTES = new Uint8Array(ASIDE + LIMITS.segmentLength + 1);
const IN_HAND = BYTES.subarray(0, LONGEST_TEXT);
/** For each byte, the flags that it gives its value, or one of the stops below. */
const KINDS = new Int32Array(256);
/** The scanner whose text and delimiters they hold. */
const shared: { user: Scanner | undefined } = { user: undefined };

const ENDS_SEGMENT = -1;
const ENDS_ELEMENT = 0;

/** The bytes that stand for characters beyond ASCII. */
const FOREIGN = 0x80;
const FOREIGN_ELEMENT = 0x81;
const FOREIGN_COMPONENT = 0x82;
const FOREIGN_TERMINATOR = 0x83;

const ZERO = 0x30;
const POINT = 0x2e;
const ENCODER = new TextEncoder();

/** Cells come in small lots, since a header or a level keeps its whole lot alive. */
const CELLS_A_LOT = 16 * 1024;
/** In characters. Room is made for a longer segment only once it is seen to be one. */
const USUAL_LENGTH = 250;

/** Elements 1 to 29. No segment of X12's has more, and a browser keeps no more bits unboxed. */
const POSITION_BITS = 0x3ffffffe;

/** Splits one segment after another into values, and notes each in `cells`. */
export class Scanner {
  /** Of many segments. It is replaced when it is full, and freed with the last of them. */
  cells = new Int32Array(0);
  /** Of the latest segment: where its ID's cells are, and how many elements follow. */
  first = 0;
  length = 0;
  /** A bit for each element that is not blank, by position. */
  sent = 0;
  /** The facts of all its elements together. */
  facts = 0;
  private used = CELLS_A_VALUE;
  private text = "";
  /** The bytes of two of its delimiters. */
  private component = 0;
  private terminator = 0;
  private delimiters: Delimiters = { element: "*", component: ":", repetition: "", terminator: "~" };

  take(text: string): void {
    this.text = text;
    shared.user = undefined;
  }

  splitAt(delimiters: Delimiters): void {
    const changed = Object.values(delimiters).join() !== Object.values(this.delimiters).join();
    this.delimiters = delimiters;
    if (changed) shared.user = undefined;
  }

  /** Scans a segment of the text in hand, and returns where it or its line ends, or `limit`. */
  scan(from: number, limit: number): number {
    if (shared.user !== this) this.load();
    const usual = Math.min(limit, from + USUAL_LENGTH);
    const end = this.scanSegment(from, usual);
    return end < usual || usual === limit ? end : this.scanSegment(from, limit);
  }

  /** The same, but returns where the next can start, or -1 if it has no terminator. A line break is not passed. */
  scanTerminated(from: number, limit: number): number {
    const end = this.scan(from, limit);
    if (end === limit) return -1;
    return this.terminator === LF ? end : BYTES[end] === this.terminator ? end + 1 : -1;
  }

  /** A character of the text in hand, where it is ASCII. */
  byteAt(at: number): number {
    if (shared.user !== this) this.load();
    return BYTES[at]!;
  }

  /** Scans a segment that is a text of its own. */
  scanAside(text: string): void {
    if (shared.user !== this) this.load();
    narrow(text, ASIDE, this.delimiters);
    this.scanSegment(ASIDE, ASIDE + text.length);
    for (let value = this.first; value < this.used; value += CELLS_A_VALUE) {
      this.cells[value + START]! -= ASIDE;
      this.cells[value + END]! -= ASIDE;
    }
  }

  private load(): void {
    const { text, delimiters } = this;
    const { read, written } = ENCODER.encodeInto(text, IN_HAND);
    if (read !== text.length || written !== read) narrow(text, 0, delimiters);
    BYTES[text.length] = LF;
    classify(delimiters);
    this.component = byteOf(delimiters.component.charCodeAt(0), delimiters);
    this.terminator = byteOf(delimiters.terminator.charCodeAt(0), delimiters);
    shared.user = this;
  }

  private scanSegment(from: number, limit: number): number {
    // At worst it is all separators, and each composite has its components noted too.
    const room = 2 * (limit - from + 2) * CELLS_A_VALUE;
    if (this.used + room > this.cells.length) {
      this.cells = new Int32Array(CELLS_A_LOT + room);
      this.used = CELLS_A_VALUE;
    }
    const { cells, used: first } = this;
    const next = (this.used = scanValues(from, limit, cells, first));
    let sent = 0;
    let all = 0;
    for (let value = first, bit = 1; value < next; value += CELLS_A_VALUE, bit <<= 1) {
      const facts = cells[value + FACTS]!;
      if (facts & NOT_BLANK) sent |= bit;
      if (facts & (HAS_POINT | IS_COMPOSITE)) this.used = refine(cells, value, this.component, this.used);
      all |= cells[value + FACTS]!;
    }
    this.first = first;
    this.length = ((next - first) / CELLS_A_VALUE - 1) | 0;
    this.sent = sent & POSITION_BITS;
    this.facts = all;
    return cells[next - CELLS_A_VALUE + END]!;
  }
}

/**
 * The hot loop: notes the values from `from` to the segment's end, from the cell `first` on, and returns the next
 * free cell. It takes each character as part of a code and of a number alike, which is quicker than asking which.
 */
function scanValues(from: number, limit: number, cells: Int32Array, first: number): number {
  // Named before the loop, or the compiler does not see that they are constant.
  const bytes = BYTES;
  const kinds = KINDS;
  // A line break at the limit spares the loop a test.
  const beyond = bytes[limit]!;
  bytes[limit] = LF;
  let value = first | 0;
  let at = from | 0;
  let kind: number;
  do {
    const start = at;
    let flags = 0;
    let code = 0;
    let digits = 0;
    for (let byte; (kind = kinds[(byte = bytes[at]!)]!) > 0; at++) {
      flags |= kind;
      code = (code << BITS_A_CHARACTER) | byte;
      digits = (Math.imul(digits, 10) + byte - ZERO) | 0;
    }
    const length = at - start;
    const long = length > LONGEST_NUMBER ? IS_LONGER_THAN_CODE | IS_LONGER_THAN_NUMBER : IS_LONGER_THAN_CODE;
    cells[value + DIGITS] = digits << PLACES_BITS;
    cells[value + FACTS] = flags | (length > LONGEST_CODE ? long : code);
    cells[value + END] = at++;
    cells[value + START] = start;
    value += CELLS_A_VALUE;
  } while (kind === ENDS_ELEMENT);
  bytes[limit] = beyond;
  return value;
}

/** A second look at the few values that have a point or components. Returns the next free cell. */
function refine(cells: Int32Array, value: number, separator: number, free: number): number {
  const facts = cells[value + FACTS]!;
  if ((facts & IS_COMPOSITE) === 0) {
    placePoint(cells, value);
    return free;
  }
  // Its components are scanned as if they were the elements of a segment.
  const usual = KINDS[separator]!;
  KINDS[separator] = ENDS_ELEMENT;
  const next = scanValues(cells[value + START]!, cells[value + END]!, cells, free);
  KINDS[separator] = usual;

  cells[value + FACTS] = (facts & ~CODE_BITS) | ((next - free) / CELLS_A_VALUE);
  cells[value + DIGITS] = free;
  for (let each = free; each < next; each += CELLS_A_VALUE) {
    if (cells[each + FACTS]! & HAS_POINT) placePoint(cells, each);
    cells[value + FACTS]! |= cells[each + FACTS]! & HAS_FINE_POINT;
  }
  return next;
}

function placePoint(cells: Int32Array, value: number): void {
  const bytes = BYTES;
  const end = cells[value + END]!;
  let digits = 0;
  let places = -1;
  for (let at = cells[value + START]!; at < end; at++) {
    const byte = bytes[at]!;
    if (byte !== POINT) digits = (Math.imul(digits, 10) + byte - ZERO) | 0;
    else if (places < 0) places = end - at - 1;
    else cells[value + FACTS]! |= HAS_TEXT;
  }
  cells[value + DIGITS] = (digits << PLACES_BITS) | places;
  if (places > 2) cells[value + FACTS]! |= HAS_FINE_POINT;
}

function classify(delimiters: Delimiters): void {
  const byteFor = (delimiter: string): number => byteOf(delimiter.charCodeAt(0), delimiters);
  const { element, component, repetition, terminator } = delimiters;
  KINDS.fill(HAS_ODD | HAS_TEXT)
    .fill(HAS_TEXT, 0x21, 0x7f)
    .fill(HAS_DIGIT, ZERO, ZERO + 10);
  KINDS[byteFor(" ")] = HAS_SPACE;
  KINDS[POINT] = HAS_POINT;
  if (repetition) KINDS[byteFor(repetition)] = HAS_ODD | HAS_TEXT;
  if (component) KINDS[byteFor(component)] = IS_COMPOSITE | (component === " " ? HAS_SPACE : HAS_TEXT);
  KINDS[byteFor(element)] = ENDS_ELEMENT;
  KINDS[LF] = KINDS[CR] = KINDS[byteFor(terminator)] = ENDS_SEGMENT;
}

/** Writes a byte for each character, where UTF-8 would take several for some. */
function narrow(text: string, origin: number, delimiters: Delimiters): void {
  for (let at = 0; at < text.length; at++) BYTES[origin + at] = byteOf(text.charCodeAt(at), delimiters);
}

function byteOf(character: number, delimiters: Delimiters): number {
  if (character < FOREIGN) return character;
  if (character === delimiters.terminator.charCodeAt(0)) return FOREIGN_TERMINATOR;
  if (character === delimiters.element.charCodeAt(0)) return FOREIGN_ELEMENT;
  return character === delimiters.component.charCodeAt(0) ? FOREIGN_COMPONENT : FOREIGN;
}
