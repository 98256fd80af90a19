"use client";

import { type ReactNode, useEffect, useRef } from "react";
import type { Answers } from "@/lib/core/sheet-forms/convert";
import { programName } from "@/lib/programs";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { isInHand, type QueuedFile, shownFile } from "./check-queue";
import { type Bar, Forecast, forecastOf } from "./forecast";
import { MadeNotice } from "./made-notice";
import type { CheckSetup } from "./messages";
import { SheetProblems, unconvertedTitle } from "./sheet-problems";

interface CheckOutcomeProps {
  entry: QueuedFile;
  /** What the page would check a file against now. */
  setup: CheckSetup;
  /** Left out once the file has been sent. */
  onCheckAgain?(): void;
  onAnswer(answers: Answers): void;
  bar?: Bar;
  /** Beside the forecast. */
  action?: ReactNode;
  /** In place of the forecast. */
  children?: ReactNode;
}

function setupName({ programId, partner }: CheckSetup): string {
  return partner?.plan.name ?? programName(programId);
}

/** How the check of the open file ended. */
export function CheckOutcome({
  entry,
  setup,
  onCheckAgain,
  onAnswer,
  bar,
  action,
  children,
}: CheckOutcomeProps): ReactNode {
  const { check } = entry;
  const { name } = shownFile(entry);
  const section = useRef<HTMLElement>(null);
  const replaced = Boolean(children);
  const answered = Object.keys(entry.answers).length > 0 && !isInHand(check);
  // The button that was pressed has gone with the forecast or the question, and the keyboard's place with it.
  useEffect(() => {
    if ((replaced || answered) && document.activeElement === document.body)
      section.current?.focus({ preventScroll: true });
  }, [replaced, answered]);
  // Under a long list of files, opening one would seem to do nothing.
  useEffect(() => void section.current?.scrollIntoView({ block: "nearest" }), [entry.id]);

  if (isInHand(check)) return null;
  const result = check.step === "checked" ? check.result : undefined;
  const moved = entry.setup.programId !== setup.programId || entry.setup.partner?.id !== setup.partner?.id;
  const checkAgain = onCheckAgain && (
    <Button onClick={onCheckAgain}>Check again{moved && ` for ${setupName(setup)}`}</Button>
  );

  return (
    <section ref={section} tabIndex={-1} aria-label={name} className="space-y-3 border-t px-4 py-3">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <h2 className="min-w-0 font-semibold">{name}</h2>
        <p className="mr-auto text-sm text-muted">
          {check.step === "checked" && `${setupName(entry.setup)} · Checked on this computer`}
        </p>
        {moved && (check.step === "checked" || check.step === "unconverted") && checkAgain}
      </div>
      {check.step === "failed" && (
        <Notice tone="bad" title="This file could not be checked" action={checkAgain}>
          {check.reason}
        </Notice>
      )}
      {check.step === "cancelled" && (
        <Notice tone="neutral" title="The check was cancelled" action={checkAgain}>
          Nothing was sent.
        </Notice>
      )}
      {check.step === "unconverted" && (
        <SheetProblems unconverted={check.unconverted} setup={entry.setup} onAnswer={onAnswer} />
      )}
      {result?.made && <MadeNotice file={result.file} notices={result.made.notices} />}
      {check.step === "checked" && (children ?? <Forecast result={check.result} bar={bar} action={action} />)}
    </section>
  );
}

/** Tells a screen reader how the open file's check ended. It must be on the page before it has anything to say. */
export function CheckAnnouncement({ entry, bar }: { entry: QueuedFile | undefined; bar?: Bar }): ReactNode {
  return (
    <p role="status" className="sr-only">
      {entry?.check.step === "checked" &&
        `${entry.file.name}: ${(bar ?? forecastOf(entry.check.result)).title}.`}
      {entry?.check.step === "unconverted" &&
        `${entry.file.name}: ${unconvertedTitle(entry.check.unconverted)}`}
      {entry?.check.step === "failed" && `${entry.file.name} was not checked. ${entry.check.reason}`}
    </p>
  );
}
