import type { Address } from "../encounter/encounter";
import type { Member, OtherCoverage } from "../encounter/reference";
import { addDays, type Day } from "../values/day";
import { inventAddress, inventPerson, inventSurname, unused } from "./identities";
import { identifierOf } from "./plans";
import { nth, Random } from "./random";
import type { WorldDesign } from "./world";

export interface Resident extends Member {
  address: Address;
}

/** One plan's members. Ordinary claims are for those who stay, and for nobody else. */
export interface Roster {
  /** Enrolled with no end. */
  staying: Resident[];
  /** One for the end of each quarter, in order, so that on any day someone has lately left. */
  leaving: { member: Resident; lastDay: Day }[];
  /** With Medicare or an employer's plan, which must pay first. */
  insured: Resident[];
  deceased: Resident[];
  /** An adult whose physical therapy the state has paid for itself, up to any limit on it. */
  exhausted: Resident;
  /** The pseudo-ID, under which the plan reports care for people whom it could not identify. */
  unidentified: Resident;
}

type Founders = Pick<Roster, "staying" | "leaving">;

/** The first day of ICD-10. Nothing in the world is older, but its people. */
export const FIRST_DAY: Day = "2015-10-01";
export const YEARS = 20;

/** More would make samples meet more seldom, and the demo's first start slower. */
const MEMBERS = 3000;
const INSURED = 20;
const DECEASED = 5;

const QUARTER_ENDS = ["03-31", "06-30", "09-30", "12-31"];
const LEAVING_DAYS = Array.from(
  { length: 4 * YEARS },
  (_, i) => `${2016 + (i >> 2)}-${nth(QUARTER_ENDS, i)}`,
);

export function everyoneIn(roster: Roster): Resident[] {
  const { staying, leaving, insured, deceased, exhausted, unidentified } = roster;
  return [
    ...staying,
    ...leaving.map(({ member }) => member),
    ...insured,
    ...deceased,
    exhausted,
    unidentified,
  ];
}

/** Draws one plan's members. */
class Census {
  constructor(
    private readonly design: WorldDesign,
    private readonly plan: number,
    private readonly random: Random,
    private readonly ids: Set<string>,
  ) {}

  resident(bornFrom: number, bornTo: number, to: Day | null = null): Resident {
    const { design, random } = this;
    const planId = identifierOf(nth(design.plans, this.plan), "plan-id");
    const birthDate = addDays(`${random.between(bornFrom, bornTo)}-01-01`, random.between(0, 364));
    return {
      id: unused(this.ids, () => design.memberId(random)),
      ...inventPerson(random),
      birthDate,
      enrollments: [{ planId, from: birthDate > FIRST_DAY ? birthDate : FIRST_DAY, to }],
      address: inventAddress(random, design.region),
    };
  }

  staying(count: number): Resident[] {
    return Array.from({ length: count }, () =>
      this.random.chance(35) ? this.resident(2009, 2021) : this.resident(1945, 2008),
    );
  }
}

/** Those whom the world's own stream of numbers draws. Demos in use hold their IDs, so no draw may be added here. */
export function foundRoster(design: WorldDesign, plan: number, random: Random, ids: Set<string>): Founders {
  const census = new Census(design, plan, random, ids);
  const otherPlanId = identifierOf(nth(design.plans, plan + 1), "plan-id");
  return {
    staying: census.staying(design.founders),
    leaving: LEAVING_DAYS.map((lastDay, index) => {
      const member = census.resident(1960, 1995, lastDay);
      if (index % 3 === 0)
        member.enrollments.push({ planId: otherPlanId, from: addDays(lastDay, 1), to: null });
      return { member, lastDay };
    }),
  };
}

function inventCoverage(kind: OtherCoverage["kind"], random: Random): OtherCoverage {
  const payerName = kind === "medicare" ? "MEDICARE" : `${inventSurname(random)} MUTUAL`;
  return { kind, payerName, policyNumber: `X${random.digits(9)}`, from: FIRST_DAY, to: null };
}

/** Adds everyone else, from a stream of the plan's own. */
export function completeRoster(
  design: WorldDesign,
  plan: number,
  founders: Founders,
  ids: Set<string>,
): Roster {
  const random = new Random(design.seed, plan);
  const census = new Census(design, plan, random, ids);
  const insured = Array.from({ length: INSURED }, (_, index) =>
    index % 2 === 0
      ? { ...census.resident(1940, 1949), otherCoverage: [inventCoverage("medicare", random)] }
      : { ...census.resident(1960, 1990), otherCoverage: [inventCoverage("commercial", random)] },
  );
  // Their enrollment is still open, as it is until a plan hears of a death.
  const deceased = Array.from({ length: DECEASED }, () => ({
    ...census.resident(1935, 1950),
    deathDate: addDays("2025-01-01", random.between(0, 364)),
  }));
  const exhausted = census.resident(1960, 1980);
  const unidentified: Resident = {
    ...census.resident(1980, 1980),
    lastName: "UNIDENTIFIED",
    firstName: "PERSON",
    pseudo: true,
  };
  const others = census.staying((design.members ?? MEMBERS) - design.founders);
  return {
    ...founders,
    staying: [...founders.staying, ...others],
    insured,
    deceased,
    exhausted,
    unidentified,
  };
}
