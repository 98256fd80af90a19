import type { ReactNode } from "react";
import type { VersionView } from "@/lib/server/look-up/entry-history";
import type { Timeline } from "@/lib/server/look-up/timeline";
import { type Column, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { formatCount, showControls } from "../ui/format";
import { Link } from "../ui/link";
import { Time } from "../ui/time";

const CHANGES = { added: "Added", changed: "Changed", removed: "Deleted" };

function isRepeat({ change, facts }: VersionView): boolean {
  return change === "changed" && facts.length === 0;
}

function said(version: VersionView): string {
  if (isRepeat(version)) return "The same as before";
  const told = version.facts.map(({ label, before, after }) =>
    before ? `${label}: ${after || "blank"} (was ${before})` : `${label}: ${after}`,
  );
  return showControls(told.join(" · "));
}

/** Every version of every entry, the deleted ones too, with the line that wrote it. */
export function EntryHistories({ timeline, zone }: { timeline: Timeline; zone: string }): ReactNode {
  const rows = timeline.history.flatMap(({ title, versions }) =>
    versions.map((version) => ({ title, ...version })),
  );
  const columns: Column<(typeof rows)[number]>[] = [
    { heading: "Entry", cell: ({ title }) => <span className="block min-w-32">{showControls(title)}</span> },
    { heading: "Change", cell: (version) => (isRepeat(version) ? "Sent again" : CHANGES[version.change]) },
    { heading: "What it says", cell: (version) => <span className="block min-w-64">{said(version)}</span> },
    { heading: "Processed", cell: ({ writtenAt }) => <Time at={writtenAt} zone={zone} /> },
    {
      heading: "From",
      cell: ({ submissionId, submissionName, line, row, partnerName }) => (
        <div className="min-w-48">
          <Link href={`/files/${submissionId}/source?row=${row}`}>
            {submissionName}, line {formatCount(line)}
          </Link>
          <Aside>{partnerName}</Aside>
        </div>
      ),
    },
  ];
  return (
    <div className="border-t">
      <h3 className="px-4 py-3 font-semibold">History</h3>
      <Rows
        label={`History of ${timeline.memberId}`}
        columns={columns}
        rows={rows}
        keyOf={(_, place) => `${place}`}
      />
    </div>
  );
}
