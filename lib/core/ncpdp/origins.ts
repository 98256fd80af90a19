import type { Claim } from "../encounter/adjudicate";
import {
  citesOriginal,
  type Encounter,
  type Ingredient,
  type Patient,
  type Payer,
  type Prescription,
  type ServiceLine,
} from "../encounter/encounter";
import { Origin, packOrigins } from "../encounter/origins";
import type { FieldKey } from "./dictionary";
import { claimIdField, planAmong } from "./mapping";
import { diagnosisOf } from "./meanings";
import type { Fields, Tailoring } from "./rules";

/** Tracing origins costs more than mapping does, so it waits until they are asked for. */
export class TracedClaim implements Claim {
  private traced: string | undefined;

  constructor(
    readonly encounter: Encounter,
    private readonly claim: Fields,
    private readonly tailoring: Tailoring,
  ) {}

  get origins(): string {
    return (this.traced ??= packOrigins(trace(this.encounter, this.claim, this.tailoring)));
  }
}

type KeysOf<Shape> = { readonly [Key in keyof Shape]?: FieldKey };

const OF_CLAIM: KeysOf<Encounter> = {
  form: "prescriptionNumber",
  patientAccount: "prescriptionNumber",
  frequency: "transactionCode",
  billingProvider: "pharmacyId",
  charge: "grossDue",
  copayment: "patientPaid",
};

const OF_MEMBER: KeysOf<Patient> = {
  id: "cardholderId",
  lastName: "lastName",
  firstName: "firstName",
  birthDate: "birthDate",
  sex: "sex",
};

const OF_LINE: KeysOf<ServiceLine> = {
  procedure: "productId",
  from: "serviceDate",
  to: "serviceDate",
  units: "quantity",
  charge: "grossDue",
  ndc: "productId",
  drug: "quantity",
  daysSupply: "daysSupply",
  referringProvider: "prescriberId",
};

const OF_PRESCRIPTION: KeysOf<Prescription> = {
  number: "prescriptionNumber",
  fill: "fillNumber",
  writtenOn: "writtenOn",
  dispenseAsWritten: "dispenseAsWritten",
  ingredientCost: "ingredientCost",
  dispensingFee: "dispensingFee",
  incentive: "incentive",
  usualCharge: "usualCharge",
};

const OF_INGREDIENT: KeysOf<Ingredient> = {
  ndc: "ingredientId",
  quantity: "ingredientQuantity",
  cost: "costOfIngredient",
};
const OF_PAYER: KeysOf<Payer> = { id: "payerId", sequence: "coverageType" };

function origin(part: Fields, key: FieldKey): Origin {
  return new Origin(part.at(key));
}

/** Has the shape's own keys in their order, which is how origins are found again. */
function traced<Shape extends object>(
  shape: Shape,
  keys: KeysOf<Shape>,
  part: Fields,
): Record<string, unknown> {
  const tree: Record<string, unknown> = {};
  for (const name in shape) {
    const key = keys[name];
    tree[name] = key ? origin(part, key) : null;
  }
  return tree;
}

function paymentOf(payer: Fields): Origin {
  return origin(payer.groups("payments")[0] ?? payer, "amountPaid");
}

function trace(encounter: Encounter, claim: Fields, tailoring: Tailoring): object {
  const [payers, ingredients] = [claim.groups("payers"), claim.groups("ingredients")];
  const plan = planAmong(claim, tailoring);
  const tree = traced(encounter, OF_CLAIM, claim);
  const line = traced(encounter.lines[0]!, OF_LINE, claim);
  const prescription = traced(encounter.prescription!, OF_PRESCRIPTION, claim);

  tree.claimId = origin(claim, claimIdField(claim, tailoring));
  if (encounter.originalClaim || citesOriginal(encounter))
    tree.originalClaim = origin(claim, tailoring.cites ?? "prescriptionNumber");
  tree.member = traced(encounter.member, OF_MEMBER, claim);
  tree.diagnoses = claim
    .groups("diagnoses")
    .flatMap((each) => (diagnosisOf(each) ? origin(each, "diagnosis") : []));
  tree.payers = encounter.payers.map((payer, index) => ({
    ...traced(payer, OF_PAYER, payers[index]!),
    paid: paymentOf(payers[index]!),
  }));
  if (plan) tree.paid = line.paid = paymentOf(plan);
  if (plan && encounter.decidedOn) tree.decidedOn = origin(plan, "paidOn");
  if (ingredients[0]) {
    line.ndc = origin(ingredients[0], "ingredientId");
    prescription.ingredients = encounter.prescription!.ingredients!.map((each, index) =>
      traced(each, OF_INGREDIENT, ingredients[index]!),
    );
  }
  tree.lines = [line];
  tree.prescription = prescription;
  return tree;
}
