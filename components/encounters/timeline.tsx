import type { ReactNode } from "react";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import type { HistoryItem } from "@/lib/server/ledger/history";
import { Badge } from "../ui/badge";
import { formatDay } from "../ui/format";
import { Link } from "../ui/link";
import { Time } from "../ui/time";
import { withFormDays } from "./edit-words";
import { encounterHref } from "./encounter-href";
import { encounterStatus } from "./encounter-status";

export const CAUSES: Record<HistoryItem["cause"], string> = {
  received: "Received in a file",
  processed: "Processed",
  corrected: "Corrected online",
  rechecked: "Edited again",
  imported: "Loaded as history",
  overridden: "Edit overridden",
  voided: "Voided online",
  undone: "Change undone",
  restored: "Restored: its void or replacement was undone",
  superseded: "Ended by a later claim",
};

/** Newest first. */
export function Timeline({
  detail: { history, program },
  zone,
}: {
  detail: EncounterDetail;
  zone: string;
}): ReactNode {
  return (
    <ol className="divide-y text-sm">
      {history.toReversed().map((step, place) => (
        <li key={place} className="space-y-1 px-4 py-3">
          <p className="flex flex-wrap items-center justify-between gap-x-2 font-semibold">
            {CAUSES[step.cause]}
            {step.cause !== "received" && <Badge {...encounterStatus(step)} />}
          </p>
          <p className="text-xs text-muted *:block">
            <Time at={step.at} zone={zone} seconds />
            {step.by && <span>{step.by}</span>}
          </p>
          {step.cause === "rechecked" && (
            <p>The state’s records, its edits or the member’s other encounters had changed.</p>
          )}
          {step.override && (
            <p>
              <span className="font-mono">{step.override.codes.join(", ")}</span>, for reason{" "}
              {step.override.reason.code}: {step.override.reason.title}
            </p>
          )}
          {step.changes.map(({ path, label, before, after }) => (
            <p key={path}>
              {label}: <span className="sr-only">was </span>
              <del className="text-muted">{formatDay(before) || "empty"}</del> <span aria-hidden>→</span>
              <span className="sr-only">, now</span>{" "}
              <ins className="font-semibold no-underline">{formatDay(after)}</ins>
            </p>
          ))}
          {step.comment && <p className="border-l-2 pl-2">{step.comment}</p>}
          {step.bulkId && (
            <p>
              Part of <Link href={`/pends/bulk/${step.bulkId}`}>a bulk change</Link>
            </p>
          )}
          {step.byCrn && (
            <p>
              See <Link href={encounterHref({ crn: step.byCrn, program })}>{step.byCrn}</Link>
            </p>
          )}
          {step.findings
            .filter(({ overridden }) => !overridden)
            .map(({ message }, number) => (
              <p key={number} className="text-muted">
                {withFormDays(message)}
              </p>
            ))}
        </li>
      ))}
    </ol>
  );
}
