import type { Member } from "../encounter/reference";
import type { Day } from "../values/day";
import type { Entry } from "./tracking";

/** The most of a member's last services that an assignment holds. */
export const MOST_LAST_SERVICES = 5;

export interface Contact {
  address1?: string;
  address2?: string;
  city?: string;
  state?: string;
  /** Five or nine digits. */
  zip?: string;
  /** Ten digits. */
  phone?: string;
}

/** Where a member was last seen, which is where outreach may find them. */
export interface LastService extends Contact {
  on: Day;
  providerName: string;
}

/** The state's choice of who is to reach out to a member. It is stored as JSON, so a new key must be optional. */
export interface Assignment {
  memberId: string;
  assignedOn: Day;
  /** The plan to which the member was released, as its identifier of kind `plan-id`. */
  planId?: string;
  /** The provider to which a fee-for-service member was assigned, as its identifier of kind `provider-id`. */
  providerId?: string;
  contact?: Contact;
  /** The day as of which the scores were worked out. */
  scoredOn?: Day;
  /** Below 100, to four decimal places. */
  acuity?: number;
  /** Risk and rank run to 100 and the composite to 200, each to two decimal places. */
  risk?: number;
  outpatientRank?: number;
  composite?: number;
  /** The latest first. */
  lastServices?: LastService[];
}

export interface AssignedMember {
  assignment: Assignment;
  member: Member | undefined;
  /** In production, from every partner. */
  entries: readonly Entry[];
}
