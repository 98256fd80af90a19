import { createRequire } from "node:module";

// A PDF's own fonts have Western European letters alone, and a signer's name may have any.
const { resolve } = createRequire(import.meta.url);
export const REGULAR = resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");
export const BOLD = resolve("dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf");

/** All but Latin with its accents, Greek, Cyrillic and common signs, which both fonts have in full. */
const UNPRINTABLE =
  /[^\u0300-\u033f -~\xa1-\xac\xae-\u02de\u0386\u0388-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce\u0400-\u04ff\u1e00-\u1efb\u2010-\u2027€™]/gu;

/** Any other character is named by its code point, since an empty box would lose it. */
export function printable(text: string): string {
  const named = (each: string): string => each.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return text
    .normalize()
    .replace(/\s/g, " ")
    .replace(UNPRINTABLE, (each) => `[U+${named(each)}]`);
}
