import type { Column, DateOrder } from "../kind";
import type { TypedCell } from "./sheet";

/** What reading one cell may need to know of the whole file. */
export interface Conventions {
  delimiter?: string;
  /** For dates written with this separator, such as `/`. */
  dateOrder(separator: string): DateOrder | undefined;
}

/** `text` is never empty. `type` is what a workbook says that the cell holds, unless that is text. */
export type Read<Value> = (text: string, type: TypedCell["type"] | undefined, file: Conventions) => Value;

export interface Field<Value = unknown> extends Column {
  read: Read<Value>;
  /** Every row must have a value. */
  filled?: true;
  /** The headings that must be there if this one is, so that a misspelt end date does not leave spans open. */
  needs?: readonly string[];
  /** For a reader that is built on `day` or on `identifier`, whose whole column is watched as theirs is. */
  dated?: boolean;
  lengthVaries?: boolean;
  /** A line break in the cell is a fault, where otherwise it reads as a space. */
  oneLine?: boolean;
}

export type Fields = Readonly<Record<string, Field>>;

type ValueOf<Of> = Of extends Field<infer Value> ? Value : never;

/** A row's values. An empty cell gives none. */
export type Values<Of extends Fields> = {
  [Name in keyof Of as Of[Name] extends { filled: true } ? Name : never]: ValueOf<Of[Name]>;
} & { [Name in keyof Of as Of[Name] extends { filled: true } ? never : Name]?: ValueOf<Of[Name]> };

/** Thrown for a cell or a row that is wrong. A file may have a million, so it is no `Error` and has no stack. */
export class Fault {
  constructor(
    readonly message: string,
    /** Our heading for the column, where the fault is found outside that column's own reader. */
    readonly heading?: string,
  ) {}
}
