import type { ReactNode } from "react";
import { formatDollars } from "@/lib/core/values/money";
import type { BulkRow, ItemRow } from "@/lib/server/bulk/view";
import { encounterHref } from "../encounters/encounter-href";
import { type Column, type Ordering, Rows } from "../lists/rows";
import { Badge } from "../ui/badge";
import { formatDay } from "../ui/format";
import { Link } from "../ui/link";
import { outcomeStatus } from "./words";

interface ItemRowsProps {
  bulk: BulkRow;
  rows: readonly ItemRow[];
  titleOf(code: string): string;
  ordering: Ordering;
}

export function ItemRows({ bulk, rows, titleOf, ordering }: ItemRowsProps): ReactNode {
  const columns: Column<ItemRow>[] = [
    { heading: "CRN", cell: (row) => <Link href={encounterHref(row)}>{row.crn}</Link>, sort: "crn" },
    { heading: "Line", cell: ({ line }) => line, align: "right", hidden: bulk.kind !== "sheet" },
    { heading: "Claim number", cell: ({ claimId }) => claimId, sort: "claimId" },
    { heading: "Charge", cell: ({ charge }) => formatDollars(charge), sort: "charge", align: "right" },
    { heading: "Before and after", cell: (row) => <Changes {...row} />, hidden: bulk.kind === "void" },
    { heading: "Outcome", cell: ({ outcome }) => outcome && <Badge {...outcomeStatus(outcome, bulk)} /> },
    {
      heading: "Why",
      cell: ({ message, codes }) => (
        <div className="min-w-48 whitespace-normal">
          {message ?? codes.map((code) => <p key={code}>{titleOf(code)}</p>)}
        </div>
      ),
    },
  ];
  return (
    <Rows label="Encounters" columns={columns} rows={rows} keyOf={({ crn }) => crn} ordering={ordering} />
  );
}

function Changes({ changes, overrides }: ItemRow): ReactNode {
  if (overrides.length > 0) return `Override ${overrides.join(", ")}`;
  return changes.map(({ path, label, before, after }) => (
    <p key={path}>
      <span className="text-muted">{label}</span>{" "}
      <span className="whitespace-nowrap">
        {formatDay(before) || "empty"} <span aria-hidden>→</span>
        <span className="sr-only">becomes</span>{" "}
        <span className="font-medium">{formatDay(after) || "empty"}</span>
      </span>
    </p>
  ));
}
