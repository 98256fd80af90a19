import type { Encounter, MedicalForm } from "../encounter/encounter";
import type { Outline } from "../encounter/outline";
import type { Fields } from "./claims/fields";
import type { X12Edit } from "./edit";
import type { Guide } from "./guides/define";
import type { Loop } from "./loop";

/** The file types that X12 carries, as in `--type`. */
export const TYPE_TITLES = {
  "837p": "837 Professional",
  "837i": "837 Institutional",
  "837d": "837 Dental",
  "276": "276 Claim Status Request",
  "277": "277 Claim Status",
  "820": "820 Premium Payment",
  "824": "824 Application Advice",
  "834": "834 Enrollment",
  "835": "835 Remittance",
  "997": "997 Functional Acknowledgment",
  "999": "999 Implementation Acknowledgment",
} as const;

export type X12Type = keyof typeof TYPE_TITLES;

/** One guide, as a program takes it. */
export interface Transaction {
  type: X12Type;
  guide: Guide;
  /** Beyond SNIP 1 and 2, which the guide itself gives. */
  edits: readonly X12Edit[];
  claims?: ClaimReading;
}

export type ClaimTransaction = Transaction & { claims: ClaimReading };

/** How a guide's claims become encounters. */
export interface ClaimReading {
  form: MedicalForm;
  sender(header: Loop): Sender;
  outline(claim: Loop, sender: Sender, fields: Fields): Outline;
  map(claim: Loop, sender: Sender, fields: Fields): Encounter;
}

/** What a transaction set's header says of the plan that sent it, as its program reads that. */
export interface Sender {
  /** The plan's own ID as a payer, in loops 2330B and 2430. */
  payerId: string;
  /** Whether the set holds claims that the plan denied. */
  denied: boolean;
  /** Whether the plan's own claim number is the one in its loop 2330B, rather than CLM01. */
  claimIdFromPayerLoop: boolean;
}
