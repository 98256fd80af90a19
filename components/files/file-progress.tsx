"use client";

import type { ReactNode } from "react";
import { holdsClaims } from "@/lib/core/record-kinds";
import { countOf } from "@/lib/core/values/words";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import { Notice } from "../ui/notice";
import { Time } from "../ui/time";
import { stagesOf, waitOf } from "./file-status";
import { useLiveFile } from "./use-live-file";

type Stage = SubmissionView["stage"];

/** `otherwise` is for a file with nothing to process, and `unrecorded` for one that is not in the ledger. */
const STEPS: { stage: Stage; means: string; otherwise?: string; unrecorded?: string }[] = [
  { stage: "uploaded", means: "Stored and verified" },
  { stage: "validated", means: "Format and content checked" },
  { stage: "processed", means: "Checked against the state’s records", otherwise: "No encounters to process" },
  { stage: "final", means: "All responses in the mailbox", unrecorded: "Nothing was recorded" },
];

interface FileProgressProps {
  file: SubmissionView;
  zone: string;
  /** Offered while the work on the file is failing. */
  retry?: ReactNode;
}

export function FileProgress({ file: rendered, zone, retry }: FileProgressProps): ReactNode {
  const { file, error } = useLiveFile(rendered);
  const reached = STEPS.findIndex(({ stage }) => stage === file.stage);
  const wait = waitOf(file);
  const stages = stagesOf(file.program);
  return (
    <div className="flex flex-col gap-3 rounded-lg border bg-surface p-4">
      <ol aria-label="Stages" className="grid grid-cols-1 gap-x-2 gap-y-3 sm:grid-cols-2 lg:grid-cols-4">
        {STEPS.map(({ stage, means, otherwise = means, unrecorded }, place) => {
          const time = file.times[stage];
          const isNext = place === reached + 1;
          const rule = time ? "bg-accent" : isNext && file.failure ? "bg-bad" : "bg-line";
          return (
            <li key={stage} aria-current={place === reached ? "step" : undefined} className="text-sm">
              {isNext && !wait ? (
                <progress aria-label={`Toward ${stages[stage].label}`} value={shareDone(file)} />
              ) : (
                <div className={`h-1.5 rounded-full ${rule}`} />
              )}
              <p className={`mt-2 text-base font-semibold ${time ? "" : "text-muted"}`}>
                {stages[stage].label}
              </p>
              <p className="text-muted">
                {((file.dryRun || file.disposition) && unrecorded) ||
                  (file.type && !file.tracked && !holdsClaims(file.type) ? otherwise : means)}
              </p>
              <p
                className={
                  time
                    ? ""
                    : isNext
                      ? `font-semibold ${file.failure ? "text-bad" : "text-accent"}`
                      : "text-muted"
                }
              >
                {time ? (
                  <Time at={time} zone={zone} seconds />
                ) : isNext ? (
                  (wait ?? "Under way")
                ) : place < reached ? (
                  `Skipped: the file was ${file.disposition ?? "rejected"}`
                ) : (
                  "Not yet"
                )}
              </p>
            </li>
          );
        })}
      </ol>
      <p role="status" className="sr-only">
        The file is {stages[file.stage].label}.
      </p>
      {file.failure && (
        <Notice tone="bad" role="alert" title="The work on this file is failing" action={retry}>
          <p>{file.failure.message}</p>
          <p>
            It has failed {countOf(file.failure.attempts, "time")}.{" "}
            {file.waitingFor === "operator"
              ? "The state’s operator can see this, and can start it again."
              : "The portal will try again by itself."}
          </p>
        </Notice>
      )}
      {error && (
        <Notice tone="waiting" role="status" title="This page may be out of date">
          {error.message}
        </Notice>
      )}
    </div>
  );
}

/** Of the step that is under way, from 0 to 1. */
function shareDone({ stage, size, counts, progress }: SubmissionView): number {
  if (stage === "uploaded") return progress.bytesRead / Math.max(size, 1);
  if (stage !== "validated" || !counts) return 0;
  return progress.recordsProcessed / Math.max(counts.records - counts.rejected, 1);
}
