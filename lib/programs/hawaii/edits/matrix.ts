import type { Encounter, ServiceLine } from "@/lib/core/encounter/encounter";
import type { CodeRange } from "@/lib/core/encounter/reference";
import type { Field } from "@/lib/core/flat/layout";
import { isTotalLine } from "../codes";
import { toothNeedOf } from "../dental";
import { recordTypeOf } from "../kinds";
import { D, H } from "../layouts";
import { isAmong, isEmergencyVisit, onsetOf, orderedService } from "./conditions";

/** The manual's matrix of required data elements, less those that pre-syntax has seen to. */

export const COLUMNS = ["an inpatient", "an outpatient", "a drug", "a medical", "a dental"] as const;

export interface Element<Part> {
  field: Field;
  /** Its path, within its line if it is a line's. */
  at: string;
  /** A letter for each column. Y is required, C may be given, and a dash must be blank. */
  need: string;
  /** Undefined where the encounter has no such field, and so nothing to judge. */
  value(part: Part): string | number | null | undefined;
  /** Where it is C: why it is required all the same, or must be blank, as words that follow "since". */
  required?(part: Part, encounter: Encounter): string | false | undefined;
  barred?(part: Part): string | false | undefined;
}

function element<Part>(
  field: Field,
  at: string,
  need: string,
  value: Element<Part>["value"],
  conditions?: Pick<Element<Part>, "required" | "barred">,
): Element<Part> {
  return { field, at, need, value, required: conditions?.required, barred: conditions?.barred };
}

const header = element<Encounter>;
const detail = element<ServiceLine>;

function isLastBill({ facility }: Encounter): boolean {
  return facility!.billType.charAt(2) === "1" || facility!.billType.charAt(2) === "4";
}

const STILL_A_PATIENT = "30";

export const HEADER_ELEMENTS: readonly Element<Encounter>[] = [
  header(H.recordId, "claimId", "YYYYY", (it) => it.claimId),
  header(H.receivedOn, "receivedOn", "YYYYY", (it) => it.receivedOn),
  header(H.birthDate, "member/birthDate", "YYYYY", (it) => it.member.birthDate),
  header(H.sex, "member/sex", "YYYYY", (it) => it.member.sex),
  header(H.patientStatus, "facility/patientStatus", "YCCCC", (it) => it.facility?.patientStatus),
  header(H.diagnosis, "diagnoses/0/code", "YYYYY", (it) => it.diagnoses[0]?.code),
  header(H.onsetDate, "onsetDate", "---CC", (it) => it.onsetDate, {
    required: (it) => onsetOf(it) && `a diagnosis is of ${onsetOf(it)}`,
  }),
  header(H.paid, "paid", "YYYYY", (it) => it.paid),
  header(H.copayment, "copayment", "YYYYY", (it) => it.copayment),
  header(H.thirdPartyPaid, "thirdPartyPaid", "CCCCC", (it) => it.thirdPartyPaid, {
    required: (it) => it.lines.some(({ thirdParty }) => thirdParty === "Y") && "a detail's TPL flag is Y",
  }),
  header(H.admissionType, "facility/admissionType", "YCCCC", (it) => it.facility?.admissionType),
  header(H.from, "facility/from", "YYCCC", (it) => it.facility?.from),
  header(H.to, "facility/to", "YYCCC", (it) => it.facility?.to),
  header(H.admissionDate, "facility/admissionDate", "YCCCC", (it) => it.facility?.admissionDate),
  header(H.dischargeDate, "dischargeDate", "C----", (it) => it.dischargeDate, {
    required: (it) => isLastBill(it) && `bill type ${it.facility!.billType} ends in a discharge`,
    barred: (it) =>
      !isLastBill(it) &&
      (/^..[23]$/.test(it.facility!.billType) || it.facility!.patientStatus === STILL_A_PATIENT) &&
      "the patient was not yet discharged",
  }),
  header(H.facilityType, "facility/billType", "YYCCC", (it) => it.facility?.billType),
  header(H.coveredDays, "facility/coveredDays", "YCCCC", (it) => it.facility?.coveredDays),
  header(H.planClaimId, "planClaimId", "YYYYY", (it) => it.planClaimId),
  header(H.originalId, "originalClaim", "CCCCC", (it) => it.originalClaim, {
    barred: (it) => it.frequency === "1" && "the transaction code is N",
  }),
];

function referralReason({ procedure, revenueCode }: ServiceLine, encounter: Encounter): string | false {
  if (recordTypeOf(encounter) === "O") {
    return (
      !isTotalLine(revenueCode) && !isEmergencyVisit(encounter) && "the visit was not to an emergency room"
    );
  }
  const service = orderedService(procedure);
  return service !== undefined && `${procedure} is ${service}`;
}

function toothReason({ procedure, procedureSet }: ServiceLine, wanted?: "surface"): string | false {
  const need = procedureSet && toothNeedOf(procedure);
  return need !== undefined && (wanted ?? need) === need && `${procedure} is done on a ${need}`;
}

/** `needingProcedure` are the outpatient revenue codes that the state wants a HCPCS code with. */
export function detailElements(needingProcedure: readonly CodeRange[]): Element<ServiceLine>[] {
  return [
    detail(D.receivedOn, "receivedOn", "YYYYY", (it) => it.receivedOn),
    detail(D.referringProvider, "referringProvider/stateId", "YCYCC", (it) => it.referringProvider?.stateId, {
      required: referralReason,
    }),
    detail(D.location, "location", "YYYYY", (it) => it.location),
    detail(D.serviceType, "serviceType", "YYYYY", (it) => it.serviceType),
    detail(D.to, "to", "YYYYY", (it) => it.to),
    detail(D.diagnosis1, "diagnoses/0/code", "CCCYC", (it) => it.diagnoses?.[0]?.code),
    detail(D.placeOfService, "placeOfService", "---YY", (it) => it.placeOfService),
    detail(D.procedure, "procedure", "-C-YC", (it) => (it.procedureSet ? undefined : it.procedure), {
      required: ({ revenueCode = "" }) =>
        isAmong(needingProcedure, revenueCode) && `the state wants one with revenue code ${revenueCode}`,
    }),
    detail(D.revenueCode, "revenueCode", "YY---", (it) => it.revenueCode),
    detail(D.ndc, "ndc", "--Y--", (it) => it.ndc),
    detail(D.dentalCode, "procedure", "CCCCY", (it) => it.procedureSet && it.procedure),
    detail(D.dentalCode, "secondProcedure", "---CC", (it) => it.secondProcedure),
    detail(D.modifier, "modifiers/0", "-C-CC", (it) => it.modifiers[0]),
    detail(D.tooth, "teeth/0/number", "----C", (it) => it.teeth?.[0]?.number, {
      required: (it) => toothReason(it),
    }),
    detail(D.surface1, "teeth/0/surfaces/0", "----C", (it) => it.teeth?.[0]?.surfaces[0], {
      required: (it) => toothReason(it, "surface"),
    }),
    detail(D.units, "units", "YYYYY", (it) => it.units),
    detail(D.daysSupply, "daysSupply", "--Y--", (it) => it.daysSupply),
    detail(D.paymentMethod, "paymentMethod", "YYYYY", (it) => it.paymentMethod),
    detail(D.paid, "paid", "YYYYY", (it) => it.paid),
    detail(D.thirdParty, "thirdParty", "YYYYY", (it) => it.thirdParty),
    detail(D.planClaimId, "planClaimId", "YYYYY", (it) => it.planClaimId),
  ];
}
