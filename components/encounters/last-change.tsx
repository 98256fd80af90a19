"use client";

import type { ReactNode } from "react";
import type { AmendmentKind } from "@/lib/server/ledger/correct";
import { buttonClass } from "../ui/button";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { useStore } from "../ui/store";
import { desk, keyOf } from "./desk";
import { encounterHref } from "./encounter-href";
import { encounterStatus } from "./encounter-status";
import { useCorrection } from "./use-correction";

const DONE: Record<AmendmentKind, string> = {
  correction: "Saved",
  override: "Overridden",
  void: "Done",
  undo: "Undone",
};

/** What came of the user's last change: on its own encounter, and on the next that they open. */
export function LastChange(): ReactNode {
  const { detail, neighbours } = useCorrection();
  const { report } = useStore(desk);
  if (!report) return null;
  const { about, result, carriedTo = keyOf(detail) } = report;
  const isThis = about === keyOf(detail);

  if ("refusal" in result) {
    return (
      isThis && (
        <div data-report data-report-first tabIndex={-1}>
          <Notice tone="bad" role="alert" title="Nothing was saved">
            {result.refusal}
          </Notice>
        </div>
      )
    );
  }

  const { outcome } = result;
  const { label, tone } = encounterStatus(outcome);
  const stillPended = outcome.status === "pended" && outcome.kind !== "undo";
  const standing = `is ${stillPended ? "still" : "now"} ${label.toLowerCase()}.`;
  if (!isThis) {
    const title = (
      <>
        {DONE[outcome.kind]}. Encounter <Link href={encounterHref(outcome)}>{outcome.crn}</Link> {standing}
      </>
    );
    return carriedTo === keyOf(detail) && <Notice role="status" tone={tone} title={title} />;
  }
  if (detail.version !== outcome.version) return null;

  const cleared = outcome.status !== "pended";
  return (
    <div data-report tabIndex={-1}>
      <Notice
        role="status"
        tone={tone}
        title={`${DONE[outcome.kind]}. The encounter ${standing}`}
        action={
          cleared && (
            <Link
              data-report-first
              href={neighbours.next ?? neighbours.back}
              className={buttonClass("primary")}
            >
              {neighbours.next ? "Go to the next pend" : "Back to the queue"}
            </Link>
          )
        }
      >
        {outcome.kind !== "void" && "Every edit ran again. "}
        {cleared
          ? "Make the same change in your own system, so that the two agree."
          : "What remains is shown below."}
      </Notice>
    </div>
  );
}
