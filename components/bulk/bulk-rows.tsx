import type { ReactNode } from "react";
import type { BulkRow } from "@/lib/server/bulk/view";
import { type Column, type Ordering, Rows } from "../lists/rows";
import { Badge } from "../ui/badge";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";
import { MODE_STATUS } from "../ui/statuses";
import { Time } from "../ui/time";
import { BULK_STATUS, bulkHref } from "./words";

interface BulkRowsProps {
  rows: readonly BulkRow[];
  zoneOf(program: string): string;
  showPlan: boolean;
  ordering: Ordering;
}

export function BulkRows({ rows, zoneOf, showPlan, ordering }: BulkRowsProps): ReactNode {
  const columns: Column<BulkRow>[] = [
    {
      heading: "Change",
      cell: ({ id, title, mode, comment }) => (
        <>
          <Link href={bulkHref(id)}>{title}</Link> {mode === "test" && <Badge {...MODE_STATUS.test} />}
          <span className="block max-w-md truncate font-normal text-muted">{comment}</span>
        </>
      ),
    },
    { heading: "Plan", cell: ({ partnerName }) => partnerName, hidden: !showPlan },
    { heading: "Status", cell: ({ status }) => <Badge {...BULK_STATUS[status]} /> },
    { heading: "Chosen", cell: ({ total }) => formatCount(total), sort: "total", align: "right" },
    {
      heading: "Changed",
      cell: ({ status, changed }) => status === "done" && formatCount(changed ?? 0),
      align: "right",
    },
    { heading: "By", cell: ({ email }) => email },
    {
      heading: "Started",
      cell: ({ createdAt, program }) => <Time at={createdAt} zone={zoneOf(program)} />,
      sort: "started",
    },
  ];
  return (
    <Rows label="Bulk changes" columns={columns} rows={rows} keyOf={({ id }) => id} ordering={ordering} />
  );
}
