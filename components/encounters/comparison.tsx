import type { ReactNode } from "react";
import { Table } from "../ui/table";

export type Compared = readonly [label: string, ours: string, theirs: string];

interface ComparisonProps {
  label: string;
  /** The heading of the other side. */
  other: ReactNode;
  rows: readonly Compared[];
}

/** The claim beside another record, with what differs marked. */
export function Comparison({ label, other, rows }: ComparisonProps): ReactNode {
  return (
    <Table label={label}>
      <thead>
        <tr>
          <th>Field</th>
          <th>This claim</th>
          <th>{other}</th>
        </tr>
      </thead>
      <tbody className="[&_:is(th,td)]:py-1">
        {rows
          .filter(([, ours, theirs]) => ours || theirs)
          .map(([name, ours, theirs]) => {
            const differs = ours.toUpperCase() !== theirs.toUpperCase();
            const look = differs ? "font-semibold text-waiting" : undefined;
            return (
              <tr key={name}>
                <th scope="row" className="whitespace-nowrap text-muted">
                  {name}
                  {differs && <span className="sr-only"> (differs)</span>}
                </th>
                <td className={look}>{ours || "None"}</td>
                <td className={look}>{theirs || "None"}</td>
              </tr>
            );
          })}
      </tbody>
    </Table>
  );
}
