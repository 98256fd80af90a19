import type { ReactNode } from "react";
import { formatDollars } from "@/lib/core/values/money";
import type { ReplacementRow } from "@/lib/server/changes/replacements";
import { editLabel, withFormDays } from "../encounters/edit-words";
import { encounterHref } from "../encounters/encounter-href";
import { type Column, type Ordering, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { formatDay } from "../ui/format";
import { Link } from "../ui/link";

const FAULTS_SHOWN = 3;

function Faults({ faults }: ReplacementRow): ReactNode {
  return (
    <div className="min-w-64 space-y-1">
      {faults.slice(0, FAULTS_SHOWN).map((fault, place) => (
        <p key={place}>
          {editLabel(fault)}
          <Aside>{withFormDays(fault.message)}</Aside>
        </p>
      ))}
      {faults.length > FAULTS_SHOWN && <Aside>And {faults.length - FAULTS_SHOWN} more</Aside>}
    </div>
  );
}

export function ReplacementRows(props: {
  items: readonly ReplacementRow[];
  withPlan: boolean;
  ordering: Ordering;
}): ReactNode {
  const columns: Column<ReplacementRow>[] = [
    {
      heading: "CRN",
      sort: "crn",
      cell: (row) => (
        <Link href={encounterHref(row)} className="link font-mono">
          {row.crn}
        </Link>
      ),
    },
    { heading: "Claim ID", cell: (row) => <span className="font-mono">{row.claimId}</span> },
    { heading: "Plan", hidden: !props.withPlan, cell: (row) => row.partnerName },
    { heading: "Member", cell: (row) => row.memberName },
    { heading: "Service date", cell: (row) => formatDay(row.serviceFrom) },
    { heading: "What to put right", cell: (row) => <Faults {...row} /> },
    { heading: "Charge", sort: "charge", align: "right", cell: (row) => formatDollars(row.charge) },
  ];
  return (
    <Rows
      label="Replacements needed"
      columns={columns}
      rows={props.items}
      keyOf={encounterHref}
      ordering={props.ordering}
    />
  );
}
