import type { RegisteredProvider } from "../../encounter/reference";
import type { Cents } from "../../values/money";
import { inventNpi, inventSurname, unused } from "../identities";
import { nth, Random } from "../random";
import { FIRST_DAY } from "../roster";
import type { World } from "../world";

export interface Product {
  ndc: string;
  form: "tablet" | "liquid" | "vaccine" | "compound";
  /** For each tablet, millilitre, dose or gram. */
  price: Cents;
}

/** An invented labeler. No two of its products share their first nine digits. */
const LABELER = "99872";

const SHELVES = 12;

/** One shelf's, in turn. A transmission's claims are from one shelf, so no two are for the same product. */
const FORMS: readonly (readonly Product["form"][])[] = [
  ["tablet", "tablet", "liquid", "tablet"],
  ["tablet", "compound", "tablet", "tablet"],
  ["tablet", "tablet", "tablet", "liquid"],
  ["tablet", "vaccine", "tablet", "liquid"],
];

const PRICES: Readonly<Record<Product["form"], [Cents, Cents]>> = {
  tablet: [8, 420],
  liquid: [5, 60],
  vaccine: [1800, 9000],
  compound: [20, 150],
};

export function ndcOf(product: number): string {
  return `${LABELER}${1000 + 41 * product}01`;
}

export const STOCK: readonly (readonly Product[])[] = Array.from({ length: SHELVES }, (_, shelf) =>
  nth(FORMS, shelf).map((form, slot, { length }) => ({
    ndc: ndcOf(shelf * length + slot),
    form,
    price: new Random(shelf, slot).between(...PRICES[form]),
  })),
);

export const PRODUCTS = STOCK.flat();

export type Pharmacy = RegisteredProvider & { npi: string };

const PHARMACIES = 8;

/** They are drawn apart from the world, whose own people and numbers stay as they are. */
export function inventPharmacies(world: World, seed: number): Pharmacy[] {
  const random = new Random(seed, 0, 0, 0);
  const ids = new Set(world.ids);
  return Array.from({ length: PHARMACIES }, () => ({
    stateId: unused(ids, () => String(random.between(100_000, 999_999))),
    npi: unused(ids, () => inventNpi(random)),
    name: `${inventSurname(random)} PHARMACY`,
    type: "Pharmacy",
    registrations: [{ from: FIRST_DAY, to: null }],
  }));
}
