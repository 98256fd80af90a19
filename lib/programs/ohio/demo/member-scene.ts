import type { Demo, SampleOptions } from "@/lib/core/demo";
import { identifierOf } from "@/lib/core/synthetic/plans";
import { nth, Random } from "@/lib/core/synthetic/random";
import { addDays, addMonths, type Day, formatDay, formatMonth, monthOf } from "@/lib/core/values/day";
import { latestEnrollmentMonth } from "../members/enrollment";

export interface Enrollee {
  memberId: string;
  /** The same in every sample, as the state demands. */
  trackingId: string;
  /** As the files write it. */
  enrolledOn: string;
}

/** Seeds that are this far apart start at the same member, with the same conditions. It is prime. */
const SEEDS = 1439;

/** How many of a seed's records have a place that no other seed's have. */
export const RECORDS_OF_SEED = 50;

/** A sample's dates are from this many days before its own, and its months from the three that it may report last. */
const RECENT_DAYS = 60;
const RECENT_MONTHS = 3;

/** What one sample of a member file draws on. */
export class Scene {
  readonly planId: string;
  readonly seed: number;
  readonly random: Random;
  /** Those who have been with the plan since before the sample's dates, and still are. */
  readonly enrollees: readonly Enrollee[];
  readonly physicians: readonly string[];
  /** Oldest first, as the files write them. */
  readonly days: readonly string[];
  readonly months: readonly string[];

  constructor(demo: Demo, { plan = 0, seed, asOf }: SampleOptions) {
    this.planId = identifierOf(nth(demo.plans, plan), "plan-id");
    this.seed = seed;
    this.random = new Random(seed % 2 ** 32, Math.floor(seed / 2 ** 32), plan);
    const latest = `${latestEnrollmentMonth(monthOf(asOf))}-01`;
    const months = Array.from({ length: RECENT_MONTHS }, (_, back) => addMonths(latest, -back));
    this.months = months.map((first) => formatMonth(monthOf(first)));
    this.days = Array.from({ length: RECENT_DAYS }, (_, index) =>
      formatDay(addDays(asOf, index - RECENT_DAYS)),
    );
    this.enrollees = enrolleesOf(demo, this.planId, months.at(-1)!);
    this.physicians = [...demo.providers()]
      .filter(({ type }) => type === "Physician")
      .map(({ stateId }) => stateId.padStart(7, "0"));
  }

  /** Records go round the plan's members. `round` is how often they have done so, counting earlier seeds' too. */
  turnOf(index: number): { enrollee: Enrollee; position: number; round: number } {
    const turn = (this.seed % SEEDS) * RECORDS_OF_SEED + index;
    const position = turn % this.enrollees.length;
    return { enrollee: this.enrollees[position]!, position, round: Math.floor(turn / this.enrollees.length) };
  }
}

function enrolleesOf(demo: Demo, planId: string, since: Day): Enrollee[] {
  return [...demo.members()].flatMap(({ id, enrollments: [first], pseudo, deathDate }) => {
    if (pseudo || deathDate || first?.planId !== planId || first.to !== null || first.from > since) return [];
    return {
      memberId: id,
      trackingId: `CT${Number(id).toString(36).toUpperCase()}`,
      enrolledOn: formatDay(first.from),
    };
  });
}
