import type { Outcome } from "../edits/report";
import type { Day } from "../values/day";
import type { Cents } from "../values/money";
import { isInpatient } from "./bill-type";

/** The forms that an 837 can carry. */
export type MedicalForm = "professional" | "institutional" | "dental";

/**
 * The one claim shape that every format maps to. It is plain JSON, and a JSON Pointer names any field.
 * Text that was not sent is empty; an amount or a party that was not sent is null.
 * What few claims have is optional and comes last, so that the rest stay small.
 */
export interface Encounter {
  form: MedicalForm | "pharmacy";
  /** The plan's own number for the claim. */
  claimId: string;
  /** The provider's number for it. */
  patientAccount: string;
  medicalRecord: string;
  /** 7 replaces and 8 voids the claim that `originalClaim` cites. */
  frequency: string;
  originalClaim: string;
  /** The ID under which the plan sent it. */
  submitterId: string;
  deniedByPlan: boolean;
  member: Patient;
  billingProvider: Provider;
  renderingProvider: Provider | null;
  referringProvider: Provider | null;
  serviceFacility: Provider | null;
  /** Empty on an institutional claim, which has a bill type instead. */
  placeOfService: string;
  charge: Cents;
  /** What the plan paid. */
  paid: Cents | null;
  /** The principal one comes first. A dental or transport claim may have none. */
  diagnoses: Diagnosis[];
  pickUp: Address | null;
  dropOff: Address | null;
  /** Everyone who adjudicated the claim before the state, the plan included. */
  payers: Payer[];
  lines: ServiceLine[];
  /** What the plan allowed for the whole claim. A professional claim has it only where it was sent. */
  allowed?: Cents | null;
  /** On every institutional claim, and no other. */
  facility?: Facility;
  /** When the plan last paid or denied it, in a program that counts lateness from that day. */
  decidedOn?: Day;
  /** The claim's number in the plan's own system, where `claimId` is a number for this sending of it. */
  planClaimId?: string;
  /** Where a format tells a pended encounter that is sent again from a change to an accepted one. */
  replacementKind?: "resubmission" | "adjustment";
  /** Where a format tells a void that takes back a payment from one that deletes a claim that had none. */
  voidKind?: "take-back" | "delete";
  /** On a claim that came in a format from before HIPAA, whose narrow fields some edits must allow for. */
  format?: "nsf" | "ub92";
  /** When the plan had the claim from the provider. */
  receivedOn?: Day;
  /** The day of an accident, or of the last menstrual period. */
  onsetDate?: Day;
  dischargeDate?: Day;
  /** What the member paid, and what other payers did. */
  copayment?: Cents | null;
  thirdPartyPaid?: Cents | null;
  /** On every claim that came as NCPDP. Its one line has the drug. */
  prescription?: Prescription;
  /**
   * Each date or number that could not be read, as it was sent, by its JSON Pointer. The field itself is then
   * empty or null. One that cannot be has a stand-in: no units, or the dates that the lines begin or end on.
   */
  malformed?: Record<string, string>;
}

/** What a hospital's or other facility's bill says of the stay or visit. */
export interface Facility {
  /** Three characters, of which the last is the claim's frequency. */
  billType: string;
  /** The statement's dates. */
  from: Day;
  to: Day;
  admissionDate: Day;
  admissionType: string;
  admissionSource: string;
  patientStatus: string;
  admittingDiagnosis: Diagnosis | null;
  drg: string;
  values: ValueCode[];
  conditions: string[];
  /** Occurrences, then occurrence spans. */
  occurrences: Occurrence[];
  /** ICD procedures, the principal one first. */
  procedures: { code: string; date: Day }[];
  attendingProvider: Provider | null;
  /** What the patient is expected to pay. */
  patientLiability: Cents | null;
  /** How the plan pays the facility: 01 by DRG, 02 by the day and so on. */
  contractType: string;
  /** Where a format says so apart from the bill type, and apart from the value codes. */
  setting?: "inpatient" | "outpatient";
  coveredDays?: number | null;
}

/** What a pharmacy's claim says of one fill. */
export interface Prescription {
  /** Without leading zeros. */
  number: string;
  /** 0 is the first fill. */
  fill: number;
  writtenOn: Day;
  dispenseAsWritten: string;
  ingredientCost: Cents | null;
  dispensingFee: Cents | null;
  /** For a vaccine, the fee for giving it. */
  incentive: Cents | null;
  usualCharge: Cents | null;
  /** Where the pharmacy gave the drug to the member, as with a vaccine. */
  administered?: true;
  /** Those of a compound. Its line has the first one's NDC. */
  ingredients?: Ingredient[];
}

export interface Ingredient {
  ndc: string;
  quantity: number | null;
  cost: Cents | null;
}

export interface ValueCode {
  code: string;
  /** As sent, since the code decides whether it is dollars, days or grams. */
  amount: number;
}

export interface Occurrence {
  code: string;
  from: Day;
  to: Day;
}

export interface Patient {
  id: string;
  lastName: string;
  firstName: string;
  middleName: string;
  birthDate: Day;
  sex: string;
}

export interface Provider {
  npi: string;
  /** The state's own number, for a provider who cannot have an NPI. */
  stateId: string;
  /** An organization's name, or a person's last name. */
  name: string;
  firstName: string;
}

