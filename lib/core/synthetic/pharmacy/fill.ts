import type { LineChoice } from "../../demo";
import type { Values } from "../../ncpdp/writer";
import { NDC, NPI } from "../../ncpdp/layouts";
import { addDays, type Day } from "../../values/day";
import { type Cents, sum } from "../../values/money";
import type { Random } from "../random";
import type { Resident } from "../roster";
import type { Clinician } from "../world";
import type { PharmacyCompanion } from "./companion";
import { ndcOf, type Pharmacy, type Product, PRODUCTS } from "./stock";

/** One product, dispensed to one member. */
export interface Fill {
  member: Resident;
  day: Day;
  pharmacy: Pharmacy;
  prescriber: Clinician;
  product: Product;
  prescriptionNumber: number;
}

const DISPENSING_FEE = 175;
const ADMINISTRATION_FEE = 1200;
/** In percent. */
const INSURED_UNKNOWN_TO_STATE = 6;

const SIZES: Readonly<
  Record<Product["form"], readonly { quantity: number; daysSupply: number; unit: string }[]>
> = {
  tablet: [
    { quantity: 30, daysSupply: 30, unit: "EA" },
    { quantity: 60, daysSupply: 30, unit: "EA" },
    { quantity: 90, daysSupply: 90, unit: "EA" },
    { quantity: 14, daysSupply: 7, unit: "EA" },
  ],
  liquid: [
    { quantity: 120, daysSupply: 12, unit: "ML" },
    { quantity: 37.5, daysSupply: 5, unit: "ML" },
  ],
  vaccine: [{ quantity: 1, daysSupply: 1, unit: "EA" }],
  compound: [{ quantity: 60, daysSupply: 30, unit: "GM" }],
};

/** The product is the first ingredient, and has half the weight and what is left of the cost. */
function compoundOf({ ndc }: Product, quantity: number, cost: Cents, random: Random): Values {
  const bases = Array.from({ length: random.between(1, 2) }, (_, index) => ({
    ndc: ndcOf(PRODUCTS.length + index),
    cost: Math.round(cost / 10),
  }));
  const main = { ndc, cost: cost - sum(bases, (base) => base.cost) };
  return {
    productQualifier: "00",
    productId: "0",
    compoundCode: "2",
    dosageForm: "03",
    unitForm: 2,
    ingredients: [main, ...bases].map((each) => ({
      ingredientQualifier: NDC,
      ingredientId: each.ndc,
      ingredientQuantity: quantity / 2 / (each === main ? 1 : bases.length),
      costOfIngredient: each.cost,
    })),
  };
}

/** The plan comes after any other payer. */
function paymentOf(
  { member, day }: Fill,
  due: Cents,
  companion: PharmacyCompanion,
  random: Random,
  paid?: Cents,
): Values {
  const payer = (
    coverageType: string,
    payerQualifier: string,
    payerId: string,
    amountPaid: Cents,
    days: number,
  ): Values => ({
    coverageType,
    payerQualifier,
    payerId,
    paidOn: addDays(day, days),
    payments: [{ paidQualifier: companion.version === "51" ? "08" : "07", amountPaid }],
  });
  const coverage = member.otherCoverage?.[0]?.kind;
  const days = random.between(3, 14);
  if (!random.chance(INSURED_UNKNOWN_TO_STATE) && !coverage)
    return { payers: [payer("01", "99", companion.payerId, paid ?? due, days)] };
  const first = Math.round(due * 0.75);
  return {
    otherCoverage: 2,
    payers: [
      payer("01", "03", coverage === "medicare" ? "MEDICARE" : "999210", first, 0),
      payer("02", "99", companion.payerId, paid ?? due - first, days),
    ],
  };
}

export function inventClaim(
  fill: Fill,
  companion: PharmacyCompanion,
  random: Random,
  chosen?: LineChoice,
): Values {
  const { product, prescriber, day } = fill;
  const isVaccine = product.form === "vaccine";
  const size = random.pick(SIZES[product.form]);
  const quantity = chosen?.units ?? size.quantity;
  const fillNumber = isVaccine ? 0 : random.between(0, 3);
  const fee = isVaccine ? ADMINISTRATION_FEE : DISPENSING_FEE;
  const due = chosen?.charge ?? Math.round(product.price * quantity) + fee;
  const payment = paymentOf(fill, due, companion, random, chosen?.paid);
  return {
    prescriptionQualifier: "1",
    prescriptionNumber: fill.prescriptionNumber,
    productQualifier: NDC,
    productId: product.ndc,
    ...size,
    quantity,
    fillNumber,
    compoundCode: "1",
    dispenseAsWritten: 0,
    writtenOn: addDays(day, -fillNumber * size.daysSupply - random.between(0, 3)),
    prescriberQualifier: NPI,
    prescriberId: prescriber.npi,
    prescriberLastName: prescriber.lastName,
    ...payment,
    ingredientCost: due - fee,
    ...(isVaccine
      ? { incentive: fee, reviews: [{ reviewCounter: 1, professionalService: "MA" }] }
      : { dispensingFee: fee }),
    usualCharge: Math.round(due * 1.2),
    grossDue: due,
    ...(product.form === "compound" && compoundOf(product, quantity, due - fee, random)),
  };
}

/** A reversal names the fill, and says no more of it. */
export function reversalOf(claim: Values): Values {
  const { prescriptionQualifier, prescriptionNumber, productQualifier, productId, fillNumber } = claim;
  return { prescriptionQualifier, prescriptionNumber, productQualifier, productId, fillNumber };
}
