import type { CodeSet } from "../../encounter/reference";
import { isDiagnosisShape } from "../../values/codes";
import type { ImportItem } from "../kind";
import { CODE_SET_FACTS } from "../kinds/code-sets";
import { givenPeriod } from "../kinds/codes";
import { quoted } from "../table/sheet";
import { readLines } from "../table/text";
import { codeRow, type Layout } from "./layout";

/** CMS's ICD files: fixed columns, no dates, and each the whole set for its period. */

const FITS = {
  "icd-10": (code) => isDiagnosisShape("icd-10", code),
  "icd-10-pcs": (code) => /^[\dA-HJ-NP-Z]{7}$/.test(code),
  "icd-9": (code) => isDiagnosisShape("icd-9", code),
  "icd-9-pcs": (code) => /^\d{3,4}$/.test(code),
} satisfies Partial<Record<CodeSet, (code: string) => boolean>>;

type IcdSet = keyof typeof FITS;

interface Entry {
  code: string;
  description: string;
  /** It heads other codes, and is not valid on a claim. */
  heading?: boolean;
}

function orderEntry(text: string): Entry | undefined {
  if (!/^\d{5} [\dA-Z][\dA-Z ]{6} [01] \S/.test(text)) return undefined;
  const description = text.slice(77).trim() || text.slice(16, 76).trim();
  return { code: text.slice(6, 13).trimEnd(), description, heading: text[14] === "0" };
}

function codeThenDescription(width: number): (text: string) => Entry | undefined {
  const pattern = new RegExp(`^[\\dA-Z][\\dA-Z ]{${width - 1}} [^\\s,;|]`);
  return (text) =>
    pattern.test(text)
      ? { code: text.slice(0, width).trimEnd(), description: text.slice(width).trim() }
      : undefined;
}

function icdLayout(
  name: string,
  rank: number,
  sets: IcdSet[],
  entryOf: (text: string) => Entry | undefined,
): Layout {
  const isOf = (set: IcdSet, entry: Entry | undefined): entry is Entry =>
    entry !== undefined && (entry.heading === true || FITS[set](entry.code));
  return {
    name,
    rank: (file) => (/short/i.test(file.name) ? 0 : rank),
    // The first line, since a table has headings there. Most of the rest, so that a damaged line is reported as that.
    setsOf: (lines) =>
      sets.filter((set) => {
        const fitting = lines.map((text) => isOf(set, entryOf(text)));
        return fitting[0] && fitting.filter(Boolean).length > lines.length * 0.8;
      }),
    async *read(set, file, options) {
      const period = givenPeriod(options, "The file has no dates of its own.");
      yield [{ type: "scope", scope: { columns: [], complete: period, through: period.to ?? undefined } }];
      if (!period.to) {
        const message = `The file is taken as the whole set from ${period.from} on. If a later release is loaded already, give this one's last day.`;
        yield [{ type: "notice", message }];
      }
      for await (const lines of readLines(file.open)) {
        yield lines.flatMap(({ line, text }): ImportItem[] => {
          const entry = entryOf(text);
          if (!isOf(set as IcdSet, entry)) {
            return [
              {
                type: "error",
                line,
                message: `${quoted(text)} is not a line of ${name} for ${CODE_SET_FACTS[set].title}.`,
              },
            ];
          }
          return entry.heading
            ? []
            : [codeRow(line, { set, code: entry.code, description: entry.description, ...period })];
        });
      }
    },
  };
}

export const ICD_LAYOUTS: readonly Layout[] = [
  icdLayout("CMS's order file", 2, ["icd-10", "icd-10-pcs"], orderEntry),
  icdLayout("CMS's codes file", 1, ["icd-10", "icd-10-pcs"], codeThenDescription(7)),
  icdLayout("CMS's DX file", 1, ["icd-9"], codeThenDescription(5)),
  icdLayout("CMS's SG file", 1, ["icd-9-pcs"], codeThenDescription(4)),
];
