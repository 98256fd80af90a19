import type { ReactNode } from "react";
import type { DroppedRecord } from "@/lib/core/tracking/file-of-record";
import { countOf } from "@/lib/core/values/words";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import { buttonClass } from "../ui/button";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";
import { Panel } from "../ui/panel";
import { DroppedRows } from "./dropped-rows";

interface DroppedPanelProps {
  file: SubmissionView;
  /** The first of them. */
  records: readonly DroppedRecord[];
}

/** The records of the file that this one superseded, or as a dry run would supersede, that it lacks. */
export function DroppedPanel({ file: { id, dryRun, fileOfRecord }, records }: DroppedPanelProps): ReactNode {
  if (!fileOfRecord?.supersedes || records.length === 0) return null;
  const { supersedes, dropped, until } = fileOfRecord;
  return (
    <Panel
      id="dropped"
      title={`Records that this file ${dryRun ? "would drop" : "dropped"}`}
      note={dropped > records.length && `The first ${records.length} of ${formatCount(dropped)}`}
      actions={
        <a href={`/api/portal/files/${id}/dropped-records`} download className={buttonClass()}>
          Export as CSV
        </a>
      }
    >
      <p className="border-b px-4 py-2 text-sm">
        This file lacks {countOf(dropped, "accepted record")} of{" "}
        <Link href={`/files/${supersedes}`}>the earlier file</Link>.{" "}
        {dryRun
          ? "Add any that still hold before you submit it."
          : until
            ? "If any still hold, send the whole file again with them in it."
            : "If any still hold, put them in your next file."}
      </p>
      <DroppedRows records={records} from={supersedes} />
    </Panel>
  );
}
