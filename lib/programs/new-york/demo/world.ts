import type { Address } from "@/lib/core/encounter/encounter";
import type { Member, RegisteredProvider } from "@/lib/core/encounter/reference";
import { inventAddress, inventPerson, inventSurname, unused } from "@/lib/core/synthetic/identities";
import { demoPlan } from "@/lib/core/synthetic/plans";
import { Random } from "@/lib/core/synthetic/random";
import type { Assignment } from "@/lib/core/tracking/assignment";
import { addDays, type Day } from "@/lib/core/values/day";
import { DEFAULT_SETTINGS } from "../settings";

/** Nothing in the world is older, but its people. */
export const FIRST_DAY: Day = "2012-01-01";
const ALWAYS = { from: FIRST_DAY, to: null };
const SEED = 7;
export const REGION = { state: "NY", zipPrefix: "129" };
const COUNTIES = ["ALDEN", "BRACKEN", "CORRIN", "GARNET", "LINNET", "ORRIN"];

const PLAN_ID = "04710258";
export const HEALTH_HOME_ID = "05830146";
/** A plan and a Health Home that have no account in the demo. */
const OTHER_PLAN_ID = "04710369";
export const OTHER_HEALTH_HOME_ID = "05830257";

export const PARTNERS = [
  demoPlan("Tamarack Ridge Health Plan", { "plan-id": PLAN_ID }),
  demoPlan("Sedgewater Health Home", { "provider-id": HEALTH_HOME_ID }),
];

function provider(stateId: string, name: string, type: string): RegisteredProvider {
  return { stateId, npi: null, name, type, registrations: [ALWAYS] };
}

export const HEALTH_HOMES = [
  provider(HEALTH_HOME_ID, "SEDGEWATER HEALTH HOME", DEFAULT_SETTINGS.healthHomeType),
  provider(OTHER_HEALTH_HOME_ID, "LINNET VALLEY HEALTH HOME", DEFAULT_SETTINGS.healthHomeType),
];

export const AGENCIES = Array.from({ length: 12 }, (_, index) =>
  provider(
    `0694${1000 + 137 * index}`,
    `${inventSurname(new Random(SEED, index))} CARE MANAGEMENT`,
    "Care management agency",
  ),
);

export const PROVIDERS = [
  provider(PLAN_ID, "TAMARACK RIDGE HEALTH PLAN", "Managed care plan"),
  provider(OTHER_PLAN_ID, "GORSEFIELD COMMUNITY PLAN", "Managed care plan"),
  ...HEALTH_HOMES,
  ...AGENCIES,
];

export interface Resident {
  member: Member;
  address: Address;
  phone: string;
  /** Absent for someone who comes only by referral. */
  assignment?: Pick<Assignment, "memberId" | "assignedOn" | "planId" | "providerId">;
}

export interface Roster {
  /** Eligible and, unless referred, assigned since the first day. Samples' segments are theirs alone. */
  served: Resident[];
  /** Assigned, and never reached. Samples' Rejection records are theirs alone. */
  waiting: Resident[];
  /** Assigned, but no longer eligible for Medicaid. */
  lapsed: Resident[];
}

/** More would make samples meet more seldom, and the demo's first start slower. */
const SERVED = 3000;
const WAITING = 200;
const LAPSED = 10;
const ONE_REFERRED_IN = 10;

type Assignee = Pick<Assignment, "planId" | "providerId">;

function inventWorld(): { rosters: Roster[]; others: Resident[] } {
  const random = new Random(SEED);
  const ids = new Set<string>();
  const letter = (): string => String.fromCharCode(random.between(65, 90));

  function residents(count: number, assignee: Assignee, to: Day | null = null): Resident[] {
    return Array.from({ length: count }, () => {
      const id = unused(ids, () => `Z${letter()}${random.digits(5)}${letter()}`);
      const member: Member = {
        id,
        ...inventPerson(random),
        birthDate: addDays(`${random.between(1948, 1992)}-01-01`, random.between(0, 364)),
        county: random.pick(COUNTIES),
        enrollments: assignee.planId ? [{ planId: assignee.planId, from: FIRST_DAY, to }] : [],
        eligibility: [{ from: FIRST_DAY, to }],
      };
      return {
        member,
        address: inventAddress(random, REGION),
        phone: `51855501${random.digits(2)}`,
        assignment: { memberId: id, assignedOn: FIRST_DAY, ...assignee },
      };
    });
  }

  const rosters = [{ planId: PLAN_ID }, { providerId: HEALTH_HOME_ID }].map((assignee) => ({
    served: residents(SERVED, assignee).map((each, index) =>
      index % ONE_REFERRED_IN === ONE_REFERRED_IN - 1 ? { ...each, assignment: undefined } : each,
    ),
    waiting: residents(WAITING, assignee),
    lapsed: residents(LAPSED, assignee, "2025-06-30"),
  }));
  const others = [{ planId: OTHER_PLAN_ID }, { providerId: OTHER_HEALTH_HOME_ID }];
  return { rosters, others: others.flatMap((assignee) => residents(10, assignee)) };
}

/** A roster for each of the partners, in their order, and the members of those who have no account. */
export const { rosters: ROSTERS, others: OTHERS } = inventWorld();

export const RESIDENTS: readonly Resident[] = [
  ...ROSTERS.flatMap(({ served, waiting, lapsed }) => [...served, ...waiting, ...lapsed]),
  ...OTHERS,
];
