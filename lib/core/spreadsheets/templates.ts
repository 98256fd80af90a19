import Papa from "papaparse";
import writeExcelFile, { type Cell, type Feature } from "write-excel-file/universal";
import type { Column, ImportKind } from "../reference/kind";
import { GUIDE_SHEET } from "./guide-sheet";

export interface Template {
  title: string;
  columns: readonly (Column & { codes?: ReadonlyMap<string, string> })[];
  /** At least one, by heading. */
  rows: readonly Record<string, string>[];
}

const bold = (value: string): Cell => ({ value, fontWeight: "bold" });
const asText = (value: string): Cell => ({ value, type: String, format: "@" });

/** Gives whole columns the examples' text format, so that leading zeros are kept however far down one types. */
const TEXT_COLUMNS: Feature<Blob> = {
  files: {
    transform: {
      "xl/worksheets/sheet{id}.xml": {
        transform(xml, _options, { sheetIndex }) {
          const style = /<c r="A2"[^>]* s="(\d+)"/.exec(xml)?.[1];
          return sheetIndex === 0 && style ? xml.replaceAll("<col ", `<col style="${style}" `) : xml;
        },
      },
    },
  },
};

function guideRows({ columns }: Template): Cell[][] {
  return columns.flatMap(({ heading, required, meaning, codes = [] }, at) => [
    // Numbered, so that these are not taken for a table's headings.
    [`${at + 1}. ${heading}`, required ? "Yes" : "", { value: meaning, wrap: true }],
    ...Array.from(codes, ([code, means]) => ["", "", `${code} = ${means}`]),
  ]);
}

/** Headings over a few synthetic rows, which are read as they are. */
export async function templateFile(template: Template, format: "csv" | "xlsx"): Promise<Uint8Array> {
  const headings = template.columns.map(({ heading }) => heading);
  const rows = template.rows.map((row) => headings.map((heading) => row[heading] ?? ""));
  if (format === "csv") {
    // A spreadsheet would run the first as a formula, and make numbers of the others. Reading drops the apostrophe.
    const csv = Papa.unparse([headings, ...rows], { escapeFormulae: /^[=+\-@]|^(0\d+|\d{12,}|\d+,\d+)$/ });
    return new TextEncoder().encode(`\ufeff${csv}\r\n`);
  }
  const sheets = [
    {
      sheet: template.title.slice(0, 31),
      data: [headings.map(bold), ...rows.map((row) => row.map(asText))],
      columns: headings.map((heading, at) => ({
        width: Math.max(10, heading.length, ...rows.map((row) => row[at]!.length)) + 2,
      })),
      stickyRowsCount: 1,
    },
    {
      sheet: GUIDE_SHEET,
      data: [["Column", "Required", "Meaning"].map(bold), ...guideRows(template)],
      columns: [{ width: 38 }, { width: 10 }, { width: 110 }],
    },
  ];
  const workbook = await writeExcelFile(sheets, { features: [TEXT_COLUMNS] }).toBlob();
  return new Uint8Array(await workbook.arrayBuffer());
}

/** The template of a kind of reference data. */
export function writeTemplate(
  { title, columns, examples }: Pick<ImportKind, "title" | "columns" | "examples">,
  format: "csv" | "xlsx",
  { planId, crnDigits }: { planId: string; crnDigits: number },
): Promise<Uint8Array> {
  return templateFile({ title, columns, rows: examples(planId, crnDigits) }, format);
}
