import type { ReactNode } from "react";
import { clockIn } from "@/lib/core/values/day";
import { formatDollars } from "@/lib/core/values/money";
import type { ChainLink } from "@/lib/server/ledger/chain";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import { Badge } from "../ui/badge";
import { formatDay } from "../ui/format";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { encounterHref } from "./encounter-href";
import { encounterStatus } from "./encounter-status";

const KINDS: Record<ChainLink["kind"], string> = {
  original: "Original",
  replacement: "Replacement",
  void: "Void",
};

/** The original and each void or replacement since, oldest first. */
export function Chain({ detail, zone }: { detail: EncounterDetail; zone: string }): ReactNode {
  const { chain, program } = detail;
  return (
    <ol className="divide-y text-sm">
      {chain.map((link) => {
        const { crn, kind, live, charge, receivedAt } = link;
        const shown = crn === detail.crn;
        return (
          <li
            key={crn}
            aria-current={shown || undefined}
            className={`px-4 py-2.5 ${shown ? "shadow-[inset_3px_0_var(--color-accent)]" : ""}`}
          >
            <p className="flex flex-wrap items-center gap-x-2 gap-y-1">
              <span className="mr-auto font-mono">
                {shown ? <b>{crn}</b> : <Link href={encounterHref({ crn, program })}>{crn}</Link>}
              </span>
              {live && <Badge label="Live version" tone="active" />}
              <Badge {...encounterStatus(link)} />
            </p>
            <p className="text-xs text-muted">
              {KINDS[kind]} · {formatDollars(charge)} · received{" "}
              {formatDay(clockIn(zone, new Date(receivedAt)).day)}
            </p>
          </li>
        );
      })}
    </ol>
  );
}

/** So that nobody takes a version that has been ended for the claim as it stands. */
export function Superseded({ detail: { chain, crn, program } }: { detail: EncounterDetail }): ReactNode {
  const live = chain.find((link) => link.live);
  if (chain.length === 0 || live?.crn === crn) return null;
  return live ? (
    <Notice tone="neutral" title="This is not the live version of the claim">
      It was replaced, and counts in no total. The live version is{" "}
      <Link href={encounterHref({ crn: live.crn, program })}>{live.crn}</Link>.
    </Notice>
  ) : (
    <Notice tone="neutral" title="This claim was voided">
      No version of it counts in any total, duplicate check or benefit limit.
    </Notice>
  );
}
