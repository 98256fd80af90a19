import type { ReactNode } from "react";
import { formatDollars } from "@/lib/core/values/money";
import type { CycleTotals, OutcomeTotal } from "@/lib/server/cycles/totals";
import { Badge } from "../ui/badge";
import { formatCount } from "../ui/format";
import { ENCOUNTER_STATUS } from "../ui/statuses";
import { Table } from "../ui/table";

const CAUSES: Record<OutcomeTotal["cause"], string> = {
  processed: "Records of files",
  superseded: "Originals that were voided or replaced",
  corrected: "Online corrections",
  overridden: "Online overrides",
  voided: "Online voids",
  undone: "Online changes that were undone",
  restored: "Originals that an undo restored",
  rechecked: "Pends that were edited again",
  imported: "Imported history",
};

export function Totals({ totals }: { totals: CycleTotals }): ReactNode {
  const money = ({ charge, paid }: Pick<CycleTotals, "charge" | "paid">): ReactNode => (
    <>
      <td className="text-right">{formatDollars(charge)}</td>
      <td className="text-right">{formatDollars(paid)}</td>
    </>
  );
  return (
    <Table label="Totals by outcome">
      <thead>
        <tr>
          <th>What</th>
          <th>Outcome</th>
          <th className="text-right">Encounters</th>
          <th className="text-right">Change in approved charges</th>
          <th className="text-right">Change in paid</th>
        </tr>
      </thead>
      <tbody>
        {totals.outcomes.map(({ cause, status, deniedBy, encounters, ...change }) => (
          <tr key={`${cause} ${status} ${deniedBy}`}>
            <th scope="row">{CAUSES[cause]}</th>
            <td>
              <Badge {...ENCOUNTER_STATUS[status]} /> {deniedBy && `by the ${deniedBy}`}
            </td>
            <td className="text-right">{formatCount(encounters)}</td>
            {money(change)}
          </tr>
        ))}
      </tbody>
      <tfoot className="font-semibold">
        <tr>
          <th scope="row" colSpan={3}>
            Net change
          </th>
          {money(totals)}
        </tr>
      </tfoot>
    </Table>
  );
}
