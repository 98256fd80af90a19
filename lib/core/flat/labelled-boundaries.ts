import { FieldScanner, type SentField } from "./labelled-fields";

/** How far past a field the text is read to tell whether a record begins with it. */
export const LOOK_AHEAD = 512;

/** What may pad a record. A closing Ctrl-Z is among it. */
const PADDING = /[\s\0\x1a]*/y;
const VALUE = "\\|[^|~]*~";

export function pastPadding(text: string, at: number): number {
  if (text.charCodeAt(at) > 0x20 && text.charCodeAt(at) < 0x7f) return at;
  PADDING.lastIndex = at;
  PADDING.test(text);
  return PADDING.lastIndex;
}

export function isPadding(text: string, at: number): boolean {
  return pastPadding(text.charAt(at), 0) > 0;
}

/** Tells where one record ends and the next begins, when nothing but their labels says so. */
export class Boundaries {
  private readonly scanner: FieldScanner;
  private readonly sound: RegExp;

  constructor(private readonly labels: readonly string[]) {
    this.scanner = new FieldScanner(labels);
    const fields = labels.map((label) => label + VALUE);
    const next = `${PADDING.source}${fields[0]}${labels[1]}\\|`;
    this.sound = new RegExp(`${fields.slice(0, -1).join("")}(?:${fields.at(-1)})+(?=${next})`, "y");
  }

  /** The end of a record that has every label in order and is followed by a sound opening, or else -1. */
  endOfSound(text: string, start: number): number {
    this.sound.lastIndex = start;
    return this.sound.test(text) ? this.sound.lastIndex : -1;
  }

  /** Where a second record begins in a text that begins with one, or else -1. It agrees with `endOfSound`. */
  second(text: string, beginsLine: (at: number) => boolean): number {
    const seen = new Set<number>();
    for (let at = 0; at < text.length;) {
      const field = this.scanner.fieldAt(text, at);
      if (at > 0 && this.opens(field, text, seen, beginsLine)) return at;
      if (field.index >= 0) seen.add(field.index);
      at = pastPadding(text, field.end);
    }
    return -1;
  }

  private opens(
    field: SentField,
    text: string,
    seen: ReadonlySet<number>,
    beginsLine: (at: number) => boolean,
  ): boolean {
    const last = this.labels.length - 1;
    const complete = seen.has(last);
    if (field.index === last || (field.index > 0 && !seen.has(field.index))) return false;
    const ahead = this.scanner
      .fieldsOf(text.slice(field.start, field.start + LOOK_AHEAD), 4)
      .map(({ index }) => index);

    if (field.index === 0) {
      // Doubled at the end of its record's line, or doubled or misplaced within a record that goes on.
      if (ahead.length === 1) return field.lacks !== undefined || beginsLine(field.start);
      return complete || seen.has(ahead[1]!);
    }
    // A line that is no record at all, such as a total, must not spoil the record above it.
    if (complete && field.label === "" && field.lacks && beginsLine(field.start)) return true;

    // Labels that come round again show a record that has lost its first.
    const nextRecord = ahead.findIndex((index, at) => index === 0 && ahead[at + 1] === 1);
    const again = new Set(ahead.slice(0, nextRecord < 0 ? 3 : nextRecord).filter((index) => seen.has(index)));
    return again.size >= (complete ? 2 : 3);
  }
}
