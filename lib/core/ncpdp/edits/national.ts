/** The rules on what a claim says, which hold in every program. */
import type { Flag } from "../../edits/edit";
import { DIAGNOSIS_SET_NAMES, diagnosisSetOn, isDiagnosisShape } from "../../values/codes";
import { formatDay } from "../../values/day";
import { formatDollars, sum } from "../../values/money";
import { isNpi } from "../../values/npi";
import { type FieldKey, titleOf } from "../dictionary";
import { NDC, NPI } from "../layouts";
import { diagnosisOf, isCompound, isNdc } from "../meanings";
import { writeAmount } from "../numbers";
import type { Fields, NcpdpEdit } from "../rules";
import { OUR_RULES, TELECOMMUNICATION } from "./declared";

const ON_CLAIM = { severity: "reject-record", source: TELECOMMUNICATION, on: "claim" } as const;
const ON_BILLING = { ...ON_CLAIM, transactions: ["B1", "B3"] } as const;

const NPI_FIX = "Correct the NPI. If the ID is of another kind, send that kind's qualifier in place of 01.";
const NDC_FIX =
  "Send the 11 digits of the NDC with no hyphens, padded with zeros to 5, 4 and 2, under the qualifier 03.";

function checkNpi(part: Fields, qualifier: FieldKey, key: FieldKey, flag: Flag): void {
  const id = part.text(key);
  if (id === "" || part.text(qualifier) !== NPI || isNpi(id)) return;
  const fault = /^\d{10}$/.test(id) ? "its check digit is wrong" : "an NPI is 10 digits";
  flag({ at: part.at(key), message: `${titleOf(key)} is sent as the NPI ${id}, but ${fault}.` });
}

function checkNdc(part: Fields, qualifier: FieldKey, key: FieldKey, flag: Flag): void {
  const [kind, id] = [part.text(qualifier), part.text(key)];
  if (kind !== NDC) {
    const message = `${titleOf(qualifier)} is ${kind}, but a drug must be given by its NDC.`;
    flag({ at: part.at(qualifier), message, expected: NDC });
  } else if (!isNdc(id)) {
    flag({
      at: part.at(key),
      message: `${titleOf(key)} is ${id}, which is not an NDC.`,
      expected: "11 digits",
    });
  }
}

const TAXES: readonly FieldKey[] = ["flatTax", "percentageTax"];
const COSTS: readonly FieldKey[] = ["ingredientCost", "dispensingFee", "serviceFee", "incentive"];
const MEASURES: readonly FieldKey[] = ["quantity", "daysSupply"];