export interface Address {
  street: string;
  city: string;
  state: string;
  zip: string;
}

export interface Diagnosis {
  /** Without its decimal point. */
  code: string;
  set: "icd-9" | "icd-10";
  /** Y, N, U, W or empty, on an institutional claim. */
  presentOnAdmission?: string;
}

export interface Payer {
  id: string;
  name: string;
  /** P, S, T and so on. */
  sequence: string;
  paid: Cents | null;
}

export interface ServiceLine {
  procedure: string;
  modifiers: string[];
  /** A line without dates has its claim's. They are empty where a dentist asks about work not yet done. */
  from: Day;
  to: Day;
  units: number;
  charge: Cents;
  /** What the plan allowed and paid. */
  allowed: Cents | null;
  paid: Cents | null;
  /** Positions in the claim's diagnoses, from 1. */
  diagnosisPointers: number[];
  ndc: string;
  /** These four are sent only where they differ from the claim's. */
  placeOfService: string;
  renderingProvider: Provider | null;
  pickUp: Address | null;
  dropOff: Address | null;
  /** On every institutional line. */
  revenueCode?: string;
  nonCovered?: Cents | null;
  /** On every dental line. */
  teeth?: Tooth[];
  oralCavity?: string[];
  /** Where the line gives the amount of its drug. */
  drug?: { quantity: number; unit: string };
  daysSupply?: number | null;
  /** Where a format gives a line codes of its own, in place of pointers. */
  diagnoses?: Diagnosis[];
  /** Who ordered the service, attended the stay or prescribed the drug. */
  referringProvider?: Provider;
  /** These five are in the program's own codes. `thirdParty` is Y where another payer may be liable. */
  location?: string;
  serviceType?: string;
  paymentMethod?: string;
  thirdParty?: string;
  /** Why the plan denied, adjusted or voided the line. */
  statusReason?: string;
  copayment?: Cents | null;
  /** Where a format has a field for dental codes beside the one for others: whether `procedure` is from it. */
  procedureSet?: "cdt";
  /** What the other of those two fields holds. */
  secondProcedure?: string;
  /** What a line says that only sums up the bill. Its own amounts are zero. */
  total?: Cents;
  /** These two are there only where they differ from the claim's. */
  receivedOn?: Day;
  planClaimId?: string;
  /** Where a format says so of each line. */
  deniedByPlan?: true;
}

export interface Tooth {
  number: string;
  surfaces: string[];
}

export type EncounterStatus = "received" | "approved" | "pended" | "denied" | "voided" | "replaced";
export type DeniedBy = "state" | "plan";

/** Where a claim or one of its lines stands. */
export interface Standing {
  status: EncounterStatus;
  deniedBy: DeniedBy | null;
}

/** The first and last dates of service. A facility's are those of its statement. */
export function serviceDates({ lines, facility }: Encounter): { from: Day; to: Day } {
  if (facility) return { from: facility.from, to: facility.to };
  let from = "";
  let to = "";
  for (const line of lines) {
    if (from === "" || (line.from !== "" && line.from < from)) from = line.from;
    if (line.to > to) to = line.to;
  }
  return { from, to };
}

/** The day whose diagnosis codes apply: the last of an inpatient stay, and the first of any other care. */
export function codingDate(encounter: Encounter): Day {
  const { from, to } = serviceDates(encounter);
  const { facility, dischargeDate } = encounter;
  if (facility?.setting) return facility.setting === "inpatient" ? dischargeDate || to : from;
  return facility && isInpatient(facility.billType) ? to : from;
}

/** Who gave the service on a line: the line's own provider, else the claim's, else the one who billed. */
export function servicingProvider(encounter: Encounter, line: ServiceLine): Provider {
  return line.renderingProvider ?? encounter.renderingProvider ?? encounter.billingProvider;
}

/** Whether the plan refused this line of a bill that it otherwise covered. */
export function isDisallowed({ lines }: Encounter, line: ServiceLine): boolean {
  if (line.deniedByPlan) return true;
  return isNonCovered(line) && !line.paid && !lines.every(isNonCovered);
}

function isNonCovered({ charge, nonCovered }: ServiceLine): boolean {
  return nonCovered === charge && charge > 0;
}

/** What the state's records know a provider by. */
export function providerKey({ npi, stateId }: Provider): string {
  return npi || stateId;
}

export function providerName({ name, firstName }: Provider): string {
  return firstName ? `${name}, ${firstName}` : name;
}

/** Claim frequencies. */
export const REPLACEMENT = "7";
export const VOID = "8";

export function citesOriginal({ frequency }: Pick<Encounter, "frequency">): boolean {
  return frequency === VOID || frequency === REPLACEMENT;
}

/** Whether an encounter has been processed and still stands, so that it can be voided or replaced. */
export function isLive(status: EncounterStatus): boolean {
  return status === "approved" || status === "pended" || status === "denied";
}

/** How an encounter counts in its file. One that was later voided or replaced was accepted all the same. */
export function outcomeOf(status: EncounterStatus): Exclude<Outcome, "rejected"> {
  return status === "pended" || status === "denied" ? status : "accepted";
}
