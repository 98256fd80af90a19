import type { DroppedRecord } from "@/lib/core/tracking/file-of-record";
import type { ExportColumn } from "../exports/columns";

export const DROPPED_FILE_NAME = "dropped-records.csv";

export const DROPPED_COLUMNS: readonly ExportColumn<DroppedRecord>[] = [
  { heading: "Member", value: ({ memberId }) => memberId },
  { heading: "Record", value: ({ summary }) => summary },
  { heading: "Line of the earlier file", value: ({ line }) => line },
];
