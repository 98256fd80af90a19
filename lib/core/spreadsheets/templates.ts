import Papa from "papaparse";
import writeExcelFile, { type Cell } from "write-excel-file/universal";
import type { ImportKind } from "../reference/kind";

/** Rows formatted as text beneath the examples, so that what is typed there keeps its leading zeros. */
const ROWS_READY = 200;

const bold = (value: string): Cell => ({ value, fontWeight: "bold" });
const asText = (value: string): Cell => ({ value, type: String, format: "@" });

/** A kind's headings over a few synthetic rows, which import as they are. */
export async function writeTemplate(
  kind: Pick<ImportKind, "title" | "columns" | "examples">,
  format: "csv" | "xlsx",
  { planId, crnDigits }: { planId: string; crnDigits: number },
): Promise<Uint8Array> {
  const headings = kind.columns.map(({ heading }) => heading);
  const rows = kind.examples(planId, crnDigits).map((row) => headings.map((heading) => row[heading] ?? ""));
  if (format === "csv") {
    // A spreadsheet would run the first as a formula, and drop digits of the others. Importing drops the apostrophe.
    const csv = Papa.unparse([headings, ...rows], { escapeFormulae: /^[=+\-@]|^(0\d+|\d{12,})$/ });
    return new TextEncoder().encode(`\ufeff${csv}\r\n`);
  }
  const ready = Array.from({ length: ROWS_READY }, () => headings.map(() => ""));
  const workbook = await writeExcelFile([
    {
      sheet: kind.title.slice(0, 31),
      data: [headings.map(bold), ...[...rows, ...ready].map((row) => row.map(asText))],
      columns: headings.map((heading, at) => ({
        width: Math.max(10, heading.length, ...rows.map((row) => row[at]!.length)) + 2,
      })),
      stickyRowsCount: 1,
    },
    {
      sheet: "How to fill it in",
      data: [
        ["Column", "Required", "Meaning"].map(bold),
        // Numbered, so that these are not taken for a table's headings.
        ...kind.columns.map(({ heading, required, meaning }, at) => [
          `${at + 1}. ${heading}`,
          required ? "Yes" : "",
          meaning,
        ]),
      ],
      columns: [{ width: 26 }, { width: 10 }, { width: 110 }],
    },
  ]).toBlob();
  return new Uint8Array(await workbook.arrayBuffer());
}
