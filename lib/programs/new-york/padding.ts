import type { Repair } from "@/lib/core/flat/repair";
import { countOf } from "@/lib/core/values/words";
import { LENGTH_FIXES, lengthBeforeTrimming } from "./read/length";

export const PADDING: Repair = {
  action: "Pad the lines",
  offer: (lines) =>
    `${countOf(lines, "line")} lost only trailing spaces. Padding puts them back and changes nothing else.`,
  done: "Its short lines were padded with spaces.",
  mends: ({ fix }) => fix === LENGTH_FIXES.trimmed,
  mend(line) {
    // The reader gives each character one unit, so that an index is a column.
    const columns = line.replace(/[\u{10000}-\u{10ffff}]/gu, "\ufffd");
    return line + " ".repeat((lengthBeforeTrimming(columns) ?? columns.length) - columns.length);
  },
};
