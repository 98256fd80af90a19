import { type Encounter, VOID } from "../../encounter/encounter";
import type { Combined, ImportError, Row } from "../kind";
import type { Fields, Values } from "../table/field";
import { yesOrNo } from "../table/words";
import { checkLine, claimOf, EXAMPLE_STAY, EXAMPLE_VISIT, inLineOrder } from "./claim";
import { CLAIM_FIELDS, LINE_FIELDS } from "./claim-fields";
import { agreed, outcome } from "./rows";
import { tableKind } from "./table-kind";

const FIELDS = {
  ...CLAIM_FIELDS,
  ...LINE_FIELDS,
  voided: {
    heading: "Voided",
    aliases: ["Void", "Reversed"],
    read: yesOrNo,
    meaning: "Yes removes a claim that was loaded before.",
  },
} as const satisfies Fields;

function combine(rows: readonly Row<Values<typeof FIELDS>>[]): Combined<Encounter> {
  const errors: ImportError[] = [];
  const claim = claimOf(inLineOrder(rows, errors), errors);
  if (agreed(rows, ["voided"], FIELDS, errors).voided) claim.frequency = VOID;
  return outcome(claim, errors);
}

export const FEE_FOR_SERVICE = tableKind({
  id: "fee-for-service",
  title: "Fee-for-service claims",
  about:
    "The claims that the state paid itself, which count toward duplicates and limits. One row for each paid line. A claim replaces the stored one of its number.",
  noun: ["claim", "claims"],
  fields: FIELDS,
  toRow(cells, context) {
    checkLine(cells, context);
    return { key: cells.claimId, value: cells };
  },
  combine,
  merge: (stored, incoming) => (incoming?.frequency === VOID ? undefined : (incoming ?? stored)),
  examples: () => [
    {
      claimId: "X2507600001",
      ...EXAMPLE_VISIT,
      number: "1",
      procedure: "97110",
      modifiers: "GP",
      units: "2",
      charge: "90.00",
      paid: "58.40",
    },
    {
      claimId: "X2507600001",
      ...EXAMPLE_VISIT,
      number: "2",
      procedure: "97140",
      modifiers: "GP",
      units: "1",
      charge: "45.00",
      paid: "26.75",
    },
    { claimId: "X2514200002", ...EXAMPLE_STAY },
  ],
});
