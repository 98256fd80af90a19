import type { ReactNode } from "react";
import { formatDollars } from "@/lib/core/values/money";
import { countOf } from "@/lib/core/values/words";
import type { PendFault, PendRow } from "@/lib/server/pends/list";
import { editLabel, withFormDays } from "../encounters/edit-words";
import type { Column } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { formatDay, showControls } from "../ui/format";
import { Link } from "../ui/link";
import { MODE_STATUS } from "../ui/statuses";
import { TONE_TEXT } from "../ui/tone";
import { DUE_STATUS, formatAge } from "./words";

export type LinkedPend = PendRow & { href: string };

/** `code` is the chosen cause, whose fault is then the one that is spelled out. */
export function pendColumns(code: string | undefined, withPlan: boolean): Column<LinkedPend>[] {
  return [
    {
      heading: "CRN, claim ID",
      cell: ({ href, crn, mode, claimId }) => (
        <>
          <span className="whitespace-nowrap">
            <Link href={href} data-opens className="link scroll-my-24 font-mono">
              {crn}
            </Link>{" "}
            {mode === "test" && <Badge {...MODE_STATUS.test} />}
          </span>
          <Aside>{claimId}</Aside>
        </>
      ),
    },
    { heading: "Plan", hidden: !withPlan, cell: ({ partnerName }) => partnerName },
    { heading: "Fault", cell: ({ faults }) => <Faults faults={faults} code={code} /> },
    {
      heading: "Member",
      sort: "memberId",
      cell: ({ memberName, memberId }) => (
        <>
          {memberName}
          <Aside>{memberId}</Aside>
        </>
      ),
    },
    {
      heading: "Service, provider",
      sort: "serviceFrom",
      cell: ({ serviceFrom, providers: [first, ...others] }) => (
        <>
          {formatDay(serviceFrom)}
          <Aside>
            {first}
            {others.length > 0 && ` +${others.length}`}
          </Aside>
        </>
      ),
    },
    { heading: "Charge", sort: "charge", align: "right", cell: ({ charge }) => formatDollars(charge) },
    {
      heading: "Pended",
      sort: "pendedOn",
      cell: ({ ageDays, due, dueOn }) => (
        <span className="whitespace-nowrap">
          {formatAge(ageDays)}
          {ageDays > 0 && " ago"}
          {dueOn && (
            <span
              className={`block text-xs ${TONE_TEXT[DUE_STATUS[due].tone]} ${due === "later" ? "" : "font-medium"}`}
            >
              {due === "overdue" ? "Was due" : "Due"} {formatDay(dueOn)}
            </span>
          )}
        </span>
      ),
    },
    {
      heading: "Assigned to",
      cell: ({ assignee, notes }) => (
        <>
          {assignee ? <Email address={assignee.email} /> : <span className="text-muted">Nobody</span>}
          {notes > 0 && <Aside>{countOf(notes, "note")}</Aside>}
        </>
      ),
    },
  ];
}

function Email({ address }: { address: string }): ReactNode {
  const [name, domain] = address.split(/(?=@)/);
  return (
    <span title={address} className="block max-w-40 truncate">
      {name}
      <span className="text-xs text-muted">{domain}</span>
    </span>
  );
}

function Faults({ faults, code }: { faults: readonly PendFault[]; code?: string }): ReactNode {
  const main = faults.find((fault) => fault.code === code) ?? faults[0];
  if (!main) return null;
  const others = faults.filter((fault) => fault !== main);
  return (
    <div className="min-w-64">
      {code && main.value && main.fieldName ? main.fieldName : editLabel(main)}
      {main.value && (
        <>
          <span className="text-muted"> · sent </span>
          <span className="font-mono font-medium wrap-anywhere">
            {withFormDays(showControls(main.value))}
          </span>
        </>
      )}
      {main.count > 1 && <span className="text-muted"> and {main.count - 1} more</span>}
      <Aside>{withFormDays(showControls(main.message))}</Aside>
      {others.length > 0 && <Aside>Also: {others.map(editLabel).join("; ")}</Aside>}
    </div>
  );
}
