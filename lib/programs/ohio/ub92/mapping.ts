import { isInpatient } from "@/lib/core/encounter/bill-type";
import {
  type Diagnosis,
  type Encounter,
  type Facility,
  type Provider,
  REPLACEMENT,
  type ServiceLine,
  VOID,
} from "@/lib/core/encounter/encounter";
import type { Field } from "@/lib/core/flat/layout";
import type { FixedRecord } from "@/lib/core/flat/records";
import { diagnosisSetOn } from "@/lib/core/values/codes";
import type { Day } from "@/lib/core/values/day";
import { sum } from "@/lib/core/values/money";
import { isNpi } from "@/lib/core/values/npi";
import { dayIn, isEmpty, providerNumber, providerOf } from "../flat/values";
import { type Bill, type ChargeLine, revenueCodeIn } from "./claim";
import type { Slot, Slots } from "./declare";
import {
  BATCH_HEADER,
  CONDITIONS,
  MEDICAL,
  OCCURRENCES,
  OTHER_DIAGNOSES,
  PATIENT,
  PAYER,
  PHYSICIANS,
  PROCEDURES,
  SPANS,
  VALUES,
} from "./layouts";
import { numberIn } from "./values";

const PAYER_SEQUENCES = "PST";

/** The coding methods that are CPT and HCPCS, whose codes an encounter has only on its lines. */
const NOT_ICD = ["4", "5"];

/** The principal diagnosis, the others, then the external cause, as far as they were sent. */
export function diagnosesIn(record: FixedRecord): Field[] {
  const { principal, cause } = MEDICAL.fields;
  const others = OTHER_DIAGNOSES.usedIn(record).map(({ code }) => code);
  return [principal, ...others, cause].filter((field) => !isEmpty(field.text(record)));
}

export function modifiersIn({ slot: { modifier1, modifier2 }, record }: ChargeLine): Field[] {
  return [modifier1, modifier2].filter(
    (field): field is Field => field !== undefined && !isEmpty(field.text(record)),
  );
}

export function withIcdProcedures({ claim }: Bill): FixedRecord[] {
  return claim.all("70").filter((record) => !NOT_ICD.includes(MEDICAL.fields.codingMethod.text(record)));
}

/** Something for each slot that is used, through all of these records. */
export function mapSlots<Key extends string, Item>(
  slots: Slots<Key>,
  records: readonly FixedRecord[],
  itemOf: (slot: Slot<Key>, record: FixedRecord) => Item,
): Item[] {
  const items: Item[] = [];
  for (const record of records) for (const slot of slots.usedIn(record)) items.push(itemOf(slot, record));
  return items;
}

/** A claim that has passed every edit that rejects, as the ledger keeps it. `batch` is its record 10. */
export function toEncounter(bill: Bill, batch: FixedRecord, submitterId: string): Encounter {
  const { claim, action, billType } = bill;
  const [patient, plan] = [claim.first("20")!, bill.plan!];
  const { fields } = PATIENT;
  const [from, to] = [dayIn(fields.from, patient)!, dayIn(fields.to, patient)!];
  const set = diagnosisSetOn(isInpatient(billType) ? to : from);
  const frequency = !action ? billType.charAt(2) : action === "replace" ? REPLACEMENT : VOID;
  const lines = bill.lines.map((line) => toLine(line, from, to));
  const { id } = claim;

  const encounter: Encounter = {
    form: "institutional",
    claimId: id,
    patientAccount: id,
    medicalRecord: fields.medicalRecord.text(patient),
    frequency,
    originalClaim: action ? bill.local(bill.conventions.original) : "",
    submitterId,
    deniedByPlan: false,
    member: {
      id: PAYER.fields.memberId.text(plan).trimStart(),
      lastName: fields.lastName.text(patient),
      firstName: fields.firstName.text(patient),
      middleName: fields.initial.text(patient),
      birthDate: dayIn(fields.birthDate, patient)!,
      sex: fields.sex.text(patient),
    },
    billingProvider: providerOf(
      providerNumber(BATCH_HEADER.fields.provider, batch),
      BATCH_HEADER.fields.name.text(batch),
    ),
    renderingProvider: null,
    referringProvider: null,
    serviceFacility: null,
    placeOfService: "",
    charge: sum(lines, ({ charge }) => charge),
    paid: numberIn(PAYER.fields.paid, plan),
    diagnoses: claim
      .all("70")
      .flatMap((record) => diagnosesIn(record).map((field) => ({ code: field.text(record), set }))),
    pickUp: null,
    dropOff: null,
    payers: claim.all("30").map((payer, index) => ({
      id: PAYER.fields.id.text(payer),
      name: PAYER.fields.name.text(payer).trimStart(),
      sequence: PAYER_SEQUENCES.charAt(index),
      paid: numberIn(PAYER.fields.paid, payer),
    })),
    lines,
    facility: toFacility(bill, billType.slice(0, 2) + frequency, from, to, set),
    copayment: numberIn(fields.paid, patient) || null,
    format: "ub92",
  };
  if (action && action !== "replace") encounter.voidKind = action;
  return encounter;
}

