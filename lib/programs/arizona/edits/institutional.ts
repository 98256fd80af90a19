import type { Place } from "@/lib/core/edits/finding";
import { COVERED_DAYS } from "@/lib/core/encounter/stays";
import { daysBetween } from "@/lib/core/values/day";
import { sum } from "@/lib/core/values/money";
import { countOf } from "@/lib/core/values/words";
import { serviceOf } from "@/lib/core/x12/claims/claim-parts";
import { type HealthCode, healthCodesOf } from "@/lib/core/x12/claims/health-codes";
import type { X12Edit } from "@/lib/core/x12/edit";
import { isFinerThan } from "@/lib/core/x12/edits/amounts";
import { CAS_REASONS } from "@/lib/core/x12/edits/payments";
import { expectThat } from "@/lib/core/x12/expect";
import type { Loop } from "@/lib/core/x12/loop";
import { COMPANION_GUIDE, ENCOUNTER_MANUAL } from "./sources";
import { isStay, needsCoveredDays } from "./stay";

const BIRTH_WEIGHT = "54";
const NEWBORN_DAYS = 14;
const COPAYMENT = "3";

function mustReportDays(claim: Loop): boolean {
  return needsCoveredDays(claim.head.text(5, 1));
}

function valueCode(claim: Loop, wanted: string): HealthCode | undefined {
  return healthCodesOf(claim).value.find(({ code }) => code === wanted);
}

/** At the claim's other value codes, if it has any. */
function placeForValue(claim: Loop): Place {
  return claim.find("HI", "BE")?.at() ?? claim.missing("HI", "BE");
}

function ageAtAdmission(claim: Loop): number {
  const patient = claim.findAbove("2000C")?.getLoop("2010CA") ?? claim.above("2000B").getLoop("2010BA");
  const admission = claim.find("DTP", "435") ?? claim.get("DTP", "434");
  return daysBetween(patient.get("DMG").day(2), admission.day(3));
}

function quantity(segment: string, position: number): X12Edit {
  return {
    code: "az-quantity",
    severity: "reject-record",
    title: "The units or the drug quantity are too large or too precise",
    fix: "Send at most eight digits before the decimal point, and three after it.",
    source: COMPANION_GUIDE,
    ack: segment === "CTP" ? "A7:216" : "A7:476",
    replaces: [{ code: "units-precision" }],
    segment,
    check(found, flag) {
      const fits = Math.abs(found.decimal(position)) < 1e8 && !isFinerThan(3, found, position);
      expectThat(found, position, fits, "at most 99999999.999, with no more decimal places than that", flag);
    },
  };
}

export const INSTITUTIONAL_EDITS: readonly X12Edit[] = [
  {
    code: "32006",
    severity: "reject-record",
    title: "Covered days are required for inpatient encounters",
    fix: "Send value code 80 in HI*BE, with the number of days that your plan covered.",
    source: ENCOUNTER_MANUAL,
    ack: "A6:456",
    loops: ["2300"],
    when: mustReportDays,
    check(claim, flag) {
      if (valueCode(claim, COVERED_DAYS)) return;
      const billType = claim.head.text(5, 1);
      const message = `Bill type ${billType} is inpatient, but the claim has no value code 80 with its covered days.`;
      flag({ at: placeForValue(claim), message });
    },
  },
  {
    code: "az-covered-days-outpatient",
    severity: "warning",
    title: "An outpatient claim reports covered days",
    fix: "Send value code 80 only for a stay, or correct the bill type.",
    source: ENCOUNTER_MANUAL,
    loops: ["2300"],
    onlyWith: ["HI*BE"],
    check(claim, flag) {
      const billType = claim.head.text(5, 1);
      const days = isStay(billType) ? undefined : valueCode(claim, COVERED_DAYS);
      if (!days) return;
      const message = `Bill type ${billType} is not inpatient, but the claim has value code 80.`;
      flag({ at: days.hi.at(days.position, 2), message });
    },
  },
  {
    code: "az-birth-weight",
    severity: "reject-record",
    title: "A newborn's stay has no birth weight",
    fix: `For a patient admitted at ${NEWBORN_DAYS} days old or less, send value code 54 in HI*BE, with the birth weight in whole grams.`,
    source: COMPANION_GUIDE,
    ack: "A6:273",
    loops: ["2300"],
    when: mustReportDays,
    check(claim, flag) {
      const age = ageAtAdmission(claim);
      if (age < 0 || age > NEWBORN_DAYS) return;
      const weight = valueCode(claim, BIRTH_WEIGHT);
      if (!weight) {
        const message = `The patient was ${countOf(age, "day")} old at admission, so the birth weight is required.`;
        return flag({ at: placeForValue(claim), message });
      }
      const grams = weight.hi.decimal(weight.position, 5);
      if (Number.isInteger(grams) && grams > 0) return;
      const message = `The birth weight is ${grams}, but must be a whole number of grams.`;
      flag({ at: weight.hi.at(weight.position, 5), message, ack: "A7:273" });
    },
  },
  {
    code: "az-non-covered-subtracted",
    severity: "reject-record",
    title: "Non-covered charges were taken out of the claim's total",
    fix: "Send in CLM02 the total that the provider billed, non-covered charges included.",
    source: ENCOUNTER_MANUAL,
    ack: "A7:178",
    replaces: [{ code: "claim-total" }, { code: "payer-total" }],
    loops: ["2300"],
    onlyWith: ["SV207"],
    check(claim, flag) {
      const services = claim.findLoops("2400").map(serviceOf);
      const nonCovered = sum(services, (sv2) => sv2.cents(7));
      const billed = sum(services, (sv2) => sv2.cents(3));
      if (nonCovered === 0 || claim.head.cents(2) !== billed - nonCovered) return;
      flag({
        at: claim.head.at(2),
        message: "The total is the lines' charges less their non-covered charges, but must be all of them.",
        expected: (billed / 100).toFixed(2),
      });
    },
  },
  {
    code: "az-contract-id",
    severity: "reject-record",
    title: "The value-based contract ID is too short or too long",
    fix: "Send your plan's contract ID in REF*P4, in 3 to 30 characters.",
    source: COMPANION_GUIDE,
    ack: "A7:21",
    loops: ["2300"],
    onlyWith: ["REF*P4"],
    check(claim, flag) {
      const id = claim.find("REF", "P4");
      if (id) expectThat(id, 2, /^.{3,30}$/.test(id.text(2)), "3 to 30 characters long", flag);
    },
  },
  {
    code: "az-copay-on-claim",
    severity: "warning",
    title: "A co-pay is reported on the claim, not on a line",
    fix: "Report an institutional claim's co-pay in the CAS of loop 2430.",
    source: COMPANION_GUIDE,
    loops: ["2320"],
    onlyWith: ["CAS*PR"],
    check(coverage, flag) {
      for (const cas of coverage.findAll("CAS", "PR")) {
        const position = CAS_REASONS.find((each) => cas.is(each, COPAYMENT));
        if (position)
          flag({ at: cas.at(position), message: "This co-pay (reason 3) is on the claim as a whole." });
      }
    },
  },
  quantity("SV2", 5),
  quantity("CTP", 4),
];
