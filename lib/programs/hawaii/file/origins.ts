import type { Claim } from "@/lib/core/encounter/adjudicate";
import type { Encounter, ServiceLine } from "@/lib/core/encounter/encounter";
import { Origin, packOrigins } from "@/lib/core/encounter/origins";
import type { Field } from "@/lib/core/flat/layout";
import type { Line } from "@/lib/core/flat/lines";
import { faultyDigitOf } from "../bill-type";
import { D, DETAIL_DIAGNOSES, H, HEADER_DIAGNOSES, ICD_PROCEDURES } from "../layouts";
import { surfacesUsed } from "./detail-mapping";
import { lineWithOriginal, mistypedLine, slotsUsed } from "./mapping";
import type { WholeSet } from "./record-set";

/** Tracing origins costs more than mapping does, so it waits until they are asked for. */
export class TracedEncounter implements Claim {
  private traced: string | undefined;

  constructor(
    readonly encounter: Encounter,
    private readonly set: WholeSet,
  ) {}

  get origins(): string {
    return (this.traced ??= packOrigins(trace(this.encounter, this.set)));
  }
}

type FieldsOf<Part> = { readonly [Key in keyof Part]?: Field };

const OF_HEADER: FieldsOf<Encounter> = {
  claimId: H.recordId,
  frequency: H.transaction,
  submitterId: H.planId,
  billingProvider: H.billingProvider,
  charge: H.billed,
  paid: H.paid,
  planClaimId: H.planClaimId,
  replacementKind: H.transaction,
  receivedOn: H.receivedOn,
  onsetDate: H.onsetDate,
  dischargeDate: H.dischargeDate,
  copayment: H.copayment,
  thirdPartyPaid: H.thirdPartyPaid,
};

const OF_MEMBER: FieldsOf<Encounter["member"]> = { id: H.memberId, birthDate: H.birthDate, sex: H.sex };

const OF_FACILITY: FieldsOf<NonNullable<Encounter["facility"]>> = {
  from: H.from,
  to: H.to,
  admissionDate: H.admissionDate,
  admissionType: H.admissionType,
  patientStatus: H.patientStatus,
  coveredDays: H.coveredDays,
};

const OF_DETAIL: FieldsOf<ServiceLine> = {
  procedure: D.procedure,
  secondProcedure: D.dentalCode,
  modifiers: D.modifier,
  from: D.from,
  to: D.to,
  units: D.units,
  charge: D.billed,
  total: D.billed,
  paid: D.paid,
  ndc: D.ndc,
  placeOfService: D.placeOfService,
  renderingProvider: D.renderingProvider,
  referringProvider: D.referringProvider,
  location: D.location,
  serviceType: D.serviceType,
  paymentMethod: D.paymentMethod,
  thirdParty: D.thirdParty,
  statusReason: D.statusReason,
  copayment: D.copayment,
  revenueCode: D.revenueCode,
  daysSupply: D.daysSupply,
  receivedOn: D.receivedOn,
  planClaimId: D.planClaimId,
};

const OF_DENTAL_DETAIL = { ...OF_DETAIL, procedure: D.dentalCode, secondProcedure: D.procedure };

function origin(field: Field, { number }: Line): Origin {
  return new Origin(field.placeOn(number));
}

function origins(fields: readonly Field[], line: Line): Origin[] {
  return fields.map((field) => origin(field, line));
}

/** Has the part's own keys in their order, which is how origins are found again. */
function traced<Part extends object>(
  part: Part,
  fields: FieldsOf<Part>,
  line: Line,
): Record<string, unknown> {
  const tree: Record<string, unknown> = {};
  for (const key in part) {
    const field = fields[key];
    tree[key] = field ? origin(field, line) : null;
  }
  return tree;
}

function trace(encounter: Encounter, set: WholeSet): object {
  const { header, details } = set;
  const tree = traced(encounter, OF_HEADER, header);
  const typed = mistypedLine(set) ?? details[0]!;
  const citing = lineWithOriginal(set);
  tree.form = origin((typed === header ? H : D).recordType, typed);
  tree.originalClaim = origin((citing === header ? H : D).originalId, citing);
  tree.member = traced(encounter.member, OF_MEMBER, header);
  tree.diagnoses = origins(slotsUsed(HEADER_DIAGNOSES, header), header);
  tree.lines = encounter.lines.map((line, index) => traceLine(line, details[index]!));
  if (encounter.facility) {
    const facility = traced(encounter.facility, OF_FACILITY, header);
    facility.billType = origin(faultyDigitOf(encounter.facility.billType)?.field ?? H.facilityType, header);
    facility.procedures = origins(slotsUsed(ICD_PROCEDURES, header), header);
    tree.facility = facility;
  }
  return tree;
}

function traceLine(line: ServiceLine, detail: Line): object {
  const tree = traced(line, line.procedureSet ? OF_DENTAL_DETAIL : OF_DETAIL, detail);
  if (line.diagnoses) tree.diagnoses = origins(slotsUsed(DETAIL_DIAGNOSES, detail), detail);
  if (line.teeth) {
    const surfaces = surfacesUsed(detail);
    tree.teeth = [[origin(D.tooth, detail), origins(surfaces.length > 0 ? surfaces : [D.surface1], detail)]];
  }
  return tree;
}
