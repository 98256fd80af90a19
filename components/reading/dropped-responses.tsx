"use client";

import { type ReactNode, useMemo, useState } from "react";
import { listOf } from "@/lib/core/values/words";
import { programName } from "@/lib/programs";
import { Button } from "../ui/button";
import { formatSize } from "../ui/format";
import { Notice } from "../ui/notice";
import { Panel } from "../ui/panel";
import { useWorker } from "../ui/use-worker";
import { Choices } from "./choices";
import { PartView, ROWS_HELD } from "./part-view";
import type { ReadFile, ReadingRequest } from "./run-reading";
import type { DroppedResponse, Responses } from "./use-responses";

const start = (): Worker => new Worker(new URL("./read.worker.ts", import.meta.url), { type: "module" });

interface DroppedResponsesProps {
  responses: Responses;
  /** The program that is chosen on the page. */
  programId: string;
  onCheck(response: DroppedResponse): void;
}

export function DroppedResponses({ responses, programId, onCheck }: DroppedResponsesProps): ReactNode {
  const { all, open, show, remove } = responses;
  const choices = all.map((each) => ({
    key: each.id,
    label: each.file.name,
    current: each === open,
    choose: () => show(each),
  }));
  return (
    <>
      {all.length > (open ? 1 : 0) && (
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <span className="text-sm text-muted">Read in plain words:</span>
          <Choices label="Responses and reports" choices={choices} />
        </div>
      )}
      {open && (
        <Panel
          title={<span className="wrap-anywhere">{open.file.name}</span>}
          note={`${formatSize(open.file.size)} · Read on this computer`}
          actions={
            <>
              <Button
                onClick={() => {
                  show(undefined);
                  onCheck(open);
                }}
              >
                {open.recognition.format === "x12" ? "Check its syntax" : "Check it as a file to send"}
              </Button>
              <Button variant="quiet" onClick={() => remove(open)}>
                Remove<span className="sr-only"> {open.file.name}</span>
              </Button>
            </>
          }
        >
          <ResponseReading key={open.id} response={open} programId={programId} />
        </Panel>
      )}
    </>
  );
}

function ResponseReading({
  response,
  programId,
}: {
  response: DroppedResponse;
  programId: string;
}): ReactNode {
  const [first, setFirst] = useState(0);
  const [chosen, setChosen] = useState<number>();
  const request = useMemo(
    (): ReadingRequest => ({ ...response, range: { first, end: first + ROWS_HELD } }),
    [response, first],
  );
  const { answer, failure, busy } = useWorker<ReadFile>(start, request);
  // A TA1 says least, so what came with it is shown first.
  const at = chosen ?? Math.max(0, answer?.parts.findIndex(({ kind }) => kind !== "ta1") ?? 0);
  const part = answer?.parts[at];
  const { recognition } = response;
  const senders = recognition.format === "text" ? recognition.programs : [part?.program ?? programId];
  return (
    <>
      <p role="status" className={busy && !answer ? "px-4 py-6 text-muted" : "sr-only"}>
        {busy ? "Reading the file…" : part && `${response.file.name}: ${part.title}.`}
      </p>
      {failure && (
        <div className="p-4">
          <Notice tone="bad" role="alert" title="This file could not be read">
            {failure}
          </Notice>
        </div>
      )}
      {answer && part && (
        <>
          <div className="space-y-3 px-4 pt-3 empty:hidden">
            {!senders.includes(programId) && (
              <Notice tone="neutral" title={`This is a report of ${listOf(senders.map(programName), "or")}`}>
                It is read as one, although you have chosen {programName(programId)}.
              </Notice>
            )}
            {answer.cutShort && (
              <Notice tone="waiting" title="This file is cut short">
                An interchange has no trailer (IEA), so what follows is only part of it, totals included. Ask
                for it again.
              </Notice>
            )}
            {answer.others.length > 0 && (
              <Notice tone="waiting" title="Not all of this file is read here">
                It also holds transaction sets that are no responses: {listOf(answer.others, "and")}.
              </Notice>
            )}
            {answer.parts.length > 1 && recognition.format === "text" && (
              <Notice
                tone="neutral"
                title="This file has no records, and its name does not say which report it is"
              >
                It could be any of these.
              </Notice>
            )}
            {answer.parts.length > 1 && (
              <Choices
                label="What the file holds"
                choices={answer.parts.map(({ title }, key) => ({
                  key,
                  label: title,
                  current: key === at,
                  choose: () => setChosen(key),
                }))}
              />
            )}
          </div>
          <PartView key={at} part={part} held={answer.range.first} onNeed={setFirst} />
        </>
      )}
    </>
  );
}
