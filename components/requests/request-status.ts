import { countOf } from "@/lib/core/values/words";
import type { RequestView } from "@/lib/server/requests/requests";
import type { Status } from "../ui/tone";

export const REQUEST_STATUS: Record<RequestView["status"] | "overdue", Status> = {
  open: { label: "Open", tone: "waiting" },
  overdue: { label: "Overdue", tone: "bad" },
  approved: { label: "Approved", tone: "good" },
  declined: { label: "Declined", tone: "neutral" },
  withdrawn: { label: "Withdrawn", tone: "neutral" },
};

export function statusOf({ status, daysLeft }: RequestView): Status {
  return REQUEST_STATUS[daysLeft !== null && daysLeft < 0 ? "overdue" : status];
}

export function timeLeft(days: number): string {
  if (days === 0) return "Due today";
  return days > 0 ? `${countOf(days, "day")} left` : `${countOf(-days, "day")} overdue`;
}
