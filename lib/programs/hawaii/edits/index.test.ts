import { describe, expect, test } from "vitest";
import { adjudicate } from "@/lib/core/encounter/adjudicate";
import { applyCorrection } from "@/lib/core/encounter/correction";
import { loadProgram } from "@/lib/programs";
import { DEFAULT_PROVIDERS, STATE_REVENUE_CODES, Z_CODES } from "../codes";
import { D, H } from "../layouts";
import {
  AS_OF,
  checkEncounters,
  type Detail,
  encounter,
  HAWAII,
  type Header,
  type Kind,
} from "../testing/files";

const COLUMNS = new Map(
  [...Object.values(H), ...Object.values(D)].map(({ reference, start }) => [reference, start + 1]),
);
const OLD = { from: "20150930", to: "20150930" };
const voids = { transaction: "V", originalId: "E0" };
const adjusts = { transaction: "A", originalId: "E0" };

/** The kinds of encounter, what is changed in the header and in the detail, and the one finding. */
type Case = [kinds: string, header: Header, detail: Detail, fault: string];
const ALL = "I O D M dental";
const inHeader = (kinds: string, change: Header, fault: string): Case => [kinds, change, {}, fault];
const inDetail = (kinds: string, change: Detail, fault: string): Case => [kinds, {}, change, fault];
const eachKind = <Rest extends unknown[]>(cases: [string, ...Rest][]) =>
  cases.flatMap(([kinds, ...rest]) => kinds.split(" ").map((kind) => [kind as Kind, ...rest] as const));

