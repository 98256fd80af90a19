import type { ReactNode } from "react";
import { typeLabel } from "@/lib/core/record-kinds";
import type { TrackedTotal } from "@/lib/server/cycles/totals";
import { type Column, Rows } from "../lists/rows";
import { formatCount } from "../ui/format";

const COUNTS = {
  files: "Files",
  records: "Records sent",
  accepted: "Applied",
  rejected: "Rejected",
} as const;

const COLUMNS: Column<TrackedTotal>[] = [
  { heading: "Type", cell: ({ type }) => typeLabel(type) },
  ...Object.entries(COUNTS).map(([count, heading]): Column<TrackedTotal> => ({
    heading,
    align: "right",
    cell: (total) => formatCount(total[count as keyof typeof COUNTS]),
  })),
];

export function TrackedTotals({ totals }: { totals: readonly TrackedTotal[] }): ReactNode {
  return <Rows label="Tracking files by type" columns={COLUMNS} rows={totals} keyOf={({ type }) => type} />;
}
