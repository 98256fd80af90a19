import { type Position, SparseLayout } from "@/lib/core/flat/positions";

/** The fields of the National Standard Format that we read. They lie alike in versions 2.00 and 3.01. */

export const RECORD_LENGTH = 320;

export const VERSIONS: ReadonlyMap<string, string> = new Map([
  ["00200", "2.00"],
  ["00301", "3.01"],
]);

class RecordLayout<Key extends string = string> extends SparseLayout<Key | "type"> {
  constructor(
    readonly id: string,
    readonly name: string,
    private readonly positions: Readonly<Record<Key, Position>>,
  ) {
    const type: Position = ["Record type", 1, 3];
    super({ id, name: `${name} (${id})`, sign: { column: 1, is: [id] } }, RECORD_LENGTH, {
      type,
      ...positions,
    });
  }

  /** The same record with more fields, which a viewer names in place of any that begin where they do. */
  with<More extends string>(more: Readonly<Record<More, Position>>): RecordLayout<Key | More> {
    return new RecordLayout(this.id, this.name, { ...more, ...this.positions });
  }

  record(values: Parameters<this["write"]>[0]): string {
    return this.write({ type: this.id, ...values });
  }
}

export const FILE_HEADER = new RecordLayout("AA0", "File header", {
  submitterId: ["Submitter ID", 4, 19],
  submissionType: ["Submission type", 29, 34],
  serial: ["Submission number", 35, 40],
  submitterName: ["Submitter name", 41, 73],
  createdOn: ["Creation date", 213, 220],
  createdAt: ["Creation time", 221, 226],
  receiverId: ["Receiver ID", 227, 242],
  receiverType: ["Receiver type", 243, 243],
  version: ["National version", 244, 248],
  localVersion: ["Local version", 249, 253],
  mode: ["Test or production", 254, 257],
});

const OF_BATCH = {
  emcId: ["EMC provider ID", 4, 18],
  batchType: ["Batch type", 19, 21],
  number: ["Batch number", 22, 25, "number"],
  batchId: ["Batch ID", 26, 31],
  taxId: ["Provider tax ID", 32, 40],
} as const;

export const BATCH_HEADER = new RecordLayout("BA0", "Batch header", {
  ...OF_BATCH,
  taxIdType: ["Tax ID type", 47, 47],
  medicareNumber: ["Medicare provider number", 48, 62],
  provider: ["Medicaid provider number", 75, 89],
  organization: ["Organization name", 165, 197],
  lastName: ["Provider last name", 198, 217],
  firstName: ["Provider first name", 218, 229],
  specialty: ["Specialty", 231, 233],
});

const OF_CLAIM = { patientNumber: ["Patient control number", 6, 22] } as const;
const SEQUENCED = { sequence: ["Sequence number", 4, 5, "number"], ...OF_CLAIM } as const;

export const PATIENT = new RecordLayout("CA0", "Patient", {
  ...OF_CLAIM,
  lastName: ["Patient last name", 23, 42],
  firstName: ["Patient first name", 43, 54],
  initial: ["Patient middle initial", 55, 55],
  birthDate: ["Birth date", 59, 66],
  sex: ["Sex", 67, 67],
  editingIndicator: ["Claim editing indicator", 183, 183],
  claimType: ["Type of claim", 184, 185],
  payersNumber: ["Payer's claim control number", 196, 212],
  provider: ["Provider number", 213, 227],
});

export const PAYER = new RecordLayout("DA0", "Payer", {
  ...SEQUENCED,
  filingIndicator: ["Claim filing indicator", 23, 23],
  source: ["Source of payment", 24, 24],
  insuranceType: ["Insurance type", 25, 26],
  payerId: ["Payer ID", 27, 31],
  payerName: ["Payer name", 36, 68],
  authorization: ["Prior authorization number", 138, 152],
  relationship: ["Relationship to insured", 155, 156],
  insuredId: ["Insured ID", 157, 181],
  lastName: ["Insured last name", 182, 201],
  firstName: ["Insured first name", 202, 213],
  medicaidId: ["Medicaid ID", 236, 260],
});

export const CLAIM_DATA = new RecordLayout("EA0", "Claim data", {
  ...OF_CLAIM,
  referringProvider: ["Referring provider ID", 80, 94],
  admittedOn: ["Admission date", 155, 162],
  dischargedOn: ["Discharge date", 163, 170],
  diagnosis1: ["Diagnosis 1", 179, 183],
  diagnosis2: ["Diagnosis 2", 184, 188],
  diagnosis3: ["Diagnosis 3", 189, 193],
  diagnosis4: ["Diagnosis 4", 194, 198],
  specialProgram: ["Special program", 246, 247],
  resubmission: ["Resubmission code", 250, 251],
  original: ["Original reference number", 252, 266],
});