const PENDS: Case[] = [
  inHeader(ALL, { recordId: "" }, "required 2-H"),
  inHeader(ALL, { receivedOn: "" }, "required 6-H"),
  inHeader(ALL, { birthDate: "00000000" }, "required 9-H"),
  inHeader(ALL, { sex: "" }, "required 10-H"),
  inHeader("I", { patientStatus: "" }, "required 11-H"),
  inHeader(ALL, { diagnosis: "" }, "required 12-H"),
  inHeader("M", { diagnosis: "Z3481" }, "required 13-H"),
  inHeader("M dental", { otherDiagnosis1: "W19XXX" }, "required 13-H"),
  inHeader(ALL, { paid: "" }, "required 15-H"),
  inHeader(ALL, { copayment: "" }, "required 16-H"),
  inDetail(ALL, { thirdParty: "Y" }, "required 17-H"),
  inHeader("I", { admissionType: "" }, "required 18-H"),
  inHeader("I O", { from: "" }, "required 19-H"),
  inHeader("I O", { to: "" }, "required 20-H"),
  inHeader("I", { admissionDate: "" }, "required 21-H"),
  inHeader("I", { dischargeDate: "" }, "required 22-H"),
  inHeader("I", { dischargeDate: "", frequency: "4" }, "required 22-H"),
  inHeader("I O", { facilityType: "", billClass: "", frequency: "" }, "required 23-H"),
  inHeader("I", { coveredDays: "" }, "required 26-H"),
  inHeader(ALL, { planClaimId: "" }, "required 41-H"),
  inDetail(ALL, { receivedOn: "" }, "required 6-D"),
  inDetail("I O D", { referringProvider: "" }, "required 9-D"),
  ...["71046", "85025", "92014", "92507", "97110", "99243", "E0601"].map((procedure) =>
    inDetail("M", { referringProvider: "", procedure }, "required 9-D"),
  ),
  inDetail(ALL, { location: "" }, "required 10-D"),
  inDetail(ALL, { serviceType: "" }, "required 11-D"),
  inDetail(ALL, { to: "" }, "required 13-D"),
  inDetail("M", { diagnosis1: "", diagnosis2: "J069" }, "required 14-D"),
  inDetail("M dental", { placeOfService: "" }, "required 18-D"),
  inDetail("M", { procedure: "" }, "required 19-D"),
  inDetail("I O", { revenueCode: "" }, "required 20-D"),
  inDetail("D", { ndc: "" }, "required 21-D"),
  inDetail("dental", { dentalCode: "" }, "required 22-D"),
  inDetail("dental", { tooth: "" }, "required 24-D"),
  inDetail("dental", { dentalCode: "D4341", tooth: "", surface1: "" }, "required 24-D"),
  inDetail("dental", { surface1: "" }, "required 25-D"),
  inDetail(ALL, { units: "" }, "required 30-D"),
  inDetail("D", { daysSupply: "" }, "required 31-D"),
  inDetail(ALL, { paymentMethod: "" }, "required 32-D"),
  inDetail(ALL, { paid: "" }, "required 34-D"),
  inDetail(ALL, { thirdParty: "" }, "required 36-D"),
  inDetail(ALL, { planClaimId: "" }, "required 39-D"),

  inHeader("I O D", { onsetDate: "20261001" }, "not-blank 13-H"),
  inHeader("O D M", { dischargeDate: "20261102" }, "not-blank 22-H"),
  inHeader("I", { frequency: "2" }, "not-blank 22-H"),
  inHeader(ALL, { originalId: "E0" }, "not-blank 42-H"),
  inDetail("M", { originalId: "E0" }, "not-blank 40-D"),
  inDetail("I O D", { placeOfService: "11" }, "not-blank 18-D"),
  inDetail("I D", { procedure: "99213" }, "not-blank 19-D"),
  inDetail("D M dental", { revenueCode: "0450" }, "not-blank 20-D"),
  inDetail("I O M dental", { ndc: "99871110030" }, "not-blank 21-D"),
  inDetail("I O D", { dentalCode: "D0120" }, "not-blank 22-D"),
  inDetail("I D", { modifier: "25" }, "not-blank 23-D"),
  inDetail("I O D M", { tooth: "3" }, "not-blank 24-D"),
  inDetail("M", { surface2: "O" }, "not-blank 26-D"),
  inDetail("I O M dental", { daysSupply: 5 }, "not-blank 31-D"),

  inHeader("M", { recordType: "M" }, "record-type 5-H"),
  inDetail(ALL, { recordType: "X" }, "record-type 5-D"),
  inDetail("M", { recordType: "H" }, "record-type 5-D"),

  inHeader(ALL, { receivedOn: "20261131" }, "malformed 6-H"),
  inHeader(ALL, { birthDate: "03121984" }, "malformed 9-H"),
  inHeader("M I", { onsetDate: "UNKNOWN" }, "malformed 13-H"),
  inHeader("M", { paid: "60.00" }, "malformed 15-H"),
  inHeader("M", { copayment: "0000000}" }, "malformed 16-H"),
  inHeader("M", { thirdPartyPaid: "-0000100" }, "malformed 17-H"),
  inHeader("I O", { from: "2026110" }, "malformed 19-H"),
  inHeader("I O", { to: "99999999" }, "malformed 20-H"),
  inHeader("I O", { admissionDate: "20261100" }, "malformed 21-H"),
  inHeader("I", { dischargeDate: "20261305" }, "malformed 22-H"),
  inHeader("I O", { coveredDays: "3  " }, "malformed 26-H"),
  inDetail("M", { receivedOn: "2026" }, "malformed 6-D"),
  inDetail(ALL, { to: "20261131" }, "malformed 13-D"),
  inDetail(ALL, { units: "1.5" }, "malformed 30-D"),
  inDetail("D", { daysSupply: "30 " }, "malformed 31-D"),
  inDetail("M", { paid: "N/A" }, "malformed 34-D"),
  inDetail("M", { copayment: "N/A" }, "malformed 35-D"),

  inHeader(ALL, { sex: "U" }, "code-invalid 10-H"),
  ...["00", "43", "1"].map((patientStatus) => inHeader("I", { patientStatus }, "code-invalid 11-H")),
  inHeader("I", { admissionType: "X" }, "code-invalid 18-H"),
  ...["", "0", "9"].map((facilityType) => inHeader("I O", { facilityType }, "code-invalid 23-H")),
  ...["", "0", "X"].map((billClass) => inHeader("I O", { billClass }, "code-invalid 24-H")),
  ...["", "X"].map((frequency) => inHeader("I O", { frequency }, "code-invalid 25-H")),
  inHeader("I O", { procedure: "89.0" }, "code-invalid 35-H"),
  inHeader("I", { otherProcedure3: "0BH1" }, "code-invalid 38-H"),
  inDetail(ALL, { location: "H" }, "code-invalid 10-D"),
  inDetail(ALL, { serviceType: "X" }, "code-invalid 11-D"),
  inDetail("M dental", { placeOfService: "20" }, "code-invalid 18-D"),
  ...["9921", "Z9003"].map((procedure) => inDetail("M O", { procedure }, "code-invalid 19-D")),
  inDetail("dental", { procedure: "9921" }, "code-invalid 19-D"),
  ...["120", "0072"].map((revenueCode) => inDetail("I O", { revenueCode }, "code-invalid 20-D")),
  inDetail("D", { ndc: "9987111003" }, "code-invalid 21-D"),
  inDetail("dental", { dentalCode: "99213" }, "code-invalid 22-D"),
  inDetail("O M dental", { modifier: "5" }, "code-invalid 23-D"),
  ...["33", "U"].map((tooth) => inDetail("dental", { tooth }, "code-invalid 24-D")),
  inDetail("dental", { surface3: "X" }, "code-invalid 27-D"),
  inDetail("D", { daysSupply: 0 }, "code-invalid 31-D"),
  inDetail(ALL, { paymentMethod: "X" }, "code-invalid 32-D"),
  inDetail(ALL, { thirdParty: "U" }, "code-invalid 36-D"),
  inHeader("M", { billingProvider: "410001" }, "provider-id 8-H"),
  inDetail("M", { renderingProvider: "001044" }, "provider-id 8-D"),
  inDetail("M", { referringProvider: "  410003" }, "provider-id 9-D"),

  ...["J06.9", " J069", "4659"].map((diagnosis) => inHeader("I M", { diagnosis }, "diagnosis-form 12-H")),
  inHeader("O", { otherDiagnosis7: "4659" }, "diagnosis-form 33-H"),
  inDetail("M D", { diagnosis4: "4659" }, "diagnosis-form 17-D"),
  inHeader("I O M dental", { diagnosis: "7999" }, "default-diagnosis 12-H"),
  inHeader("I O D M", { diagnosis: "525" }, "default-diagnosis 12-H"),
  inDetail("M", { diagnosis1: "7999", procedure: "A0429" }, "default-diagnosis 14-D"),
  inHeader("I M", { otherDiagnosis2: "J069" }, "other-diagnoses 28-H"),
  inHeader(
    "M",
    Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`otherDiagnosis${n}`, `E11${n}`])),
    "other-diagnoses 31-H",
  ),

  ...["20261101", "20261216", "19940731"].map((receivedOn) =>
    inHeader("M", { receivedOn }, "date-order 6-H"),
  ),
  inDetail("M", { receivedOn: "20261101" }, "date-order 6-D"),
  inHeader(ALL, { birthDate: "20261215" }, "date-order 9-H"),
  inHeader(ALL, { birthDate: "20261103" }, "date-order 12-D"),
  ...["20261103", "19840311"].map((onsetDate) => inHeader("M", { onsetDate }, "date-order 13-H")),
  ...["20261103", "19840311"].map((from) => inHeader("I", { from }, "date-order 19-H")),
  ...["20261101", "20261104", "20261216"].map((to) => inHeader("I", { to }, "date-order 20-H")),
  ...["20261103", "19840311"].map((admissionDate) => inHeader("I O", { admissionDate }, "date-order 21-H")),
  inHeader("I", { dischargeDate: "20261101" }, "date-order 22-H"),
  ...["20261216", "19940731"].map((from) => inDetail(ALL, { from, to: from }, "date-order 12-D")),
  ...["20261101", "20261216"].map((to) => inDetail(ALL, { to }, "date-order 13-D")),

  inHeader(ALL, { billed: 10_001 }, "total 14-H"),
  inDetail(ALL, { paid: 5999 }, "total 15-H"),
  inDetail(ALL, { copayment: 200 }, "total 16-H"),
  [ALL, { copayment: 200 }, { copayment: 0 }, "total 16-H"],

  ...["51", "72", "60", "X"].map((statusReason) => inDetail("M", { statusReason }, "status-reason 37-D")),
  ...["", "01", "51", "74"].map((statusReason): Case => ["M", voids, { statusReason }, "status-reason 37-D"]),
  ...["", "72"].map((statusReason): Case => ["M", adjusts, { statusReason }, "status-reason 37-D"]),
];

