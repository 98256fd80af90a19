/** When two claims of one member are for the same service. */
import { isInpatient } from "./bill-type";
import { revenueCodeOf } from "./code-lists";
import { type Encounter, type Provider, providerKey, type ServiceLine, servicingProvider } from "./encounter";
import { overlaps } from "./periods";
import { drugsOf } from "./prescription";
import type { Reference } from "./reference";
import { shareANight } from "./stays";

export type Likeness = "exact" | "near";

/** A bill that only adds charges to an earlier one. */
const LATE_CHARGES = "5";

/** A stay is compared as a whole, and any other claim line by line. */
export function isStay({ facility }: Encounter): boolean {
  return facility !== undefined && isInpatient(facility.billType);
}

export function likenessOfStays(
  claim: Encounter,
  other: Encounter,
  reference: Reference,
): Likeness | undefined {
  const [a, b] = [claim.facility, other.facility];
  if (!a || !b || !isStay(other) || !isSameProvider(claim.billingProvider, other.billingProvider, reference))
    return undefined;
  if (a.from === b.from && a.to === b.to && claim.charge === other.charge) return "exact";
  if (claim.frequency === LATE_CHARGES || other.frequency === LATE_CHARGES) return undefined;
  return shareANight(a, b) ? "near" : undefined;
}

export function likenessOfLines(
  claim: Encounter,
  a: ServiceLine,
  other: Encounter,
  b: ServiceLine,
  reference: Reference,
): Likeness | undefined {
  if (a.procedure !== b.procedure || a.from === "" || !overlaps(a, b)) return undefined;
  if (claim.form !== other.form || isStay(other)) return undefined;
  if (claim.prescription) return likenessOfFills(claim, a, other, b, reference);
  const sameRevenueCode = revenueCodeOf(a) === revenueCodeOf(b);
  if (a.procedure === "" && !sameRevenueCode) return undefined;

  // Another side, a repeat, another drug or another tooth is another service.
  if (!isSameSet(a.modifiers, b.modifiers) || (a.ndc && b.ndc && a.ndc !== b.ndc)) return undefined;
  const [sites, otherSites] = [sitesOf(a), sitesOf(b)];
  if (!isSameSet(sites, otherSites) && !sites.some((site) => otherSites.includes(site))) return undefined;

  const sameBiller = isSameProvider(claim.billingProvider, other.billingProvider, reference);
  const sameServicer = isSameProvider(servicingProvider(claim, a), servicingProvider(other, b), reference);
  if (!sameBiller && !sameServicer) return undefined;

  const sameAmounts = a.from === b.from && a.to === b.to && a.units === b.units && a.charge === b.charge;
  const sameWork = sameRevenueCode && isSameSet(sites, otherSites) && isSameSet(surfacesOf(a), surfacesOf(b));
  return sameBiller && sameServicer && sameAmounts && sameWork ? "exact" : "near";
}

/** On one day at one pharmacy, either the same drug or the same fill of a prescription is a duplicate. */
function likenessOfFills(
  claim: Encounter,
  a: ServiceLine,
  other: Encounter,
  b: ServiceLine,
  reference: Reference,
): Likeness | undefined {
  if (!isSameProvider(claim.billingProvider, other.billingProvider, reference)) return undefined;
  const [ours, theirs] = [claim.prescription!, other.prescription];
  const sameFill = ours.number === theirs?.number && ours.fill === theirs.fill;
  const sameDrug = isSameSet(drugsOf(claim, a), drugsOf(other, b));
  if (sameFill && sameDrug && a.units === b.units && a.charge === b.charge) return "exact";
  return sameFill || sameDrug ? "near" : undefined;
}

/** The state's own claims often give only its number for a provider, where a plan's give the NPI. */
function isSameProvider(sent: Provider, other: Provider, { providers }: Reference): boolean {
  if (sent.npi && other.npi) return sent.npi === other.npi;
  const onFile = providers?.get(providerKey(sent));
  if (other.npi && other.npi === onFile?.npi) return true;
  return other.stateId !== "" && (other.stateId === sent.stateId || other.stateId === onFile?.stateId);
}

function isSameSet(a: readonly string[], b: readonly string[]): boolean {
  return a.every((item) => b.includes(item)) && b.every((item) => a.includes(item));
}

/** A dental line's teeth, or else its areas of the mouth, whose codes look like tooth numbers. */
function sitesOf({ teeth = [], oralCavity = [] }: ServiceLine): string[] {
  return teeth.length > 0 ? teeth.map(({ number }) => number) : oralCavity.map((area) => `area ${area}`);
}

function surfacesOf({ teeth = [] }: ServiceLine): string[] {
  return teeth.flatMap(({ number, surfaces }) => surfaces.map((surface) => number + surface));
}
