import type { Plan } from "./plan";
import type { ResponseFile } from "./responses/response";
import type { AssignedMember } from "./tracking/assignment";
import type { Day } from "./values/day";

/** One partner's copy of a mailing, and what it may be written from. */
export interface Addressee {
  /** The day of sending, in the program's time zone. */
  day: Day;
  plan: Plan;
  /** Those whose assignment names this partner and stands, in order of ID. */
  assigned(): AsyncIterable<AssignedMember[]>;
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
