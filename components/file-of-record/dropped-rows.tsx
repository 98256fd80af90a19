import type { ReactNode } from "react";
import type { DroppedRecord } from "@/lib/core/tracking/file-of-record";
import { type Column, Rows } from "../lists/rows";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";

export const DROPPED_SHOWN = 10;

interface DroppedRowsProps {
  records: readonly DroppedRecord[];
  /** The ID of the file that has them. */
  from: string;
}

export function DroppedRows({ records, from }: DroppedRowsProps): ReactNode {
  const columns: Column<DroppedRecord>[] = [
    { heading: "Member", cell: ({ memberId }) => <span className="font-mono">{memberId}</span> },
    { heading: "Record", cell: ({ summary }) => summary },
    {
      heading: "In the earlier file",
      cell: ({ line }) => <Link href={`/files/${from}/source?row=${line}`}>Line {formatCount(line)}</Link>,
    },
  ];
  return (
    <Rows label="Dropped records" columns={columns} rows={records} keyOf={(_, place) => String(place)} />
  );
}