test.each(eachKind(PENDS))("%s with %j and %j pends: %s", (kind, header, detail, fault) => {
  const { findings, counts, records } = checkEncounters([encounter(kind, header, detail)]);
  const [code, field] = fault.split(" ");
  const at = { field, line: field.endsWith("H") ? 2 : 3, column: COLUMNS.get(field), record: 1 };
  expect(findings).toMatchObject([{ code: `hi-${code}`, severity: "pend", ...at }]);
  expect(counts.pended).toBe(1);

  const stored = JSON.parse(JSON.stringify(records[0].claim));
  const again = adjudicate(HAWAII, stored, { asOf: AS_OF, reference: {} });
  expect(again.findings).toEqual([{ ...findings[0], record: undefined }]);
});

const values = (key: keyof Detail, all: Iterable<string>, kinds = "M") =>
  [...all].map((value) => [kinds, {}, { [key]: value }]);

test.each(
  eachKind([
    ...values("paymentMethod", "CDFNMOPS"),
    ...values("location", "ABCDEFGIJZ"),
    ...values("serviceType", "MBD", "D"),
    ...values("placeOfService", ["TM", "35", "99"]),
    ...values("procedure", Z_CODES.keys()),
    ...values("referringProvider", DEFAULT_PROVIDERS.keys()),
    ...values(
      "revenueCode",
      [" 450", ...[...STATE_REVENUE_CODES.keys()].filter((code) => !/9[25]/.test(code))],
      "O",
    ),
    ...values("tooth", ["1", "03", " 3", "32", "T", "UR"], "dental"),
    ...[..."0123"].map((digit) => ["I", voids, { statusReason: `7${digit}`, location: "" }]),
    ...[..."012345"].map((digit) => ["D", adjusts, { statusReason: `5${digit}` }]),
    [ALL, { transaction: "R", originalId: "E0" }, {}],
    [ALL, { thirdPartyPaid: 0 }, { thirdParty: "Y", units: "    2", statusReason: "00" }],
    ["D M", { onsetDate: "00000000", dischargeDate: "00000000", coveredDays: 0 }, { revenueCode: "0000" }],
    ["I", { frequency: "3", patientStatus: "30", dischargeDate: "" }, {}],
    ["O", { admissionDate: "20261001", coveredDays: 1 }, { procedure: "", modifier: "25" }],
    ["O", {}, { revenueCode: "0450", referringProvider: "" }],
    ["M dental", {}, { referringProvider: "" }],
    ["M", { diagnosis: "Z3481", onsetDate: "20260701" }, { diagnosis1: "S52501" }],
    ["D", { diagnosis: "7999" }, { diagnosis1: "7999" }],
    ...["A0100", "T1013", "A0190"].map((procedure) => [
      "M",
      { diagnosis: "7999" },
      { procedure, diagnosis1: "7999" },
    ]),
    ["M", { diagnosis: "7999" }, { renderingProvider: "00001198", procedure: "S5170" }],
    [ALL, { copayment: 200 }, {}],
    ["dental", {}, { serviceType: "M", dentalCode: "00120", tooth: "", surface1: "" }],
    ["dental", {}, { dentalCode: "", procedure: "Z9330", tooth: "", surface1: "" }],
  ] as [string, Header, Detail][]),
)("%s with %j and %j is accepted", (kind, header, detail) => {
  expect(checkEncounters([encounter(kind, header, detail)])).toMatchObject({
    faults: [],
    counts: { accepted: 1 },
  });
});

