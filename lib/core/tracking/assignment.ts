import type { Day } from "../values/day";

/** The state's choice of who is to reach out to a member. It is stored as JSON, so a new key must be optional. */
export interface Assignment {
  memberId: string;
  assignedOn: Day;
  /** The plan to which the member was released, as its identifier of kind `plan-id`. */
  planId?: string;
  /** The provider to which a fee-for-service member was assigned, as its identifier of kind `provider-id`. */
  providerId?: string;
}
