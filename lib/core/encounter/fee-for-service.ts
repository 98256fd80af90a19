import { addDays, daysBetween } from "../values/day";
import { type Encounter, serviceDates } from "./encounter";
import type { Period } from "./periods";
import type { Reference } from "./reference";

interface Index {
  /** By first day. */
  claims: (Period & { encounter: Encounter })[];
  longest: number;
}

/** A member can have thousands, and each of their encounters asks about a few days. */
const INDEXES = new WeakMap<readonly Encounter[], Index>();
const NONE: readonly Encounter[] = [];

function indexOf(encounters: readonly Encounter[]): Index {
  let index = INDEXES.get(encounters);
  if (!index) {
    const claims = encounters
      .map((encounter) => ({ ...serviceDates(encounter), encounter }))
      .filter(({ from }) => from !== "")
      .sort((a, b) => (a.from < b.from ? -1 : a.from > b.from ? 1 : 0));
    const longest = claims.reduce((most, { from, to }) => Math.max(most, daysBetween(from, to)), 0);
    INDEXES.set(encounters, (index = { claims, longest }));
  }
  return index;
}

/** The claims that the state paid for a member which touch these days. */
export function paidByState(
  reference: Reference,
  memberId: string,
  { from, to }: Period,
): readonly Encounter[] {
  const encounters = reference.feeForService?.get(memberId);
  if (!encounters?.length) return NONE;
  const { claims, longest } = indexOf(encounters);
  const earliest = longest === 0 ? from : addDays(from, -longest);
  let low = 0;
  for (let high = claims.length; low < high;) {
    const middle = (low + high) >> 1;
    if (claims[middle]!.from < earliest) low = middle + 1;
    else high = middle;
  }
  const found: Encounter[] = [];
  for (let claim; (claim = claims[low]) && claim.from <= to; low++) {
    if (claim.to >= from) found.push(claim.encounter);
  }
  return found;
}
