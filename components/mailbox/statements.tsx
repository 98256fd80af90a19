import type { ReactNode } from "react";
import type { Statement } from "@/lib/core/responses/response";
import { encounterHref } from "../encounters/encounter-href";
import { type Column, Rows } from "../lists/rows";
import { Badge } from "../ui/badge";
import { Link } from "../ui/link";
import type { Status } from "../ui/tone";

export const STATEMENT_STATUS: Record<Statement["tone"], Status> = {
  bad: { label: "Problem", tone: "bad" },
  waiting: { label: "Needs attention", tone: "waiting" },
  good: { label: "Good", tone: "good" },
  neutral: { label: "Note", tone: "neutral" },
};

export function Statements({
  statements,
  program,
}: {
  statements: readonly Statement[];
  /** Without it, a CRN is no link. */
  program?: string;
}): ReactNode {
  const columns: Column<Statement>[] = [
    {
      heading: "About",
      cell: ({ subject }) => <span className="block max-w-80 font-medium sm:w-max">{subject}</span>,
    },
    { heading: "Outcome", cell: ({ tone }) => <Badge {...STATEMENT_STATUS[tone]} /> },
    {
      heading: "What it says",
      cell: ({ text }) => <span className="block min-w-36 sm:min-w-64">{text}</span>,
    },
    {
      heading: "CRN",
      hidden: !statements.some(({ crn }) => crn),
      cell: ({ crn }) =>
        crn && program ? (
          <Link href={encounterHref({ crn, program })} className="link font-mono">
            {crn}
          </Link>
        ) : (
          <span className="font-mono">{crn}</span>
        ),
    },
    {
      heading: "Codes",
      hidden: !statements.some(({ codes }) => codes),
      cell: ({ codes }) => <span className="block w-max max-w-56 font-mono text-xs text-muted">{codes}</span>,
    },
  ];
  return (
    <Rows
      label="The response in plain words"
      columns={columns}
      rows={statements}
      keyOf={(_, place) => String(place)}
    />
  );
}
