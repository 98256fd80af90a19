"use client";

import { type ReactNode, useEffect, useState } from "react";
import { isOnlyTesting } from "@/lib/core/onboarding/production";
import type { UploadTarget } from "@/lib/server/partners/upload-targets";
import { LocalComparison } from "../comparing/local-comparison";
import { candidatesAmong } from "../file-of-record/candidate";
import { useConfirmation } from "../file-of-record/use-confirmation";
import { WouldDrop } from "../file-of-record/would-drop";
import { belongsInAnother, type Desk } from "../fixing/desk";
import { FixOffers } from "../fixing/fix-offers";
import { FixableFindings } from "../fixing/fixable-findings";
import { partsSetAside } from "../fixing/history";
import { CheckAnnouncement, CheckOutcome } from "../precheck/check-outcome";
import { CheckQueue, fileOf, type QueuedFile, resultOf } from "../precheck/check-queue";
import { DropZone } from "../precheck/drop-zone";
import type { Bar } from "../precheck/forecast";
import type { CheckSetup } from "../precheck/messages";
import { QueueTable } from "../precheck/queue-table";
import { Badge } from "../ui/badge";
import { Field } from "../ui/field";
import { Notice } from "../ui/notice";
import { PageHeading } from "../ui/page-heading";
import { useStore } from "../ui/store";
import { TestBand } from "../ui/test-mark";
import { notOpenFor } from "./not-open";
import { isUnderWay, Outbox } from "./outbox";
import { reopened } from "./reopen-button";
import { SendButtons, SUBMIT_LABELS, SubmitAll, verdictOf } from "./send-buttons";
import { TransferNotice } from "./transfer-notice";
import { TransferStatus } from "./transfer-status";
import { testFiles } from "./test-choice";
import { Unfinished } from "./unfinished";

const queue = new CheckQueue();
const outbox = new Outbox();

interface UploadDeskProps {
  userId: string;
  targets: readonly [UploadTarget, ...UploadTarget[]];
  demo: boolean;
}

function setupFor({ program, settings, partnerId, plan }: UploadTarget): CheckSetup {
  return { programId: program, settings, partner: { id: partnerId, plan } };
}

