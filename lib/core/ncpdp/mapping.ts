import {
  citesOriginal,
  type Encounter,
  type Payer,
  type Prescription,
  type Provider,
  REPLACEMENT,
  type ServiceLine,
  VOID,
} from "../encounter/encounter";
import { fillKey } from "../encounter/prescription";
import type { Cents } from "../values/money";
import type { FieldKey } from "./dictionary";
import { MEDICAID_ID, NPI } from "./layouts";
import { diagnosisOf, hasRejected, isAdministered, isNdc, paidBy } from "./meanings";
import type { Fields, Tailoring } from "./rules";

const FREQUENCIES: Readonly<Record<string, string>> = { B1: "1", B2: VOID, B3: REPLACEMENT };
const SEXES: Readonly<Record<string, string>> = { 0: "U", 1: "M", 2: "F" };
const SEQUENCES: Readonly<Record<string, string>> = { "01": "P", "02": "S", "03": "T" };

function hasSendersId(payer: Fields): boolean {
  return payer.text("payerId") === payer.text("senderId");
}

/** The plan's own entry among a claim's payers. */
export function planAmong(claim: Fields, { isPlan = hasSendersId }: Tailoring): Fields | undefined {
  return claim.groups("payers").find((payer) => isPlan(payer));
}

export function claimIdField(claim: Fields, { claimId = "alternateId" }: Tailoring): FieldKey {
  return claim.has(claimId) ? claimId : "prescriptionNumber";
}

/** An ID of any other kind keeps its qualifier, since its digits may be the state's ID of another provider. */
function providerOf(claim: Fields, qualifier: FieldKey, key: FieldKey): Provider {
  const [kind, id] = [claim.text(qualifier), claim.text(key)];
  const stateId = kind === NPI ? "" : kind === MEDICAID_ID ? id : `${kind}-${id}`;
  return { npi: kind === NPI ? id : "", stateId, name: "", firstName: "" };
}

function payerOf(payer: Fields): Payer {
  const sequence = SEQUENCES[payer.text("coverageType")] ?? "U";
  return { id: payer.text("payerId"), name: "", sequence, paid: paidBy(payer) };
}

function prescriptionOf(claim: Fields): Prescription {
  const prescription: Prescription = {
    number: String(claim.number("prescriptionNumber")),
    fill: claim.number("fillNumber") ?? 0,
    writtenOn: claim.day("writtenOn"),
    dispenseAsWritten: claim.text("dispenseAsWritten"),
    ingredientCost: claim.number("ingredientCost"),
    dispensingFee: claim.number("dispensingFee"),
    incentive: claim.number("incentive"),
    usualCharge: claim.number("usualCharge"),
  };
  if (isAdministered(claim)) prescription.administered = true;
  const ingredients = claim.groups("ingredients");
  if (ingredients.length > 0) {
    prescription.ingredients = ingredients.map((each) => ({
      ndc: each.text("ingredientId"),
      quantity: each.number("ingredientQuantity"),
      cost: each.number("costOfIngredient"),
    }));
  }
  return prescription;
}

function lineOf(
  claim: Fields,
  { ingredients }: Prescription,
  charge: Cents,
  paid: Cents | null,
): ServiceLine {
  const day = claim.day("serviceDate");
  const product = claim.text("productId");
  const quantity = claim.number("quantity") ?? 0;
  const line: ServiceLine = {
    procedure: "",
    modifiers: [],
    from: day,
    to: day,
    units: quantity,
    charge,
    allowed: null,
    paid,
    diagnosisPointers: [],
    ndc: ingredients?.[0]?.ndc ?? (isNdc(product) ? product : ""),
    placeOfService: "",
    renderingProvider: null,
    pickUp: null,
    dropOff: null,
    drug: { quantity, unit: claim.text("unit") },
    daysSupply: claim.number("daysSupply"),
  };
  if (claim.has("prescriberId")) {
    line.referringProvider = providerOf(claim, "prescriberQualifier", "prescriberId");
    line.referringProvider.name = claim.text("prescriberLastName");
    line.referringProvider.firstName = claim.text("prescriberFirstName");
  }
  return line;
}

function citationIn(claim: Fields, encounter: Encounter, { cites, isCitation }: Tailoring): string {
  if (!cites) return citesOriginal(encounter) ? fillKey(encounter) : "";
  const cited = claim.text(cites);
  return citesOriginal(encounter) || isCitation?.(cited) ? cited : "";
}

/** For a claim that no edit has rejected. */
export function toEncounter(claim: Fields, tailoring: Tailoring): Encounter {
  const plan = planAmong(claim, tailoring);
  const paid = plan ? paidBy(plan) : null;
  const charge = claim.number("grossDue") ?? 0;
  const prescription = prescriptionOf(claim);
  const encounter: Encounter = {
    form: "pharmacy",
    claimId: claim.text(claimIdField(claim, tailoring)),
    patientAccount: prescription.number,
    medicalRecord: "",
    frequency: FREQUENCIES[claim.text("transactionCode")]!,
    originalClaim: "",
    submitterId: tailoring.submitterId?.(claim) ?? claim.text("senderId"),
    deniedByPlan: plan !== undefined && !paid && hasRejected(plan),
    member: {
      id: claim.text("cardholderId"),
      lastName: claim.text("lastName") || claim.text("cardholderLastName"),
      firstName: claim.text("firstName") || claim.text("cardholderFirstName"),
      middleName: "",
      birthDate: claim.day("birthDate"),
      sex: SEXES[claim.text("sex")] ?? "",
    },
    billingProvider: providerOf(claim, "pharmacyQualifier", "pharmacyId"),
    renderingProvider: null,
    referringProvider: null,
    serviceFacility: null,
    placeOfService: "",
    charge,
    paid,
    diagnoses: claim.groups("diagnoses").flatMap((each) => diagnosisOf(each) ?? []),
    pickUp: null,
    dropOff: null,
    payers: claim.groups("payers").map(payerOf),
    lines: [lineOf(claim, prescription, charge, paid)],
    prescription,
  };
  encounter.originalClaim = citationIn(claim, encounter, tailoring);
  if (plan?.has("paidOn")) encounter.decidedOn = plan.day("paidOn");
  const copayment = claim.number("patientPaid");
  if (copayment !== null) encounter.copayment = copayment;
  return encounter;
}