export const SERVICE = new RecordLayout("FA0", "Service line", {
  ...SEQUENCED,
  lineNumber: ["Line control number", 23, 39],
  from: ["Service from date", 40, 47],
  to: ["Service to date", 48, 55],
  place: ["Place of service", 56, 57],
  serviceType: ["Type of service", 58, 59],
  procedure: ["Procedure code", 60, 64],
  modifier1: ["Modifier 1", 65, 66],
  modifier2: ["Modifier 2", 67, 68],
  modifier3: ["Modifier 3", 69, 70],
  charge: ["Line charge", 71, 77, "number"],
  pointers: ["Diagnosis pointers", 78, 81],
  units: ["Units of service", 82, 85, "number"],
  provider: ["Rendering provider ID", 93, 107],
  paid: ["Paid by primary payer", 179, 185, "number"],
  modifier4: ["Modifier 4", 186, 187],
});

const MEDICAL = new RecordLayout("FB0", "Medical line data", {
  ...SEQUENCED,
  ndc: ["NDC", 110, 120],
  epsdt: ["EPSDT indicator", 155, 155],
  familyPlanning: ["Family planning indicator", 156, 156],
});

export const CLAIM_TRAILER = new RecordLayout("XA0", "Claim trailer", {
  ...OF_CLAIM,
  C: ["Count of C records", 23, 24, "number"],
  D: ["Count of D records", 25, 26, "number"],
  E: ["Count of E records", 27, 28, "number"],
  F: ["Count of F records", 29, 30, "number"],
  G: ["Count of G records", 31, 32, "number"],
  H: ["Count of H records", 33, 34, "number"],
  records: ["Claim record count", 35, 37, "number"],
  charge: ["Total claim charges", 78, 84, "number"],
  payerPaid: ["Payer amount paid", 120, 126, "number"],
  patientPaid: ["Patient amount paid", 127, 133, "number"],
});

export const BATCH_TRAILER = new RecordLayout("YA0", "Batch trailer", {
  ...OF_BATCH,
  lines: ["Batch service line count", 47, 53, "number"],
  records: ["Batch record count", 54, 60, "number"],
  claims: ["Batch claim count", 61, 67, "number"],
  charge: ["Batch total charges", 68, 76, "number"],
});

export const FILE_TRAILER = new RecordLayout("ZA0", "File trailer", {
  submitterId: ["Submitter ID", 4, 19],
  receiverId: ["Receiver ID", 29, 44],
  lines: ["File service line count", 45, 51, "number"],
  records: ["File record count", 52, 58, "number"],
  claims: ["File claim count", 59, 65, "number"],
  batches: ["File batch count", 66, 69, "number"],
  charge: ["File total charges", 70, 80, "number"],
});

/** Records that are allowed and counted, of which nothing is read but whose they are. */
const UNREAD: readonly RecordLayout[] = [
  new RecordLayout("BA1", "More on the provider", {}),
  ...["CA1", "CB0"].map((id) => new RecordLayout(id, "More on the patient", OF_CLAIM)),
  ...["DA1", "DA2", "DA3"].map((id) => new RecordLayout(id, "More on a payer", SEQUENCED)),
  ...["EA1", "EA2"].map((id) => new RecordLayout(id, "More claim data", OF_CLAIM)),
  ...["FB1", "FB2", "GC0"].map((id) => new RecordLayout(id, "More on a service line", SEQUENCED)),
  new RecordLayout("FD0", "Dental line data", SEQUENCED),
  new RecordLayout("GA0", "Ambulance line data", SEQUENCED),
  new RecordLayout("HA0", "Narrative", SEQUENCED),
];

export const LAYOUTS: ReadonlyMap<string, RecordLayout> = new Map(
  [
    FILE_HEADER,
    BATCH_HEADER,
    PATIENT,
    PAYER,
    CLAIM_DATA,
    SERVICE,
    MEDICAL,
    CLAIM_TRAILER,
    BATCH_TRAILER,
    FILE_TRAILER,
    ...UNREAD,
  ].map((layout) => [layout.id, layout]),
);

export const AA0 = FILE_HEADER.fields;
export const BA0 = BATCH_HEADER.fields;
export const CA0 = PATIENT.fields;
export const DA0 = PAYER.fields;
export const EA0 = CLAIM_DATA.fields;
export const FA0 = SERVICE.fields;
export const FB0 = MEDICAL.fields;
export const XA0 = CLAIM_TRAILER.fields;
export const YA0 = BATCH_TRAILER.fields;
export const ZA0 = FILE_TRAILER.fields;

export const DIAGNOSES = [EA0.diagnosis1, EA0.diagnosis2, EA0.diagnosis3, EA0.diagnosis4];
export const MODIFIERS = [FA0.modifier1, FA0.modifier2, FA0.modifier3, FA0.modifier4];

/** The source of payment that stands for Medicaid. */
export const MEDICAID = "D";
