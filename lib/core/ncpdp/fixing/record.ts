/** A row's text, taken apart by the very reader that checks it. */
import { type Layout, LAYOUTS } from "../dictionary";
import { kindOf, type RecordKind } from "../envelope";
import { ETX, STX } from "../layouts";
import { Part } from "../part";
import type { Transmission } from "../scope";
import { readTransmission } from "../transmission";

const SEPARATOR = /[\x1c-\x1e]/;

export function withFrame(text: string): string {
  return (text.startsWith(STX) ? "" : STX) + text + (text.endsWith(ETX) ? "" : ETX);
}

/** Changes a record as if it had its STX and ETX, and leaves it without one that it lacked. */
export function withinFrame(text: string, change: (framed: string) => string): string {
  return change(withFrame(text)).slice(text.startsWith(STX) ? 0 : 1, text.endsWith(ETX) ? undefined : -1);
}

export function kindOfRow(text: string): RecordKind | undefined {
  return kindOf(withFrame(text));
}

export function layoutOf(kind: RecordKind): Layout {
  return LAYOUTS[kind === "detail" ? "request" : kind];
}

/** This and all that follow take a record that has its frame. */
export function transmissionIn(text: string): Transmission {
  const record = { row: 1, line: 1, column: 1, text, runaway: false };
  return readTransmission(record, new Part(record, 0, undefined, { raised: false }), new Set());
}

/** Where the next separator is, or else the ETX. */
export function tokenEnd(text: string, from: number): number {
  const length = text.slice(from).search(SEPARATOR);
  return length < 0 ? text.length - 1 : from + length;
}

/** Where the fields at fixed positions end. */
export function fixedEnd(text: string, kind: RecordKind): number {
  return kind === "detail" ? tokenEnd(text, 0) : text.length - 1;
}

/** Where the separators begin that come before this offset. */
export function beforeSeparators(text: string, offset: number): number {
  let at = offset;
  while (SEPARATOR.test(text.charAt(at - 1))) at--;
  return at;
}

/** Where each claim begins, with its separators, and then where the last ends. */
export function claimBounds(text: string, { claims }: Transmission): number[] {
  return [...claims.map(({ offset }) => beforeSeparators(text, offset)), text.length - 1];
}

export function spliced(text: string, start: number, end: number, inserted: string): string {
  return text.slice(0, start) + inserted + text.slice(end);
}
