import { Layout } from "@/lib/core/flat/layout";

/** The four records of an encounter file. A field's reference is the manual's own: `14-H`, `33-D`. */

export const RECORD_LENGTH = 267;
/** All that a trailer can count. */
export const MOST_RECORDS = 999_999;
export const FILE_TYPE_CODE = "EN";
export const TRAILER_MARK = "ZZZZZZ";

export const FILE_HEADER = new Layout(
  { id: "FH", name: "File header", sign: { column: 15, is: [FILE_TYPE_CODE, "en"] } },
  {
    planId: ["Health plan ID", 6],
    date: ["Current date", 8],
    fileType: ["File type code", 2],
    filler: ["Filler", 251],
  },
);

export const FILE_TRAILER = new Layout(
  { id: "FT", name: "File trailer", sign: { column: 1, is: [TRAILER_MARK, "zzzzzz"] } },
  {
    mark: ["Trailer indicator", 6],
    date: ["Current date", 8],
    count: ["Total count", 6, "number"],
    filler: ["Filler", 247],
  },
);

/** An encounter's header and its details begin alike, and end alike. */
const OPENING = {
  planId: ["Health plan ID", 6],
  recordId: ["Encounter record ID", 20],
  detailNumber: ["Encounter detail number", 5, "number"],
  transaction: ["Transaction code", 1],
  recordType: ["Record type", 1],
  receivedOn: ["Receipt date", 8],
  memberId: ["HAWI client ID", 10],
} as const;

const CLOSING = {
  planClaimId: ["HP claim ID", 20],
  originalId: ["Original encounter record ID", 20],
} as const;

export const HEADER = new Layout(
  { id: "H", name: "Encounter header", sign: { column: 33, is: [..."Hh"] } },
  {
    ...OPENING,
    billingProvider: ["Billing provider ID", 8],
    birthDate: ["Birth date", 8],
    sex: ["Gender", 1],
    patientStatus: ["Patient status", 2],
    diagnosis: ["Primary diagnosis code", 6],
    onsetDate: ["Date of onset", 8],
    billed: ["Total billed amount", 8, "number"],
    paid: ["Total reimbursed amount", 8, "number"],
    copayment: ["Total copayment amount", 8, "number"],
    thirdPartyPaid: ["Total TPL amount", 8, "number"],
    admissionType: ["Type of admission", 1],
    from: ["Encounter covers from date", 8],
    to: ["Encounter covers through date", 8],
    admissionDate: ["Inpatient admission date", 8],
    dischargeDate: ["Inpatient discharge date", 8],
    facilityType: ["Type of facility", 1],
    billClass: ["Bill classification", 1],
    frequency: ["Frequency", 1],
    coveredDays: ["Covered days", 3, "number"],
    otherDiagnosis1: ["Other diagnosis code 1", 6],
    otherDiagnosis2: ["Other diagnosis code 2", 6],
    otherDiagnosis3: ["Other diagnosis code 3", 6],
    otherDiagnosis4: ["Other diagnosis code 4", 6],
    otherDiagnosis5: ["Other diagnosis code 5", 6],
    otherDiagnosis6: ["Other diagnosis code 6", 6],
    otherDiagnosis7: ["Other diagnosis code 7", 6],
    otherDiagnosis8: ["Other diagnosis code 8", 6],
    procedure: ["Principal ICD-9 procedure code", 4],
    otherProcedure1: ["Other ICD-9 procedure code 1", 4],
    otherProcedure2: ["Other ICD-9 procedure code 2", 4],
    otherProcedure3: ["Other ICD-9 procedure code 3", 4],
    otherProcedure4: ["Other ICD-9 procedure code 4", 4],
    otherProcedure5: ["Other ICD-9 procedure code 5", 4],
    ...CLOSING,
  },
);

export const DETAIL = new Layout(
  { id: "D", name: "Encounter detail", sign: { column: 33, is: [..."IODMiodm"] } },
  {
    ...OPENING,
    renderingProvider: ["Rendering provider ID", 8],
    referringProvider: ["Referring, attending or prescribing provider ID", 8],
    location: ["Location of service", 1],
    serviceType: ["Service type", 1],
    from: ["Begin date", 8],
    to: ["Through date", 8],
    diagnosis1: ["Diagnosis code 1", 6],
    diagnosis2: ["Diagnosis code 2", 6],
    diagnosis3: ["Diagnosis code 3", 6],
    diagnosis4: ["Diagnosis code 4", 6],
    placeOfService: ["Place of service", 2],
    procedure: ["HCPCS code", 5],
    revenueCode: ["Revenue code", 4],
    ndc: ["NDC", 11],
    dentalCode: ["Dental code", 5],
    modifier: ["Procedure code modifier", 2],
    tooth: ["Tooth or quadrant", 2],
    surface1: ["Tooth surface code 1", 1],
    surface2: ["Tooth surface code 2", 1],
    surface3: ["Tooth surface code 3", 1],
    surface4: ["Tooth surface code 4", 1],
    surface5: ["Tooth surface code 5", 1],
    units: ["Quantity", 5, "number"],
    daysSupply: ["Days supply", 3, "number"],
    paymentMethod: ["Provider reimbursement status", 1],
    billed: ["Billed amount", 8, "number"],
    paid: ["Reimbursed amount", 8, "number"],
    copayment: ["Copayment amount", 8, "number"],
    thirdParty: ["TPL flag", 1],
    statusReason: ["Claim status reason code", 2],
    filler: ["Filler", 46],
    ...CLOSING,
  },
);

export const H = HEADER.fields;
export const D = DETAIL.fields;

/** The fields that repeat, the principal one first. */
export const HEADER_DIAGNOSES = [
  H.diagnosis,
  ...([1, 2, 3, 4, 5, 6, 7, 8] as const).map((slot) => H[`otherDiagnosis${slot}`]),
];
export const ICD_PROCEDURES = [
  H.procedure,
  ...([1, 2, 3, 4, 5] as const).map((slot) => H[`otherProcedure${slot}`]),
];
export const DETAIL_DIAGNOSES = [D.diagnosis1, D.diagnosis2, D.diagnosis3, D.diagnosis4];
export const SURFACES = [D.surface1, D.surface2, D.surface3, D.surface4, D.surface5];

/** The first and last lines of the .641 and the .241, which are not padded. */
export const REPORT_HEADER = new Layout(
  { id: "RH", name: "Report header" },
  { planId: ["Health plan ID", 6], date: ["Current date", 8], fileType: ["File type code", 2] },
);

export const REPORT_TRAILER = new Layout(
  { id: "RT", name: "Report trailer" },
  { mark: ["Trailer indicator", 6], date: ["Current date", 8], count: ["Total count", 6, "number"] },
);
