import type { TypedCell } from "../reference/table/sheet";
import { addDays } from "../values/day";
import type { PackedFile } from "./unpack";
import { readXml } from "./xml";

/** A workbook stores dates as numbers, and only a cell's format tells them apart. */
export interface NumberFormat {
  date: boolean;
  /** A format such as `000000` shows leading zeros. */
  digits: number;
}

/** The built-in formats that show a date, those of East Asian versions included. */
function isBuiltInDate(id: number): boolean {
  return (
    (id >= 14 && id <= 17) ||
    id === 22 ||
    (id >= 27 && id <= 31) ||
    (id >= 34 && id <= 36) ||
    (id >= 50 && id <= 58)
  );
}

function formatOf(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) return { date: isBuiltInDate(id), digits: 0 };
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  return {
    date: /[dy]|mmm/i.test(symbols),
    digits: /^0[0-]+$/.test(symbols) ? symbols.replaceAll("-", "").length : 0,
  };
}

/** By the style number that a cell gives. */
export async function readNumberFormats(styles: PackedFile | undefined): Promise<NumberFormat[]> {
  if (!styles) return [];
  const codes = new Map<number, string | undefined>();
  const ids: number[] = [];
  let within = "";
  await readXml(styles, {
    open(name, attributes) {
      if (name === "numFmts" || name === "cellXfs") within = name;
      else if (within === "numFmts") codes.set(Number(attributes.numFmtId), attributes.formatCode);
      else if (within === "cellXfs" && name === "xf") ids.push(Number(attributes.numFmtId));
    },
    close(name) {
      if (name === within) within = "";
    },
  });
  return ids.map((id) => formatOf(id, codes.get(id)));
}

/** 31 December 9999, counted from 1900. */
const LAST_DAY = 2_958_465;
const DAYS_TO_1904 = 1462;
const HALF_A_SECOND = 0.5 / 86_400;

export function numberCell(stored: string, format: NumberFormat | undefined, from1904: boolean): TypedCell {
  const value = Number(stored);
  if (!Number.isFinite(value)) return { type: "error", text: "The cell's number cannot be read." };
  if (!format?.date) {
    // A spreadsheet shows 15 digits. The rest are the noise of binary fractions.
    const text = String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
    return { type: "number", text: /^\d+$/.test(text) ? text.padStart(format?.digits ?? 0, "0") : text };
  }
  const days = Math.floor(value + HALF_A_SECOND) + (from1904 ? DAYS_TO_1904 : 0);
  // Excel counts a 29 February 1900 that never was.
  if (days < 1 || days === 60 || days > LAST_DAY)
    return { type: "error", text: `The cell is formatted as a date, but its number, ${value}, is not one.` };
  return { type: "date", text: addDays("1899-12-30", days < 60 ? days + 1 : days) };
}
