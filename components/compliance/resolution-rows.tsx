import type { ReactNode } from "react";
import type { ResolutionRule } from "@/lib/core/scorecards/resolution";
import { formatShare } from "@/lib/core/scorecards/share";
import { formatMonth } from "@/lib/core/values/day";
import { type Cents, formatDollars } from "@/lib/core/values/money";
import type { ResolutionFile } from "@/lib/server/compliance/resolution/files";
import type { FailedEncounter } from "@/lib/server/compliance/resolution/pends";
import type { SanctionMonth } from "@/lib/server/compliance/resolution/scorecard";
import { BarChart } from "../charts/bar-chart";
import { encounterStatus } from "../encounters/encounter-status";
import { addressOf } from "../lists/address";
import { type Column, type Ordering, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { formatCount, formatDay } from "../ui/format";
import { Link } from "../ui/link";
import { claimColumns } from "./claim-columns";
import { RESOLUTION, STANDING } from "./words";

const SERIES = [
  { name: "Unresolved", tone: "bad" },
  { name: "Pended at first, and resolved in time", tone: "good" },
] as const;

export function ResolutionChart({
  rule,
  files,
  withPlan,
}: {
  rule: ResolutionRule;
  files: readonly ResolutionFile[];
  withPlan: boolean;
}): ReactNode {
  return (
    <BarChart
      label="Unresolved share of each file's new encounters"
      series={SERIES}
      top={(2 * rule.failsAt) / 100}
      target={{ value: rule.failsAt / 100, label: `Sanction from ${formatShare(rule.failsAt)} unresolved` }}
      bars={files.map(({ name, partnerName, initial, failed, failing, share }) => ({
        label: withPlan ? `${partnerName}: ${name}` : name,
        values: [failing, failed - failing].map((count) => (100 * count) / initial),
        figure: `${formatShare(share)} unresolved`,
      }))}
    />
  );
}

/** What is due next, and from whom. */
function nextStep({ standing, toClear, sanction }: ResolutionFile): string | undefined {
  if (standing === "at-risk") return `Clear ${formatCount(toClear)} more`;
  if (standing === "sanctioned") return `Last day to challenge: ${formatDay(sanction!.challengeBy)}`;
  return standing === "challenged" ? `Decision due ${formatDay(sanction!.decideBy!)}` : undefined;
}

export function ResolutionRows({
  items,
  withPlan,
  ordering,
}: {
  items: readonly ResolutionFile[];
  withPlan: boolean;
  ordering: Ordering;
}): ReactNode {
  const columns: Column<ResolutionFile>[] = [
    {
      heading: "File",
      cell: ({ id, name, partnerName }) => (
        <div className="min-w-36 wrap-anywhere">
          <Link href={`${RESOLUTION}/${id}`}>{name}</Link>
          {withPlan && <Aside>{partnerName}</Aside>}
        </div>
      ),
    },
    { heading: "Received", sort: "serial", cell: ({ receivedOn }) => formatDay(receivedOn) },
    { heading: "Deadline", cell: ({ dueOn }) => formatDay(dueOn) },
    {
      heading: "New encounters",
      sort: "initial",
      align: "right",
      cell: ({ initial }) => formatCount(initial),
    },
    { heading: "Pended at first", align: "right", cell: ({ failed }) => formatCount(failed) },
    {
      heading: "Unresolved",
      sort: "failing",
      align: "right",
      cell: ({ id, failing }) =>
        failing && (
          <Link href={addressOf(`${RESOLUTION}/${id}`, { resolved: "no" })}>{formatCount(failing)}</Link>
        ),
    },
    { heading: "Share", sort: "share", align: "right", cell: ({ share }) => formatShare(share) },
    {
      heading: "Standing",
      cell: (file) => (
        <>
          <Badge {...STANDING[file.standing]} />
          {nextStep(file) && <Aside>{nextStep(file)}</Aside>}
        </>
      ),
    },
  ];
  return <Rows label="Files" columns={columns} rows={items} keyOf={({ id }) => id} ordering={ordering} />;
}

export function SanctionMonthRows({
  months,
  withPlan,
}: {
  months: readonly SanctionMonth[];
  withPlan: boolean;
}): ReactNode {
  const dollars = (cents: Cents | null, { pricing }: SanctionMonth): string =>
    cents !== null ? formatDollars(cents) : pricing ? "Working it out…" : "No rates";
  const columns: Column<SanctionMonth>[] = [
    { heading: "Month", cell: ({ month }) => formatMonth(month) },
    { heading: "Plan", hidden: !withPlan, cell: ({ partnerName }) => partnerName },
    { heading: "Capitation", align: "right", cell: (row) => dollars(row.capitation, row) },
    { heading: "Cap", align: "right", cell: (row) => dollars(row.cap, row) },
    { heading: "Sanctioned", align: "right", cell: ({ assessed }) => formatDollars(assessed) },
    { heading: "Files at risk", align: "right", cell: ({ filesAtRisk }) => filesAtRisk },
    { heading: "Amount at risk", align: "right", cell: (row) => dollars(row.atRisk, row) },
  ];
  return (
    <Rows
      label="Sanctions by month"
      columns={columns}
      rows={months}
      keyOf={({ partnerId, month }) => `${partnerId} ${month}`}
    />
  );
}

export function FailedRows({
  items,
  program,
  timeLeft,
  ordering,
}: {
  items: readonly FailedEncounter[];
  program: string;
  /** The deadline is yet to pass. */
  timeLeft: boolean;
  ordering: Ordering;
}): ReactNode {
  const columns: Column<FailedEncounter>[] = [
    ...claimColumns(program),
    { heading: "Resolved in time", cell: ({ failing }) => (!failing ? "Yes" : timeLeft ? "Not yet" : "No") },
    { heading: "Cleared", cell: ({ clearedOn }) => clearedOn && formatDay(clearedOn) },
    { heading: "Status now", cell: (row) => <Badge {...encounterStatus(row)} /> },
  ];
  return (
    <Rows
      label="Encounters that pended"
      columns={columns}
      rows={items}
      keyOf={({ crn }) => crn}
      ordering={ordering}
    />
  );
}
