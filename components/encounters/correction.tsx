"use client";

import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { labelOf } from "@/lib/core/encounter/labels";
import type { Day } from "@/lib/core/values/day";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import { type ActionResult, resultOf } from "../shell/action-result";
import { buttonClass } from "../ui/button";
import { formatDay } from "../ui/format";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Panel } from "../ui/panel";
import { CorrectionForm, type Draft } from "./correction-form";
import { encounterStatus } from "./encounter-status";

const NO_DRAFT: Draft = { changes: {}, comment: "" };
const STALE = 409;

interface CorrectionProps {
  detail: EncounterDetail;
  today: Day;
  nextPendHref: string | undefined;
  save(correction: Draft & { version: number }): Promise<ActionResult<EncounterDetail>>;
  /** The findings. */
  children: ReactNode;
}

/** Holds the draft above the form, so that it outlasts someone else's change, even one that ends the pend. */
export function Correction({ detail, today, nextPendHref, save, children }: CorrectionProps): ReactNode {
  const [draft, setDraft] = useState(NO_DRAFT);
  const {
    mutate,
    data: result,
    isPending,
  } = useMutation({
    networkMode: "always",
    mutationFn: () => resultOf(save({ ...draft, version: detail.version })),
    onSuccess(outcome) {
      if ("value" in outcome) setDraft(NO_DRAFT);
    },
  });
  const refused = result && "refused" in result ? result.refused : undefined;

  // The form may be gone once it is saved, so the keyboard's place moves to the outcome.
  const outcome = useRef<HTMLDivElement>(null);
  useEffect(() => outcome.current?.focus(), [result]);

  const { findings, status, canCorrect } = detail;
  const correctable = findings.some(({ replacementOnly }) => !replacementOnly);
  return (
    <>
      {result && (
        <div ref={outcome} tabIndex={-1}>
          {"value" in result ? (
            <Saved saved={result.value} nextPendHref={nextPendHref} />
          ) : result.refused.status === STALE ? (
            <Overtaken draft={draft} detail={detail} />
          ) : (
            <Notice tone="bad" role="alert" title="The correction was not saved">
              {result.refused.errors?.length ? "Check the marked fields." : result.refused.message}
            </Notice>
          )}
        </div>
      )}
      {findings.length > 0 && (
        <Panel title={findingsTitle(detail)}>
          {children}
          {canCorrect && correctable && (
            <CorrectionForm
              detail={detail}
              today={today}
              draft={draft}
              onChange={setDraft}
              refusedFields={refused?.errors ?? []}
              saving={isPending}
              onSave={() => mutate()}
            />
          )}
          {status === "pended" && !canCorrect && (
            <p className="border-t px-4 py-2.5 text-sm text-muted">
              Only the plan’s submitters can clear a pend.
            </p>
          )}
        </Panel>
      )}
    </>
  );
}

function findingsTitle({ status, paidInPart }: EncounterDetail): string {
  if (paidInPart) return "Why it is paid in part";
  return status === "pended" || status === "denied" ? `Why it is ${status}` : "Findings";
}

function Saved({ saved, nextPendHref }: { saved: EncounterDetail; nextPendHref?: string }): ReactNode {
  const { label, tone } = encounterStatus(saved);
  const stillPended = saved.status === "pended";
  return (
    <Notice
      role="status"
      tone={tone}
      title={`Saved. The encounter is ${stillPended ? "still" : "now"} ${label.toLowerCase()}.`}
      action={
        !stillPended &&
        nextPendHref && (
          <Link href={nextPendHref} className={buttonClass("primary")}>
            Go to the next pend
          </Link>
        )
      }
    >
      {stillPended
        ? "Every edit ran again. What remains is shown below."
        : "Every edit ran again. Make the same change in your own system, so that the two agree."}
    </Notice>
  );
}

function Overtaken({ draft, detail }: { draft: Draft; detail: EncounterDetail }): ReactNode {
  return (
    <Notice tone="waiting" role="alert" title="Someone else changed this encounter first">
      <p>
        Your correction was not saved. The page now shows the encounter as it stands, and its history says
        what changed.
      </p>
      {detail.canCorrect ? (
        <p>What you typed is still in the form. Save again if it is still needed.</p>
      ) : (
        <>
          <p>It is now {detail.status}, so it cannot be corrected online. You had entered:</p>
          <ul className="list-disc pl-5">
            {Object.entries(draft.changes).map(([path, value]) => (
              <li key={path}>
                {labelOf(path)}: {formatDay(value)}
              </li>
            ))}
            {draft.comment && <li>Comment: {draft.comment}</li>}
          </ul>
        </>
      )}
    </Notice>
  );
}
