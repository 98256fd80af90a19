import type { CycleView } from "@/lib/server/cycles/cycles";
import type { GridEntry } from "@/lib/server/cycles/grid";
import type { Transmission } from "@/lib/server/cycles/transmissions";
import type { ExportColumn } from "../exports/columns";
import { FILE_STATUS, STAGING_STATUS } from "./statuses";

export const CYCLE_COLUMNS: ExportColumn<CycleView>[] = [
  { heading: "Started (UTC)", value: ({ startedAt }) => startedAt },
  { heading: "Cut-off (UTC)", value: ({ cutOff }) => cutOff },
  { heading: "Started by", value: ({ startedBy }) => startedBy ?? "The calendar" },
  { heading: "Status", value: ({ status }) => status },
  { heading: "Finished (UTC)", value: ({ finishedAt }) => finishedAt },
  { heading: "Files", value: ({ files }) => files },
  { heading: "Records", value: ({ records }) => records },
  { heading: "Cycle", value: ({ id }) => id },
];

export const TRANSMISSION_COLUMNS: ExportColumn<Transmission>[] = [
  { heading: "Plan ID", value: ({ planId }) => planId },
  { heading: "Plan", value: ({ planName }) => planName },
  { heading: "Processed (UTC)", value: ({ processedAt }) => processedAt },
  { heading: "File", value: ({ name }) => name },
  { heading: "File status", value: ({ fileStatus }) => FILE_STATUS[fileStatus].label },
  { heading: "Staging status", value: ({ stagingStatus: status }) => status && STAGING_STATUS[status].label },
  { heading: "Type", value: ({ type }) => type },
  { heading: "Mode", value: ({ mode }) => mode },
  { heading: "Records", value: ({ records }) => records },
  { heading: "Received (UTC)", value: ({ receivedAt }) => receivedAt },
  { heading: "Cycle", value: ({ cycleId }) => cycleId },
  { heading: "Receipt", value: ({ id }) => id },
];

export const GRID_COLUMNS: ExportColumn<GridEntry>[] = [
  { heading: "Plan", value: ({ partnerName }) => partnerName },
  { heading: "Type", value: ({ type }) => type },
  { heading: "Status", value: ({ status }) => status },
  { heading: "Files received", value: ({ files }) => files.received },
  { heading: "Files rejected", value: ({ files }) => files.rejected },
  { heading: "Files unsigned", value: ({ files }) => files.unsigned },
  { heading: "Records", value: ({ records }) => records },
  { heading: "After (UTC)", value: ({ after }) => after?.toISOString() },
  { heading: "Until (UTC)", value: ({ until }) => until?.toISOString() },
];
