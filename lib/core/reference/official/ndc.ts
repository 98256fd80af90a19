import { fromCompactDay, isDay } from "../../values/day";
import { countOf } from "../../values/words";
import type { InnerFile } from "../contents";
import type { ImportItem } from "../kind";
import { elevenDigitNdc } from "../kinds/values";
import { Unreadable } from "../table/sheet";
import { readLines } from "../table/text";
import { codeRow, type Layout, ownDates } from "./layout";

/** FDA's directory. It is split at tabs and not read as CSV, since its quotation marks are text. */

const PACKAGE = [
  "PRODUCTID",
  "NDCPACKAGECODE",
  "PACKAGEDESCRIPTION",
  "STARTMARKETINGDATE",
  "ENDMARKETINGDATE",
];
const PRODUCT = ["PRODUCTID", "PROPRIETARYNAME", "NONPROPRIETARYNAME"];

/** The names are held in memory. The directory has about a quarter as many. */
const MOST_PRODUCTS = 500_000;
const NAME_LENGTH = 100;
const DESCRIPTION_LENGTH = 300;

function placesIn(headingLine: string, headings: readonly string[]): number[] {
  const found = headingLine.split("\t").map((heading) => heading.trim().toUpperCase());
  return headings.map((heading) => found.indexOf(heading));
}

/** A cell that the line lacks is undefined. */
async function* columnsOf(
  file: InnerFile,
  headings: readonly string[],
): AsyncIterable<{ line: number; cells: (string | undefined)[] }[]> {
  let places: number[] | undefined;
  for await (const lines of readLines(file.open)) {
    if (lines.length === 0) continue;
    const at = (places ??= placesIn(lines.shift()!.text, headings));
    yield lines.map(({ line, text }) => {
      const cells = text.split("\t");
      return { line, cells: at.map((place) => cells[place]?.trim()) };
    });
  }
}

async function productNames(file: InnerFile | undefined): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  if (!file) return names;
  for await (const rows of columnsOf(file, PRODUCT)) {
    const entries = rows.map(
      ({ cells: [id = "", brand, generic = ""] }) => [id, (brand || generic).slice(0, NAME_LENGTH)] as const,
    );
    // Copies, since a slice keeps the whole of its text alive.
    for (const [id, name] of structuredClone(entries)) names.set(id, name);
    if (names.size > MOST_PRODUCTS)
      throw new Unreadable(`${file.name} lists more than ${countOf(MOST_PRODUCTS, "product")}.`);
  }
  return names;
}

export const NDC_PACKAGES: Layout = {
  name: "FDA's package file",
  rank: () => 1,
  setsOf: ([first = ""]) => (placesIn(first, PACKAGE).includes(-1) ? [] : ["ndc"]),
  async *read(set, file, options, others) {
    yield ownDates(options);
    const names = await productNames(others.find(({ name }) => /(^|\/)product\.txt$/i.test(name)));
    let firstUnusable = 0;
    let unusableCount = 0;
    for await (const rows of columnsOf(file, PACKAGE)) {
      yield rows.flatMap(({ line, cells }): ImportItem[] => {
        const [product = "", listed = "", packaging = "", start = "", end] = cells;
        const [code, from, to] = [
          elevenDigitNdc(listed),
          fromCompactDay(start),
          end ? fromCompactDay(end) : null,
        ];
        if (end === undefined || !isDay(from) || (to !== null && !isDay(to)))
          return [
            {
              type: "error",
              line,
              message: "The line is cut short, or its marketing dates are not CCYYMMDD.",
            },
          ];
        // Labelers write these entries, and an operator cannot mend them.
        if (!code || (to !== null && to < from)) {
          if (unusableCount++ === 0) firstUnusable = line;
          return [];
        }
        const description = [names.get(product), packaging]
          .filter(Boolean)
          .join(": ")
          .slice(0, DESCRIPTION_LENGTH);
        return [codeRow(line, { set, code, description, from, to })];
      });
    }
    if (unusableCount === 0) return;
    const message = `Left out, for a code that no claim can carry or an end before the start: ${countOf(unusableCount, "package")}, first on line ${firstUnusable}.`;
    yield [{ type: "notice", message }];
  },
};

export const NDC_PRODUCTS: Layout = {
  name: "FDA's product file",
  rank: () => 0,
  setsOf: ([first = ""]) => (placesIn(first, PRODUCT).includes(-1) ? [] : ["ndc"]),
  read() {
    throw new Unreadable(
      "The file is FDA's product.txt, which has no package codes. Import package.txt, or the zip that has both.",
    );
  },
};
