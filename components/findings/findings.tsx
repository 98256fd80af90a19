"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Cause } from "@/lib/core/edits/finding";
import { LIMITS } from "@/lib/core/limits";
import { countOf } from "@/lib/core/values/words";
import { type RowTools, SourceViewer } from "../source/source-viewer";
import { KEEP_MS } from "../source/use-rows";
import { Button } from "../ui/button";
import { formatCount } from "../ui/format";
import { Notice } from "../ui/notice";
import { Panel } from "../ui/panel";
import { CauseList } from "./cause-list";
import type { CheckedFile, ShownFinding } from "./checked-file";
import { ExportButtons } from "./export-buttons";
import { FindingDetail } from "./finding-detail";
import { Occurrences } from "./occurrences";
import { useOpenFinding } from "./use-open-finding";

const PAGE_SIZE = 6;

/** What fixes a file. `isCurrent` is false while what is shown is still of the draft before. */
export interface FindingTools {
  forFinding(finding: ShownFinding, cause: Cause, isCurrent: boolean): ReactNode;
  forRow: RowTools;
}

interface FindingsProps {
  /** It has at least one finding. */
  file: CheckedFile;
  caveat?: string;
  /** The check is still going on. */
  unfinished?: boolean;
  tools?: FindingTools;
}

/** Findings by cause, beside the one that is open and its place in the file. */
export function Findings({ file, caveat, unfinished, tools }: FindingsProps): ReactNode {
  const { causes } = file;
  const { cause, causeNumber, position, choose } = useOpenFinding(causes);
  const offset = position - (position % PAGE_SIZE);

  const query = useQuery({
    queryKey: ["findings", file.key, cause.key, offset],
    queryFn: async () => ({ cause, offset, ...(await file.findingsOf(cause, offset, PAGE_SIZE)) }),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: KEEP_MS,
  });
  // While the next page loads, the last one stays, so that the viewer does not blink.
  const page = query.data;
  const place = Math.min(Math.max(0, position - (page?.offset ?? 0)), PAGE_SIZE - 1);
  const finding = page?.findings[place] ?? page?.findings.at(-1);
  const listed = page?.cause.key === cause.key ? page.listed : 1;

  const goTo = (to: number): void => choose(causeNumber, to);
  const open = (number: number): void => choose(number, 0);
  const isFirst = position === 0;
  const isLast = position >= listed - 1;
  const total = causes.reduce((sum, { count }) => sum + count, 0);

  return (
    <Panel
      id="findings"
      title="Findings"
      note={`${countOf(total, "finding")} from ${countOf(causes.length, "cause")}${unfinished ? " so far" : ""}${caveat ? `, ${caveat}` : ""}`}
      actions={!unfinished && <ExportButtons file={file} />}
    >
      {file.findingsOmitted > 0 && (
        <p className="border-b bg-sunken px-4 py-2 text-sm">
          The list and its exports stop at about {formatCount(LIMITS.findings)} findings, which leaves out{" "}
          {formatCount(file.findingsOmitted)}. Every cause is shown, and the counts are exact.
        </p>
      )}
      <div className="grid grid-cols-1 lg:grid-cols-[23rem_minmax(0,1fr)]">
        <CauseList
          causes={causes}
          type={file.type}
          open={cause}
          onOpen={(next) => open(causes.indexOf(next))}
        >
          {page?.cause.key === cause.key && page.listed > 1 && (
            <Occurrences
              {...page}
              type={file.type}
              pageSize={PAGE_SIZE}
              position={position}
              onChoose={goTo}
            />
          )}
        </CauseList>
        <div className="flex min-h-96 flex-col">
          {query.isError && (
            <div className="p-4">
              <Notice
                tone="bad"
                role="alert"
                title="These findings could not be loaded"
                action={<Button onClick={() => query.refetch()}>Try again</Button>}
              >
                {query.error.message}
              </Notice>
            </div>
          )}
          {page && finding && (
            <>
              <FindingDetail program={file.program} type={file.type} cause={page.cause} finding={finding}>
                <span className="text-sm text-muted">
                  {formatCount(page.offset + page.findings.indexOf(finding) + 1)} of{" "}
                  {formatCount(page.listed)}
                  {page.listed < page.cause.count && " listed"}
                </span>
                <Button
                  disabled={isFirst && causeNumber === 0}
                  onClick={() => (isFirst ? open(causeNumber - 1) : goTo(position - 1))}
                >
                  {isFirst && causeNumber > 0 ? "Previous cause" : "Previous"}
                </Button>
                <Button
                  disabled={query.isPlaceholderData || (isLast && causeNumber === causes.length - 1)}
                  onClick={() => (isLast ? open(causeNumber + 1) : goTo(position + 1))}
                >
                  {isLast && causeNumber < causes.length - 1 ? "Next cause" : "Next"}
                </Button>
              </FindingDetail>
              {tools?.forFinding(finding, page.cause, !query.isPlaceholderData)}
              {file.source.rows > 0 && (
                <SourceViewer source={file.source} finding={finding} tools={tools?.forRow} />
              )}
            </>
          )}
        </div>
      </div>
    </Panel>
  );
}
