import type { Encounter, ServiceLine } from "../encounter/encounter";
import type { BenefitLimit } from "../encounter/reference";
import { addDays, daysBetween, type Day } from "../values/day";
import { sum } from "../values/money";
import { nth } from "./random";
import { FIRST_DAY, YEARS, type Resident } from "./roster";
import { THERAPY } from "./specialties";
import { practicesIn, type Practice, type World } from "./world";

const PROCEDURE = "97110";
const FEE = 5200;

/** The limit, if the world has one, on visits to a physical therapist. */
export function therapyLimitOf({ limits }: World): BenefitLimit | undefined {
  return limits.find(
    ({ measure, procedures }) =>
      measure === "visits" && procedures?.some(({ first, last }) => first <= PROCEDURE && PROCEDURE <= last),
  );
}

/** That day, or one a little earlier if it is among those on which the state paid for a visit itself. */
export function exhaustedDayNear(world: World, day: Day): Day {
  const limit = therapyLimitOf(world);
  if (!limit) return day;
  const intoYear = daysBetween(`${day.slice(0, 4)}-${limit.yearStarts}`, day);
  return intoYear >= 0 && intoYear < limit.most ? addDays(day, -limit.most) : day;
}

function visitOn(day: Day): ServiceLine {
  return {
    procedure: PROCEDURE,
    modifiers: ["GP"],
    from: day,
    to: day,
    units: 1,
    charge: FEE,
    allowed: FEE,
    paid: FEE,
    diagnosisPointers: [],
    ndc: "",
    placeOfService: "",
    renderingProvider: null,
    pickUp: null,
    dropOff: null,
  };
}

function courseOfTherapy(member: Resident, practice: Practice, firstDay: Day, visits: number): Encounter {
  const { id, lastName, firstName, birthDate, sex } = member;
  const lines = Array.from({ length: visits }, (_, index) => visitOn(addDays(firstDay, index)));
  const charge = sum(lines, (line) => line.charge);
  return {
    form: "professional",
    claimId: `F${firstDay.slice(0, 4)}${id}`,
    patientAccount: "",
    medicalRecord: "",
    frequency: "1",
    originalClaim: "",
    submitterId: "",
    deniedByPlan: false,
    member: { id, lastName, firstName, middleName: "", birthDate, sex },
    billingProvider: { npi: practice.npi ?? "", stateId: "", name: practice.name, firstName: "" },
    renderingProvider: null,
    referringProvider: null,
    serviceFacility: null,
    placeOfService: THERAPY.placeOfService,
    charge,
    paid: charge,
    diagnoses: [],
    pickUp: null,
    dropOff: null,
    payers: [],
    lines,
  };
}

/** For one member of each plan, a course of therapy at the start of every year, which uses up any limit on it. */
export function* feeForService(world: World): Iterable<Encounter> {
  const { yearStarts = "01-01", most = 3 } = therapyLimitOf(world) ?? {};
  const practice = nth(practicesIn(world, THERAPY), 0);
  for (const { exhausted } of world.rosters) {
    for (let year = 0; year <= YEARS; year++) {
      yield courseOfTherapy(exhausted, practice, `${+FIRST_DAY.slice(0, 4) + year}-${yearStarts}`, most);
    }
  }
}
