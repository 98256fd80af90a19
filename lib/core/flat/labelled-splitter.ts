import { LIMITS } from "../limits";
import type { Resumption } from "../source";
import { Boundaries, isPadding, LOOK_AHEAD, pastPadding } from "./labelled-boundaries";
import { BAR, TILDE } from "./labelled-fields";
import type { Anchor, PlacedText } from "./labelled-positions";

export interface LabelledRecord extends PlacedText {
  /** From 1, through the whole file. */
  number: number;
  /** Its text is cut at `LIMITS.lineLength`, and the rest is passed over. */
  tooLong?: true;
}

export interface LabelledResumption extends Resumption {
  line: number;
  column: number;
}

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const BREAK_OR_SECOND_UNIT = /\r\n?|[\n\udc00-\udfff]/g;

/** All that decides where a record ends lies this near its start, so chunks can end anywhere. */
const WINDOW = LIMITS.lineLength + LOOK_AHEAD;

/**
 * Splits text into `LABEL|value~` records, which may run on, end in a line break or be wrapped anywhere. Line
 * breaks are not data, though a line that starts with the first label always starts a record.
 */
export class LabelledSplitter {
  private readonly boundaries: Boundaries;
  private readonly opening: string;
  private rows: number;
  /** What has not been given out yet, without its line breaks. */
  private text = "";
  private anchors: Anchor[];
  /** The anchor in force at the place that splitting has reached. */
  private anchor = 0;
  private afterCarriageReturn = false;
  private passingOver = false;

  constructor(
    labels: readonly string[],
    private readonly take: (record: LabelledRecord) => void,
    from?: Resumption & Partial<LabelledResumption>,
  ) {
    this.boundaries = new Boundaries(labels);
    this.opening = labels[0] + BAR;
    this.rows = (from?.row ?? 1) - 1;
    this.anchors = [[0, from?.line ?? 1, from?.column ?? 1]];
  }

  /** Returns the first place in this text from which reading could begin again. */
  push(text: string): LabelledResumption | undefined {
    if (text === "") return undefined;
    const carried = this.text.length;
    this.append(this.afterCarriageReturn && text.charCodeAt(0) === LINE_FEED ? text.slice(1) : text);
    this.afterCarriageReturn = text.endsWith("\r");
    const first = this.split(false, carried);
    return first && { ...first, skip: withBreaks(text, first.skip - carried) };
  }

  /** Returns the number of records. */
  finish(): number {
    this.split(true, Infinity);
    return this.rows;
  }

  private append(text: string): void {
    const { anchors } = this;
    const pieces = [this.text];
    let { length } = this.text;
    let from = 0;
    BREAK_OR_SECOND_UNIT.lastIndex = 0;
    while (BREAK_OR_SECOND_UNIT.test(text)) {
      const next = BREAK_OR_SECOND_UNIT.lastIndex;
      let end = next;
      while (end > from && isBreak(text.charCodeAt(end - 1))) end--;
      pieces.push(text.slice(from, end));
      length += end - from;
      from = next;
      const [at, line, column] = anchors.at(-1)!;
      const anchor: Anchor = end < next ? [length, line + 1, 1] : [length, line, column + length - at - 1];
      anchors[anchors.length - (at === length ? 1 : 0)] = anchor;
    }
    pieces.push(text.slice(from));
    this.text = pieces.join("");
  }

  /** Gives out every record whose end is certain, and returns the first start at or after `from`. */
  private split(atEnd: boolean, from: number): LabelledResumption | undefined {
    const { text } = this;
    let first: LabelledResumption | undefined;
    let at = 0;
    for (;;) {
      if (this.passingOver) {
        const next = text.indexOf(this.opening, at);
        at = next < 0 ? Math.max(at, text.length - this.opening.length) : next;
        if (next < 0) break;
        this.passingOver = false;
      }
      at = pastPadding(text, at);
      if (at === text.length) break;
      const { line, column } = this.moveTo(at);
      if (at >= from) first ??= { skip: at, row: this.rows + 1, line, column };
      const end = this.endOf(at, atEnd);
      if (end < 0) break;
      at = this.give(at, end, line, column);
    }
    this.dropBefore(at);
    return first;
  }

  /** Where the record that starts here ends, padding included, or -1 while more text could change that. */
  private endOf(start: number, atEnd: boolean): number {
    const { text, anchors, opening } = this;
    const sound = this.boundaries.endOfSound(text, start);
    if (sound >= 0 && pastPadding(text, sound) - start <= LIMITS.lineLength) return sound;

    const lineStarts = new Set<number>();
    let end = Math.min(text.length, start + WINDOW);
    let closed = atEnd || text.length >= start + WINDOW + opening.length;
    for (let index = this.anchor + 1; index < anchors.length && anchors[index]![0] < end; index++) {
      const [at, , column] = anchors[index]!;
      if (column > 1) continue;
      lineStarts.add(at - start);
      if (text.startsWith(opening, at)) [end, closed] = [at, true];
    }
    const second = this.boundaries.second(text.slice(start, end), (at) => lineStarts.has(at));
    if (second < 0) return closed ? end : -1;
    const certain =
      closed || (start + second + LOOK_AHEAD + opening.length <= end && text.includes(TILDE, start + second));
    return certain ? start + second : -1;
  }

  /** Returns where to go on. */
  private give(start: number, padded: number, line: number, column: number): number {
    const { text, anchors } = this;
    let end = padded;
    while (isPadding(text, end - 1)) end--;
    const tooLong = end - start > LIMITS.lineLength;
    if (tooLong) end = start + LIMITS.lineLength;

    const record: LabelledRecord = { number: ++this.rows, line, column, text: text.slice(start, end) };
    for (let index = this.anchor + 1; index < anchors.length && anchors[index]![0] < end; index++) {
      const anchor = anchors[index]!;
      (record.anchors ??= []).push([anchor[0] - start, anchor[1], anchor[2]]);
    }
    if (tooLong) record.tooLong = this.passingOver = true;
    this.take(record);
    return tooLong ? end - this.opening.length + 1 : end;
  }

  private moveTo(offset: number): { line: number; column: number } {
    const { anchors } = this;
    while (this.anchor + 1 < anchors.length && anchors[this.anchor + 1]![0] <= offset) this.anchor++;
    const anchor = anchors[this.anchor]!;
    return { line: anchor[1], column: anchor[2] + offset - anchor[0] };
  }

  private dropBefore(offset: number): void {
    if (offset === 0) return;
    const { line, column } = this.moveTo(offset);
    const later = this.anchors
      .slice(this.anchor + 1)
      .map(([at, ...position]): Anchor => [at - offset, ...position]);
    this.anchors = [[0, line, column], ...later];
    this.anchor = 0;
    this.text = this.text.slice(offset);
  }
}

function isBreak(unit: number): boolean {
  return unit === LINE_FEED || unit === CARRIAGE_RETURN;
}

/** Where in a text the unit stands that has this offset once line breaks are taken out. */
function withBreaks(text: string, offset: number): number {
  let at = 0;
  for (let left = offset; left > 0 || isBreak(text.charCodeAt(at)); at++) {
    if (!isBreak(text.charCodeAt(at))) left--;
  }
  return at;
}
