import type { ReactNode } from "react";
import { typeLabel } from "@/lib/core/record-kinds";
import type { Outcome } from "@/lib/core/edits/report";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import { RecordBadge, RecordUntil } from "../file-of-record/standing";
import { type Column, type Ordering, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { formatCount, formatSize } from "../ui/format";
import { Link } from "../ui/link";
import { MODE_STATUS, OUTCOME_STATUS } from "../ui/statuses";
import { Time } from "../ui/time";
import { TONE_TEXT } from "../ui/tone";
import { OUTCOMES, outcomesOf } from "./counts-bar";
import { DRY_RUN_STATUS, resultOf } from "./file-status";
import { LiveStage } from "./live-stage";

interface FileRowsProps {
  label: string;
  files: readonly SubmissionView[];
  withPlan: boolean;
  zoneOf(program: string): string;
  ordering?: Ordering;
}

function countColumn(outcome: Outcome): Column<SubmissionView> {
  const { label, tone } = OUTCOME_STATUS[outcome];
  const loud = outcome === "accepted" ? "" : `font-semibold ${TONE_TEXT[tone]}`;
  return {
    heading: label,
    align: "right",
    cell: ({ currentCounts: counts, disposition }) =>
      counts &&
      !disposition && (
        <span className={counts[outcome] > 0 ? loud : "text-muted"}>{formatCount(counts[outcome])}</span>
      ),
  };
}

export function FileRows({ label, files, withPlan, zoneOf, ordering }: FileRowsProps): ReactNode {
  const onlyTracked =
    files.some(({ tracked }) => tracked) && files.every(({ tracked, type }) => tracked || !type);
  const columns: Column<SubmissionView>[] = [
    {
      heading: "File",
      sort: "name",
      cell: (file) => (
        <div className="min-w-48">
          <Link href={`/files/${file.id}`} className="link font-medium wrap-anywhere">
            {file.name}
          </Link>{" "}
          {file.dryRun && <Badge {...DRY_RUN_STATUS} />}{" "}
          {file.mode === "test" && <Badge {...MODE_STATUS.test} />}
          <RecordBadge file={file} />
          <Aside>
            {[file.type && typeLabel(file.type), formatSize(file.size)].filter(Boolean).join(" · ")}
          </Aside>
          <RecordUntil file={file} zone={zoneOf(file.program)} />
        </div>
      ),
    },
    { heading: "Stage", cell: (file) => <LiveStage file={file} /> },
    {
      heading: "Result",
      cell: (file) => {
        const result = resultOf(file);
        return result && <Badge {...result} />;
      },
    },
    { heading: "Plan", hidden: !withPlan, cell: ({ partnerName }) => partnerName },
    {
      heading: "Uploaded",
      sort: "uploaded",
      cell: ({ times, program, sentBy }) => (
        <>
          <Time at={times.uploaded} zone={zoneOf(program)} />
          <Aside>{sentBy}</Aside>
        </>
      ),
    },
    {
      heading: "Records",
      sort: "records",
      align: "right",
      cell: ({ counts }) => counts && formatCount(counts.records),
    },
    ...(onlyTracked ? outcomesOf(null) : OUTCOMES).map(countColumn),
  ];
  return <Rows label={label} columns={columns} rows={files} keyOf={({ id }) => id} ordering={ordering} />;
}
