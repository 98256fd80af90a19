import type { ListedCode } from "../../encounter/reference";
import { fromCompactDay, isDay } from "../../values/day";
import { countOf } from "../../values/words";
import type { ImportItem } from "../kind";
import { quoted } from "../table/sheet";
import { readLines } from "../table/text";
import { codeRow, type Layout, ownDates } from "./layout";

/** A code or a modifier, a sequence number, and whether the record begins its description or continues it. */
const RECORD = /^(?:[\dA-Z]\d{3}[\dA-Z]\d{5}[34]| {3}[\dA-Z]{2}\d{5}[78])/;
/** A table's row that opens with a long number can pass for a record, but not for one with its dates. */
const HAS_DATES = /^.{268}\d{16}(\d{8}| {8})[A-Z]/;
/** CPT and CDT are licensed, and have lists of their own. */
const OTHER_SET = /^[\dD]\d{3}/;

interface Open {
  line: number;
  code: string;
  text: string;
  description: string;
}

function itemOf({ line, code, text, description }: Open): ImportItem {
  const from = fromCompactDay(text.slice(268, 276));
  const last = text.slice(284, 292).trim();
  const to = last ? fromCompactDay(last) : null;
  // The action code is the last field that every release has.
  if (text.length < 293 || !isDay(from) || (to !== null && !isDay(to)))
    return {
      type: "error",
      line,
      message: `The record for ${code} is cut short, or its dates are not in positions 269 to 292.`,
    };
  if (to !== null && to < from)
    return {
      type: "notice",
      message: `${code}, on line ${line}, is left out, since it ended before it began.`,
    };
  const listed: ListedCode = { set: "hcpcs", code, description, from, to };
  return codeRow(line, listed);
}

export const HCPCS_LAYOUT: Layout = {
  name: "CMS's ANWEB file",
  rank: () => 1,
  setsOf: (lines) => (lines.some((text) => RECORD.test(text) && HAS_DATES.test(text)) ? ["hcpcs"] : []),
  async *read(_set, file, options) {
    yield ownDates(options);
    let open: Open | undefined;
    let others = 0;
    const closed = (): ImportItem[] => {
      if (open && !OTHER_SET.test(open.code)) return [itemOf(open)];
      if (open) others++;
      return [];
    };
    for await (const lines of readLines(file.open)) {
      const items: ImportItem[] = [];
      for (const { line, text } of lines) {
        const [code, description] = [text.slice(0, 5).trim(), text.slice(11, 91).trim()];
        if (!RECORD.test(text)) {
          // A release may open with a note in prose.
          if (open)
            items.push({
              type: "error",
              line,
              message: `${quoted(text)} is not a record of the ANWEB file.`,
            });
        } else if (text[10] === "3" || text[10] === "7") {
          items.push(...closed());
          open = { line, code, text, description };
        } else if (open?.code === code) open.description += ` ${description}`;
        else
          items.push({
            type: "error",
            line,
            message: `The line continues ${code}, whose first record is not above it.`,
          });
      }
      yield items;
    }
    yield closed();
    if (others > 0)
      yield [
        {
          type: "notice",
          message: `Left out, as CPT or CDT: ${countOf(others, "code")}. Load those sets from their own lists.`,
        },
      ];
  },
};
