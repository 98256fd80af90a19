import ExcelJS from "exceljs";
import Papa from "papaparse";
import { checkFile } from "../../check";
import { bytesSource } from "../../spreadsheets/source";
import { convertSpreadsheet } from "../convert";

export const AS_OF = "2026-03-20";

const bytesOf = (file) => (typeof file === "string" ? new TextEncoder().encode(file) : file);

export function check(program, file, options = {}) {
  return checkFile(program, [bytesOf(file)], { asOf: AS_OF, ...options }).then(({ report }) => report);
}

/** The conversion, with the text of the file where one is made. */
export async function convert(program, file, options = {}): Promise<any> {
  let text = "";
  const source = file.read ? file : bytesSource(bytesOf(file));
  const write = (piece) => void (text += piece);
  const conversion = await convertSpreadsheet(source, program.fileTypes, { ...options, write });
  return conversion.outcome === "converted" ? { ...conversion, text } : conversion;
}

/** A form's headings over these rows, which are by key. */
export function tableOf(form, rows) {
  const keys = Object.keys(form.columns);
  return [
    keys.map((key) => form.columns[key].heading),
    ...rows.map((row) => keys.map((key) => row[key] ?? "")),
  ];
}

export function csvOf(table, options = {}) {
  return `${Papa.unparse(table, options)}${options.newline ?? "\r\n"}`;
}

export async function workbookOf(table, change = (_sheet, _book) => {}) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet("List");
  sheet.addRows(table.map((row) => row.map((cell) => (cell === "" ? null : cell))));
  change(sheet, book);
  return new Uint8Array(await book.xlsx.writeBuffer());
}
