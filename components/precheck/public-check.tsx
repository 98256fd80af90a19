"use client";

import { type ReactNode, useState } from "react";
import { guideHref } from "@/lib/core/guide/addresses";
import type { Sender } from "@/lib/core/reading/recognize";
import { DEFAULT_PROGRAM_ID, PROGRAM_IDS, programName } from "@/lib/programs";
import type { TypeTaken } from "@/lib/server/partners/types-taken";
import { LocalComparison } from "../comparing/local-comparison";
import { FixOffers } from "../fixing/fix-offers";
import { FixableFindings } from "../fixing/fixable-findings";
import { DroppedResponses } from "../reading/dropped-responses";
import { type DroppedResponse, useResponses } from "../reading/use-responses";
import { Field } from "../ui/field";
import { PageHeading } from "../ui/page-heading";
import { useStore } from "../ui/store";
import { CheckAnnouncement, CheckOutcome } from "./check-outcome";
import { CheckQueue } from "./check-queue";
import { DropZone } from "./drop-zone";
import { QueueTable } from "./queue-table";

const queue = new CheckQueue();

interface PublicCheckProps {
  initialProgram: string;
  /** By program. */
  types: Readonly<Record<string, readonly TypeTaken[]>>;
  senders: readonly Sender[];
}

export function PublicCheck({ initialProgram, types, senders }: PublicCheckProps): ReactNode {
  const [programId, setProgramId] = useState(initialProgram);
  const [openId, setOpenId] = useState<number>();
  const files = useStore(queue);
  const open = files.find(({ id }) => id === openId) ?? files[0];
  const setup = { programId };
  const desk = { queue, files, onOpen: setOpenId };

  const responses = useResponses(senders);

  async function take(chosen: File[]): Promise<void> {
    const toCheck = await responses.takeFrom(chosen, programId);
    if (toCheck.length > 0) setOpenId(queue.add(toCheck, setup));
  }

  /** Only the national rules take a response as a file to check. */
  function check({ file, recognition }: DroppedResponse): void {
    setOpenId(queue.add([file], recognition.format === "x12" ? { programId: DEFAULT_PROGRAM_ID } : setup));
  }

  function chooseProgram(id: string): void {
    setProgramId(id);
    history.replaceState(null, "", `?program=${id}`);
  }

  return (
    <>
      <PageHeading
        title="Check a file"
        actions={
          <Field label="Rules to check against">
            <select
              className="control"
              value={programId}
              onChange={({ target }) => chooseProgram(target.value)}
            >
              {PROGRAM_IDS.map((id) => (
                <option key={id} value={id}>
                  {programName(id)}
                </option>
              ))}
            </select>
          </Field>
        }
      >
        Your file is checked, and can be fixed, on this computer, and nothing in it leaves your browser. Drop
        a 999, 277, 824, 835 or state report to read it in plain words. This page uses the program’s default
        settings; sign in to check against the current ones and your plan’s identifiers. The rules are in the{" "}
        <a href={guideHref(programId)} target="_blank" className="link">
          companion guide<span className="sr-only"> (opens a new tab)</span>
        </a>
        .
      </PageHeading>
      <DropZone
        compact={files.length + responses.all.length > 0}
        types={types[programId] ?? []}
        setup={setup}
        offersSample
        onFiles={(chosen) => void take(chosen)}
      />
      <DroppedResponses responses={responses} programId={programId} onCheck={check} />
      {open && (
        <>
          <div className="overflow-clip rounded-lg border bg-surface">
            <QueueTable queue={queue} files={files} open={open} onOpen={setOpenId} />
            <CheckOutcome
              entry={open}
              setup={setup}
              onCheckAgain={() => setOpenId(queue.checkAgain(open, setup))}
              onAnswer={(answers) => setOpenId(queue.answer(open, answers))}
            />
            <FixOffers desk={desk} entry={open} />
          </div>
          <LocalComparison entry={open} files={files} />
          <FixableFindings desk={desk} entry={open} />
        </>
      )}
      <CheckAnnouncement entry={open} />
    </>
  );
}
