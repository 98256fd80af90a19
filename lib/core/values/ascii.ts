/** Punctuation that has a near match in ASCII, though Unicode gives it none. */
export const PLAIN_PUNCTUATION: Readonly<Record<string, string>> = {
  "‘": "'",
  "’": "'",
  // The ʻokina of Polynesian names.
  ʻ: "'",
  "“": '"',
  "”": '"',
  "–": "-",
  "—": "-",
};

/** Accents are dropped, and any other character beyond ASCII becomes `?`. */
export function toAscii(text: string): string {
  if (!/[^\0-~]/.test(text)) return text;
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\0-~]/gu, (character) => PLAIN_PUNCTUATION[character] ?? "?");
}
