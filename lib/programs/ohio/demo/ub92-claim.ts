import { isInpatient } from "@/lib/core/encounter/bill-type";
import type { SampleClaim, SampleLine } from "@/lib/core/synthetic/claim";
import type { Organization } from "@/lib/core/synthetic/companion";
import { toCompactDay } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";
import { PROVIDER_DIGITS } from "../edits/provider-numbers";
import { conventionsOf } from "../ub92/conventions";
import { BILL, MEDICAL, OTHER_DIAGNOSES, PATIENT, PAYER, PAYER_DETAIL, PHYSICIANS } from "../ub92/layouts";
import { UB92_SETTINGS } from "../ub92/settings";
import type { ChargeType, Version } from "../ub92/versions";

export const CONVENTIONS = conventionsOf(UB92_SETTINGS);

export interface WrittenClaim {
  records: string[];
  accommodations: Cents;
  ancillaries: Cents;
}

export function providerNumberOf({ practice }: SampleClaim): string {
  return practice.stateId.padStart(PROVIDER_DIGITS, "0");
}

function chargeRecords(
  type: ChargeType,
  lines: readonly SampleLine[],
  claim: SampleClaim,
  version: Version,
): string[] {
  const { layout, lines: slots } = version.charges[type];
  const items = lines.map(({ revenueCode, procedure, modifier, units, charge, day = claim.day }) => ({
    revenueCode,
    units,
    charge,
    nonCovered: 0,
    ...(type === "50"
      ? { rate: charge % units === 0 ? charge / units : 0 }
      : { procedure, modifier1: modifier }),
    ...(type === "61" && { date: toCompactDay(day) }),
  }));
  const records: string[] = [];
  while (items.length > 0) {
    const values = slots.values(items.splice(0, slots.each.length));
    records.push(layout.write({ type, sequence: records.length + 1, claimId: claim.id, ...values }));
  }
  return records;
}

/** A claim whose `charge` is not the sum of its lines has the difference in its record 90. */
export function writeClaim(claim: SampleClaim, plan: Organization, version: Version): WrittenClaim {
  const { id: claimId, member, stay, day, rendering, lines } = claim;
  const opening = { sequence: 1, claimId };
  const isStay = isInpatient(claim.placeOfService);
  const [rooms, others] = [
    lines.filter(({ daily }) => isStay && daily),
    lines.filter(({ daily }) => !(isStay && daily)),
  ];
  const [principal, ...diagnoses] = claim.diagnoses;
  const from = toCompactDay(stay?.from ?? day);
  const names = { lastName: member.lastName, firstName: member.firstName };
  const records = [
    PATIENT.write({
      type: "20",
      claimId,
      ...names,
      sex: member.sex,
      birthDate: toCompactDay(claim.birthDate),
      admissionType: stay ? "2" : "3",
      admissionSource: "1",
      ...(stay && { admissionDate: from, admissionHour: "09", dischargeHour: "11" }),
      from,
      to: toCompactDay(day),
      status: "01",
      paid: 0,
      due: stay?.patientLiability ?? 0,
    }),
    PAYER.write({
      type: "30",
      ...opening,
      source: "D",
      id: plan.id,
      memberId: claim.memberId,
      name: version.name === "6.0" ? `  ${plan.name}` : plan.name,
      ...names,
      relationship: "01",
      coveredDays: stay?.nights ?? 0,
      nonCoveredDays: 0,
      provider: providerNumberOf(claim),
      paid: claim.paid,
      due: 0,
    }),
    ...(claim.cites
      ? [CONVENTIONS.original.field.into(PAYER_DETAIL.write({ type: "31", ...opening }), claim.cites)]
      : []),
    BILL.write({ type: "40", ...opening, billType: claim.placeOfService + claim.frequency }),
    ...chargeRecords("50", rooms, claim, version),
    ...chargeRecords(isStay ? "60" : "61", others, claim, version),
    MEDICAL.write({
      type: "70",
      ...opening,
      principal,
      ...OTHER_DIAGNOSES.values(diagnoses.map((code) => ({ code }))),
      admitting: stay?.diagnosis,
    }),
    PHYSICIANS.write({
      type: "80",
      ...opening,
      ...(rendering && {
        qualifier: "XX",
        attending: rendering.npi,
        attendingName: `${rendering.lastName} ${rendering.firstName}`,
      }),
    }),
  ];

  const accommodations = sum(rooms, ({ charge }) => charge);
  const sums = { accommodations, ancillaries: claim.charge - accommodations };
  const counts = [...version.counts.keys()].map((digit) => [
    digit,
    records.filter(([first]) => first === digit).length,
  ]);
  records.push(
    version.totals.write({
      type: "90",
      claimId,
      records: records.length,
      ...Object.fromEntries(counts),
      remarksFollow: "0",
      ...sums,
      accommodationsNonCovered: 0,
      ancillariesNonCovered: 0,
    }),
  );
  return { records, ...sums };
}
