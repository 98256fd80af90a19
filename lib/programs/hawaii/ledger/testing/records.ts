/** Sound encounters and the state's records that agree with them, for tests to change one thing in. */
import { DETAIL, FILE_HEADER, FILE_TRAILER, HEADER } from "../../layouts";

const DAY = "20240312";
export const ALWAYS = { from: "2015-10-01", to: null };
export const [DOCTOR, CLINIC, HOSPITAL, PHARMACY] = ["00700001", "00700002", "00700003", "00700004"];
export const NDC = "99999000101";

export const PROVIDERS = [
  { stateId: DOCTOR, name: "A doctor", type: "08" },
  { stateId: CLINIC, name: "A clinic", type: "01" },
  { stateId: HOSPITAL, name: "A hospital", type: "02" },
  { stateId: PHARMACY, name: "A pharmacy", type: "03" },
].map((provider) => ({ ...provider, npi: null, registrations: [ALWAYS] }));

export const CODES = [
  ...["J069", "I10", "S93401A"].map((code) => ({ set: "icd-10", code, ...ALWAYS })),
  { set: "icd-9-pcs", code: "4701", from: "2000-01-01", to: "2015-09-30" },
  ...["99213", "99214"].map((code) => ({ set: "cpt", code, ...ALWAYS })),
  ...["T1013", "A0100", "S5170", "LT"].map((code) => ({ set: "hcpcs", code, ...ALWAYS })),
  { set: "cdt", code: "D0120", ...ALWAYS },
  { set: "revenue", code: "0120", ...ALWAYS },
  ...[NDC, "99999000102", "99999000201"].map((code) => ({ set: "ndc", code, ...ALWAYS })),
].map((code) => ({ ...code, description: "" }));

export function member(id, ...planIds) {
  const enrollments = planIds.map((planId) => ({ ...ALWAYS, planId }));
  return { id, lastName: "SAMPLE", firstName: "PAT", birthDate: "1980-05-06", sex: "F", enrollments };
}

const STAY = {
  ...{
    billingProvider: HOSPITAL,
    patientStatus: "01",
    admissionType: "1",
    procedure: "4701",
    coveredDays: 1,
  },
  ...{
    from: DAY,
    to: DAY,
    admissionDate: DAY,
    dischargeDate: DAY,
    facilityType: "1",
    billClass: "1",
    frequency: "1",
  },
};

const KINDS = {
  visit: [{}, { recordType: "M", procedure: "99213", placeOfService: "11", diagnosis1: "J069" }],
  dental: [
    { diagnosis: "525" },
    { recordType: "M", serviceType: "D", dentalCode: "D0120", placeOfService: "11" },
  ],
  stay: [
    STAY,
    { recordType: "I", revenueCode: "0120", renderingProvider: HOSPITAL, referringProvider: DOCTOR },
  ],
  drug: [
    { billingProvider: PHARMACY, diagnosis: "7999" },
    { recordType: "D", ndc: NDC, daysSupply: 30, renderingProvider: PHARMACY, referringProvider: DOCTOR },
  ],
};

const REASONS = { V: "72", A: "51" };

/** `header` and `details` are changes by the layouts' keys. Any other key is one that every record repeats. */
export function encounter(kind, { header = {}, details = [{}], ...repeated } = {}) {
  const [ownHeader, ownDetail] = KINDS[kind];
  const all = {
    recordId: "E1",
    transaction: "N",
    receivedOn: "20240401",
    memberId: "0000000001",
    planClaimId: "C1",
    ...repeated,
  };
  const total = 5000 * details.length;
  return [
    {
      ...{
        ...all,
        detailNumber: 0,
        recordType: "H",
        billingProvider: CLINIC,
        birthDate: "19800506",
        sex: "F",
      },
      ...{ diagnosis: "J069", billed: total, paid: total, copayment: 0, ...ownHeader, ...header },
    },
    ...details.map((detail, index) => ({
      ...{
        ...all,
        detailNumber: index + 1,
        renderingProvider: DOCTOR,
        location: "A",
        serviceType: "M",
        from: DAY,
        to: DAY,
      },
      ...{
        units: 1,
        paymentMethod: "F",
        billed: 5000,
        paid: 5000,
        thirdParty: "N",
        statusReason: REASONS[all.transaction],
      },
      ...{ ...ownDetail, ...detail },
    })),
  ];
}

export function fileOf(planId, encounters, date = "20240402") {
  const records = encounters.flatMap(([header, ...details]) => [
    HEADER.write({ planId, ...header }),
    ...details.map((detail) => DETAIL.write({ planId, ...detail })),
  ]);
  const trailer = FILE_TRAILER.write({ mark: "ZZZZZZ", date, count: records.length + 2 });
  return `${[FILE_HEADER.write({ planId, date, fileType: "EN" }), ...records, trailer].join("\r\n")}\r\n`;
}
