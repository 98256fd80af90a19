import type { ReactNode } from "react";
import { formatDollars } from "@/lib/core/values/money";
import { countOf } from "@/lib/core/values/words";
import type { ResendRow } from "@/lib/server/resend/list";
import { editLabel, withFormDays } from "../encounters/edit-words";
import { encounterHref } from "../encounters/encounter-href";
import { type Column, type Ordering, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { formatDay, formatTime, showControls } from "../ui/format";
import { Link } from "../ui/link";
import { MODE_STATUS } from "../ui/statuses";
import { RESEND_KIND, RESEND_STATUS } from "./words";

export interface ResendRowsProps {
  label: string;
  items: readonly ResendRow[];
  withPlan: boolean;
  withStatus: boolean;
  /** By program. */
  zones: Record<string, string>;
  ordering?: Ordering;
  /** Stands before each claim's number. */
  tick?(row: ResendRow): ReactNode;
}

/** To the encounter that was denied, or to the fault in the file. */
function hrefOf({ crn, program, submissionId, segment }: ResendRow): string {
  if (crn) return encounterHref({ crn, program });
  return segment ? `/files/${submissionId}/source?segment=${segment}` : `/files/${submissionId}`;
}

export function ResendRows({
  label,
  items,
  withPlan,
  withStatus,
  zones,
  ordering,
  tick,
}: ResendRowsProps): ReactNode {
  const columns: Column<ResendRow>[] = [
    {
      heading: "Claim ID",
      sort: "claimId",
      cell: (row) => (
        <span className="flex items-baseline gap-2 whitespace-nowrap">
          {tick?.(row)}
          <Link href={hrefOf(row)} className={row.claimId ? "link font-mono" : "link"}>
            {row.claimId ? showControls(row.claimId) : "Not readable"}
          </Link>
          {row.voids && <Badge label="Void" tone="neutral" />}
          {row.mode === "test" && <Badge {...MODE_STATUS.test} />}
        </span>
      ),
    },
    { heading: "Plan", hidden: !withPlan, cell: ({ partnerName }) => partnerName },
    {
      heading: "What happened",
      cell: ({ kind, lines, attempts }) => (
        <>
          {RESEND_KIND[kind].label}
          {lines.length > 0 && `: ${lines.join(", ")}`}
          {attempts > 1 && <Aside>Sent {attempts} times</Aside>}
        </>
      ),
    },
    {
      heading: "Reason",
      cell: (row) => (
        <div className="min-w-64 wrap-anywhere">
          {editLabel(row)}
          <Aside>{showControls(withFormDays(row.message))}</Aside>
        </div>
      ),
    },
    {
      heading: "File",
      cell: ({ submissionId, submissionName }) => (
        <Link href={`/files/${submissionId}`} className="link block min-w-28 wrap-anywhere">
          {submissionName}
        </Link>
      ),
    },
    {
      heading: "Since",
      sort: "since",
      cell: ({ since, age }) => (
        <>
          {formatDay(since)}
          <Aside>{countOf(age, "day")}</Aside>
        </>
      ),
    },
    {
      heading: "Charge",
      sort: "charge",
      align: "right",
      cell: ({ charge }) => charge !== null && formatDollars(charge),
    },
    {
      heading: "Status",
      hidden: !withStatus,
      cell: (row) => <Ending row={row} zone={zones[row.program] ?? "UTC"} />,
    },
  ];
  return <Rows label={label} columns={columns} rows={items} keyOf={({ id }) => id} ordering={ordering} />;
}

function Ending({ row, zone }: { row: ResendRow; zone: string }): ReactNode {
  const { status, endedAt, resentIn, closedBy, closeReason, program } = row;
  return (
    <div className={endedAt ? "min-w-44 wrap-anywhere" : undefined}>
      <Badge {...RESEND_STATUS[status]} /> {closeReason}
      {resentIn && (
        <Link
          href={
            resentIn.crn ? encounterHref({ crn: resentIn.crn, program }) : `/files/${resentIn.submissionId}`
          }
        >
          {resentIn.crn ?? resentIn.submissionName}
        </Link>
      )}
      {endedAt && <Aside>{[formatTime(endedAt, zone), closedBy].filter(Boolean).join(", by ")}</Aside>}
    </div>
  );
}
