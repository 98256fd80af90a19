import type { ReactNode } from "react";
import { recordNoun, typeLabel } from "@/lib/core/record-kinds";
import { countOf } from "@/lib/core/values/words";
import type { Grid, GridCell, GridRow } from "@/lib/server/cycles/grid";
import { addressOf, type ListQuery } from "../lists/address";
import { type Column, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { Link } from "../ui/link";
import { GRID_STATUS } from "./statuses";

function countsOf({ type, files: { received, unsigned, rejected }, records }: GridCell): string {
  const taken = received + unsigned;
  return [
    taken > 0 && `${countOf(taken, "file")}${type ? `, ${countOf(records, recordNoun(type))}` : ""}`,
    unsigned > 0 && `${unsigned} unsigned`,
    rejected > 0 && `${countOf(rejected, "file")} rejected`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export function GridRows({
  grid: { period, types, rows },
  view,
}: {
  grid: Grid;
  view: ListQuery;
}): ReactNode {
  const cellOf = ({ partnerId, cells }: GridRow, type: string | null): ReactNode => {
    const cell = cells.find((each) => each.type === type);
    if (!cell) return null;
    // Nobody is late before the cut-off.
    if (cell.status === "missing") {
      return period.until ? (
        <Badge {...GRID_STATUS.missing} />
      ) : (
        <Badge label="Missing so far" tone="neutral" />
      );
    }
    const filters = { partner: partnerId, period: period.id, mode: "production", type: type ?? undefined };
    return (
      <>
        <Badge {...GRID_STATUS[cell.status]} />
        <Aside>
          <Link href={addressOf("/cycles/transmissions", { ...view, ...filters })}>{countsOf(cell)}</Link>
        </Aside>
      </>
    );
  };
  const columns = types.map((type): Column<GridRow> => ({
    heading: type ? typeLabel(type) : "Type not known",
    cell: (row) => cellOf(row, type),
  }));
  return (
    <Rows
      label="Who has sent what"
      rows={rows}
      keyOf={({ partnerId }) => partnerId}
      columns={[{ heading: "Plan", cell: ({ partnerName }) => partnerName }, ...columns]}
    />
  );
}
