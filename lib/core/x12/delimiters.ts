/** Each interchange declares its own in its ISA. */
export interface Delimiters {
  element: string;
  component: string;
  /** Empty where the version has none. */
  repetition: string;
  /** A line break of any kind is `\n`. */
  terminator: string;
}

export const LF = 10;
export const CR = 13;

export function isPrintable(code: number): boolean {
  return code >= 0x20 && code <= 0x7e;
}

export function isAlphanumeric(character: string): boolean {
  return /[\dA-Za-z]/.test(character);
}

/** Line breaks aside, what editors and transfers leave between segments: padding, Ctrl-Z, a byte order mark. */
export function isFiller(code: number): boolean {
  return code === 0x20 || code === 0x09 || code === 0x1a || code === 0 || code === 0x0c || code === 0xfeff;
}