export function UploadDesk({ userId, targets, demo }: UploadDeskProps): ReactNode {
  const [partnerId, setPartnerId] = useState<string>();
  const [openId, setOpenId] = useState<number>();
  const files = useStore(queue);
  const transfers = useStore(outbox);
  const tests = useStore(testFiles);
  const inProduction = ({ file }: QueuedFile): boolean => !tests.has(file);

  const target = targets.find((each) => each.partnerId === partnerId) ?? targets[0];
  const setup = setupFor(target);
  useEffect(() => {
    for (const { file, partnerId: id } of reopened.splice(0))
      queue.add([file], setupFor(targets.find((each) => each.partnerId === id) ?? targets[0]));
  }, [targets]);

  const open = files.find(({ id }) => id === openId) ?? files.at(-1);
  const report = open && resultOf(open)?.report;
  const verdict = open && verdictOf(open);
  const transfer = open && transfers.get(open.id);
  const unsent = files.filter(
    (entry) => resultOf(entry)?.duplicateOf === null && !transfers.has(entry.id) && !belongsInAnother(entry),
  );
  const notOpen = (entry: QueuedFile): Bar | undefined => notOpenFor(entry, targets, tests.has(entry.file));
  const ready = unsent.filter((entry) => verdictOf(entry) !== "rejected" && !notOpen(entry));
  const bar = open && notOpen(open);
  const isTest = open && (report?.mode ? report.mode === "test" : !inProduction(open));

  /** For the plan that the file was checked for, whichever is chosen now. */
  function send(entry: QueuedFile, dryRun: boolean): void {
    const sha256 = resultOf(entry)?.sha256;
    const { partner } = entry.setup;
    if (sha256 && partner)
      outbox.submit(entry.id, {
        file: fileOf(entry),
        sha256,
        userId,
        partnerId: partner.id,
        dryRun,
        asTest: tests.has(entry.file),
      });
  }

  /** What fixes have made of a test file are files in their own right from here on, and tests too. */
  function checkAgain(entry: QueuedFile): void {
    for (const file of [fileOf(entry), ...partsSetAside(entry.history).map(({ file }) => file)])
      testFiles.mark(file, tests.has(entry.file));
    setOpenId(queue.checkAgain(entry, setup));
  }

  const isSending = ({ id }: QueuedFile): boolean => {
    const sent = transfers.get(id);
    return sent !== undefined && !sent.dryRun && isUnderWay(sent);
  };
  const { confirm, dialog } = useConfirmation(candidatesAmong(files.filter(isSending).filter(inProduction)));
  const [candidate] = candidatesAmong(open && !transfer && inProduction(open) ? [open] : []);

  function submit(entries: QueuedFile[]): void {
    confirm(candidatesAmong(entries.filter(inProduction)), () =>
      entries.forEach((entry) => send(entry, false)),
    );
  }

  const submitOpen =
    open && verdict && unsent.includes(open) && !bar && !open.work
      ? { label: SUBMIT_LABELS[verdict], run: (): void => submit([open]) }
      : undefined;
  const desk: Desk = {
    queue,
    files,
    onOpen: setOpenId,
    sent({ id }) {
      const sent = transfers.get(id);
      if (sent?.step !== "received") return sent && "under-way";
      return sent.dryRun ? "dry-run" : "submitted";
    },
  };

  function sequel(entry: QueuedFile): { status: ReactNode; removable: boolean } | undefined {
    const sent = transfers.get(entry.id);
    if (!sent)
      return notOpen(entry) && { status: <Badge label="Production not open" tone="bad" />, removable: true };
    return { status: <TransferStatus file={fileOf(entry)} transfer={sent} />, removable: !isUnderWay(sent) };
  }

  return (
    <>
      <PageHeading
        title="Upload"
        actions={
          targets.length > 1 && (
            <Field label="Sending for">
              <select
                className="control"
                value={target.partnerId}
                onChange={(event) => setPartnerId(event.target.value)}
              >
                {targets.map((each) => (
                  <option key={each.partnerId} value={each.partnerId}>
                    {each.plan.name} ({each.programName})
                  </option>
                ))}
              </select>
            </Field>
          )
        }
      >
        Each file is checked on this computer first, for {target.plan.name} under {target.programName}’s
        rules. Nothing is sent until you submit it, or ask for a dry run against the state’s records.
      </PageHeading>
      {!target.approvedForProduction && !isOnlyTesting(target.productionStarts, target.today) && (
        <Notice tone="waiting" title={`${target.plan.name} is not yet approved for production`}>
          Send test files until the state approves it.
        </Notice>
      )}
      <Unfinished
        userId={userId}
        inHand={files.flatMap((entry) => (transfers.has(entry.id) && resultOf(entry)?.sha256) || [])}
      />
      <DropZone
        compact={files.length > 0}
        types={target.types}
        setup={setup}
        offersSample={demo}
        onFiles={(chosen) => setOpenId(queue.add(chosen, setup))}
      />
      {open && (
        <>
          <div className="overflow-clip rounded-lg border bg-surface">
            <QueueTable queue={queue} files={files} open={open} onOpen={setOpenId} sequel={sequel} />
            <SubmitAll unsent={unsent} ready={ready} onSubmit={() => submit(ready)} />
            {isTest && (
              <div className="border-t px-4 py-3">
                <TestBand title="This is a test file" />
              </div>
            )}
            <CheckOutcome
              entry={open}
              setup={setup}
              onCheckAgain={transfer ? undefined : () => checkAgain(open)}
              onAnswer={(answers) => setOpenId(queue.answer(open, answers))}
              bar={bar}
              action={
                !belongsInAnother(open) && (
                  <SendButtons
                    entry={open}
                    targets={targets}
                    onSubmit={submitOpen?.run}
                    onDryRun={() => send(open, true)}
                  />
                )
              }
            >
              {transfer && (
                <TransferNotice
                  file={fileOf(open)}
                  transfer={transfer}
                  onPause={() => outbox.pause(open.id)}
                  onResume={() => send(open, transfer.dryRun)}
                />
              )}
            </CheckOutcome>
            <FixOffers desk={desk} entry={open} />
          </div>
          {candidate && <WouldDrop candidate={candidate} />}
          {!transfer && <LocalComparison entry={open} mode={isTest ? "test" : "production"} />}
          <FixableFindings desk={desk} entry={open} submit={submitOpen} />
        </>
      )}
      {dialog}
      <CheckAnnouncement entry={open} bar={bar} />
    </>
  );
}
