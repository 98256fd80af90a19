import { type Day, daysBetween } from "../values/day";
import type { Facility } from "./encounter";
import type { FacilityOutline } from "./outline";

/** The value code that gives a stay's covered days. */
export const COVERED_DAYS = "80";

export function isStillAPatient({ patientStatus }: FacilityOutline): boolean {
  return patientStatus === "30";
}

/** A statement can begin before the admission, with the tests that led to it. */
export function firstDayOfStay({ admissionDate, from }: FacilityOutline): Day {
  return admissionDate > from ? admissionDate : from;
}

/** The days on this bill. The day of discharge does not count, unless it is the only one. */
export function lengthOfStay(facility: FacilityOutline): number {
  const nights = daysBetween(firstDayOfStay(facility), facility.to);
  return Math.max(1, isStillAPatient(facility) ? nights + 1 : nights);
}

/** Whether two bills claim the same night. A patient can be admitted on the day of a discharge. */
export function shareANight(a: Facility, b: Facility): boolean {
  return (a.from === b.from && a.to === b.to) || (beginsBeforeEnd(a, b) && beginsBeforeEnd(b, a));
}

function beginsBeforeEnd(stay: Facility, other: Facility): boolean {
  return isStillAPatient(other) ? firstDayOfStay(stay) <= other.to : firstDayOfStay(stay) < other.to;
}
