import { strToU8, zipSync } from "fflate";
import type { ImportOptions, KindId } from "@/lib/core/reference/kind";
import { kindOf } from "@/lib/core/reference/kinds";
import { bytesSource, type ByteSource } from "@/lib/core/spreadsheets/source";
import { readImport } from "../read-import";

export const CONTEXT = { today: "2026-12-01", planIds: new Set(["010101", "020202"]), crnDigits: 12 };

export function sourceOf(file: string | Uint8Array | ByteSource): ByteSource {
  return typeof file === "string"
    ? bytesSource(Buffer.from(file))
    : "size" in file
      ? file
      : bytesSource(file);
}

/** Reads and combines a whole file, as an import does. */
export async function read(
  id: KindId,
  file: string | Uint8Array | ByteSource,
  options: ImportOptions = {},
  context = CONTEXT,
) {
  const result = { records: {} as any, errors: [], notices: [], scope: undefined };
  const byKey = new Map();
  for await (const items of readImport({ id }, sourceOf(file), options, context)) {
    for (const { type, ...item } of JSON.parse(JSON.stringify(items))) {
      if (type === "scope") result.scope = item.scope;
      else if (type === "notice") result.notices.push(item.message);
      else if (type === "error") result.errors.push(item);
      else byKey.set(item.key, [...(byKey.get(item.key) ?? []), item]);
    }
  }
  for (const [key, rows] of byKey) {
    const combined = kindOf(id).combine(rows);
    if (combined.errors) result.errors.push(...combined.errors);
    else result.records[key] = combined.record;
  }
  return result;
}

/** A file with every heading that any of the rows has. */
export function csvOf(rows: Record<string, string>[]): string {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const line = (cells) =>
    `${cells.map((cell = "") => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))}\n`;
  return line(headings) + rows.map((row) => line(headings.map((heading) => row[heading]))).join("");
}

export function zipOf(files: Record<string, string | Uint8Array>): Uint8Array {
  const bytes = (content) => (typeof content === "string" ? strToU8(content) : content);
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytes(content)])));
}

/** A workbook from the XML of one sheet, for what no library writes. */
export function rawWorkbook(sheetXml: string, sharedXml = ""): Uint8Array {
  const links = (...all) =>
    `<Relationships>${all.map(([type, target]) => `<Relationship Id="${type}" Type="relationships/${type}" Target="${target}"/>`).join("")}</Relationships>`;
  return zipOf({
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/_rels/workbook.xml.rels": links(["worksheet", "/xl/one.xml"], ["sharedStrings", "texts.xml"]),
    "xl/workbook.xml": '<x:workbook><x:sheets><x:sheet name="One" r:id="worksheet"/></x:sheets></x:workbook>',
    "xl/one.xml": `<worksheet><sheetData>${sheetXml}</sheetData></worksheet>`,
    "xl/texts.xml": `<sst>${sharedXml}</sst>`,
  });
}
