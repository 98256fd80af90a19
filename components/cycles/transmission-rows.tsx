import type { ComponentProps, ReactNode } from "react";
import { typeLabel } from "@/lib/core/record-kinds";
import type { Transmission } from "@/lib/server/cycles/transmissions";
import { FileActions } from "../files/file-actions";
import { type Ordering, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { formatCount, formatTime } from "../ui/format";
import { Link } from "../ui/link";
import { MODE_STATUS } from "../ui/statuses";
import { Time } from "../ui/time";
import { FILE_STATUS, STAGING_STATUS } from "./statuses";

interface TransmissionRowsProps extends Pick<ComponentProps<typeof FileActions>, "perform"> {
  label: string;
  files: readonly Transmission[];
  zone: string;
  ordering?: Ordering;
  /** They are one cycle's files, on its own page. */
  ofCycle?: { finishedAt: string | null };
}

function remarkOn({ failing, disposition, cycleId }: Transmission, withCycle: boolean): ReactNode {
  if (failing) return "The portal could not finish it";
  if (disposition === "withdrawn") return "Withdrawn by the plan";
  if (disposition === "superseded") return "Superseded";
  return withCycle && cycleId && <Link href={`/cycles/${cycleId}`}>Its cycle</Link>;
}

export function TransmissionRows({
  label,
  files,
  zone,
  ordering,
  ofCycle,
  perform,
}: TransmissionRowsProps): ReactNode {
  return (
    <Rows
      label={label}
      rows={files}
      keyOf={({ id }) => id}
      ordering={ordering}
      columns={[
        {
          heading: "File",
          sort: "name",
          cell: ({ id, name, type, mode }) => (
            <div className="min-w-40">
              <Link href={`/files/${id}`} className="link font-medium wrap-anywhere">
                {name}
              </Link>{" "}
              {mode === "test" && <Badge {...MODE_STATUS.test} />}
              <Aside>{type && typeLabel(type)}</Aside>
            </div>
          ),
        },
        {
          heading: "Plan",
          cell: ({ planId, planName }) => (
            <>
              {planName}
              <Aside>{planId}</Aside>
            </>
          ),
        },
        {
          heading: "Process date",
          sort: "received",
          cell: ({ processedAt, receivedAt }) => (
            <>
              {processedAt && <Time at={processedAt} zone={zone} />}
              <Aside>Received {formatTime(receivedAt, zone)}</Aside>
            </>
          ),
        },
        {
          heading: "Records",
          sort: "records",
          align: "right",
          cell: ({ records }) => records !== null && formatCount(records),
        },
        { heading: "File status", cell: ({ fileStatus }) => <Badge {...FILE_STATUS[fileStatus]} /> },
        {
          heading: "Staging status",
          cell: (file) => (
            <>
              {file.stagingStatus && <Badge {...STAGING_STATUS[file.stagingStatus]} />}
              <Aside>{remarkOn(file, !ofCycle)}</Aside>
            </>
          ),
        },
        {
          heading: "Actions",
          hidden: Boolean(ofCycle?.finishedAt),
          cell: (file) => <FileActions file={file} actions={file.actions} perform={perform} />,
        },
      ]}
    />
  );
}
