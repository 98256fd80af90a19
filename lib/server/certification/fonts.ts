import * as pdfkit from "pdfkit";
import regular from "pdfkit/standard-fonts/Helvetica";
import bold from "pdfkit/standard-fonts/HelveticaBold";

export const REGULAR = "Helvetica";
export const BOLD = "Helvetica-Bold";

// Left to itself pdfkit reads these from its own folder, which a bundle does not have.
(pdfkit as unknown as { registerStdFonts(...fonts: unknown[]): void }).registerStdFonts(regular, bold);

/** All but the printable characters of Windows-1252, which are what a PDF's own fonts have. */
const UNPRINTABLE = /[^ -~¡-¬®-ÿ€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/gu;

/** A character that the font lacks is named by its code point, since a letter must not show another in its place. */
export function printable(text: string): string {
  return text
    .normalize()
    .replace(/\s/g, " ")
    .replace(
      UNPRINTABLE,
      (each) => `[U+${each.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`,
    );
}
