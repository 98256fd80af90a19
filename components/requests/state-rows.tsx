import type { ReactNode } from "react";
import { formatDollars } from "@/lib/core/values/money";
import { countOf } from "@/lib/core/values/words";
import type { StatePendRow } from "@/lib/server/requests/state-queue";
import { type Ordering, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { formatDay, formatDays } from "../ui/format";
import { Link } from "../ui/link";

interface StateRowsProps {
  pends: readonly StatePendRow[];
  withPlan: boolean;
  hrefOf(pend: StatePendRow): string;
  ordering: Ordering;
}

export function StateRows({ pends, withPlan, hrefOf, ordering }: StateRowsProps): ReactNode {
  return (
    <Rows
      label="Pends that only the state can settle"
      rows={pends}
      keyOf={({ program, crn }) => `${program} ${crn}`}
      ordering={ordering}
      columns={[
        {
          heading: "CRN",
          cell: (pend) => (
            <span className="whitespace-nowrap">
              <Link href={hrefOf(pend)}>{pend.crn}</Link>
              <Aside>{pend.claimId}</Aside>
            </span>
          ),
        },
        { heading: "Plan", hidden: !withPlan, cell: ({ partnerName }) => partnerName },
        { heading: "Why", cell: ({ title }) => <div className="min-w-48">{title}</div> },
        {
          heading: "The state's comment",
          hidden: pends.every(({ comment }) => comment === null),
          cell: ({ comment }) => <div className="max-w-md min-w-48 wrap-anywhere">{comment}</div>,
        },
        { heading: "Service", cell: ({ serviceFrom, serviceTo }) => formatDays(serviceFrom, serviceTo) },
        { heading: "Charge", sort: "charge", align: "right", cell: ({ charge }) => formatDollars(charge) },
        {
          heading: "Pended",
          sort: "pended",
          cell: ({ pendedOn, age }) => (
            <>
              {formatDay(pendedOn)}
              <Aside>{age === 0 ? "Today" : `${countOf(age, "day")} ago`}</Aside>
            </>
          ),
        },
      ]}
    />
  );
}