function toFacility(bill: Bill, billType: string, from: Day, to: Day, set: Diagnosis["set"]): Facility {
  const { claim } = bill;
  const patient = claim.first("20")!;
  const { fields } = PATIENT;
  const admitting = MEDICAL.fields.admitting.text(claim.first("70")!);
  return {
    billType,
    from,
    to,
    admissionDate: dayIn(fields.admissionDate, patient) ?? "",
    admissionType: fields.admissionType.text(patient),
    admissionSource: fields.admissionSource.text(patient),
    patientStatus: fields.status.text(patient),
    admittingDiagnosis: isEmpty(admitting) ? null : { code: admitting, set },
    drg: "",
    // Every value has two implied decimals, whether it is dollars or days.
    values: mapSlots(VALUES, claim.all("41"), ({ code, amount }, record) => ({
      code: code.text(record),
      amount: (numberIn(amount, record) ?? 0) / 100,
    })),
    conditions: mapSlots(CONDITIONS, claim.all("41"), ({ code }, record) => code.text(record)),
    occurrences: [
      ...mapSlots(OCCURRENCES, claim.all("40"), ({ code, date }, record) => ({
        code: code.text(record),
        from: dayIn(date, record)!,
        to: dayIn(date, record)!,
      })),
      ...mapSlots(SPANS, claim.all("40"), (span, record) => ({
        code: span.code.text(record),
        from: dayIn(span.from, record)!,
        to: dayIn(span.to, record)!,
      })),
    ],
    procedures: mapSlots(PROCEDURES, withIcdProcedures(bill), ({ code, date }, record) => ({
      code: code.text(record),
      date: dayIn(date, record) ?? "",
    })),
    attendingProvider: attendingIn(claim.first("80")!),
    patientLiability: numberIn(fields.due, patient) || null,
    contractType: "",
    // A field that is not filled in holds zeros.
    coveredDays: numberIn(PAYER.fields.coveredDays, bill.plan!) || null,
  };
}

/** The state's list of providers has no UPINs or licences, so only an NPI is kept, to be looked up. */
function attendingIn(record: FixedRecord): Provider | null {
  const number = PHYSICIANS.fields.attending.text(record);
  const name = PHYSICIANS.fields.attendingName.text(record).replace(/ +/g, " ");
  const npi = isNpi(number) ? number : "";
  return npi || name ? { npi, stateId: "", name, firstName: "" } : null;
}

function toLine(line: ChargeLine, from: Day, to: Day): ServiceLine {
  const { slot, record } = line;
  const day = slot.date && dayIn(slot.date, record);
  const procedure = slot.procedure?.text(record) ?? "";
  return {
    procedure: isEmpty(procedure) ? "" : procedure,
    modifiers: modifiersIn(line).map((field) => field.text(record)),
    from: day ?? from,
    to: day ?? to,
    units: numberIn(slot.units, record) ?? 0,
    charge: numberIn(slot.charge, record)!,
    allowed: null,
    paid: null,
    diagnosisPointers: [],
    ndc: "",
    placeOfService: "",
    renderingProvider: null,
    pickUp: null,
    dropOff: null,
    revenueCode: revenueCodeIn(slot, record),
    nonCovered: numberIn(slot.nonCovered, record) || null,
  };
}
