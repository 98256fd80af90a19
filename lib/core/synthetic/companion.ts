import type { Demo, PendKind, SampleOptions } from "../demo";
import type { Plan } from "../plan";
import type { SampleFault } from "./faults";
import type { PharmacyCompanion } from "./pharmacy/companion";
import { identifierOf } from "./plans";

export type ClaimType = "837p" | "837i" | "837d";

export interface Organization {
  name: string;
  id: string;
}

/** What a program's companion guides ask of one plan's files. */
export interface Companion {
  /** ISA06 and ISA08. */
  interchange: { sender: string; receiver: string };
  /** GS02 and GS03. */
  group: { sender: string; receiver: string };
  /** The plan's ID as submitter and as payer. */
  submitterId: string;
  state: Organization;
  /** The elements of a second PER. */
  attestation?: readonly string[];
  /** Whether claims say what the plan allowed, in CN1. */
  contracts?: boolean;
  /** Faults against its own claim rules, which take turns with the national ones. */
  rejects?: readonly SampleFault[];
  /** The pends that it has on a professional claim, beyond those of every program. */
  pends?: readonly PendKind[];
  /** The only faults that pend, in a state that denies a claim for the others. */
  onlyPends?: readonly PendKind[];
}

/** What a program says of its samples. */
export interface Tailoring {
  companionOf(plan: Demo["plans"][number]): Companion;
  /** The version of its 276, if it takes one. */
  inquiries?: "4010" | "5010";
  /** How a plan writes NCPDP, if it takes that. */
  pharmacy?(plan: Demo["plans"][number]): PharmacyCompanion;
  /** The name that its convention gives a file, if it has one. */
  nameOf?(type: string, plan: Plan, options: SampleOptions): string | undefined;
}

/** For a program in which a plan goes by its plan ID everywhere, and the state by one ID too. */
export function plainCompanion(plan: Plan, state: Organization): Companion {
  const parties = { sender: identifierOf(plan, "plan-id"), receiver: state.id };
  return { interchange: parties, group: parties, submitterId: parties.sender, state };
}
