import type { Claim } from "@/lib/core/encounter/adjudicate";
import type { Encounter, Facility, ServiceLine } from "@/lib/core/encounter/encounter";
import { packOrigins } from "@/lib/core/encounter/origins";
import type { FixedRecord } from "@/lib/core/flat/records";
import { at, traced } from "../flat/origins";
import type { Bill, ChargeLine } from "./claim";
import {
  BATCH_HEADER,
  BILL,
  CONDITIONS,
  MEDICAL,
  OCCURRENCES,
  PATIENT,
  PAYER,
  PHYSICIANS,
  PROCEDURES,
  SPANS,
  VALUES,
} from "./layouts";
import { diagnosesIn, mapSlots, modifiersIn, withIcdProcedures } from "./mapping";

/** Tracing origins costs more than mapping does, so it waits until they are asked for. */
export class TracedEncounter implements Claim {
  private traced: string | undefined;

  constructor(
    readonly encounter: Encounter,
    private readonly bill: Bill,
    private readonly batch: FixedRecord,
  ) {}

  get origins(): string {
    return (this.traced ??= packOrigins(trace(this.encounter, this.bill, this.batch)));
  }
}

function trace(encounter: Encounter, bill: Bill, batch: FixedRecord): object {
  const { claim, version, conventions } = bill;
  const [patient, plan] = [claim.first("20")!, bill.plan!];
  const { fields } = PATIENT;
  const citing = encounter.originalClaim && bill.holderOf(conventions.original);
  return traced(encounter, {
    claimId: at(fields.claimId, patient),
    frequency: at(BILL.fields.billType, claim.first("40")!),
    originalClaim: citing ? at(conventions.original.field, citing) : null,
    member: traced(encounter.member, {
      id: at(PAYER.fields.memberId, plan),
      lastName: at(fields.lastName, patient),
      firstName: at(fields.firstName, patient),
      birthDate: at(fields.birthDate, patient),
      sex: at(fields.sex, patient),
    }),
    billingProvider: at(BATCH_HEADER.fields.provider, batch),
    charge: at(
      version.totals.fields[bill.lines[0]!.isRoom ? "accommodations" : "ancillaries"],
      claim.first("90")!,
    ),
    paid: at(PAYER.fields.paid, plan),
    diagnoses: claim.all("70").flatMap((record) => diagnosesIn(record).map((field) => at(field, record))),
    payers: claim.all("30").map((payer) => at(PAYER.fields.id, payer)),
    lines: encounter.lines.map((line, index) => traceLine(line, bill.lines[index]!, patient)),
    facility: traceFacility(encounter.facility!, bill),
    copayment: at(fields.paid, patient),
  });
}

function traceFacility(facility: Facility, bill: Bill): object {
  const { claim } = bill;
  const patient = claim.first("20")!;
  const { fields } = PATIENT;
  return traced(facility, {
    billType: at(BILL.fields.billType, claim.first("40")!),
    from: at(fields.from, patient),
    to: at(fields.to, patient),
    admissionDate: at(fields.admissionDate, patient),
    patientStatus: at(fields.status, patient),
    admittingDiagnosis: at(MEDICAL.fields.admitting, claim.first("70")!),
    values: mapSlots(VALUES, claim.all("41"), ({ code }, record) => at(code, record)),
    conditions: mapSlots(CONDITIONS, claim.all("41"), ({ code }, record) => at(code, record)),
    occurrences: [
      ...mapSlots(OCCURRENCES, claim.all("40"), ({ code }, record) => at(code, record)),
      ...mapSlots(SPANS, claim.all("40"), ({ code }, record) => at(code, record)),
    ],
    procedures: mapSlots(PROCEDURES, withIcdProcedures(bill), ({ code }, record) => at(code, record)),
    attendingProvider: at(PHYSICIANS.fields.attending, claim.first("80")!),
    coveredDays: at(PAYER.fields.coveredDays, bill.plan!),
  });
}

function traceLine(line: ServiceLine, charge: ChargeLine, patient: FixedRecord): object {
  const { slot, record } = charge;
  const dated = slot.date && at(slot.date, record);
  return traced(line, {
    procedure: at(slot.procedure ?? slot.revenueCode, record),
    modifiers: modifiersIn(charge).map((field) => at(field, record)),
    from: dated ?? at(PATIENT.fields.from, patient),
    to: dated ?? at(PATIENT.fields.to, patient),
    units: at(slot.units, record),
    charge: at(slot.charge, record),
    revenueCode: at(slot.revenueCode, record),
  });
}
