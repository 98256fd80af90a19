"use client";

import { type ReactNode, useMemo } from "react";
import { causeKey, type Finding } from "@/lib/core/edits/finding";
import { isEncrypted } from "@/lib/core/input/pgp";
import { readSource } from "@/lib/core/source";
import type { CheckedFile } from "../findings/checked-file";
import { Findings } from "../findings/findings";
import { fileOf, type QueuedFile } from "./check-queue";
import type { CheckResult } from "./messages";
import { readBlob } from "./read-blob";

/** A file that was checked in this browser. Its text is read from the disk as the viewer asks for it. */
function localFile(id: number, program: string, file: File, { report, index }: CheckResult): CheckedFile {
  const byCause = new Map(report.causes.map(({ key }): [string, Finding[]] => [key, []]));
  for (const finding of report.findings) {
    (byCause.get(causeKey(finding)) ?? byCause.get(causeKey({ code: finding.code })))?.push(finding);
  }
  const key = `local ${id}`;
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
    async findingsOf(cause, offset, limit) {
      const findings = byCause.get(cause.key) ?? [];
      return { findings: findings.slice(offset, offset + limit), listed: findings.length };
    },
    allFindings: async () => report.findings,
  };
}

export function LocalFindings({ entry }: { entry: QueuedFile }): ReactNode {
  const { id, check, setup } = entry;
  const file = fileOf(entry);
  const checked = useMemo(
    () =>
      check.step === "checked" &&
      !isEncrypted(check.result.report) &&
      localFile(id, setup.programId, file, check.result),
    [id, setup.programId, file, check],
  );
  return checked && checked.causes.length > 0 && <Findings key={id} file={checked} />;
}
