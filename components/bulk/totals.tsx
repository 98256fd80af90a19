import type { ReactNode } from "react";
import { formatDollars, sum } from "@/lib/core/values/money";
import type { Summary } from "@/lib/server/bulk/summary";
import type { BulkRow } from "@/lib/server/bulk/view";
import { addressOf, type ListQuery } from "../lists/address";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";
import { type Status, TONE_TEXT } from "../ui/tone";
import { bulkHref, OUTCOMES, outcomeStatus } from "./words";

interface Part {
  label: string;
  count: number;
  charge: number;
  query: ListQuery;
}

interface TotalsProps {
  bulk: BulkRow;
  summary: Summary;
  titleOf(code: string): string;
}

export function Totals({ bulk, summary: { outcomes, edits }, titleOf }: TotalsProps): ReactNode {
  const path = bulkHref(bulk.id);
  const left = outcomes.filter(({ outcome }) => !OUTCOMES[outcome].ahead);
  const byEdit = edits.map(({ code, ...totals }) => ({
    ...totals,
    label: titleOf(code),
    query: { outcome: "pended", code },
  }));
  return (
    <ul aria-label="Totals" className="flex flex-wrap gap-3">
      {outcomes
        .filter(({ outcome }) => OUTCOMES[outcome].ahead)
        .map(({ outcome, ...totals }) => (
          <Tile
            key={outcome}
            {...totals}
            {...outcomeStatus(outcome, bulk)}
            path={path}
            parts={outcome === "pended" ? byEdit : []}
          />
        ))}
      {left.length > 0 && (
        <Tile
          label={bulk.status === "done" ? "Left unchanged" : "Will not change"}
          tone="neutral"
          count={sum(left, ({ count }) => count)}
          charge={sum(left, ({ charge }) => charge)}
          path={path}
          parts={left.map(({ outcome, ...totals }) => ({
            ...totals,
            label: OUTCOMES[outcome].label,
            query: { outcome },
          }))}
        />
      )}
    </ul>
  );
}

type TileProps = Status & Pick<Part, "count" | "charge"> & { path: string; parts: readonly Part[] };

function Tile({ label, tone, count, charge, path, parts }: TileProps): ReactNode {
  return (
    <li
      className={`min-w-0 rounded-lg border bg-surface p-4 ${parts.length > 0 ? "flex-2 basis-80" : "flex-1 basis-44"}`}
    >
      <h2 className={`font-medium ${TONE_TEXT[tone]}`}>{label}</h2>
      <p>
        <span className="text-xl font-semibold">{formatCount(count)}</span>{" "}
        <span className="text-muted">{formatDollars(charge)}</span>
      </p>
      {parts.map((part) => (
        <p key={addressOf(path, part.query)} className="mt-1 flex items-baseline gap-3 border-t pt-1 text-sm">
          <Link href={addressOf(path, part.query)} scroll={false} className="link min-h-6 min-w-0 flex-1">
            {part.label}
          </Link>{" "}
          <span className="font-medium">{formatCount(part.count)}</span>{" "}
          <span className="text-muted">{formatDollars(part.charge)}</span>
        </p>
      ))}
    </li>
  );
}