test("a blank principal procedure is a warning", () => {
  const { faults, counts } = checkEncounters([
    encounter("I", { procedure: "" }),
    encounter("O", { procedure: "0000" }),
  ]);
  expect([faults, counts.accepted]).toEqual([
    ["hi-principal-procedure 2 35-H", "hi-principal-procedure 4 35-H"],
    2,
  ]);
});

test("any default provider may render, with a warning where the record shows that it is for something else", () => {
  const { findings, counts } = checkEncounters([
    ...[...DEFAULT_PROVIDERS.keys()].map((renderingProvider) => encounter("M", {}, { renderingProvider })),
    encounter("D", {}, { renderingProvider: "00001011" }),
    encounter("I", { billingProvider: "00001033" }),
  ]);
  expect(counts.accepted).toBe(counts.records);
  expect(findings.map(({ code, field, value }) => `${code} ${field} ${value}`)).toEqual([
    ...[1022, 1055, 1066, 1176, 1187, 1198, 1011].map((id) => `hi-default-provider 8-D 0000${id}`),
    "hi-default-provider 8-H 00001033",
  ]);
});

test("a stay may begin in the emergency room on the day before its admission", () => {
  const stay = (revenueCode: string, admissionDate: string) =>
    encounter("I", { admissionDate }, { revenueCode, to: "20261102" }, { from: "20261103" });
  const stays = [stay("0450", "20261103"), stay("0450", "20261104"), stay("0120", "20261103")];
  expect(checkEncounters(stays).faults).toEqual(["hi-date-order 5 21-H", "hi-date-order 8 21-H"]);
});

