import { CODES, packCode } from "./codes";

/**
 * Gives each segment ID that a guide or an edit names a small number, its key. The tokenizer finds an ID's key
 * and string without making either, and whatever is kept by segment ID can be an array. An ID that nothing
 * names has the key 0.
 */

const IDS: string[] = [""];
const KEYS = new Uint8Array(CODES);

export function keyOf(id: string): number {
  return (KEYS[packCode(id)] ||= IDS.push(id) - 1);
}

/** The key of an ID as `packCode` gives it. */
export function keyOfCode(code: number): number {
  return KEYS[code]!;
}

export function idOf(key: number): string {
  return IDS[key]!;
}

/** An empty list for every key. They are one and the same, so replace a list rather than add to it. */
export function byKey<Item>(): (readonly Item[])[] {
  const none: readonly Item[] = [];
  return Array.from({ length: 256 }, () => none);
}
