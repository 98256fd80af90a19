import type { ReactNode } from "react";
import type { LimitGrounds } from "@/lib/core/encounter/grounds";
import { allowanceWords } from "../look-up/words";
import { formatDays } from "../ui/format";
import { Link } from "../ui/link";
import { Table } from "../ui/table";
import { encounterHref } from "./encounter-href";

const LISTED = 30;

/** The plan's own encounters that have used a limit, and everyone else's as one total. */
export function LimitUse({ limit, program }: { limit: LimitGrounds; program: string }): ReactNode {
  const { name, measure, year, used, own, elsewhere } = limit;
  const rows = own.map(({ crn, from, to, amount }) => (
    <tr key={crn}>
      <th scope="row">
        <Link href={encounterHref({ crn, program })}>{crn}</Link> · {formatDays(from, to)}
      </th>
      <td className="text-right">{amount}</td>
    </tr>
  ));
  return (
    <div className={own.length > LISTED ? "max-h-96 overflow-y-auto" : undefined}>
      <p className="px-4 py-2">
        <b className="font-semibold">{name}</b>: {allowanceWords(limit)} from {formatDays(year.from, year.to)}
      </p>
      <Table label={`Use of ${name}`}>
        <thead>
          <tr>
            <th>Used by</th>
            <th className="text-right capitalize">{measure}</th>
          </tr>
        </thead>
        <tbody className="[&_:is(th,td)]:py-1">
          {rows}
          <tr>
            <th scope="row">Other plans and fee-for-service</th>
            <td className="text-right">{elsewhere}</td>
          </tr>
        </tbody>
        <tfoot>
          <tr className="font-semibold">
            <th scope="row">Used in all</th>
            <td className="text-right">{used}</td>
          </tr>
        </tfoot>
      </Table>
    </div>
  );
}
