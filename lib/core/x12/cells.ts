/**
 * What the scanner notes of each value, be it a segment's ID, an element or a component: four numbers in a row
 * of an `Int32Array`. With them, most values are checked and read without a second look at their characters.
 */

export const START = 0;
export const END = 1;
/** The flags below, over the value's code if it is one, or the number of its components if it has some. */
export const FACTS = 2;
/** The digits of a plain number. For a composite, where the cells of its first component are. */
export const DIGITS = 3;
export const CELLS_A_VALUE = 4;

/** The first cells are never written, and stand for every value that was not sent. */
export const NOT_SENT = 0;

export const CODE_BITS = 0x1fffff;
export const HAS_DIGIT = 0x200000;
export const HAS_POINT = 0x400000;
export const HAS_SPACE = 0x800000;
/** Any other character, or a second point. */
export const HAS_TEXT = 0x1000000;
/** A character that no value may hold. */
export const HAS_ODD = 0x2000000;
export const IS_COMPOSITE = 0x4000000;
export const IS_LONGER_THAN_CODE = 0x8000000;
export const IS_LONGER_THAN_NUMBER = 0x10000000;
/** More than two characters follow a point in it, or in one of its components. */
export const HAS_FINE_POINT = 0x20000000;

export const NOT_BLANK = HAS_DIGIT | HAS_POINT | HAS_TEXT;
const NOT_A_CODE = HAS_SPACE | HAS_ODD | IS_COMPOSITE | IS_LONGER_THAN_CODE;
export const NOT_A_NUMBER = HAS_SPACE | HAS_TEXT | IS_COMPOSITE | IS_LONGER_THAN_NUMBER;

/** Enough for a date. The three bits below the digits say how many of them follow the point. */
export const LONGEST_NUMBER = 8;
export const PLACES_BITS = 3;

/** Whether its `CODE_BITS` hold all of it, as `packCode` would give it. An empty value is the code 0. */
export function isCode(facts: number): boolean {
  return (facts & NOT_A_CODE) === 0;
}

/** Whether it is a few digits with at most a point, so that its `DIGITS` hold all of it. */
export function isPlainNumber(facts: number): boolean {
  return (facts & (NOT_A_NUMBER | HAS_DIGIT)) === HAS_DIGIT;
}

/** Whether it is digits alone, however many. */
export function isDigits(facts: number): boolean {
  return (facts & (NOT_BLANK | HAS_SPACE)) === HAS_DIGIT;
}

/** Of a plain number, as a whole number. */
export function digitsAt(cells: Int32Array, value: number): number {
  return cells[value + DIGITS]! >> PLACES_BITS;
}

/** How many digits of a plain number follow its point. */
export function placesAt(cells: Int32Array, value: number): number {
  return cells[value + DIGITS]! & ((1 << PLACES_BITS) - 1);
}

/** The number CCYYMMDD, or 0 unless the value is just eight digits. */
export function dateAt(cells: Int32Array, value: number): number {
  return isDigits(cells[value + FACTS]!) && lengthAt(cells, value) === 8 ? digitsAt(cells, value) : 0;
}

export function lengthAt(cells: Int32Array, value: number): number {
  return cells[value + END]! - cells[value + START]!;
}

/** A simple element has one. */
export function componentsAt(cells: Int32Array, element: number): number {
  const facts = cells[element + FACTS]!;
  return facts & IS_COMPOSITE ? facts & CODE_BITS : 1;
}

/** Where the cells of an element's component are. A simple element is its own first. */
export function componentAt(cells: Int32Array, element: number, component: number): number {
  const facts = cells[element + FACTS]!;
  if ((facts & IS_COMPOSITE) === 0) return component === 1 ? element : NOT_SENT;
  return component > (facts & CODE_BITS)
    ? NOT_SENT
    : cells[element + DIGITS]! + (component - 1) * CELLS_A_VALUE;
}
