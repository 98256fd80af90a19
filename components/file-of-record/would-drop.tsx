"use client";

import { useQuery, useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { countOf } from "@/lib/core/values/words";
import { csvHeading, csvRows } from "../exports/csv";
import { saveFile } from "../exports/save-file";
import { Button } from "../ui/button";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Panel } from "../ui/panel";
import { type Candidate, compare } from "./compare";
import { DROPPED_SHOWN, DroppedRows } from "./dropped-rows";
import { DROPPED_COLUMNS, DROPPED_FILE_NAME } from "./export-columns";

const BEING_READ_POLL_MS = 2000;

/** What a file that has not been sent would do to the file of record. */
export function WouldDrop({ candidate }: { candidate: Candidate }): ReactNode {
  const client = useQueryClient();
  const { data, error } = useQuery({
    queryKey: ["comparison", candidate.id],
    queryFn: () => compare(client, candidate),
    refetchInterval: ({ state }) => state.data?.beingRead && BEING_READ_POLL_MS,
    gcTime: 0,
  });
  if (error) {
    return (
      <Notice tone="waiting" role="alert" title="This file could not be compared with the file of record">
        {error.message}
      </Notice>
    );
  }
  if (!data?.file) return null;

  const { file, dropped } = data;
  const earlier = <Link href={`/files/${file.id}`}>{file.name}</Link>;
  if (dropped.length === 0) {
    return (
      <Notice tone="neutral" role="status" title="This file would become the file of record">
        It would supersede {earlier}, and drop none of its records.
      </Notice>
    );
  }
  const save = (): void =>
    saveFile(
      new Blob([csvHeading(DROPPED_COLUMNS), csvRows(DROPPED_COLUMNS, dropped)], { type: "text/csv" }),
      DROPPED_FILE_NAME,
    );
  return (
    <Panel
      title="Records that this file would drop"
      note={dropped.length > DROPPED_SHOWN && `The first ${DROPPED_SHOWN} of ${formatCount(dropped.length)}`}
      actions={<Button onClick={save}>Export as CSV</Button>}
    >
      <div className="border-b p-3">
        <Notice
          tone="waiting"
          role="alert"
          title={`${countOf(dropped.length, "accepted record")} would be lost`}
        >
          This file would supersede {earlier}, the file of record, and only the latest file is processed. Send
          the whole file each time, not just the corrected lines.
        </Notice>
      </div>
      <DroppedRows records={dropped.slice(0, DROPPED_SHOWN)} from={file.id} />
    </Panel>
  );
}
