import type { SampleOptions } from "../../demo";
import type { FieldKey } from "../../ncpdp/dictionary";
import type { Version } from "../../ncpdp/field";
import type { Transmitted } from "../../ncpdp/writer";
import type { Plan } from "../../plan";
import { identifierOf } from "../plans";

/** How one plan writes its pharmacy files for a program. */
export interface PharmacyCompanion {
  /** 5.1 goes in Batch 1.1, and D.0 in Batch 1.2. */
  version: Version;
  senderId: string;
  receiverId: string;
  /** The plan's own ID among a claim's payers. Its payment has the qualifier 08 in 5.1, and 07 in D.0. */
  payerId: string;
  trailerMessage?: string;
  /** The field for the `cites` of a choice. Without one, the choice's `like` names the prescription. */
  cites?: FieldKey;
  /** The last word on each transmission, before it is written. */
  adjust?(request: Transmitted, options: SampleOptions): void;
}

/** For a program in which a plan goes by its plan ID, as sender and as payer. */
export function plainPharmacy(plan: Plan, version: Version, receiverId: string): PharmacyCompanion {
  const planId = identifierOf(plan, "plan-id");
  return { version, senderId: planId, receiverId, payerId: planId };
}
