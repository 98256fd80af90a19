import type { ReactNode } from "react";
import { holdsClaims, recordsHeading } from "@/lib/core/record-kinds";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import { Empty } from "../ui/empty";
import { Link } from "../ui/link";
import { Panel } from "../ui/panel";
import { FileCounts } from "./file-counts";

/** A file's counts, under headings that say what they are counts of. */
export function FileRecords({ file }: { file: SubmissionView }): ReactNode {
  const { id, type, stage, counts, currentCounts, dryRun, disposition, tracked } = file;
  const title = recordsHeading(type);
  if (!counts || !currentCounts) {
    return (
      <Panel title={title}>
        {disposition ? (
          <Empty title="Never counted">The file was {disposition} before it had been validated.</Empty>
        ) : (
          <Empty title="Not counted yet">The counts appear here when the file is validated.</Empty>
        )}
      </Panel>
    );
  }

  const recorded = !dryRun && !disposition;
  const heading =
    stage !== "final" ? "So far" : dryRun ? "Would be" : disposition ? "As validated" : "At Final";
  const today =
    recorded && stage === "final" && !tracked ? [{ heading: "Today", counts: currentCounts }] : [];
  const hasEncounters = recorded && holdsClaims(type) && counts.records > counts.rejected;
  return (
    <Panel
      title={title}
      actions={hasEncounters && <Link href={`/encounters?submission=${id}`}>See the encounters</Link>}
    >
      <FileCounts type={type} columns={[{ heading, counts }, ...today]} />
    </Panel>
  );
}
