import type { Place } from "../edits/finding";
import { LIMITS } from "../limits";
import { CR, type Delimiters, isFiller, LF } from "./delimiters";
import { LONGEST_ISA, scanIsa } from "./isa";
import { LONGEST_PIECE, Scanner } from "./scanner";
import { type Continuation, Segment, type SegmentFlaw } from "./segment";
import { keyOf } from "./segment-ids";

export interface TokenizerHandler {
  segment(segment: Segment): void;
  /** Text outside any interchange, once for each stretch of it. `at.value` is how it begins. */
  strayText?(at: Place): void;
  /** No terminator came within the limit. Nothing more is read. */
  overlong?(at: Place): void;
}

/** Where a segment starts in a piece of text, with all that is needed to begin reading there. */
export interface Resumption {
  skip: number;
  row: number;
  line: number;
  column: number;
  delimiters: Delimiters;
  oneSegmentALine: boolean;
}

const IEA = keyOf("IEA");
const LETTER_A = 0x41;
const LETTER_I = 0x49;
const LETTER_Z = 0x5a;
const WAIT = -1;

/** Splits text into segments. Line breaks are not data, wherever they fall, unless they are the terminator. */
export class Tokenizer {
  /** How many segments have been read. */
  count = 0;
  stopped = false;

  /** Undefined between interchanges. */
  private delimiters: Delimiters | undefined = undefined;
  private readonly scanner = new Scanner();

  /** The start of a segment that the next push will finish. */
  private carried = "";
  private line = 1;
  /** Offsets into the text in hand, and negative for what came before it. */
  private lineStart = 0;
  private lastReturn = -2;
  private inStrayText = false;
  private oneSegmentALine = true;
  /** Whether the ISA had a space before its terminator. What writes one there may pad every segment. */
  private padded = false;

  constructor(
    private readonly handler: TokenizerHandler,
    from?: Resumption,
  ) {
    if (!from) return;
    this.count = from.row - 1;
    this.line = from.line;
    this.lineStart = 1 - from.column;
    this.oneSegmentALine = from.oneSegmentALine;
    this.enter(from.delimiters);
  }

  /** Returns the first place in this text from which reading could begin again. */
  push(text: string): Resumption | undefined {
    let first: Resumption | undefined;
    for (let at = 0; at < text.length; at += LONGEST_PIECE) {
      const resumption = this.read(text.slice(at, at + LONGEST_PIECE), false);
      first ??= resumption && { ...resumption, skip: at + resumption.skip };
    }
    return first;
  }

  /** Returns the place just past the end of the file. */
  finish(): Place {
    this.read("", true);
    return { ...this.placeAt(0), segment: this.count + 1 };
  }

  private read(fresh: string, last: boolean): Resumption | undefined {
    const carried = this.carried.length;
    // Joining makes one flat string, which is quicker to scan than the rope that `+` makes.
    const text = carried > 0 ? [this.carried, fresh].join("") : fresh;
    this.scanner.take(text);
    let resumption: Resumption | undefined;
    let at = 0;
    while (!this.stopped && (at = this.skipFiller(text, at)) < text.length) {
      if (!resumption && at >= carried && this.delimiters) {
        const { delimiters, oneSegmentALine } = this;
        resumption = {
          skip: at - carried,
          row: this.count + 1,
          ...this.placeAt(at),
          delimiters,
          oneSegmentALine,
        };
      }
      const afterRun = resumption ? this.readRun(text, at) : at;
      const next = afterRun > at ? afterRun : this.readNext(text, at, last);
      if (next === WAIT) break;
      at = next;
    }
    this.carried = this.stopped ? "" : text.slice(at);
    this.lineStart -= at;
    this.lastReturn -= at;
    return resumption;
  }

  /**
   * The hot loop: reads on while segments are regular, and returns where they stop. What is rare is left to
   * `readNext`, since a case that the compiler has not met makes it throw this loop's code away.
   */
  private readRun(text: string, from: number): number {
    const { scanner, handler } = this;
    let at = from;
    if (!this.delimiters || this.padded) return at;
    for (;;) {
      const first = scanner.byteAt(at);
      if (at < text.length && this.countBreak(first, at)) {
        at++;
        continue;
      }
      if (first < LETTER_A || first > LETTER_Z || first === LETTER_I) return at;
      const end = scanner.scanTerminated(at, Math.min(text.length, at + LIMITS.segmentLength + 1));
      if (end < 0) return at;
      if (at !== this.lineStart) this.oneSegmentALine = false;
      handler.segment(this.segmentAt(text, at));
      at = end;
    }
  }

