import type { Address, Tooth } from "../encounter/encounter";
import { ageOn } from "../encounter/periods";
import { addDays, type Day } from "../values/day";
import { sum, type Cents } from "../values/money";
import { backTeeth } from "./dentistry";
import { TOPICS, type Topic, type TopicName } from "./diagnoses";
import { nth, type Random } from "./random";
import type { Resident } from "./roster";
import { MOST_NIGHTS, SETTLING_DAYS, type Visit } from "./schedule";
import { PRIMARY_CARE, type Procedure } from "./specialties";
import type { Clinician, Practice, World } from "./world";

export interface SampleLine {
  procedure: string;
  modifier: string;
  revenueCode: string;
  tooth: Tooth | null;
  /** Where it is not the claim's. */
  day?: Day;
  units: number;
  /** Whether the units are days. */
  daily: boolean;
  charge: Cents;
  /** Null leaves the contract information out. */
  allowed: Cents | null;
  paid: Cents;
  /** The part of the charge above what was allowed. */
  discount: Cents;
  /** The part that a capitation payment covers. */
  capitated: Cents;
  pointers: string[];
}

/** An inpatient's, which ends on the claim's day. */
export interface Stay {
  from: Day;
  nights: number;
  /** The admitting one. */
  diagnosis: string;
  drg: string;
  patientLiability: Cents;
}

/** A claim as its plan would report it. Totals are fields of their own, so that a fault can upset them. */
export interface SampleClaim {
  id: string;
  frequency: string;
  /** The number of the claim that it replaces or voids. */
  cites: string | null;
  practice: Practice;
  member: Resident;
  /** As the subscriber loop has them. */
  memberId: string;
  birthDate: Day;
  day: Day;
  /** For a facility, the start of its bill type. */
  placeOfService: string;
  paidOn: Day;
  lastPeriod: Day | null;
  diagnoses: string[];
  stay: Stay | null;
  /** At a facility, the one who attends. */
  rendering: Clinician | null;
  referring: Clinician | null;
  facility: World["hospital"] | null;
  pickUp: Address | null;
  dropOff: Address | null;
  lines: SampleLine[];
  charge: Cents;
  paid: Cents;
}

/** Three-character codes are never principal, so a principal one without its last character is well-formed. */
const PRINCIPAL_CODES = new Map<Topic, string[]>(
  Object.values(TOPICS).map((topic) => [topic, Object.keys(topic.codes).filter(({ length }) => length > 3)]),
);
const COMMON_IN_ADULTS = ["I10", "E785", "E119", "E669", "K219", "F17210", "Z79899"];

/** Older care is billed late, so that the plan never looks late in reporting what it paid. */
const OLDEST_BILL_DAYS = 90;

export function suitableTopics(names: readonly TopicName[], age: number, sex: string): Topic[] {
  return names
    .map((name): Topic => TOPICS[name])
    .filter((topic) => age >= topic.ages[0] && age <= topic.ages[1] && (topic.sex ?? sex) === sex);
}

function diagnose(topic: Topic, age: number, random: Random): string[] {
  const codes = [random.pick(PRINCIPAL_CODES.get(topic) ?? [])];
  while (age > 40 && codes.length < 4 && random.chance(45)) {
    const code = random.pick(COMMON_IN_ADULTS);
    // Codes of one block tend to exclude each other, as two kinds of diabetes do.
    if (codes.some((other) => other.slice(0, 2) === code.slice(0, 2))) break;
    codes.push(code);
  }
  return codes;
}

function inventStay(visit: Visit, diagnoses: string[], random: Random): Stay | null {
  const { stay } = visit.service;
  if (!stay) return null;
  const { day, nights = random.between(2, MOST_NIGHTS) } = visit;
  return {
    from: addDays(day, -nights),
    nights,
    diagnosis: nth(diagnoses, 0),
    drg: stay.drg ? stay.drg + random.between(1, 3) : "",
    patientLiability: stay.patientPays ? random.between(50, 400) * 100 : 0,
  };
}

function bill(
  procedure: Procedure,
  age: number,
  nights: number,
  capitated: boolean,
  random: Random,
): SampleLine {
  const { daily = false, surfaces } = procedure;
  const units = daily ? nights : random.between(1, procedure.units ?? 1);
  const charge = Math.round((procedure.fee * random.between(90, 125)) / 25) * 25 * units;
  const allowed = Math.round((charge * random.between(45, 80)) / 100);
  return {
    procedure: typeof procedure.code === "string" ? procedure.code : procedure.code(age),
    modifier: procedure.modifier ?? "",
    revenueCode: procedure.revenueCode ?? "",
    tooth: surfaces ? { number: random.pick(backTeeth(age)), surfaces: [...surfaces] } : null,
    units,
    daily,
    charge,
    allowed,
    paid: capitated ? 0 : allowed,
    discount: charge - allowed,
    capitated: capitated ? allowed : 0,
    pointers: ["1"],
  };
}

function primaryCarePractice({ practices }: World, random: Random): Practice {
  return random.pick(practices.professional.filter(({ specialty }) => specialty === PRIMARY_CARE));
}

export function inventClaim(world: World, id: string, visit: Visit, asOf: Day, random: Random): SampleClaim {
  const { practice, service, member, day } = visit;
  const { setting } = practice.specialty;
  const age = ageOn(day, member.birthDate);
  const topic = service.topics.length > 0 && random.pick(suitableTopics(service.topics, age, member.sex));
  const diagnoses = topic ? diagnose(topic, age, random) : [];
  const stay = inventStay(visit, diagnoses, random);
  const capitated = practice.specialty === PRIMARY_CARE && random.chance(25);
  const lines = service.procedures
    .filter(({ chance = 100 }) => random.chance(chance))
    .map((procedure) => bill(procedure, age, stay?.nights ?? 0, capitated, random));
  if (lines[0]) lines[0].pointers = diagnoses.map((_, index) => String(index + 1));
  const earliestBill = addDays(asOf, -OLDEST_BILL_DAYS);
  const dropOff =
    setting === "ambulance"
      ? world.hospital.address
      : setting === "ride"
        ? primaryCarePractice(world, random).address
        : null;
  return {
    id,
    frequency: "1",
    cites: null,
    practice,
    member,
    memberId: member.id,
    birthDate: member.birthDate,
    day,
    placeOfService: service.stay?.billType ?? practice.specialty.placeOfService,
    paidOn: addDays(day > earliestBill ? day : earliestBill, random.between(5, SETTLING_DAYS - 1)),
    lastPeriod: topic === TOPICS.pregnancy ? addDays(day, -random.between(100, 190)) : null,
    diagnoses,
    stay,
    rendering: practice.clinicians.length > 0 ? random.pick(practice.clinicians) : null,
    referring: setting === "referral" ? random.pick(primaryCarePractice(world, random).clinicians) : null,
    facility: setting === "hospital" ? world.hospital : null,
    pickUp: dropOff && member.address,
    dropOff,
    lines,
    charge: sum(lines, (line) => line.charge),
    paid: sum(lines, (line) => line.paid),
  };
}
