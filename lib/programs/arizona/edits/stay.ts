import { isInpatient } from "@/lib/core/encounter/bill-type";
import type { FacilityOutline, LineOutline, OutlineEdit } from "@/lib/core/encounter/outline";
import { COVERED_DAYS, isStillAPatient, lengthOfStay } from "@/lib/core/encounter/stays";
import { sum } from "@/lib/core/values/money";
import { countOf } from "@/lib/core/values/words";
import { ENCOUNTER_MANUAL as source } from "./sources";

/** The bill types that must report covered days, by their first two digits. */
const WITH_COVERED_DAYS = ["11", "12", "65", "66", "86", "89"];

const DIED = ["20", "40", "41", "42"];
const PAID_BY_DRG = "01";

export function needsCoveredDays(billType: string): boolean {
  return WITH_COVERED_DAYS.includes(billType.slice(0, 2));
}

/** A nursing facility's stay is one too, though it need not report covered days. */
export function isStay(billType: string): boolean {
  return needsCoveredDays(billType) || isInpatient(billType);
}

/** An APR-DRG of three digits, then its severity of illness. */
export function isDrg(text: string): boolean {
  return /^\d{3}[1-4]$/.test(text);
}

function isSameDay(facility: FacilityOutline): boolean {
  return (facility.admissionDate || facility.from) === facility.to && !isStillAPatient(facility);
}

function coveredDays(facility: FacilityOutline | undefined): { days: number; at: string } | undefined {
  const index = facility?.values.findIndex(({ code }) => code === COVERED_DAYS) ?? -1;
  if (!facility || index < 0 || !isStay(facility.billType)) return undefined;
  return { days: facility.values[index]!.amount, at: `/facility/values/${index}/amount` };
}

/** Room and board, whose units are days. */
function isAccommodation({ revenueCode = "" }: LineOutline): boolean {
  return /^0?(1\d|2[01])\d$/.test(revenueCode);
}

/** A part of a day's charge, such as a private room's extra, is no day. */
function daysNotCovered({ units, charge, nonCovered }: LineOutline): number {
  return nonCovered && charge > 0 ? Math.floor((units * nonCovered) / charge) : 0;
}

const PENDS = {
  severity: "pend",
  source,
  replacementOnly: true,
  readsOutline: true,
  onlyIn: ["institutional"],
} as const;

export const STAY_EDITS: readonly OutlineEdit[] = [
  {
    ...PENDS,
    code: "az-covered-days-over",
    title: "The covered days are more than the stay",
    fix: "Send a replacement whose value code 80 holds the days that your plan covered. The day of discharge is not one.",
    check({ facility }, flag) {
      const covered = coveredDays(facility);
      if (!facility || !covered || covered.days <= lengthOfStay(facility)) return;
      const stay = lengthOfStay(facility);
      flag({
        at: covered.at,
        message: `The claim has ${countOf(covered.days, "covered day")}, but the stay is ${countOf(stay, "day")}.`,
        expected: `at most ${stay}`,
      });
    },
  },
  {
    ...PENDS,
    code: "az-covered-days-zero",
    title: "A paid stay has no covered days",
    fix: "Send a replacement whose value code 80 holds the days that your plan covered.",
    check(claim, flag) {
      const { facility } = claim;
      const covered = coveredDays(facility);
      if (!facility || !covered || covered.days > 0) return;
      if (covered.days === 0 && (claim.paid === 0 || isSameDay(facility))) return;
      flag({
        at: covered.at,
        message: `The covered days are ${covered.days}. Only a denied, zero-paid or same-day stay may have none.`,
      });
    },
  },
  {
    ...PENDS,
    code: "az-covered-days-twice",
    title: "Days are reported as both covered and non-covered",
    fix: "Send a replacement whose non-covered room and board charges are only for days that your plan did not cover.",
    check(claim, flag) {
      if (!claim.facility) return;
      const { facility, lines } = claim;
      const covered = lines.some(({ nonCovered }) => nonCovered) && coveredDays(facility);
      if (!covered) return;
      const rooms = lines.filter(isAccommodation);
      const notCovered = sum(rooms, daysNotCovered);
      const billed = sum(rooms, ({ units }) => units);
      if (notCovered === 0 || covered.days + notCovered <= billed) return;
      const index = lines.findIndex((line) => isAccommodation(line) && daysNotCovered(line) > 0);
      flag({
        at: `/lines/${index}/nonCovered`,
        message: `Of ${countOf(billed, "day")} billed, the claim gives ${covered.days} as covered and ${notCovered} as non-covered.`,
      });
    },
  },
  {
    ...PENDS,
    code: "az-all-non-covered",
    title: "Every charge is non-covered, but the claim was paid",
    fix: "Send a replacement with the right non-covered charges. If none was covered, report the claim as denied or zero-paid.",
    check(claim, flag) {
      if (!claim.facility) return;
      const nonCovered = sum(claim.lines, (line) => line.nonCovered ?? 0);
      if (nonCovered === 0 || nonCovered !== claim.charge || !claim.paid) return;
      flag({
        at: "/paid",
        message: "All of the claim's charges are non-covered, but your plan paid for it.",
      });
    },
  },
  {
    code: "A956",
    onlyIn: ["institutional"],
    severity: "pend",
    title: "DRG does not meet criteria for any DRG",
    fix: "Give your plan's APR-DRG as three digits and then the severity of illness, with no hyphen, as in 0201.",
    source,
    readsOutline: true,
    check({ facility }, flag) {
      if (!facility) return;
      if (facility.drg !== "" && !isDrg(facility.drg)) {
        const joined = facility.drg.replace(/[-. ]/, "");
        flag({
          at: "/facility/drg",
          message: `The DRG is "${facility.drg}", but must be three digits and a severity of illness from 1 to 4.`,
          expected: isDrg(joined) ? joined : undefined,
        });
      }
      if (facility.contractType !== PAID_BY_DRG || !isStay(facility.billType)) return;
      if (!isSameDay(facility) || DIED.includes(facility.patientStatus)) return;
      flag({
        at: "/facility/contractType",
        message:
          "The stay began and ended on one day and the patient did not die, but it is reported as paid by DRG.",
        fix: "Pay a same-day stay by the outpatient fee schedule, and send a replacement with that contract type in CN101.",
      });
    },
  },
];