test("the state can name the outpatient revenue codes that need a procedure", async () => {
  const program = await loadProgram("hawaii", { revenueCodesNeedingProcedure: "0300-0319, 0510" });
  const bills = ["0305", "0510", "0320"].map((revenueCode) =>
    encounter("O", {}, { revenueCode, procedure: "" }),
  );
  expect(checkEncounters(bills, { program }).faults).toEqual(["hi-required 3 19-D", "hi-required 5 19-D"]);
  await expect(loadProgram("hawaii", { revenueCodesNeedingProcedure: "labs" })).rejects.toThrow(
    /must be like/,
  );
});

test("diagnoses are ICD-9 before October 2015, by the day of discharge for a stay", () => {
  const receivedOn = "20151005";
  const stay = (diagnosis: string) =>
    encounter(
      "I",
      { diagnosis, receivedOn, ...OLD, admissionDate: OLD.from, to: "20151001", dischargeDate: "20151001" },
      OLD,
    );
  const drug = (diagnosis: string) => encounter("D", { diagnosis, receivedOn }, OLD);
  const { faults } = checkEncounters([stay("J069"), drug("4659"), stay("4659"), drug("J069")], {
    asOf: "2015-10-07",
  });
  expect(faults).toEqual(["hi-diagnosis-form 6 12-H", "hi-diagnosis-form 8 12-H"]);
});

test.each(["0001", "001", " 001", "0092", "0095"])(
  "revenue code %j is a total, and no charge",
  (revenueCode) => {
    const bill = (billed: number) =>
      encounter("I", { billed, paid: 6000, copayment: 200 }, {}, { revenueCode });
    const { faults, records } = checkEncounters([bill(10_000), bill(20_000)]);
    expect(faults).toEqual(["hi-total 5 14-H"]);
    expect(records[0].claim.encounter.lines[1]).toMatchObject({ charge: 0, paid: 0, total: 10_000 });
  },
);

test("an encounter is denied when every line has a reason from 01 to 49, and a denied line is not edited", () => {
  const denied = { statusReason: "28", procedure: "?" };
  const { records, faults } = checkEncounters([
    encounter("M", { sex: "X" }, denied, { statusReason: "49" }),
    encounter("M", {}, denied, {}),
    encounter("M", {}, { statusReason: "49", procedure: "99214" }, {}),
  ]);
  expect(records.map(({ outcome }) => outcome)).toEqual(["denied", "accepted", "pended"]);
  expect(faults).toEqual(["hi-status-reason 9 37-D"]);
});

test.each([
  [{ birthDate: "03121984" }, {}, "03121984", "1984-03-12"],
  [{}, { to: "20261131" }, "20261131", "2026-11-02"],
  [{}, { renderingProvider: "001044" }, "001044", "00001044"],
  [{ originalId: "E0" }, {}, "E0", ""],
])(
  "a pend for %j and %j shows the value as sent, and clears when it is corrected",
  (header, detail, sent, right) => {
    const { findings, records } = checkEncounters([encounter("M", header, detail)]);
    expect(findings).toMatchObject([{ value: sent }]);
    const { claim } = records[0];
    const corrected = applyCorrection(HAWAII, claim.encounter, { [findings[0].path]: right }, AS_OF);
    const { status } = adjudicate(HAWAII, { ...claim, ...corrected }, { asOf: AS_OF, reference: {} });
    expect(status).toBe("approved");
  },
);

describe("lateness is a warning, counted from the end of the month of service", () => {
  const served = (day: string, header = {}, detail = {}) =>
    encounter("M", header, { from: day, to: day, ...detail });

  test("120 days for a new encounter without a third party", () => {
    const july = [served("20260701")];
    expect(checkEncounters(july, { asOf: "2026-11-28" }).faults).toEqual([]);
    expect(checkEncounters(july, { asOf: "2026-11-29" })).toMatchObject({
      findings: [{ code: "late", severity: "warning", message: expect.stringContaining("121 days") }],
    });
    const exempt = [
      served("20260701", { thirdPartyPaid: 0 }, { thirdParty: "Y" }),
      served("20260701", adjusts, { statusReason: "51" }),
    ];
    expect(checkEncounters(exempt).faults).toEqual([]);
  });

  test("15 months for any", () => {
    const { faults } = checkEncounters([
      served("20250901"),
      served("20250831"),
      served("20250831", adjusts, { statusReason: "51" }),
    ]);
    expect(faults).toEqual(["late 3 13-D", "hi-very-late 5 13-D", "hi-very-late 7 13-D"]);
  });
});
