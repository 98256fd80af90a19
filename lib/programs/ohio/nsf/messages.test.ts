import { describe, expect, test } from "vitest";
import { loadProgram } from "@/lib/programs";
import { PLAN } from "../testing/files";
import { READING_EDITS } from "./messages";
import {
  changed,
  checkNsf,
  claim,
  CLINIC,
  FILE,
  fileOf,
  fileWith,
  onDay,
  put,
  without,
} from "./testing/files";

const SETTINGS = {
  nsfTargetSystemColumns: "243",
  nsfRunDateColumns: "213-220",
  nsfHmoColumns: "213-227",
  nsfCountyHmoColumns: "234-240",
  nsfCheckDigit: "luhn",
};
const STRICT = { program: await loadProgram("ohio", SETTINGS) };
const COUNTY = { start: 233, end: 240 };
const STRICT_FILE = changed(1, "receiverType", "H").map((record) =>
  record.startsWith("CA0") ? put(record, COUNTY, "7000001") : record,
);
const strict = (line, key, text) => changed(line, key, text, STRICT_FILE);

const second = (types) => fileWith(claim("P2", types));
const lines = (count, each) => second(`CA0 DA0 EA0 ${Array(count).fill(each).join(" ")}`);
const onOneLine = (count, type) => second(`CA0 DA0 EA0 FA0 ${Array(count).fill(type).join(" ")}`);
const WITH_TAX_ID = {
  plan: { ...PLAN, identifiers: [...PLAN.identifiers, { kind: "tax-id", value: "960000001" }] },
};

/** Each is the one finding of a file, by its code and its line. */
const OF_FILE = [
  ["target-system", 1, strict(1, "receiverType", "D"), STRICT],
  ["no-header", 1, without(1)],
  ["no-header", 1, ["Encounters for December", ...FILE]],
  ["submission-type", 1, changed(1, "submissionType", "")],
  ["mode", 1, changed(1, "mode", "LIVE")],
  ["mode", 1, FILE, { mode: "test" }],
  ["submitter", 1, changed(1, "submitterId", "7000002")],
  ["submitter", 1, changed(1, "submitterId", ""), { plan: undefined }],
  ["not-intermediary", 1, changed(1, "submitterId", "960000001"), WITH_TAX_ID],
  ["no-claims", 2, fileOf()],
  ["run-date", 1, strict(1, "createdOn", "12102026"), STRICT],
  ["repeated", 1, FILE, { earlierInterchanges: ["NSF:7000001:000041"] }],
  ["no-batch-trailer", 15, without(15)],
  ["no-batch-trailer", 23, without(23)],
  ["batch-number", 15, changed(15, "number", "0002")],
  ["no-trailer", 24, without(24)],
  ["no-trailer", 12, FILE.slice(0, 11)],
  ["after-trailer", 24, [...FILE, "END OF FILE"]],
  ["after-trailer", 24, [...FILE, FILE.at(-1)]],
  ["second-header", 25, [...FILE, ...FILE]],
  ["version", 1, changed(1, "version", "00104")],
  ["record-length", 2, FILE.with(1, `${FILE[1]}X`)],
  ["record-length", 1, FILE.flatMap((record) => record.match(/.{80}/g))],
  ["record-length", 1, [FILE.with(8, FILE[8].slice(0, -1)).join("")]],
  ["file-record-count-form", 24, changed(24, "records", "")],
  ["file-record-count", 24, changed(24, "records", "0000023")],
  ["file-claim-count-form", 24, changed(24, "claims", "      3")],
  ["file-claim-count", 24, changed(24, "claims", "0000004")],
  ["file-line-count-form", 24, changed(24, "lines", "THREE")],
  ["file-line-count", 24, changed(24, "lines", "0000002")],
  ["file-batch-count-form", 24, changed(24, "batches", "00-2")],
  ["file-batch-count", 24, changed(24, "batches", "0001")],
];

