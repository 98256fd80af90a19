import type { MedicalForm } from "../encounter/encounter";
import { ageOn } from "../encounter/periods";
import { addDays, daysBetween, type Day } from "../values/day";
import { HOSPITAL, HOSPITAL_STAYS, NURSING_CENTER, NURSING_STAY } from "./facilities";
import { nth } from "./random";
import type { Resident } from "./roster";
import type { Service } from "./specialties";
import { practicesIn, type Practice, type World } from "./world";

export interface Visit {
  practice: Practice;
  service: Service;
  member: Resident;
  day: Day;
  /** For a stay whose length is not left to chance. */
  nights?: number;
}

export interface Schedule {
  /** How many different ones a sample can have. */
  visits: number;
  visitAt(seed: number, index: number): Visit;
  spareAt(seed: number, index: number): Pick<Visit, "member" | "day">;
}

/** Before this day, a sample's dates of service would reach back past the world's own beginning. */
export const EARLIEST_SAMPLE_DAY: Day = "2016-05-01";

/** A small demo has fewer different visits than this, and refuses to make more. */
export const MOST_SAMPLE_RECORDS = 5_000_000;

/** The latest visit is this many days old, which leaves the plan time to pay for it. */
export const SETTLING_DAYS = 21;

const WINDOW_DAYS = 120;
const VISITS_IN_RUN = 3;

/** A stay ends on every fifth day, so two of one member never touch. */
export const MOST_NIGHTS = 4;
const STAYS_IN_WINDOW = WINDOW_DAYS / (MOST_NIGHTS + 1);

/** In years. */
const YOUNGEST_PATIENT = 3;
const ADULT = 21;

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** A step of about this share of a circle that lands on every place once before it repeats. */
function stride(places: number, share: number): number {
  let step = Math.round(places * share);
  while (greatestCommonDivisor(step, places) !== 1) step++;
  return step;
}

/**
 * Shuffles the numbers below `places` into a circle, on which each seed reads on from a place of its own, and so
 * repeats none and remembers none. Seeds stand a golden section apart, which keeps any run of them as far from one
 * another as can be. Two unrelated seeds that read a and b numbers meet with a chance of (a + b - 1) / places.
 */
export function circle(places: number): (seed: number, index: number) => number {
  const seedStep = BigInt(stride(places, (Math.sqrt(5) - 1) / 2));
  const step = stride(places, Math.SQRT2 - 1);
  let last = { seed: 0, start: 0 };
  return (seed, index) => {
    if (seed !== last.seed) last = { seed, start: Number((BigInt(seed) * seedStep) % BigInt(places)) };
    return (((last.start + index) % places) * step) % places;
  };
}

/** A day keeps its position as the window moves, so samples made on different days do not meet either. */
function windowFrom(firstDay: Day): Day[] {
  const turn = WINDOW_DAYS - (daysBetween("2000-01-01", firstDay) % WINDOW_DAYS);
  return Array.from({ length: WINDOW_DAYS }, (_, i) => addDays(firstDay, (i + turn) % WINDOW_DAYS));
}

/**
 * Each service has every member on every day once, whoever gives it. A few visits in a row share a practice, as the
 * claims of a real file do.
 */
function dayVisits(
  practices: readonly Practice[],
  members: readonly Resident[],
  days: readonly Day[],
): Pick<Schedule, "visits" | "visitAt"> {
  const memberDays = members.length * WINDOW_DAYS;
  // A specialty has a share of the circle for each of its services.
  const shares = [...new Set(practices.map(({ specialty }) => specialty))].flatMap((specialty) => {
    const { services } = specialty;
    const peers = practices.filter((practice) => practice.specialty === specialty);
    const places = services.length * memberDays;
    return services.map((_, share) => ({ peers, services, places, step: stride(places, Math.E - 2), share }));
  });
  const visits = shares.length * memberDays;
  const runAt = circle(visits / VISITS_IN_RUN);

  function visitAt(seed: number, index: number): Visit {
    const run = runAt(seed, Math.floor(index / VISITS_IN_RUN));
    const position = run * VISITS_IN_RUN + (index % VISITS_IN_RUN);
    const { peers, services, places, step, share } = nth(shares, Math.floor(position / memberDays));
    const place = ((share * memberDays + (position % memberDays)) * step) % places;
    return {
      practice: nth(peers, run),
      service: nth(services, Math.floor(place / memberDays)),
      member: nth(members, Math.floor(place / WINDOW_DAYS)),
      day: nth(days, place),
    };
  }

  return { visits, visitAt };
}

/**
 * An adult is in a hospital for one stay of each window at most, which is 16 nights in any year and so within any
 * state's limit. The others are in a nursing center.
 */
function stays(world: World, members: readonly Resident[], days: readonly Day[]): Schedule["visitAt"] {
  const placeAt = circle(members.length * STAYS_IN_WINDOW);
  const hospitals = practicesIn(world, HOSPITAL);
  const nursingCenters = practicesIn(world, NURSING_CENTER);
  return (seed, index) => {
    const place = placeAt(seed, index);
    const [person, turn] = [Math.floor(place / STAYS_IN_WINDOW), place % STAYS_IN_WINDOW];
    const member = nth(members, person);
    const day = nth(days, turn * (MOST_NIGHTS + 1));
    return ageOn(day, member.birthDate) < ADULT || turn === person % STAYS_IN_WINDOW
      ? { practice: nth(hospitals, person), service: nth(HOSPITAL_STAYS, person + turn), member, day }
      : { practice: nth(nursingCenters, person), service: NURSING_STAY, member, day };
  };
}

/** The days on which a sample's services fall, and the members who were old enough for them. */
export function recentPast(enrolled: readonly Resident[], asOf: Day): { members: Resident[]; days: Day[] } {
  const firstDay = addDays(asOf, 1 - SETTLING_DAYS - WINDOW_DAYS);
  const lastBirthDate = addDays(firstDay, -366 * YOUNGEST_PATIENT);
  return {
    members: enrolled.filter(({ birthDate }) => birthDate <= lastBirthDate),
    days: windowFrom(firstDay),
  };
}

/** Gives samples' visits by their number, so that no two are duplicates and none reaches a benefit limit. */
export function schedule(
  world: World,
  form: MedicalForm,
  enrolled: readonly Resident[],
  asOf: Day,
): Schedule {
  const { members, days } = recentPast(enrolled, asOf);
  const { visits, visitAt } = dayVisits(world.practices[form], members, days);
  const stayAt = stays(world, members, days);
  const sparePlaceAt = circle(members.length * WINDOW_DAYS);
  return {
    visits,
    visitAt(seed, index) {
      if (form !== "institutional") return visitAt(seed, index);
      // The world has room for few stays, so they are the 1st, 4th, 9th and so on of a file's claims.
      const staysBefore = Math.floor(Math.sqrt(index));
      const isStay = (staysBefore + 1) ** 2 === index + 1;
      return isStay ? stayAt(seed, staysBefore) : visitAt(seed, index - staysBefore);
    },
    spareAt(seed, index) {
      const place = sparePlaceAt(seed, index);
      return { member: nth(members, Math.floor(place / WINDOW_DAYS)), day: nth(days, place) };
    },
  };
}
