import { PLAIN_PUNCTUATION } from "../values/ascii";

/** What Unicode does not take apart, though its plain spelling is beyond doubt. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ...PLAIN_PUNCTUATION,
  ...Object.fromEntries([..."ØøŁłĐđı"].map((letter, at) => [letter, "OoLlDdi"[at]!])),
  ...Object.fromEntries([..."\u2010\u2011\u2012\u2212"].map((dash) => [dash, "-"])),
  ...{ ß: "ss", Æ: "AE", æ: "ae", Œ: "OE", œ: "oe", "´": "'", ʼ: "'", "…": "..." },
};

const BLANK = /[\t\0\p{Zs}]/u;
const INVISIBLE = /[\p{M}\p{Cf}]/gu;

/**
 * Drops accents and invisible characters, and makes quotes, dashes, tabs, nulls and odd spaces plain. Whatever has no
 * plain spelling stays, and so does one whose spelling `allows` refuses, as it should a delimiter.
 */
export function plainText(text: string, allows: (spelling: string) => boolean = () => true): string {
  return text.replace(/[^ -~]/gu, (character) => {
    const spelling = BLANK.test(character)
      ? " "
      : (SPELLINGS[character] ?? character.normalize("NFD").replace(INVISIBLE, ""));
    return /^[ -~]*$/.test(spelling) && allows(spelling) ? spelling : character;
  });
}
