import type { Day } from "../../values/day";
import { nth } from "../random";
import type { Roster } from "../roster";
import { circle, recentPast } from "../schedule";
import { PRIMARY_CARE } from "../specialties";
import { practicesIn, type World } from "../world";
import type { Fill } from "./fill";
import { type Pharmacy, PRODUCTS, STOCK } from "./stock";

/** How many claims each transmission has, in turn. */
const CLAIMS_IN_TRANSMISSION = [1, 1, 2, 1, 1, 1, 3, 1, 1, 1, 2, 1, 4];

/** For each claim of one such round, its transmission and its place there. */
const ROUND = CLAIMS_IN_TRANSMISSION.flatMap((claims, visit) =>
  Array.from({ length: claims }, (_, turn) => ({ visit, turn })),
);

const FIRST_PRESCRIPTION = 1_000_000;
const PRESCRIPTIONS_OF_PLAN = 2_000_000;

export interface Fills {
  /** How many different ones a sample can have. */
  most: number;
  /** Those with one `visit` were dispensed together. */
  fillAt(seed: number, index: number): Fill & { visit: number };
}

/** Each member visits each shelf once on each day, so no two fills are duplicates. */
export function scheduleFills(world: World, pharmacies: readonly Pharmacy[], plan: number, asOf: Day): Fills {
  const { staying, insured }: Roster = nth(world.rosters, plan);
  const { members, days } = recentPast([...insured, ...staying], asOf);
  const prescribers = practicesIn(world, PRIMARY_CARE).flatMap(({ clinicians }) => clinicians);
  const visits = members.length * days.length * STOCK.length;
  const placeAt = circle(visits);
  return {
    most: Math.floor(visits / CLAIMS_IN_TRANSMISSION.length) * ROUND.length,
    fillAt(seed, index) {
      const { visit: within, turn } = nth(ROUND, index);
      const visit = Math.floor(index / ROUND.length) * CLAIMS_IN_TRANSMISSION.length + within;
      const place = placeAt(seed, visit);
      const person = Math.floor(place / days.length / STOCK.length);
      const product = nth(nth(STOCK, Math.floor(place / days.length)), person + place + turn);
      return {
        visit,
        member: nth(members, person),
        day: nth(days, place),
        pharmacy: nth(pharmacies, person),
        prescriber: nth(prescribers, person),
        product,
        prescriptionNumber:
          FIRST_PRESCRIPTION +
          plan * PRESCRIPTIONS_OF_PLAN +
          person * PRODUCTS.length +
          PRODUCTS.indexOf(product),
      };
    },
  };
}
