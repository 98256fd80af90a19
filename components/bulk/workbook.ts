import type { PendSheet, SheetRow } from "@/lib/server/bulk/sheet/export";
import type { ExportColumn } from "../exports/columns";
import { sheetOf, toXlsx } from "../exports/xlsx";

const LOOKS: Record<keyof SheetRow, Omit<ExportColumn<SheetRow>, "heading" | "value">> = {
  crn: { width: 16 },
  version: { width: 9 },
  claimId: { width: 22 },
  edit: { width: 24 },
  message: { width: 60 },
  can: { width: 28 },
  field: { width: 28 },
  present: { width: 16 },
  suggested: { width: 17 },
  value: { width: 16, toFillIn: true },
  reason: { width: 17, toFillIn: true },
  voids: { width: 8, toFillIn: true },
};

const GUIDE_COLUMNS: ExportColumn<PendSheet["guide"][number]>[] = [
  { heading: "Subject", value: ([subject]) => subject, width: 30 },
  { heading: "What to know", value: ([, advice]) => advice, width: 100 },
];

export function pendWorkbook({ headings, rows, guide }: PendSheet): Promise<Blob> {
  const columns = headings.map(([key, heading]) => ({
    ...LOOKS[key],
    heading,
    value: (row: SheetRow) => row[key],
  }));
  return toXlsx("Pends", columns, rows, sheetOf("How to fill it in", GUIDE_COLUMNS, guide));
}
