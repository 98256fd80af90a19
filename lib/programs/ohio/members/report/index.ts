import { shorten } from "@/lib/core/edits/edit";
import { rejects } from "@/lib/core/edits/finding";
import type { Counts } from "@/lib/core/edits/report";
import type { Occasion, ResponseFile, ResponseKind, ValidatedFile } from "@/lib/core/responses/response";
import { readSections, type Row, summaryWith, writeSection } from "@/lib/core/responses/sections";
import { isRejected } from "@/lib/core/tracking/book";
import type { ProcessedFile, TrackedRecord } from "@/lib/core/tracking/tracking";
import { formatDay } from "@/lib/core/values/day";
import type { MemberFileId } from "../file-name";
import { gather, type List, type Listed } from "./lists";
import { openSpans, outstanding } from "./members";
import { OPEN_SPANS, OUTSTANDING, REJECTED, SECTIONS, SUMMARY, WARNINGS } from "./sections";

export const ACTIVITY_REPORT_KIND: ResponseKind = {
  kind: "activity",
  sign: summaryWith("Records received"),
  title: "Activity report",
  purpose:
    "Says what became of the file's records, and what the state still expects of the plan. The layout is Portico's own.",
  layouts: () => [{ format: "sections", sections: SECTIONS }],
  tables: (text) => readSections(text, SECTIONS),
};

interface Contents {
  facts: Row[];
  counts: Pick<Counts, "records" | "rejected">;
  lists: List[];
}

/** Enough to recognise what was sent for an ID. */
const LONGEST_ID = 20;

async function* findingsOf(records: AsyncIterable<TrackedRecord>): AsyncIterable<Listed> {
  for await (const { number, memberId, findings, laterFindings = [] } of records) {
    for (const { severity, code, line, field = "", value = "", message, fix } of [
      ...findings,
      ...laterFindings,
    ]) {
      const row = [number, code, line, shorten(memberId, LONGEST_ID), field, value, message, fix];
      yield [rejects(severity) ? REJECTED : WARNINGS, row];
    }
  }
}

function activityReport(
  type: MemberFileId,
  { fileName, clock }: Occasion,
  read: () => Promise<Contents>,
): ResponseFile[] {
  async function* text(): AsyncIterable<string> {
    const { facts, counts, lists } = await read();
    yield* writeSection(SUMMARY, [
      ["File", fileName],
      ["Type", type],
      ...facts,
      ["Written", `${formatDay(clock.day)} ${clock.time.slice(0, 2)}:${clock.time.slice(2)}`],
      ["Records received", counts.records],
      ["Records accepted", counts.records - counts.rejected],
      ["Records rejected", counts.rejected],
      ...lists
        .filter(({ section }) => section !== REJECTED)
        .map(({ section, count }) => [section.title, count]),
      ["Layout", "Portico's own"],
    ]);
    for (const { section, rows } of lists) yield* writeSection(section, rows);
  }
  return [{ kind: ACTIVITY_REPORT_KIND.kind, name: `${fileName}.activity.txt`, text: text() }];
}

/** The report as far as validation can write it. The one at Final takes its place. */
export function acknowledge(type: MemberFileId, file: ValidatedFile): ResponseFile[] {
  const records = (): AsyncIterable<TrackedRecord> => file.notes() as AsyncIterable<TrackedRecord>;
  const wholly = file.verdict === "rejected";
  return activityReport(type, file, async () => {
    const counts = { records: 0, rejected: 0 };
    for await (const record of records()) {
      counts.records++;
      if (wholly || isRejected(record)) counts.rejected++;
    }
    const stage = wholly
      ? "Rejected. Nothing of the file was kept."
      : "Validated. The records have yet to be compared with those that the state keeps.";
    return {
      facts: [["Stage", stage]],
      counts,
      lists: await gather([REJECTED, WARNINGS], () => findingsOf(records())),
    };
  });
}

export function finalReport(type: MemberFileId, file: ProcessedFile): ResponseFile[] {
  return activityReport(type, file, async () => ({
    facts: [
      ["Stage", "Final"],
      ["Plan", file.plan.name],
      ["Mode", file.mode],
    ],
    counts: file.counts,
    lists: [
      ...(await gather([REJECTED, WARNINGS], () => findingsOf(file.flagged()))),
      ...(type === "screening" ? await gather(OUTSTANDING, () => outstanding(file)) : []),
      ...(type === "case-management" ? await gather([OPEN_SPANS], () => openSpans(file)) : []),
    ],
  }));
}
