import type { Standing } from "../../encounter/encounter";
import type { Combined, EarlierEncounter, ImportError, Row } from "../kind";
import { Fault, type Fields, type Read, type Values } from "../table/field";
import { quoted } from "../table/sheet";
import { oneOf } from "../table/words";
import { checkLine, claimOf, EXAMPLE_STAY, EXAMPLE_VISIT, inLineOrder } from "./claim";
import { CLAIM_FIELDS, LINE_FIELDS } from "./claim-fields";
import { PLAN_ID } from "./common-fields";
import { agreed, outcome } from "./rows";
import { tableKind } from "./table-kind";
import { knownPlan, stateCode } from "./values";

const STANDINGS = {
  approved: { status: "approved", deniedBy: null },
  "denied by the state": { status: "denied", deniedBy: "state" },
  "denied by the plan": { status: "denied", deniedBy: "plan" },
  voided: { status: "voided", deniedBy: null },
  replaced: { status: "replaced", deniedBy: null },
} as const satisfies Record<string, Standing>;

const settled = oneOf({
  approved: ["paid", "accepted"],
  "denied by the state": ["denied", "denied by state", "state denied"],
  "denied by the plan": ["denied by plan", "plan denied"],
  voided: ["void"],
  replaced: [],
});

const status: Read<keyof typeof STANDINGS> = (text, type, file) => {
  if (/^pend/i.test(text))
    throw new Fault(
      "A pend cannot be imported, since its edits would not come with it. Leave it out, and have the plan send it again.",
    );
  return settled(text, type, file);
};

const FIELDS = {
  crn: {
    heading: "CRN",
    aliases: ["Claim reference number", "TCN"],
    required: true,
    filled: true,
    read: stateCode,
    meaning: "The state's number for the encounter, without a line number.",
  },
  planId: { ...PLAN_ID, required: true, filled: true },
  status: {
    heading: "Status",
    aliases: ["Line status", "Encounter status"],
    required: true,
    filled: true,
    read: status,
    meaning: "The line's: approved, denied by the state, denied by the plan, voided or replaced.",
  },
  ...CLAIM_FIELDS,
  claimId: {
    ...CLAIM_FIELDS.claimId,
    aliases: ["Claim ID", "Claim no", "Plan claim number"],
    meaning: "The plan's own number for the claim.",
  },
  ...LINE_FIELDS,
} as const satisfies Fields;

/** Why this cannot be one of a program's CRNs, if it cannot. */
export function crnFault(crn: string, digits: number): string | undefined {
  if (crn.length === digits && /^[1-9]\d*$/.test(crn)) return undefined;
  return `${quoted(crn)} is not one of this program's CRNs, which have ${digits} digits and do not begin with 0.`;
}

function combine(unordered: readonly Row<Values<typeof FIELDS>>[]): Combined<EarlierEncounter> {
  const errors: ImportError[] = [];
  const rows = inLineOrder(unordered, errors);
  const { planId = "" } = agreed(rows, ["planId"], FIELDS, errors);
  const encounter = claimOf(rows, errors);
  // An encounter is voided or replaced as a whole.
  if (rows.some(({ value }) => value.status === "voided" || value.status === "replaced"))
    agreed(rows, ["status"], FIELDS, errors);
  const lines: Standing[] = rows.map(({ value }) => STANDINGS[value.status]);
  const whole =
    lines.find((line) => line.status === "approved") ??
    lines.find((line) => line.deniedBy === "state") ??
    lines[0]!;
  encounter.deniedByPlan = whole.deniedBy === "plan";
  return outcome({ crn: rows[0]!.key, planId, ...whole, encounter, lines }, errors);
}

export const EARLIER_ENCOUNTERS = tableKind({
  id: "earlier-encounters",
  title: "Earlier encounters",
  about:
    "The encounters that the state's last system processed, with their CRNs. They enter the ledger, so plans can void and replace them, and they count toward duplicates and limits. One row for each line.",
  noun: ["encounter", "encounters"],
  fields: FIELDS,
  toRow(cells, context) {
    const fault = crnFault(cells.crn, context.crnDigits);
    if (fault) throw new Fault(fault, FIELDS.crn.heading);
    knownPlan(cells.planId, FIELDS.planId.heading, context);
    checkLine(cells, context);
    return { key: cells.crn, value: cells };
  },
  combine,
  // The ledger only appends.
  merge: (stored, incoming) => stored ?? incoming,
  examples(planId, crnDigits) {
    const visit = {
      crn: "1".padStart(crnDigits, "9"),
      planId,
      claimId: "EX-1001",
      ...EXAMPLE_VISIT,
      from: "2025-04-14",
    };
    const stay = { ...EXAMPLE_STAY, memberId: "X00000002" };
    return [
      {
        ...visit,
        status: "Approved",
        number: "1",
        procedure: "97110",
        modifiers: "GP",
        units: "2",
        charge: "90.00",
        paid: "61.00",
      },
      {
        ...visit,
        status: "Denied by the state",
        number: "2",
        procedure: "97140",
        units: "1",
        charge: "45.00",
        paid: "0.00",
      },
      { crn: "2".padStart(crnDigits, "9"), planId, status: "Approved", claimId: "EX-1002", ...stay },
    ];
  },
});