const OF_BATCH = [
  ["no-batch-header", 2, without(2)],
  ["no-batch-header", 9, fileWith(["BA1", ...claim("P2")])],
  ["batch-provider", 2, changed(2, "provider", "0000000")],
  ["batch-check-digit", 2, strict(2, "provider", "0123456"), STRICT],
  ["batch-claim-count-form", 15, changed(15, "claims", "")],
  ["batch-claim-count", 15, changed(15, "claims", "0000003")],
  ["batch-line-count-form", 15, changed(15, "lines", "2")],
  ["batch-line-count", 15, changed(15, "lines", "0000004")],
  ["batch-record-count-form", 15, changed(15, "records", "00000I4")],
  ["batch-record-count", 15, changed(15, "records", "0000013")],
];

const OF_CLAIM = [
  ["patient-number", 9, fileWith(claim(""))],
  ["patient-number", 9, changed(9, "patientNumber", "00000")],
  ["county-hmo", 9, STRICT_FILE.with(8, put(STRICT_FILE[8], COUNTY, "")), STRICT],
  ["no-hmo", 9, strict(9, "provider", ""), STRICT],
  ["not-hmo", 9, strict(9, "provider", CLINIC), STRICT],
  ["other-hmo", 9, strict(9, "provider", "7000002"), STRICT],
  ["other-patient", 12, changed(12, "patientNumber", "P9")],
  ["other-patient", 10, changed(9, "patientNumber", "P9")],
  ["line-provider", 12, changed(12, "provider", "0000000")],
  ["line-check-digit", 12, strict(12, "provider", "7654321"), STRICT],
  ["no-diagnosis", 11, changed(11, "diagnosis1", "")],
  ["no-diagnosis", 11, changed(11, "diagnosis1", "00000")],
  ["diagnosis", 11, changed(11, "diagnosis1", "J06.9")],
  ["diagnosis", 11, changed(11, "diagnosis2", "4659")],
  ["no-service-date", 12, changed(12, "from", "00000000")],
  ["from-date", 12, changed(12, "from", "11022026")],
  ["service-date", 12, changed(12, "from", "20261216")],
  ["service-date", 12, changed(12, "from", "19900411")],
  ["service-date", 12, changed(12, "to", "20261101")],
  ["service-date", 12, changed(12, "to", "20261131")],
  ["payer-sequence", 10, changed(10, "sequence", "02")],
  ["insured-id", 10, changed(10, "insuredId", "9100000001")],
  ["too-many-payers", 13, second("CA0 DA0 DA0 DA0 DA0 EA0 FA0")],
  ["line-sequence", 13, changed(13, "sequence", "02")],
  ["place", 12, changed(12, "place", "98")],
  ["units", 12, changed(12, "units", "1.0")],
  ["claim-record-count", 14, changed(14, "records", "006")],
  ["claim-record-count", 14, changed(14, "F", "01")],
  ["claim-record-count", 13, without(13)],
  ["ca0", 9, without(9)],
  ["ca0", 9, second("DA0 CA0 EA0 FA0")],
  ["ca0", 10, second("CA0 CA0 DA0 EA0 FA0")],
  ["da0", 10, without(10)],
  ["da0", 10, second("CA0 EA0 DA0 FA0")],
  ["ea0", 11, without(11)],
  ["ea0", 13, second("CA0 DA0 EA0 FA0 EA1")],
  ["fa0", 12, without(12)],
  ["fa0", 12, second("CA0 DA0 EA0")],
  ["fa0", 12, changed(12, "sequence", "02")],
  ["incomplete", 10, second("CA0 FA0")],
  ["incomplete", 14, without(14)],
  ["no-original", 11, changed(11, "resubmission", "08")],
  ["birth-date", 9, changed(9, "birthDate", "04121990")],
  ["procedure", 12, changed(12, "procedure", "")],
  ["record-overrun", 9, FILE.with(8, `${FILE[8].slice(0, 30)}X${FILE[8].slice(30, -1)}X`)],
  ["claim-too-long", 1008, onOneLine(3000, "HA0")],
];

