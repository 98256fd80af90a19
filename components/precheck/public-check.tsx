"use client";

import { type ReactNode, useState } from "react";
import { guideHref } from "@/lib/core/guide/addresses";
import { PROGRAM_IDS, programName } from "@/lib/programs";
import type { TypeTaken } from "@/lib/server/partners/types-taken";
import { FixOffers } from "../fixing/fix-offers";
import { FixableFindings } from "../fixing/fixable-findings";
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
}

export function PublicCheck({ initialProgram, types }: PublicCheckProps): ReactNode {
  const [programId, setProgramId] = useState(initialProgram);
  const [openId, setOpenId] = useState<number>();
  const files = useStore(queue);
  const open = files.find(({ id }) => id === openId) ?? files[0];
  const setup = { programId };
  const desk = { queue, files, onOpen: setOpenId };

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
        Your file is checked, and can be fixed, on this computer, and nothing in it leaves your browser. This
        page uses the program’s default settings; sign in to check against the current ones and your plan’s
        identifiers. The rules are in the{" "}
        <a href={guideHref(programId)} target="_blank" className="link">
          companion guide<span className="sr-only"> (opens a new tab)</span>
        </a>
        .
      </PageHeading>
      <DropZone
        compact={files.length > 0}
        types={types[programId] ?? []}
        setup={setup}
        offersSample
        onFiles={(chosen) => setOpenId(queue.add(chosen, setup))}
      />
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
          <FixableFindings desk={desk} entry={open} />
        </>
      )}
      <CheckAnnouncement entry={open} />
    </>
  );
}
