import { LIMITS } from "../limits";
import {
  CELLS_A_VALUE,
  CODE_BITS,
  DIGITS,
  END,
  FACTS,
  HAS_DIGIT,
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

/**
 * A byte for each character in hand and, from `ASIDE` on, for a segment that had to be unwrapped. All scanners
 * share these two arrays, since the compiler makes a loop over constant arrays twice as quick.
 */
const ASIDE = LONGEST_TEXT + 1;
const BYTES = new Uint8Array(ASIDE + LIMITS.segmentLength + 1);
const IN_HAND = BYTES.subarray(0, LONGEST_TEXT);
/** For each byte, the flags that it gives its value, or one of the stops below. */
const KINDS = new Int32Array(256);
/** The scanner whose text and delimiters they hold. */
const shared: { user: Scanner | undefined } = { user: undefined };

const ENDS_SEGMENT = -3;
const ENDS_ELEMENT = -2;
const POINT = -1;

/** The bytes that stand for characters beyond ASCII. */
const FOREIGN = 0x80;
const FOREIGN_ELEMENT = 0x81;
const FOREIGN_COMPONENT = 0x82;

const ZERO = 0x30;
const ENCODER = new TextEncoder();

/** The most that one segment can need: it is all separators, and each composite has its parts noted too. */
const SEGMENT_ROOM = 2 * (LIMITS.segmentLength + 2) * CELLS_A_VALUE;
const ROOM = 4 * SEGMENT_ROOM;

/** The last element that has a bit in `sent`. No segment of X12's has more. */
export const LAST_POSITION = 30;

/** Splits one segment after another into values, and notes each in `cells`. */
export class Scanner {
  /** Of many segments. It is replaced when it is full, and freed with the last of them. */
  cells = new Int32Array(ROOM);
  /** Of the latest segment: where its ID's cells are, and how many elements follow. */
  first = 0;
  length = 0;
  /** A bit for each element that is not blank, by position. */
  sent = 0;
  /** The flags of all its values together. */
  flags = 0;
  private used = CELLS_A_VALUE;
  private text = "";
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
    const beyond = BYTES[limit]!;
    BYTES[limit] = LF;
    const end = this.scanSegment(from, 0);
    BYTES[limit] = beyond;
    return end;
  }

  /** Scans a segment that is a text of its own. */
  scanAside(text: string): void {
    if (shared.user !== this) this.load();
    narrow(text, ASIDE, this.delimiters);
    BYTES[ASIDE + text.length] = LF;
    this.scanSegment(ASIDE, ASIDE);
  }

  private load(): void {
    const { text, delimiters } = this;
    const { read, written } = ENCODER.encodeInto(text, IN_HAND);
    if (read !== text.length || written !== read) narrow(text, 0, delimiters);
    classify(delimiters);
    shared.user = this;
  }

  /** `origin` is where the segment's text starts in `BYTES`. */
  private scanSegment(from: number, origin: number): number {
    if (this.used > ROOM - SEGMENT_ROOM) {
      this.cells = new Int32Array(ROOM);
      this.used = CELLS_A_VALUE;
    }
    this.first = this.used;
    const end = this.scanValues(from, origin);
    if (this.flags & IS_COMPOSITE) this.scanComposites(origin);
    return end;
  }

  /** The hot loop. It reads each character once, as part of a code and of a number alike, and sees after which it was. */
  private scanValues(from: number, origin: number): number {
    const { cells } = this;
    let { used } = this;
    let sent = 0;
    let all = 0;
    let at = from;
    for (let position = 0; ; position++, at++) {
      const start = at;
      let flags = 0;
      let code = 0;
      let digits = 0;
      let point = -1;
      let kind: number;
      for (; ; at++) {
        const byte = BYTES[at]!;
        kind = KINDS[byte]!;
        if (kind > 0) {
          flags |= kind;
          digits = (Math.imul(digits, 10) + byte - ZERO) | 0;
        } else if (kind === POINT) {
          flags |= point < 0 ? HAS_POINT : HAS_TEXT;
          point = at;
        } else break;
        code = (code << BITS_A_CHARACTER) | byte;
      }
      const length = at - start;
      const long =
        length > LONGEST_NUMBER ? IS_LONGER_THAN_CODE | IS_LONGER_THAN_NUMBER : IS_LONGER_THAN_CODE;
      cells[used + START] = start - origin;
      cells[used + END] = at - origin;
      cells[used + FACTS] = flags | (length > LONGEST_CODE ? long : code);
      cells[used + DIGITS] = (digits << PLACES_BITS) | (point < 0 ? 0 : at - point - 1);
      used += CELLS_A_VALUE;
      all |= flags;
      if (flags & NOT_BLANK && position <= LAST_POSITION) sent |= 1 << position;
      if (kind === ENDS_ELEMENT) continue;

      this.used = used;
      this.length = position;
      this.sent = sent & ~1;
      this.flags = all;
      return at;
    }
  }

  /** Scans each composite again as if it were a segment, whose elements are its components. */
  private scanComposites(origin: number): void {
    const { cells, first, length, sent, flags, used } = this;
    const separator = byteOf(this.delimiters.component.charCodeAt(0), this.delimiters);
    const usual = KINDS[separator]!;
    KINDS[separator] = ENDS_ELEMENT;
    for (let element = first; element < used; element += CELLS_A_VALUE) {
      if ((cells[element + FACTS]! & IS_COMPOSITE) === 0) continue;
      const end = origin + cells[element + END]!;
      const beyond = BYTES[end]!;
      BYTES[end] = LF;
      cells[element + DIGITS] = this.used;
      this.scanValues(origin + cells[element + START]!, origin);
      cells[element + FACTS] = (cells[element + FACTS]! & ~CODE_BITS) | (this.length + 1);
      BYTES[end] = beyond;
    }
    KINDS[separator] = usual;
    this.length = length;
    this.sent = sent;
    this.flags = flags;
  }
}

function classify(delimiters: Delimiters): void {
  const byteFor = (delimiter: string): number => byteOf(delimiter.charCodeAt(0), delimiters);
  const { element, component, repetition, terminator } = delimiters;
  KINDS.fill(HAS_ODD | HAS_TEXT)
    .fill(HAS_TEXT, 0x21, 0x7f)
    .fill(HAS_DIGIT, ZERO, ZERO + 10);
  KINDS[byteFor(" ")] = HAS_SPACE;
  KINDS[byteFor(".")] = POINT;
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
  if (character === delimiters.terminator.charCodeAt(0)) return LF;
  if (character === delimiters.element.charCodeAt(0)) return FOREIGN_ELEMENT;
  return character === delimiters.component.charCodeAt(0) ? FOREIGN_COMPONENT : FOREIGN;
}
