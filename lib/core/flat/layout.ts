import type { Place } from "../edits/finding";
import type { Line } from "./lines";

/** A `number` is written to the right, behind zeros. Anything else is written to the left. */
type FieldRow = readonly [name: string, width: number, form?: "number"];

/** A line is of a layout if it has one of these texts at this column. */
export interface Sign {
  column: number;
  is: readonly string[];
}

/** What a viewer needs to name each part of a line. It is plain JSON. */
export interface Outline {
  id: string;
  name: string;
  sign?: Sign;
  /** Its fields are referred to by their columns, not by their numbers. */
  byColumns?: true;
  fields: readonly (readonly [name: string, width: number])[];
}

const SPACE = 0x20;
const ZERO = 0x30;

/** A run of columns. A line that stops short reads as if it went on in spaces. */
export class Field {
  /** From 0, and just past the last. */
  readonly end: number;

  constructor(
    /** Its number in the layout, and the layout's ID: `14-H`. */
    readonly reference: string,
    readonly name: string,
    readonly start: number,
    readonly width: number,
    readonly form?: "number",
  ) {
    this.end = start + width;
  }

  /** Without the spaces that pad it on the right. */
  text({ text }: Line): string {
    let end = Math.min(this.end, text.length);
    while (end > this.start && text.charCodeAt(end - 1) === SPACE) end--;
    return text.slice(this.start, end);
  }

  isBlank({ text }: Line): boolean {
    const end = Math.min(this.end, text.length);
    for (let at = this.start; at < end; at++) if (text.charCodeAt(at) !== SPACE) return false;
    return true;
  }

  /** Null unless every column holds a digit. */
  number({ text }: Line): number | null {
    let value = 0;
    for (let at = this.start; at < this.end; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (!(digit >= 0 && digit <= 9)) return null;
      value = value * 10 + digit;
    }
    return value;
  }

  /** Without a value, for a line that is no longer at hand. */
  placeOn(line: number): Place {
    return { line, column: this.start + 1, field: this.reference, fieldName: this.name };
  }

  place(line: Line): Place {
    return { ...this.origin(line), value: this.text(line) };
  }

  /** Without a value. */
  origin({ number, row, column = 1 }: Line): Place {
    const place = this.placeOn(number);
    if (row === undefined) return place;
    place.column += column - 1;
    place.segment = row;
    return place;
  }

  /** Exactly the field's width, and never a line break. Text is cut to fit; a number that does not fit is a bug. */
  write(value: string | number = ""): string {
    const text = String(value).replace(/[\p{Cc}\p{Zl}\p{Zp}\u{10000}-\u{10ffff}]/gu, " ");
    if (!this.form || text === "") return text.slice(0, this.width).padEnd(this.width);
    if (text.length > this.width) throw new RangeError(`${this.name} has only ${this.width} digits`);
    return text.padStart(this.width, "0");
  }

  /** The line with this value in the field's columns. */
  into(line: string, value: string | number): string {
    return line.slice(0, this.start).padEnd(this.start) + this.write(value) + line.slice(this.end);
  }
}

/** One kind of fixed-width record: its fields in order, each starting where the last one ends. */
export class Layout<Key extends string = string> {
  readonly fields: Readonly<Record<Key, Field>>;
  readonly length: number;
  readonly outline: Outline;

  constructor(heading: Omit<Outline, "fields">, rows: Readonly<Record<Key, FieldRow>>) {
    const declared = Object.entries<FieldRow>(rows);
    let start = 0;
    const fields = declared.map(([key, [name, width, form]], index) => {
      start += width;
      return [key, new Field(`${index + 1}-${heading.id}`, name, start - width, width, form)];
    });
    this.fields = Object.fromEntries(fields) as Record<Key, Field>;
    this.length = start;
    this.outline = { ...heading, fields: declared.map(([, [name, width]]) => [name, width]) };
  }

  read(line: Line): Record<Key, string> {
    const values = Object.entries<Field>(this.fields).map(([key, field]) => [key, field.text(line)]);
    return Object.fromEntries(values) as Record<Key, string>;
  }

  /** Without a line end. A field that is not given is blank. */
  write(values: Readonly<Partial<Record<Key, string | number>>>): string {
    let text = "";
    for (const key in this.fields) text += this.fields[key].write(values[key]);
    return text;
  }
}

/** `start` is from 0, and `end` just past the last. */
export function columnsReference(id: string, start: number, end: number): string {
  return end - start === 1 ? `${id}:${end}` : `${id}:${start + 1}-${end}`;
}

export function bears(text: string, sign: Sign | undefined): boolean {
  return sign?.is.some((mark) => text.startsWith(mark, sign.column - 1)) ?? true;
}
