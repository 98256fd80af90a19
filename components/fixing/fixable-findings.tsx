"use client";

import type { ReactNode } from "react";
import { isAboutName } from "@/lib/core/edits/finding";
import { isOnRow } from "@/lib/core/fixing/faults";
import type { FindingTools } from "../findings/findings";
import type { QueuedFile } from "../precheck/check-queue";
import { LocalFindings } from "../precheck/local-findings";
import { formatCount } from "../ui/format";
import { type Desk, fixingOf, mayChange } from "./desk";
import { FixBar } from "./fix-bar";
import { FixHere, RenameHere } from "./fix-here";
import type { Fixing } from "./fixing";
import type { Submit } from "./review";
import { rowNoun } from "./words";

interface FixableFindingsProps {
  desk: Desk;
  entry: QueuedFile;
  /** Where the file can be submitted now. */
  submit?: Submit;
}

function toolsOf(fixing: Fixing): FindingTools {
  return {
    forFinding: (finding, cause, isCurrent) =>
      isAboutName(finding) ? (
        <RenameHere key={finding.message} fixing={fixing} finding={finding} />
      ) : (
        isOnRow(finding, fixing.result.index) && (
          <FixHere fixing={fixing} title="Fix it here" place={finding} cause={cause} isCurrent={isCurrent} />
        )
      ),
    forRow: ({ row, line, column }, isCurrent) => (
      <FixHere
        fixing={fixing}
        title={`Change ${rowNoun(fixing.result)} ${formatCount(row)}`}
        place={{ line, column, segment: row, record: row }}
        isCurrent={isCurrent}
      />
    ),
  };
}

/** A local file's findings, each with the means to fix it. */
export function FixableFindings({ desk, entry, submit }: FixableFindingsProps): ReactNode {
  const fixing = fixingOf(desk, entry);
  const isOpen = fixing !== undefined && mayChange(desk, fixing);
  return (
    <>
      <LocalFindings entry={entry} tools={isOpen ? toolsOf(fixing) : undefined} />
      {fixing && <FixBar key={entry.id} fixing={fixing} mayChange={!desk.sent?.(entry)} submit={submit} />}
    </>
  );
}
