import type { Line } from "@/lib/core/flat/lines";
import { countOf } from "@/lib/core/values/words";
import { RECORD_LENGTH } from "../layouts";
import { EDITS } from "./edits";
import type { Raise } from "./frame";

/** Anything but the printable ASCII that is not lower case. */
const UNUSUAL = /[^ -`{-~]/;
const LOWER_CASE = /\p{Ll}/gu;

/** Reads short lines and lower case as the manual would have them, and warns of each once. */
export class Tidier {
  private warnedOfShort = false;
  private warnedOfCase = false;

  constructor(private readonly raise: Raise) {}

  /** Changes the line in place. Returns whether it still has more than plain ASCII. */
  tidy(line: Line): boolean {
    if (line.length < RECORD_LENGTH && !this.warnedOfShort) {
      this.warnedOfShort = true;
      this.raise(EDITS.shortLines, {
        at: { line: line.number, column: line.length + 1, fieldName: "Record length" },
        message: `The record has ${countOf(line.length, "character")}, not ${RECORD_LENGTH}. It and any other short record were padded with spaces.`,
      });
    }
    if (!UNUSUAL.test(line.text)) return false;

    const sent = line.text;
    line.text = inCapitals(sent);
    if (line.text !== sent && !this.warnedOfCase) {
      this.warnedOfCase = true;
      this.raise(EDITS.lowerCase, {
        at: { line: line.number, column: sent.search(LOWER_CASE) + 1 || 1 },
        message: "The record has lower case. Here and in any other record, it was read as capitals.",
      });
    }
    return UNUSUAL.test(line.text);
  }
}

export function inCapitals(text: string): string {
  const capitals = text.toUpperCase();
  return capitals.length === text.length ? capitals : text.replace(LOWER_CASE, capital);
}

/** A letter whose capital is two letters would push every later field out of its columns. */
function capital(letter: string): string {
  return letter.toUpperCase().length === 1 ? letter.toUpperCase() : letter;
}
