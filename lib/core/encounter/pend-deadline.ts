import { addDays, type Day } from "../values/day";

/** How long a plan has to clear a pend. */
export interface PendDeadline {
  /** Calendar days from the one on which the encounter first pended. The last of them is still in time. */
  days: number;
  /** The title of the document that sets it. Null where the state's documents set none, and the figure is ours. */
  source: string | null;
}

export const DUE = ["overdue", "soon", "later"] as const;
export type Due = (typeof DUE)[number];

/** A pend is due soon when its deadline is today or within this many days. */
export const SOON_DAYS = 7;

export function dueOn({ days }: PendDeadline, pendedOn: Day): Day {
  return addDays(pendedOn, days);
}

/** The first and last days on which a pend that is due soon can have pended. */
export function pendedIfDueSoon({ days }: PendDeadline, today: Day): { from: Day; to: Day } {
  return { from: addDays(today, -days), to: addDays(today, SOON_DAYS - days) };
}

export function dueOf(deadline: PendDeadline, pendedOn: Day, today: Day): Due {
  const { from, to } = pendedIfDueSoon(deadline, today);
  return pendedOn < from ? "overdue" : pendedOn <= to ? "soon" : "later";
}
