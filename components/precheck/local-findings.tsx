"use client";

import { type ReactNode, useMemo } from "react";
import { readSource } from "@/lib/core/source";
import type { CheckedFile } from "../findings/checked-file";
import { Findings, type FindingTools } from "../findings/findings";
import type { QueuedFile } from "./check-queue";
import type { Found } from "./messages";
import { findingsOfCause } from "./packed-findings";
import { readBlob } from "./read-blob";

/** A file that was checked in this browser. Its text is read from the disk as the viewer asks for it. */
function localFile(program: string, { key, file, report, findings, index }: Found): CheckedFile {
  return {
    key,
    name: file.name,
    program,
    type: report.type,
    causes: report.causes,
    findingsOmitted: report.findingsOmitted,
    source: {
      key,
      rows: index.rows,
      format: async () => index,
      read: (firstRow, count) => readSource(index, (offset) => readBlob(file, offset), firstRow, count),
    },
    findingsOf: (cause, offset, limit) => findingsOfCause(findings, cause.key, offset, limit),
    allFindings: async () => findings,
  };
}

function foundIn({ check }: QueuedFile): Found | undefined {
  if (check.step === "checking") return check.early;
  return check.step === "checked" && !check.result.encrypted ? check.result : undefined;
}

export function LocalFindings({ entry, tools }: { entry: QueuedFile; tools?: FindingTools }): ReactNode {
  const found = foundIn(entry);
  const { programId } = entry.setup;
  const file = useMemo(() => found && localFile(programId, found), [programId, found]);
  if (!file?.causes.length) return null;
  return <Findings key={entry.id} file={file} tools={tools} unfinished={entry.check.step === "checking"} />;
}
