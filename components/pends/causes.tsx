import type { ReactNode } from "react";
import { formatDollars } from "@/lib/core/values/money";
import type { PendGroups, PendTotals } from "@/lib/server/pends/groups";
import { editLabel } from "../encounters/edit-words";
import { GuideLink } from "../guide/guide-link";
import { addressOf, type ListQuery } from "../lists/address";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";
import { Table } from "../ui/table";
import { TONE_TEXT } from "../ui/tone";
import { DUE_STATUS, formatAge } from "./words";

const HEADINGS = ["Pends", "Charges", "Oldest", DUE_STATUS.soon.label, DUE_STATUS.overdue.label];

/** Once a cause is chosen the others make way for its pends. */
export function Causes({ total, groups, query }: PendGroups & { query: ListQuery }): ReactNode {
  const shown = groups.filter(({ code }) => code === (query.code ?? code));
  const all = { ...query, code: undefined };
  return (
    <Table label="Pends by cause" className="max-h-80">
      <thead className="sticky top-0">
        <tr>
          <th>Cause</th>
          {HEADINGS.map((heading) => (
            <th key={heading} className="text-right">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody className="[&_a]:scroll-mt-12">
        <tr className="font-medium">
          <th scope="row" className="font-medium">
            {query.code ? <Link href={addressOf("/pends", all)}>All causes</Link> : "All causes"}
          </th>
          <Figures totals={total} query={all} />
        </tr>
        {shown.map((group) => (
          <tr key={group.code} className={query.code ? "bg-accent-soft" : "hover:bg-sunken"}>
            <th scope="row" className="min-w-64">
              {query.code ? (
                <span className="font-medium">{editLabel(group)}</span>
              ) : (
                <Link href={addressOf("/pends", { ...query, code: group.code })}>{editLabel(group)}</Link>
              )}{" "}
              {group.forState && <Badge label="The state decides" tone="neutral" />}
              {query.code && (
                <Aside>
                  {group.fix} <GuideLink program={group.program} code={group.code} />
                </Aside>
              )}
            </th>
            <Figures totals={group} query={{ ...query, code: group.code }} />
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function Figures({ totals, query }: { totals: PendTotals; query: ListQuery }): ReactNode {
  const { count, charge, oldestDays, dueSoon, overdue } = totals;
  const byDue = (due: "soon" | "overdue", pends: number): ReactNode =>
    pends === 0 ? (
      <span className="text-muted">0</span>
    ) : (
      <Link
        href={addressOf("/pends", { ...query, due })}
        className={`inline-block min-w-6 font-medium underline ${TONE_TEXT[DUE_STATUS[due].tone]}`}
      >
        {formatCount(pends)}
        <span className="sr-only"> {DUE_STATUS[due].label}</span>
      </Link>
    );
  const age = oldestDays !== null && formatAge(oldestDays);
  return [
    formatCount(count),
    formatDollars(charge),
    age,
    byDue("soon", dueSoon),
    byDue("overdue", overdue),
  ].map((figure, place) => (
    <td key={place} className="text-right whitespace-nowrap">
      {figure}
    </td>
  ));
}
