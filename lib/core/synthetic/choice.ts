import { SampleRefusal, type ClaimChoice, type LineChoice } from "../demo";
import type { MedicalForm } from "../encounter/encounter";
import { sum } from "../values/money";
import type { SampleClaim, SampleLine } from "./claim";
import { nth } from "./random";
import type { Resident } from "./roster";
import type { Visit } from "./schedule";
import type { Procedure, Service, Specialty } from "./specialties";
import { practicesIn, type World } from "./world";

/** In dollars, for a procedure that nobody in the world offers. */
const UNKNOWN_FEE = 100;
const SHARE_PAID = 0.6;

interface Offer {
  specialty: Specialty;
  service: Service;
  procedure: Procedure;
}

function offerOf(world: World, form: MedicalForm, code: string): Offer | undefined {
  for (const { specialty } of world.practices[form]) {
    for (const service of [...specialty.services, ...(specialty.reserved ?? [])]) {
      const procedure = service.procedures.find((each) => (each.code || each.revenueCode) === code);
      if (procedure) return { specialty, service, procedure };
    }
  }
  return undefined;
}

export function residentOf({ residents }: World, memberId: string): Resident {
  const member = residents.get(memberId);
  if (!member) throw new SampleRefusal(`The demo has no member ${memberId}.`);
  return member;
}

/** The visit with what was chosen of its member, day, practice and services. */
export function chosenVisit(world: World, form: MedicalForm, visit: Visit, choice: ClaimChoice): Visit {
  const { memberId, lines, day = visit.day, nights, practice = lines && 0 } = choice;
  const offer = lines && offerOf(world, form, nth(lines, 0).procedure);
  const { specialty } = offer ?? visit.practice;
  const { service } = offer ?? visit;
  const procedures = lines?.map(({ procedure: code }) => ({
    ...(offerOf(world, form, code)?.procedure ?? { ...nth(service.procedures, 0), code, fee: UNKNOWN_FEE }),
    chance: 100,
  }));
  return {
    practice: practice === undefined ? visit.practice : nth(practicesIn(world, specialty), practice),
    service: procedures ? { ...service, procedures } : service,
    member: memberId === undefined ? visit.member : residentOf(world, memberId),
    day,
    nights,
  };
}

function chosenLine(line: SampleLine, choice: LineChoice): SampleLine {
  const {
    modifier = line.modifier,
    day,
    units = line.daily ? line.units : 1,
    charge = (line.charge / line.units) * units,
    paid = Math.round(charge * SHARE_PAID),
  } = choice;
  return {
    ...line,
    modifier,
    day,
    units,
    charge,
    paid,
    allowed: paid,
    discount: charge - paid,
    capitated: 0,
  };
}

/** The claim for that visit, with the rest of what was chosen. */
export function applyChoice(claim: SampleClaim, choice: ClaimChoice): SampleClaim {
  const {
    claimId: id = claim.id,
    frequency = claim.frequency,
    cites = null,
    birthDate = claim.birthDate,
    placeOfService = claim.placeOfService,
    clinician = choice.lines && 0,
  } = choice;
  const { clinicians } = claim.practice;
  const lines = choice.lines?.map((each, index) => chosenLine(nth(claim.lines, index), each)) ?? claim.lines;
  return {
    ...claim,
    id,
    frequency,
    cites,
    birthDate,
    placeOfService,
    rendering: clinician === undefined || !claim.rendering ? claim.rendering : nth(clinicians, clinician),
    lines,
    charge: sum(lines, (line) => line.charge),
    paid: sum(lines, (line) => line.paid),
  };
}
