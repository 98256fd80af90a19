import { sheetsOf } from "@/lib/core/reference/contents";
import type { ImportError } from "@/lib/core/reference/kind";
import type { Values } from "@/lib/core/reference/table/field";
import { Unreadable } from "@/lib/core/reference/table/sheet";
import { Table } from "@/lib/core/reference/table/table";
import { openFile } from "@/lib/core/spreadsheets/open-file";
import type { ByteSource } from "@/lib/core/spreadsheets/source";
import { countOf } from "@/lib/core/values/words";
import { BULK_LIMITS } from "../limits";
import { SHEET_FIELDS } from "./fields";

export type FilledRow = Values<typeof SHEET_FIELDS> & { line: number };

export interface ReadSheet {
  /** Only those in which something is filled in. */
  rows: FilledRow[];
  errors: ImportError[];
  notices: string[];
}

/** Bad input yields errors, never exceptions. */
export async function readSheet(file: ByteSource): Promise<ReadSheet> {
  const sheet: ReadSheet = { rows: [], errors: [], notices: [] };
  const lines = new Set<number | undefined>();
  try {
    const table = await Table.open(sheetsOf(await openFile(file)), SHEET_FIELDS);
    for await (const items of table.read()) {
      for (const item of items) {
        if (item.type === "notice") {
          sheet.notices.push(item.message);
          continue;
        }
        if (lines.add(item.line).size > BULK_LIMITS.sheetRows) {
          throw new Unreadable(
            `A sheet can have at most ${countOf(BULK_LIMITS.sheetRows, "row")}. Split it.`,
          );
        }
        if (item.type === "error") sheet.errors.push(item);
        else if (item.values.value || item.values.reason || item.values.voids) {
          sheet.rows.push({ ...item.values, line: item.line });
        }
      }
    }
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { ...sheet, rows: [], errors: [error.error] };
  }
  return sheet;
}
