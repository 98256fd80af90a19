import type { Standing } from "@/lib/core/encounter/encounter";
import { ENCOUNTER_STATUS } from "../ui/statuses";
import type { Status } from "../ui/tone";

export function encounterStatus({
  status,
  deniedBy,
  paidInPart,
}: Standing & { paidInPart?: boolean }): Status {
  if (paidInPart) return { label: "Paid in part", tone: "good" };
  if (status !== "denied" || !deniedBy) return ENCOUNTER_STATUS[status];
  // A plan's own denial is news to nobody, and nothing to fix.
  return { label: `Denied by the ${deniedBy}`, tone: deniedBy === "plan" ? "neutral" : "bad" };
}
