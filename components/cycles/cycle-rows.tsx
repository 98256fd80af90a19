import type { ReactNode } from "react";
import type { CycleView } from "@/lib/server/cycles/cycles";
import { type Ordering, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { Empty } from "../ui/empty";
import { formatCount, formatTime } from "../ui/format";
import { Link } from "../ui/link";
import { Time } from "../ui/time";
import { KeepFresh } from "./keep-fresh";
import { CYCLE_STATUS } from "./statuses";

export function outOf(done: number, all: number): string {
  return done === all ? formatCount(all) : `${formatCount(done)} of ${formatCount(all)}`;
}

export function NoCycles(): ReactNode {
  return (
    <Empty title="No cycle has run yet">
      The first starts by itself at the next cut-off. Run one now to process the files that are waiting.
    </Empty>
  );
}

interface CycleRowsProps {
  label: string;
  cycles: readonly CycleView[];
  zone: string;
  ordering?: Ordering;
}

export function CycleRows({ label, cycles, zone, ordering }: CycleRowsProps): ReactNode {
  return (
    <>
      {cycles.some(({ status }) => status !== "finished") && <KeepFresh />}
      <Rows
        label={label}
        rows={cycles}
        keyOf={({ id }) => id}
        ordering={ordering}
        columns={[
          {
            heading: "Started",
            sort: "started",
            cell: ({ id, startedAt }) => (
              <Link href={`/cycles/${id}`}>
                <Time at={startedAt} zone={zone} />
              </Link>
            ),
          },
          {
            heading: "By",
            cell: ({ startedBy, cutOff }) => (
              <>
                {startedBy ?? "The calendar"}
                {cutOff && <Aside>Cut-off {formatTime(cutOff, zone)}</Aside>}
              </>
            ),
          },
          { heading: "Status", cell: ({ status }) => <Badge {...CYCLE_STATUS[status]} /> },
          {
            heading: "Finished",
            cell: ({ finishedAt }) => finishedAt && <Time at={finishedAt} zone={zone} />,
          },
          { heading: "Files", align: "right", cell: ({ filesDone, files }) => outOf(filesDone, files) },
          {
            heading: "Records",
            align: "right",
            cell: ({ recordsDone, records }) => outOf(recordsDone, records),
          },
        ]}
      />
    </>
  );
}