const ADVISORIES = [
  ["line-charge", 12, changed(12, "charge", "85.00")],
  ["no-place", 12, changed(12, "place", "")],
  ["record-type", 13, second("CA0 DA0 EA0 FA0 QQ0")],
  ["record-type", 13, second("CA0 DA0 EA0 FA0 FE0")],
  ["patient-paid", 14, changed(14, "patientPaid", "$5")],
  ["family-planning", 13, changed(13, "familyPlanning", "X")],
  ["epsdt", 13, changed(13, "epsdt", "1")],
  ["many-lines", 33, lines(23, "FA0")],
  ["many-medical", 34, onOneLine(22, "FB0")],
  ["many-dental", 34, onOneLine(22, "FD0")],
  ["many-ambulance", 34, onOneLine(22, "GA0")],
  ["delete", 11, changed(11, "resubmission", "09", changed(11, "original", "100000000001"))],
  [
    "other-counting",
    15,
    changed(24, "records", "0000018", changed(23, "records", "0000006", changed(15, "records", "0000011"))),
  ],
  ["total-charge", 14, changed(14, "charge", "0008400")],
  ["paid", 12, changed(12, "paid", "60.00")],
  ["resubmission-code", 11, changed(11, "resubmission", "X")],
];

describe.each([
  ["reject-file", OF_FILE, ({ records }) => records],
  ["reject-batch", OF_BATCH, () => 2],
  ["reject-record", OF_CLAIM, () => 1],
  ["warning", ADVISORIES, () => 0],
])("at the level %s", (severity, faults, rejected) => {
  test.each(faults)("%s, on line %i", (code, line, file, options = {}) => {
    const { findings, counts } = checkNsf(file, options);
    expect(findings).toMatchObject([{ code: `oh-nsf-${code}`, severity, line }]);
    expect(counts.rejected).toBe(rejected(counts));
    if (severity === "reject-record") expect(findings[0].record).toBe(2);
  });
});

test("every edit of reading has a case", () => {
  const tested = [...OF_FILE, ...OF_BATCH, ...OF_CLAIM, ...ADVISORIES].map(([code]) => `oh-nsf-${code}`);
  expect(new Set(tested)).toEqual(new Set(READING_EDITS.map(({ code }) => code)));
});

test.each([
  ["as it is", FILE],
  ["with every setting on", STRICT_FILE, STRICT],
  ["in version 2.00", changed(1, "version", "00200")],
  ["without a creation date", changed(1, "createdOn", "")],
  ["with zeros for a diagnosis that is not used", changed(11, "diagnosis3", "00000")],
  ["with any submission type", changed(1, "submissionType", "?")],
  [
    "with every optional record",
    second("CA0 CA1 CB0 DA0 DA1 DA2 DA3 DA0 DA1 EA0 EA1 EA2 FA0 FB0 FB1 FB2 GA0 GC0 HA0 FA0 FD0"),
  ],
  ["with 21 lines", lines(21, "FA0 FB0")],
  ["with a BA1", fileOf(["BA1", ...claim("P1")])],
  ["without a line's provider or last day", changed(12, "to", "", changed(12, "provider", ""))],
  ["with wrong check digits, which are not checked", changed(2, "provider", "0123456")],
  [
    "with ICD-9 before October 2015",
    changed(5, "diagnosis1", "4659", changed(5, "diagnosis2", "", onDay("20150930", fileOf(claim("P1"))))),
    { asOf: "2015-11-01" },
  ],
])("a file %s has no finding", (_, file, options = {}) => {
  expect(checkNsf(file, options)).toMatchObject({ type: "nsf", verdict: "accepted", findings: [] });
});

test("a whole claim that was lost upsets one count of its batch and one of the file", () => {
  const { findings } = checkNsf(FILE.toSpliced(8, 6));
  expect(findings.map(({ code }) => code)).toEqual(["oh-nsf-batch-claim-count", "oh-nsf-file-claim-count"]);
});

test("reading goes on past each fault", () => {
  const file = without(4, changed(12, "units", "", changed(19, "diagnosis1", "")));
  expect(checkNsf(file).findings.map(({ code, record }) => `${record} ${code}`)).toEqual([
    "1 oh-nsf-da0",
    "2 oh-nsf-units",
    "3 oh-nsf-no-diagnosis",
  ]);
});

test.each([
  { nsfHmoColumns: "300-330" },
  { nsfProviderColumns: "" },
  { nsfCheckDigit: "on" },
  { nsfDeleteCode: "8" },
  { nsfDeliveryDiagnoses: "O80 O82" },
])("the setting %o is refused by its name", (settings) =>
  expect(loadProgram("ohio", settings)).rejects.toThrow(`The setting ${Object.keys(settings)[0]} must be`),
);
