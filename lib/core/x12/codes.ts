/** A code is a value of up to three ASCII characters. Packed into one small integer, it is matched without a string. */

export const LONGEST_CODE = 3;
export const BITS_A_CHARACTER = 7;
export const CODES = 1 << (LONGEST_CODE * BITS_A_CHARACTER);

/** -1 for text that is no code. */
export function packCode(text: string): number {
  if (text.length > LONGEST_CODE) return -1;
  let packed = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text.charCodeAt(at);
    if (character === 0 || character > 0x7f) return -1;
    packed = (packed << BITS_A_CHARACTER) | character;
  }
  return packed;
}

/** Each code's place in `TEXTS`, or 0 until it has been asked for. Only the pages that are touched take memory. */
const PLACES = new Uint16Array(CODES);
const TEXTS: string[] = [""];
const MOST_TEXTS = 0xffff;

/** The same string each time, so that reading a code allocates nothing, and comparing it is one instruction. */
export function textOfCode(code: number): string {
  const place = PLACES[code]!;
  return place === 0 && code !== 0 ? remember(code) : TEXTS[place]!;
}

function remember(code: number): string {
  let unpacked = "";
  for (let rest = code; rest > 0; rest >>= BITS_A_CHARACTER)
    unpacked = String.fromCharCode(rest & 0x7f) + unpacked;
  // Parsing gives the engine's own copy of a short string, which is the one that literals share.
  const text = JSON.parse(JSON.stringify(unpacked)) as string;
  if (TEXTS.length <= MOST_TEXTS) PLACES[code] = TEXTS.push(text) - 1;
  return text;
}
