"use client";

import type { ReactNode } from "react";
import type { CauseView, FindingView } from "@/lib/server/intake/findings";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import { encounterHref } from "../encounters/encounter-href";
import type { CheckedFile } from "../findings/checked-file";
import { Findings } from "../findings/findings";
import { fetchJson } from "../shell/fetch-json";
import { storedSource } from "./stored-source";

interface StoredFindingsProps {
  file: SubmissionView;
  causes: CauseView[];
  findingsOmitted: number;
}

export function StoredFindings({ file, causes, findingsOmitted }: StoredFindingsProps): ReactNode {
  const url = `/api/portal/files/${file.id}/findings`;
  const checked: CheckedFile = {
    key: `${file.id} ${file.stage}`,
    name: file.name,
    program: file.program,
    type: file.type,
    causes,
    findingsOmitted,
    source: storedSource(file.id, file.sourceRows ?? 0),
    async findingsOf({ key }, offset, limit) {
      const cause = causes.find((each) => each.key === key)?.number;
      const { items, total } = await fetchJson<{ items: FindingView[]; total: number }>(
        `${url}?cause=${cause}&offset=${offset}&limit=${limit}`,
      );
      const findings = items.map(({ crn, ...finding }) => ({
        ...finding,
        encounterHref:
          crn === null || file.disposition ? undefined : encounterHref({ crn, program: file.program }),
      }));
      return { findings, listed: total };
    },
    allFindings: async () => (await fetchJson<{ items: FindingView[] }>(`${url}/all`)).items,
  };
  const cleared = file.counts?.pended !== file.currentCounts?.pended;
  return (
    <Findings file={checked} caveat={cleared ? "including pends that have since been cleared" : undefined} />
  );
}
