/** X12 from a sender that is none of the programs. Only what the standards themselves say is put into words. */
import type { ResponseKind } from "../responses/response";
import { acknowledger } from "../x12/acks";
import { tabulate834 } from "../x12/enrollment/tables";
import { OF_ANY_PAYER } from "../x12/remittance/cells";
import { remittanceTables } from "../x12/remittance/tables";
import { explainClaimStatus } from "./claim-status";
import { premiumTables } from "./premiums";

const ACKNOWLEDGMENTS = [
  ...acknowledger({ claims: "277ca" }).kinds,
  ...acknowledger({ claims: "824" }).kinds.slice(-1),
];

export const NATIONAL_KINDS: readonly ResponseKind[] = [
  // Other systems send them in other versions too. The 277CA's alone tells it from another 277.
  ...ACKNOWLEDGMENTS.map((each) =>
    each.kind === "277ca" ? each : { ...each, sign: { set: each.kind.toUpperCase() } },
  ),
  {
    kind: "277",
    sign: { set: "277" },
    title: "277 claim status",
    purpose: "Says where each claim stands with its payer.",
    explain: explainClaimStatus,
  },
  {
    kind: "835",
    sign: { set: "835" },
    title: "835 remittance advice",
    purpose: "Says what was paid for each claim, and why that differs from the charge.",
    tables: (text) => remittanceTables(text, "Settled by earlier payers", OF_ANY_PAYER),
  },
  {
    kind: "820",
    sign: { set: "820" },
    title: "820 premium payment",
    purpose: "Says what was paid to a plan, and for whom.",
    tables: premiumTables,
  },
  {
    kind: "834",
    sign: { set: "834" },
    title: "834 enrollment",
    purpose: "Says who has joined or left a plan, and what has changed for its members.",
    tables: (text) => tabulate834(text, "changes"),
  },
];
