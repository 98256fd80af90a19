"use client";

import { type ReactNode, useState } from "react";
import type { Compared } from "@/lib/core/comparing/earlier";
import type { Mode } from "@/lib/core/plan";
import { type QueuedFile, resultOf } from "../precheck/check-queue";
import { useWorker } from "../ui/use-worker";
import { ComparisonPanel } from "./comparison-panel";
import type { ComparisonRequest, EarlierFile } from "./run-comparison";

const start = (): Worker => new Worker(new URL("./compare.worker.ts", import.meta.url), { type: "module" });

interface LocalComparisonProps {
  entry: QueuedFile;
  /** On the public page: all that have been chosen. */
  files?: readonly QueuedFile[];
  /** As the sender has stated it, for a file that does not say. */
  mode?: Mode;
}

/** Compares a checked file with the plan's earlier sending of it, or with an earlier version on the same page. */
export function LocalComparison({ entry, files = [], mode }: LocalComparisonProps): ReactNode {
  const result = resultOf(entry);
  if (!result?.report.type || result.report.counts.records === 0 || result.duplicateOf) return null;
  const beside = files
    .slice(0, Math.max(0, files.indexOf(entry)))
    .filter(({ setup }) => setup.programId === entry.setup.programId)
    .flatMap((each) => resultOf(each) ?? [])
    .filter(({ report }) => report.type === result.report.type && report.mode === result.report.mode)
    .reverse();
  if (!entry.setup.partner && beside.length === 0) return null;
  const request = {
    setup: entry.setup,
    file: result.file,
    context: result.context,
    type: result.report.type,
    mode: result.report.mode ?? mode ?? null,
    beside: beside.map(({ file, context }) => ({ file, context })),
  };
  const version = [mode, result.key, ...beside.map(({ key }) => key)].join();
  return <Comparing key={entry.id} version={version} request={request} />;
}

/** Each fix makes a new `version`. The last answer stays meanwhile, so that the findings below do not jump. */
function Comparing(latest: { version: string; request: ComparisonRequest }): ReactNode {
  const [asked, setAsked] = useState(latest);
  if (asked.version !== latest.version) setAsked(latest);
  const { answer, failure, busy } = useWorker<Compared<EarlierFile> | null>(start, asked.request);
  return <ComparisonPanel compared={answer} failure={failure} type={asked.request.type} busy={busy} unsent />;
}
