import { Prisma } from "./generated/client";

export type Cell = string | number | bigint | boolean | readonly string[] | null | undefined;

/**
 * Gathers rows for one statement, as an array for each column. Reading as many rows from JSON takes the database
 * three times as long, and text that waits here as bytes is no work for the garbage collector.
 */
export class Rows<Name extends string> {
  private readonly columns: { name: Name; type: string; values: TextArray }[];

  /** `types` has each column's SQL type. */
  constructor(types: Record<Name, string>) {
    const named = Object.entries(types) as [Name, string][];
    this.columns = named.map(([name, type]) => ({ name, type, values: new TextArray() }));
  }

  /** Its text must be `storable`. */
  add(row: Record<Name, Cell>): void {
    for (const { name, values } of this.columns) values.add(textOf(row[name]));
  }

  /** A query for the rows that have been added since the last call, in order. */
  take(): Prisma.Sql {
    // The inner SELECT hides how many there are from the planner, which would scan a table to join a thousand rows.
    const columns = this.columns.map(({ name, type, values }) => {
      const typed = Prisma.raw(`::${type} AS "${name}"`);
      return Prisma.sql`unnest((SELECT ${values.take()}::text[]))${typed}`;
    });
    return Prisma.sql`SELECT ${Prisma.join(columns)}`;
  }
}

function textOf(cell: Cell): string | null {
  if (cell === null || cell === undefined) return null;
  if (typeof cell !== "object") return String(cell);
  return `{${cell.map((item) => `"${item.replace(/["\\]/g, "\\$&")}"`).join()}}`;
}

const TEXT_TYPE = 25;
const HEADER_BYTES = 20;
const LENGTH_BYTES = 4;
const NULL_LENGTH = -1;
/** For each of a string's UTF-16 units. */
const MOST_BYTES = 3;
const SHORT = 32;
const LAST_ASCII = 0x7f;

/** A `text[]` in PostgreSQL's binary form, where each value follows its length and nothing is escaped. */
class TextArray {
  private bytes = Buffer.allocUnsafe(4096);
  private end = HEADER_BYTES;
  private count = 0;

  add(text: string | null): void {
    const start = this.end + LENGTH_BYTES;
    const needed = start + (text?.length ?? 0) * MOST_BYTES;
    if (needed > this.bytes.length) {
      const full = this.bytes;
      full.copy((this.bytes = Buffer.allocUnsafe(2 * needed)), 0, 0, this.end);
    }
    const length = text ? this.write(text, start) : 0;
    this.bytes.writeInt32BE(text === null ? NULL_LENGTH : length, this.end);
    this.end = start + length;
    this.count++;
  }

  take(): Buffer {
    // One dimension, which may hold nulls, counted from 1.
    [1, 1, TEXT_TYPE, this.count, 1].forEach((word, at) => this.bytes.writeInt32BE(word, at * LENGTH_BYTES));
    const array = Buffer.from(this.bytes.subarray(0, this.end));
    this.end = HEADER_BYTES;
    this.count = 0;
    return array;
  }

  /** Most values are a few ASCII characters, which take less time to copy than Node's encoder does to start. */
  private write(text: string, start: number): number {
    const { bytes } = this;
    if (text.length > SHORT) return bytes.write(text, start);
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > LAST_ASCII) return bytes.write(text, start);
      bytes[start + at] = code;
    }
    return text.length;
  }
}
