import type { CycleView } from "@/lib/server/cycles/cycles";
import type { GridCell } from "@/lib/server/cycles/grid";
import type { Transmission } from "@/lib/server/cycles/transmissions";
import type { Status } from "../ui/tone";

export const CYCLE_STATUS: Record<CycleView["status"], Status> = {
  running: { label: "Running", tone: "active" },
  failing: { label: "Failing", tone: "bad" },
  finished: { label: "Finished", tone: "good" },
};

// The letters are those that state staff know from their own transmission summaries.
export const FILE_STATUS: Record<Transmission["fileStatus"], Status> = {
  unprocessed: { label: "Unprocessed (U)", tone: "active" },
  loaded: { label: "Loaded (L)", tone: "good" },
  failed: { label: "Failed (F)", tone: "bad" },
};

export const STAGING_STATUS: Record<NonNullable<Transmission["stagingStatus"]>, Status> = {
  waiting: { label: "Waiting (W)", tone: "active" },
  hold: { label: "Hold (H)", tone: "waiting" },
  loaded: { label: "Loaded (L)", tone: "good" },
  excluded: { label: "Excluded (E)", tone: "neutral" },
};

export const GRID_STATUS: Record<GridCell["status"], Status> = {
  received: { label: "Received", tone: "good" },
  rejected: { label: "Rejected", tone: "bad" },
  unsigned: { label: "Unsigned", tone: "waiting" },
  missing: { label: "Missing", tone: "waiting" },
};
