/** What the two readers of zips share: this folder's, which streams, and the spreadsheets', which reads by range. */

/** Each kind of record begins with its own mark, and has this many bytes before any name or comment. */
export const HEADER = { mark: 0x04034b50, length: 30 };
export const ENTRY = { mark: 0x02014b50, length: 46 };
export const END_64 = { mark: 0x06064b50, length: 56 };
export const LOCATOR_64 = { mark: 0x07064b50, length: 20 };
export const END = { mark: 0x06054b50, length: 22 };

/** Stands for a number that is given in 64 bits elsewhere. */
export const ELSEWHERE = 0xffffffff;

export const STORED = 0;
export const DEFLATED = 8;

export const MOST_ENTRIES = 1000;

/** Packed bytes are unpacked this many at a time, since each may become a thousand. */
export const SLICE = 8 * 1024;

/** A folder, or what macOS or Windows adds unasked. */
export function isClutter(name: string): boolean {
  return /\/$|^__MACOSX\/|(^|\/)(\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)$/.test(name);
}

/** The lowest byte comes first. */
export function numberAt(bytes: Uint8Array, at: number, width: 2 | 4 | 8): number {
  let value = 0;
  for (let byte = at + width - 1; byte >= at; byte--) value = value * 256 + bytes[byte]!;
  return value;
}