  /** Reads what starts at `at`, and returns where it ends. */
  private readNext(text: string, at: number, last: boolean): number {
    if (text.charCodeAt(at) === LETTER_I || !this.delimiters) {
      if (!last && text.length - at < LONGEST_ISA) return WAIT;
      const isa = text.charCodeAt(at) === LETTER_I ? scanIsa(text, at) : undefined;
      if (isa) {
        this.enter(isa.delimiters);
        this.emitUnwrapped(text, at, isa.end, isa.text, isa.flaw);
        this.padded = isa.flaw === "space-before-terminator";
        return isa.end;
      }
      if (!this.delimiters) return this.skipStrayText(text, at);
    }

    const limit = Math.min(text.length, at + LIMITS.segmentLength + 1);
    const end = this.scanner.scan(at, limit);
    const { terminator } = this.delimiters;
    if (end === limit || (terminator !== "\n" && text[end] !== terminator)) {
      return this.readIrregular(text, at, end, limit, last);
    }
    if (this.padded) this.emitUnwrapped(text, at, end, text.slice(at, end));
    else this.emit(this.segmentAt(text, at));
    // A line break that ends a segment is left to be counted.
    return terminator === "\n" ? end : end + 1;
  }

  /** A segment that has no terminator before `lineEnd`: it is wrapped, or lacks one, or is not all here yet. */
  private readIrregular(text: string, at: number, lineEnd: number, limit: number, last: boolean): number {
    const { element, terminator } = this.delimiters!;
    const rest = text.slice(lineEnd, limit);

    // Where every segment has had a line to itself, a line that begins like a segment is one.
    if (
      this.oneSegmentALine &&
      this.count > 1 &&
      /^[\r\n]+[A-Z][A-Z\d]{1,2}(.)/.exec(rest)?.[1] === element
    ) {
      this.emitUnwrapped(text, at, lineEnd, text.slice(at, lineEnd), "no-terminator");
      return lineEnd;
    }
    const found = rest.indexOf(terminator);
    const end = found < 0 ? limit : lineEnd + found;
    if (end - at > LIMITS.segmentLength) {
      this.stopped = true;
      this.handler.overlong?.({
        ...this.placeAt(at),
        segment: this.count + 1,
        value: text.slice(at, at + 60),
      });
      return WAIT;
    }
    if (found < 0 && !last) return WAIT;

    const joined = text.slice(at, end).replace(/[\r\n]/g, "");
    if (found >= 0) {
      this.emitUnwrapped(text, at, end, joined);
      return end + 1;
    }
    const flaw = terminator === "\n" ? undefined : "cut-short";
    this.emitUnwrapped(text, at, end, joined.replace(/[\x1a\0 ]+$/, ""), flaw);
    return end;
  }

  /** The segment that was just scanned from `source`, and that starts at `at` in the text in hand. */
  private segmentAt(source: string, at: number): Segment {
    return new Segment(
      source,
      this.scanner,
      this.delimiters!,
      ++this.count,
      this.line,
      at - this.lineStart + 1,
    );
  }

  /** Emits `joined`, which is the text from `at` to `end` without its line breaks. */
  private emitUnwrapped(text: string, at: number, end: number, joined: string, flaw?: SegmentFlaw): void {
    this.scanner.scanAside(this.padded ? joined.trimEnd() : joined);
    const segment = this.segmentAt(joined, at);
    const continuations: Continuation[] = [];
    for (let i = at, offset = 0; i < end; i++) {
      if (this.countBreak(text.charCodeAt(i), i)) continuations.push({ offset, line: this.line });
      else offset++;
    }
    if (continuations.length > 0) segment.continuations = continuations;
    segment.flaw = flaw;
    this.emit(segment);
  }

  private emit(segment: Segment): void {
    if (segment.column !== 1 || segment.continuations) this.oneSegmentALine = false;
    if (segment.key === IEA) this.delimiters = undefined;
    this.handler.segment(segment);
  }

  private enter(delimiters: Delimiters): void {
    this.scanner.splitAt(delimiters);
    this.delimiters = delimiters;
    this.inStrayText = false;
    this.padded = false;
  }

  private skipFiller(text: string, from: number): number {
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (!this.countBreak(code, at) && !isFiller(code)) break;
    }
    return at;
  }

  /** Returns the next place at which an ISA could start. */
  private skipStrayText(text: string, from: number): number {
    if (!this.inStrayText) {
      const value = text.slice(from, from + LONGEST_ISA).split(/[\r\n]/, 1)[0]!;
      this.handler.strayText?.({ ...this.placeAt(from), value: value.slice(0, 120) });
    }
    this.inStrayText = true;
    let at = from + 1;
    for (; at < text.length && text.charCodeAt(at) !== LETTER_I; at++)
      this.countBreak(text.charCodeAt(at), at);
    return at;
  }

  /** Whether the character is CR or LF. The two together end one line. */
  private countBreak(code: number, at: number): boolean {
    if (code !== LF && code !== CR) return false;
    if (code === CR) this.lastReturn = at;
    if (code === CR || this.lastReturn !== at - 1) this.line++;
    this.lineStart = at + 1;
    return true;
  }

  private placeAt(at: number): { line: number; column: number } {
    return { line: this.line, column: at - this.lineStart + 1 };
  }
}