export const NATIONAL_EDITS: readonly NcpdpEdit[] = [
  {
    ...ON_CLAIM,
    on: "transmission",
    code: "ncpdp-pharmacy-npi",
    title: "The pharmacy's NPI is not valid",
    fix: NPI_FIX,
    check: (part, flag) => checkNpi(part, "pharmacyQualifier", "pharmacyId", flag),
  },
  {
    ...ON_CLAIM,
    on: "transmission",
    code: "ncpdp-service-future",
    title: "The date of service is in the future",
    fix: "Correct the date of service.",
    ack: "82",
    check(part, flag, { asOf }) {
      const day = part.day("serviceDate");
      if (day <= asOf) return;
      flag({
        at: part.at("serviceDate"),
        message: `The date of service, ${formatDay(day)}, has not come yet.`,
      });
    },
  },
  {
    ...ON_BILLING,
    on: "transmission",
    code: "ncpdp-before-birth",
    title: "The date of service is before the patient's birth",
    fix: "Correct the birth date or the date of service.",
    ack: "P6",
    check(part, flag) {
      const [born, day] = [part.day("birthDate"), part.day("serviceDate")];
      if (born <= day) return;
      const message = `The birth date, ${formatDay(born)}, is after the date of service, ${formatDay(day)}.`;
      flag({ at: part.at("birthDate"), message });
    },
  },
  {
    ...ON_BILLING,
    code: "ncpdp-written-after-fill",
    title: "The prescription was written after it was filled",
    fix: "Correct the date written or the date of service.",
    ack: "AB",
    check(claim, flag) {
      const [written, day] = [claim.day("writtenOn"), claim.day("serviceDate")];
      if (written <= day) return;
      const message = `The prescription was written on ${formatDay(written)}, but filled on ${formatDay(day)}.`;
      flag({ at: claim.at("writtenOn"), message });
    },
  },
  {
    ...ON_BILLING,
    code: "ncpdp-compound",
    title: "The compound code and the ingredients disagree",
    fix: "Give a compound the code 2 and its ingredients in the compound segment (AM10). Give any other drug neither.",
    check(claim, flag) {
      const hasIngredients = claim.groups("ingredients").length > 0;
      if (hasIngredients === isCompound(claim)) return;
      if (hasIngredients) {
        const message = "The claim has ingredients, but is not marked as a compound.";
        return flag({ at: claim.at("compoundCode"), message, expected: "2" });
      }
      // Version 5.1 lets a compound go by one of its ingredients.
      if (claim.text("version") === "51" && isNdc(claim.text("productId"))) return;
      flag({
        at: claim.at("compoundCode"),
        message: "The claim is marked as a compound, but has no ingredients.",
        ack: "PF",
      });
    },
  },
  {
    ...ON_CLAIM,
    code: "ncpdp-ndc",
    title: "The drug is not given by an NDC",
    fix: NDC_FIX,
    check(claim, flag) {
      for (const each of claim.groups("ingredients"))
        checkNdc(each, "ingredientQualifier", "ingredientId", flag);
      // A compound has zeros for its product, and its reversal need not say that it is one.
      const mayBeCompound = isCompound(claim) || claim.text("transactionCode") === "B2";
      if (mayBeCompound && claim.number("productId") === 0) return;
      checkNdc(claim, "productQualifier", "productId", flag);
    },
  },
  {
    ...ON_BILLING,
    code: "ncpdp-nothing-dispensed",
    title: "The quantity or the days supply is zero",
    fix: "Send what was dispensed. To take back a fill, send a reversal (B2).",
    source: OUR_RULES,
    check(claim, flag) {
      for (const key of MEASURES) {
        if (claim.number(key) === 0) flag({ at: claim.at(key), message: `${titleOf(key)} is zero.` });
      }
    },
  },
  {
    ...ON_BILLING,
    code: "ncpdp-prescriber-npi",
    title: "The prescriber's NPI is not valid",
    fix: NPI_FIX,
    check: (claim, flag) => checkNpi(claim, "prescriberQualifier", "prescriberId", flag),
  },
  {
    ...ON_BILLING,
    code: "ncpdp-negative-charge",
    title: "The gross amount due is negative",
    fix: "Check the amount's last character, which carries its sign. To take back a fill, send a reversal (B2).",
    source: OUR_RULES,
    check(claim, flag) {
      const due = claim.number("grossDue") ?? 0;
      if (due < 0)
        flag({ at: claim.at("grossDue"), message: `The gross amount due is ${formatDollars(due)}.` });
    },
  },
  {
    ...ON_BILLING,
    code: "ncpdp-gross-due",
    title: "The gross amount due is not the sum of its parts",
    fix: "Make it the sum of the ingredient cost, the fees, the incentive, the other amounts claimed and any taxes.",
    ack: "R9",
    check(claim, flag) {
      const due = claim.number("grossDue");
      const amountOf = (key: FieldKey): number => claim.number(key) ?? 0;
      const others = sum(claim.groups("otherAmounts"), (other) => other.number("otherAmount") ?? 0);
      const untaxed = sum(COSTS, amountOf) + others;
      if (due === untaxed || !claim.has("ingredientCost")) return;
      const total = untaxed + sum(TAXES, amountOf);
      if (due === total) return;
      flag({
        at: claim.at("grossDue"),
        message: `The gross amount due is ${formatDollars(due ?? 0)}, but its parts add up to ${formatDollars(total)}.`,
        expected: writeAmount(total),
      });
    },
  },
  {
    ...ON_BILLING,
    code: "ncpdp-diagnosis",
    title: "The diagnosis is not of the code set for the date of service",
    fix: "Send ICD-9 under the qualifier 01 before October 2015, and ICD-10 under 02 from then on.",
    check(claim, flag) {
      for (const each of claim.groups("diagnoses")) {
        const sent = diagnosisOf(each);
        const due = diagnosisSetOn(claim.day("serviceDate"));
        if (sent && sent.set !== due) {
          const message = `The diagnosis is sent as ${DIAGNOSIS_SET_NAMES[sent.set]}, but the date of service calls for ${DIAGNOSIS_SET_NAMES[due]}.`;
          flag({ at: each.at("diagnosisQualifier"), message });
        } else if (sent && !isDiagnosisShape(due, sent.code)) {
          flag({
            at: each.at("diagnosis"),
            message: `${sent.code} is not like an ${DIAGNOSIS_SET_NAMES[due]} code.`,
          });
        }
      }
    },
  },
];
