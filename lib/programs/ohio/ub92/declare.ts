import type { Field } from "@/lib/core/flat/layout";
import { type Position, SparseLayout } from "@/lib/core/flat/positions";
import type { FixedRecord } from "@/lib/core/flat/records";

export const RECORD_LENGTH = 192;

type Positions<Key extends string> = Readonly<Record<Key, Position>>;

/** The fields of one of a record's repeats. */
export type Slot<Key extends string> = Readonly<Record<Key, Field>>;

export function record<Key extends string>(
  id: string,
  name: string,
  positions: Positions<Key>,
): SparseLayout<Key | "type"> {
  const all = { type: ["Record type", 1, 2], ...positions } as Positions<Key | "type">;
  return new SparseLayout({ id, name, sign: { column: 1, is: [id] } }, RECORD_LENGTH, all);
}

/** Spaces, zeros, and a zero with its sign. */
const FILLERS = [..." 0{}"].map((character) => character.charCodeAt(0));

/** Fields that a record has several times over, such as those of a charge line. */
export class Slots<Key extends string> {
  readonly each: readonly Slot<Key>[];
  /** For the record's layout. */
  readonly positions: Readonly<Record<string, Position>>;
  private readonly start: number;
  private readonly end: number;

  /** `first` is where the first slot's fields are, and each slot begins `width` columns after the last. */
  constructor(
    id: string,
    count: number,
    private readonly width: number,
    first: Positions<Key>,
  ) {
    const declared = Object.entries<Position>(first);
    const shifted = Array.from({ length: count }, (_, index) =>
      declared.map(([key, [name, from, to, form]]): [string, Position] => [
        key,
        [`${name} ${index + 1}`, from + index * width, to + index * width, form],
      ]),
    );
    this.each = shifted.map((slot) => record(id, "", Object.fromEntries(slot) as Positions<Key>).fields);
    this.positions = Object.fromEntries(shifted.flat().map(([, position]) => [position[0], position]));
    this.start = Math.min(...declared.map(([, [, from]]) => from)) - 1;
    this.end = Math.max(...declared.map(([, [, , to]]) => to));
  }

  /** A slot that is not used is blank or zeros, and may stand between two that are. */
  usedIn({ text }: FixedRecord): Slot<Key>[] {
    return this.each.filter((_, index) => {
      const end = Math.min(this.end + index * this.width, text.length);
      for (let at = this.start + index * this.width; at < end; at++) {
        if (!FILLERS.includes(text.charCodeAt(at))) return true;
      }
      return false;
    });
  }

  /** To be spread among the values that the record is written from. */
  values(items: readonly Partial<Record<Key, string | number>>[]): object {
    const values: Record<string, unknown> = {};
    items.forEach((item, index) => {
      for (const key in item) values[this.each[index]![key].name] = item[key];
    });
    return values;
  }
}
