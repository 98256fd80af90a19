import type { Plan } from "./plan";
import type { ResponseFile } from "./responses/response";
import type { AssignedMember } from "./tracking/assignment";
import { addDays, type Day } from "./values/day";

/** A member whom a partner's copy would have had, for the operator to see to. */
export interface Omission {
  memberId: string;
  reason: string;
  /** The ID of a provider that the partner thinks would serve the member better. */
  suggested?: string;
}

/** One partner's copy of a mailing, and what it may be written from. */
export interface Addressee {
  /** The day of sending, in the program's time zone. */
  day: Day;
  plan: Plan;
  /** Those whose assignment names this partner, in batches and in order of ID. */
  assigned(): AsyncIterable<AssignedMember[]>;
  leaveOut(omissions: readonly Omission[]): Promise<void>;
}

/** A file that the state sends each partner every month, apart from its cycles. */
export interface Mailing {
  /** One of the program's kinds of response. */
  kind: string;
  /** When it is sent, in words that follow "on". */
  schedule: string;
  /** Its day in a month, which is given as `YYYY-MM`. */
  dayIn(month: string): Day;
  write(addressee: Addressee): Omit<ResponseFile, "kind">;
}

export function nextMailingDay(mailing: Mailing, after: Day): Day {
  const month = after.slice(0, 7);
  const day = mailing.dayIn(month);
  return day > after ? day : mailing.dayIn(addDays(`${month}-01`, 31).slice(0, 7));
}

export function lastMailingDay(mailing: Mailing, through: Day): Day {
  const month = through.slice(0, 7);
  const day = mailing.dayIn(month);
  return day <= through ? day : mailing.dayIn(addDays(`${month}-01`, -1).slice(0, 7));
}
