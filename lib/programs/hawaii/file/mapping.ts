import {
  codingDate,
  type Diagnosis,
  type Encounter,
  type Facility,
  REPLACEMENT,
  type ServiceLine,
  VOID,
} from "@/lib/core/encounter/encounter";
import type { Field } from "@/lib/core/flat/layout";
import type { Line } from "@/lib/core/flat/lines";
import { diagnosisSetOn } from "@/lib/core/values/codes";
import type { Day } from "@/lib/core/values/day";
import { FIRST_DAY, kindOfReason, RECORD_TYPES, STATUS_REASONS } from "../codes";
import type { RecordType } from "../kinds";
import { D, DETAIL_DIAGNOSES, H, HEADER_DIAGNOSES, ICD_PROCEDURES } from "../layouts";
import { toLine } from "./detail-mapping";
import type { WholeSet } from "./record-set";
import { ValueReader } from "./value-reader";
import { isNull, numericCode, providerIn } from "./values";

const BILL_TYPE = { from: H.facilityType.start, to: H.frequency.end };

/** An encounter's records as the ledger keeps them. They have passed pre-syntax, and may have any other fault. */
export function toEncounter(set: WholeSet): Encounter {
  const { header, details } = set;
  const read = new ValueReader();
  const type = recordTypeIn(set);
  const code = H.transaction.text(header);
  const lines = details.map((detail, index) => toLine(detail, index, type, header, read));
  const deniedByPlan =
    code !== "V" && lines.every(({ statusReason }) => kindOfReason(statusReason!) === "denial");
  if (code !== "V") for (const line of lines) markDenial(line, deniedByPlan);

  const encounter: Encounter = {
    form: formOf(type, lines),
    claimId: set.id,
    patientAccount: "",
    medicalRecord: "",
    frequency: code === "N" ? "1" : code === "V" ? VOID : REPLACEMENT,
    originalClaim: H.originalId.text(lineWithOriginal(set)),
    submitterId: H.planId.text(header),
    deniedByPlan,
    member: {
      id: H.memberId.text(header),
      lastName: "",
      firstName: "",
      middleName: "",
      birthDate: read.day(H.birthDate, header, "member/birthDate"),
      sex: H.sex.text(header),
    },
    billingProvider: providerIn(H.billingProvider, header),
    renderingProvider: null,
    referringProvider: null,
    serviceFacility: null,
    placeOfService: "",
    charge: H.billed.number(header)!,
    paid: read.amount(H.paid, header, "paid"),
    diagnoses: [],
    pickUp: null,
    dropOff: null,
    payers: [],
    lines,
    planClaimId: H.planClaimId.text(header),
    receivedOn: read.day(H.receivedOn, header, "receivedOn"),
    copayment: read.amount(H.copayment, header, "copayment"),
    thirdPartyPaid: read.amount(H.thirdPartyPaid, header, "thirdPartyPaid"),
  };
  if (type === "I" || type === "O") encounter.facility = toFacility(header, type, lines, read);
  if (code === "R" || code === "A") encounter.replacementKind = code === "R" ? "resubmission" : "adjustment";
  if (type === "M" || !isNull(H.onsetDate, header)) {
    encounter.onsetDate = read.day(H.onsetDate, header, "onsetDate");
  }
  if (type === "I" || !isNull(H.dischargeDate, header)) {
    encounter.dischargeDate = read.day(H.dischargeDate, header, "dischargeDate");
  }

  const coded = codingDate(encounter);
  encounter.diagnoses = diagnoses(HEADER_DIAGNOSES, header, coded);
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    const own = diagnoses(DETAIL_DIAGNOSES, details[index]!, encounter.facility ? coded : line.from);
    if (type === "M" || own.length > 1 || own[0]!.code !== "") line.diagnoses = own;
  }
  const mistyped = mistypedLine(set);
  if (mistyped) read.keep(H.recordType, mistyped, "form");
  if (read.malformed) encounter.malformed = read.malformed;
  return encounter;
}

/** The first of a repeating field's slots, and the others that are filled. */
export function slotsUsed(fields: readonly Field[], line: Line): Field[] {
  const used = [fields[0]!];
  for (let slot = 1; slot < fields.length; slot++) if (!isNull(fields[slot]!, line)) used.push(fields[slot]!);
  return used;
}

/** A new encounter should cite nothing, on any of its records. */
export function lineWithOriginal({ header, details }: WholeSet): Line {
  if (H.originalId.isBlank(header))
    for (const detail of details) if (!D.originalId.isBlank(detail)) return detail;
  return header;
}

export function mistypedLine({ header, details }: WholeSet): Line | undefined {
  if (H.recordType.text(header) !== "H") return header;
  for (const detail of details) if (!RECORD_TYPES.has(D.recordType.text(detail))) return detail;
  return undefined;
}

/** Where no detail has a valid one, their codes tell it well enough for the encounter to be shown while it pends. */
function recordTypeIn({ header, details }: WholeSet): RecordType {
  for (const detail of details) {
    const type = D.recordType.text(detail);
    if (RECORD_TYPES.has(type)) return type as RecordType;
  }
  if (!D.revenueCode.isBlank(details[0]!)) return H.admissionType.isBlank(header) ? "O" : "I";
  return D.ndc.isBlank(details[0]!) ? "M" : "D";
}

function formOf(type: RecordType, lines: readonly ServiceLine[]): Encounter["form"] {
  if (type !== "M") return type === "D" ? "pharmacy" : "institutional";
  return lines.some((line) => line.procedureSet || line.serviceType === "D") ? "dental" : "professional";
}

/** A line with a reason that the table lacks must be able to pend, unless the whole encounter is denied. */
function markDenial(line: ServiceLine, wholly: boolean): void {
  const reason = line.statusReason!;
  if (wholly || (kindOfReason(reason) === "denial" && STATUS_REASONS.has(reason))) line.deniedByPlan = true;
}

function diagnoses(fields: readonly Field[], line: Line, day: Day): Diagnosis[] {
  // A day before the program began is itself the fault, and says nothing of the codes.
  const set = day < FIRST_DAY ? "icd-10" : diagnosisSetOn(day);
  return slotsUsed(fields, line).map((field) => ({ code: field.text(line), set }));
}

function toFacility(
  header: Line,
  type: "I" | "O",
  lines: readonly ServiceLine[],
  read: ValueReader,
): Facility {
  let { from, to } = lines[0]!;
  for (const line of lines) {
    if (line.from < from) from = line.from;
    if (line.to > to) to = line.to;
  }
  return {
    billType: header.text.slice(BILL_TYPE.from, BILL_TYPE.to).trimEnd(),
    from: read.dayOr(from, H.from, header, "facility/from"),
    to: read.dayOr(to, H.to, header, "facility/to"),
    admissionDate: read.day(H.admissionDate, header, "facility/admissionDate"),
    admissionType: H.admissionType.text(header),
    admissionSource: "",
    patientStatus: H.patientStatus.text(header),
    admittingDiagnosis: null,
    drg: "",
    values: [],
    conditions: [],
    occurrences: [],
    procedures: slotsUsed(ICD_PROCEDURES, header).map((field) => ({
      code: numericCode(field, header),
      date: "",
    })),
    attendingProvider: null,
    patientLiability: null,
    contractType: "",
    setting: type === "I" ? "inpatient" : "outpatient",
    coveredDays: read.count(H.coveredDays, header, "facility/coveredDays"),
  };
}
