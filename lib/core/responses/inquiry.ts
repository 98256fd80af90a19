import type { Day } from "../values/day";
import type { Cents } from "../values/money";
import type { LedgerClaim, Occasion, ValidatedFile } from "./response";

/** What a status request says of the claim that it asks about. Text that was not sent is empty. */
export interface ClaimSearch {
  memberId: string;
  /** A CRN, or the plan's own number. With one, the keys below play no part. */
  claimNumber: string;
  /** The claim's dates lie within these. */
  from: Day;
  to: Day;
  charge: Cents | null;
  /** Claims with this number of the plan's come first. */
  likelyClaimId: string;
}

export interface FoundClaim extends LedgerClaim {
  /** When it took its status. */
  since: Day;
}

/** A search that more claims than this would answer is too wide. */
export const MOST_FOUND = 500;

/** A file of status requests, on its way to being answered. */
export interface InquiryFile extends Occasion, Pick<ValidatedFile, "notes"> {
  /** The sender's own claims that fit each search, in turn. Each list stops at one more than `MOST_FOUND`. */
  search(searches: readonly ClaimSearch[]): AsyncIterable<FoundClaim[]>;
}
