import { describe, expect, test } from "vitest";
import { LIMITS } from "../limits";
import { utf8 } from "../testing/bytes";
import { ENVELOPE, SYNTAX } from "./edits/declared";
import { NATIONAL_EDITS } from "./edits/national";
import type { NcpdpEdit } from "./rules";
import { batch, billing, claim, planPayer } from "./testing/files";
import { read } from "./testing/read";
import { type Transmitted, type Values, writeRequest } from "./writer";

const THREE = batch([billing(), billing(), billing()], {}, "\n");
const [HEADER, DETAIL, , , TRAILER] = THREE.split("\n");
const three = (values: Values) => batch([billing(), billing(), billing()], values);

const OF_FILE: [string, string, string][] = [
  ["a count without the ends", three({ recordCount: 3 }), "ncpdp-record-count 751 R8"],
  ["a count that is no number", three({ recordCount: "FIVE" }), "ncpdp-batch-field 751 R8"],
  ["another batch's trailer", three({ closedBatch: 42 }), "ncpdp-batch-number 806-5C R8"],
  [
    "a batch number with letters",
    three({ batchNumber: "00000A1", closedBatch: 41 }),
    "ncpdp-batch-field 806-5C R8",
  ],
  ["no sender", three({ senderId: "" }), "ncpdp-batch-field 880-K1 R8"],
  ["a day that is none", three({ createdOn: "20260231" }), "ncpdp-batch-field 880-K2 R8"],
  ["a time that is none", three({ createdAt: "0960" }), "ncpdp-batch-field 880-K3 R8"],
  ["neither test nor production", three({ fileType: "X" }), "ncpdp-batch-field 702 R8"],
  ["an unknown transmission type", three({ transmissionType: "X" }), "ncpdp-batch-field 880-K6 R8"],
  ["Batch 1.0", three({ batchVersion: "10" }), "ncpdp-batch-version 102-A2 02"],
  ["a short header", THREE.replace("7410025 ", "7410025"), "ncpdp-record-length R8"],
  ["a short trailer", THREE.replace(/ +\x03\n$/, "\x03"), "ncpdp-record-length R8"],
  ["no header", THREE.replace(HEADER, ""), "ncpdp-header-missing R8"],
  ["no trailer", THREE.replace(TRAILER, ""), "ncpdp-trailer-missing R8"],
  ["an end within a claim", THREE.slice(0, -100), "ncpdp-record-unframed R8"],
  ["an end within the trailer", THREE.slice(0, -20), "ncpdp-record-unframed R8"],
  ["a header without its STX", THREE.slice(1), "ncpdp-record-unframed R8"],
  ["no STX at all", THREE.replaceAll("\x02", ""), "ncpdp-record-unframed R8"],
  ["no ETX at all", THREE.replaceAll("\x03", ""), "ncpdp-record-unframed R8"],
  ["text between records", THREE.replace("\n", "\nPAGE 2\n"), "ncpdp-record-unframed R8"],
  ["a detail of another type", THREE.replace("\x02G1", "\x02G2"), "ncpdp-record-type 701 R8"],
  ["a trailer of another type", THREE.replace("\x0299", "\x0298"), "ncpdp-record-type 701 R8"],
  ["a second header", THREE.replace(DETAIL, HEADER + DETAIL), "ncpdp-outside-batch R8"],
];

const REFUSED: [string, string, string, RegExp][] = [
  ["a bare transmission", writeRequest(billing()).slice(13, -1), "ncpdp-not-a-batch", /bare/],
  [
    "a bare response",
    "D0B11A012000000002     20260512\x1d\x1e\x1cAM21\x1cANP",
    "ncpdp-response-file",
    /response/,
  ],
  ["a batch of responses", three({ transmissionType: "R" }), "ncpdp-response-file", /response/],
  ["no control characters", THREE.replace(/[\x02\x03\x1c-\x1e]/g, ""), "ncpdp-controls-lost", /STX/],
  ["spaces in their place", THREE.replace(/[\x02\x03\x1c-\x1e]/g, " "), "ncpdp-controls-lost", /STX/],
  [
    "their names in their place",
    THREE.replaceAll("\x02", "<STX>").replaceAll("\x03", "<ETX>"),
    "ncpdp-controls-lost",
    /STX/,
  ],
  ["line breaks for separators", THREE.replace(/[\x1c-\x1e]/g, "\n"), "ncpdp-controls-lost", /1C/],
  [
    "a long file without them",
    (HEADER + DETAIL.repeat(500)).replace(/\p{Cc}/gu, "?"),
    "ncpdp-controls-lost",
    /STX/,
  ],
  [
    "a runaway record",
    `${HEADER}\x02G1${"9".repeat(LIMITS.transmissionLength)}`,
    "ncpdp-record-too-long",
    /32,768/,
  ],
];

const around = (request: Transmitted) => batch([billing(), request, billing()], {}, "\n");
const sent = (changes: Partial<Transmitted>) => around(billing(changes));
const claimed = (changes: Values) => sent({ claims: [claim(changes)] });
const retyped = (from: string | RegExp, to: string) => {
  const lines = THREE.split("\n");
  return lines.with(2, lines[2].replace(from, to)).join("\n");
};

const INGREDIENT = { ingredientQualifier: "03", ingredientId: "99871020230", ingredientQuantity: 15 };
const COMPOUND = { compoundCode: "2", productQualifier: "00", productId: "0", ingredients: [INGREDIENT] };

const OF_CLAIM: [string, string, string][] = [
  ["a short header", retyped("999001", "99901"), "ncpdp-transmission-header PS"],
  ["another version", sent({ version: "32" }), "ncpdp-version 102-A2 02"],
  ["an eligibility request", sent({ transactionCode: "E1" }), "ncpdp-field-invalid 103-A3 03"],
  ["a BIN with letters", sent({ bin: "ABCDEF" }), "ncpdp-field-invalid 101-A1 01"],
  ["no pharmacy", sent({ pharmacyId: "" }), "ncpdp-field-invalid 201-B1 05"],
  ["a pharmacy's check digit", sent({ pharmacyId: "2000000003" }), "ncpdp-pharmacy-npi 201-B1 05"],
  ["a date of service that is none", sent({ serviceDate: "20260230" }), "ncpdp-field-invalid 401-D1 15"],
  ["a date of service to come", sent({ serviceDate: "2026-06-16" }), "ncpdp-service-future 401-D1 82"],
  ["a birth after it", sent({ birthDate: "2026-05-13" }), "ncpdp-before-birth 304-C4 P6"],
  ["a birth date with slashes", sent({ birthDate: "3/9/1984" }), "ncpdp-field-invalid 304-C4 09"],
  ["a letter for the sex", sent({ sex: "F" }), "ncpdp-field-invalid 305-C5 10"],
  ["a tab in a name", retyped("ALMA", "AL\tMA"), "ncpdp-field-invalid 310-CA CA"],
  ["a count of two", sent({ transactionCount: 2 }), "ncpdp-count 109-A9 A9"],
  ["an empty cardholder ID", sent({ cardholderId: "" }), "ncpdp-field-missing 302-C2 07"],
  ["no insurance", sent({ cardholderId: undefined }), "ncpdp-segment-missing AM04 PJ"],
  ["no claim segment", retyped(/\x1e\x1cAM07[^\x1e]+/, ""), "ncpdp-segment-missing AM07 PC"],
  ["no pricing", retyped(/\x1e\x1cAM11[^\x03]+/, ""), "ncpdp-segment-missing AM11 PP"],
  ["no claim at all", retyped(/\x1d[^\x03]+/, ""), "ncpdp-segment-missing AM07 PC"],
  ["an unknown segment", retyped("AM11", "AM99"), "ncpdp-segment-unexpected R8"],
  ["a segment twice", retyped(/\x1e\x1cAM11[^\x03]+/, "$&$&"), "ncpdp-segment-unexpected PP"],
  [
    "the patient within a claim",
    retyped(/(\x1e\x1cAM01[^\x1d]+)([^\x03]+)/, "$2$1"),
    "ncpdp-segment-unexpected PK",
  ],
  ["no group separator", retyped("\x1d", ""), "ncpdp-separator R8"],
  ["no segment separator", retyped("\x1e\x1cAM11", "\x1cAM11"), "ncpdp-separator R8"],
  ["no separator before AM", retyped("\x1e\x1cAM11", "\x1eAM11"), "ncpdp-separator R8"],
  ["a segment without AM", retyped("\x1cAM11", ""), "ncpdp-separator R8"],
  ["two fields run together", retyped("\x1cD530", "D530"), "ncpdp-field-invalid 403-D3 17"],
  ["a field twice", retyped("\x1cD530", "$&$&"), "ncpdp-field-repeated 405-D5 19"],
  ["a field many times", retyped("\x1cD530", "$&".repeat(50)), "ncpdp-field-repeated 405-D5 19"],
  ["a qualifier of no kind", sent({ pharmacyQualifier: "XX" }), "ncpdp-field-invalid 202-B2 B2"],
  ["a prescriber's, too", claimed({ prescriberQualifier: "XX" }), "ncpdp-field-invalid 466-EZ EZ"],
  [
    "more repetitions than a count can say",
    claimed({ ...COMPOUND, ingredientCount: 99, ingredients: Array(500).fill(INGREDIENT) }),
    "ncpdp-count P3",
  ],
  ["a count of empty fields", retyped("\x1cDU", "\x1cH71\x1cH8\x1cH9$&"), "ncpdp-count 478-H7 H7"],
  ["no days supply", claimed({ daysSupply: undefined }), "ncpdp-field-missing 405-D5 19"],
  ["no quantity", claimed({ quantity: 0 }), "ncpdp-nothing-dispensed 442-E7 E7"],
  ["a quantity with a point", claimed({ quantity: "30.0" }), "ncpdp-field-invalid 442-E7 E7"],
  [
    "a D.0 prescription number in 5.1",
    claimed({ prescriptionNumber: 123456789012 }),
    "ncpdp-field-invalid 402-D2 16",
  ],
  [
    "a prescription written later",
    claimed({ writtenOn: "2026-05-13" }),
    "ncpdp-written-after-fill 414-DE AB",
  ],
  ["an NDC of ten digits", claimed({ productId: "9987101013" }), "ncpdp-ndc 407-D7 21"],
  ["an NDC of zeros", claimed({ productId: "00000000000" }), "ncpdp-ndc 407-D7 21"],
  ["a UPC", claimed({ productQualifier: "01" }), "ncpdp-ndc 436-E1 E1"],
  [
    "an ingredient's NDC",
    claimed({ ...COMPOUND, ingredients: [{ ...INGREDIENT, ingredientId: "1" }] }),
    "ncpdp-ndc 489-TE TE",
  ],
  ["a compound of nothing", claimed({ ...COMPOUND, ingredients: [] }), "ncpdp-compound 406-D6 PF"],
  ["a compound that is not marked", claimed({ ...COMPOUND, compoundCode: "1" }), "ncpdp-compound 406-D6 20"],
  ["a count of ingredients", claimed({ ...COMPOUND, ingredientCount: 2 }), "ncpdp-count 447-EC P3"],
  ["a prescriber's check digit", claimed({ prescriberId: "2000000011" }), "ncpdp-prescriber-npi 411-DB 25"],
  [
    "a prescriber's ID of no kind",
    claimed({ prescriberQualifier: undefined }),
    "ncpdp-field-missing 466-EZ EZ",
  ],
  ["a count of payers", claimed({ payerCount: 2 }), "ncpdp-count 337-4C P4"],
  ["no count of payers", claimed({ payerCount: null }), "ncpdp-field-missing 337-4C 4C"],
  ["a count of amounts", claimed({ payers: [planPayer({ paymentCount: 2 })] }), "ncpdp-count 341-HB HB"],
  [
    "a payment of no amount",
    claimed({ payers: [planPayer({ payments: [{ paidQualifier: "08" }] })] }),
    "ncpdp-field-missing 431-DV DV",
  ],
  ["an amount with a point", claimed({ ingredientCost: "42.50" }), "ncpdp-field-invalid 409-D9 23"],
  ["a gross that is off", claimed({ grossDue: 4426 }), "ncpdp-gross-due 430-DU R9"],
  ["a negative gross", claimed({ grossDue: -4425 }), "ncpdp-negative-charge 430-DU DU"],
  [
    "ICD-9 today",
    claimed({ diagnoses: [{ diagnosisQualifier: "01", diagnosis: "4019" }] }),
    "ncpdp-diagnosis 492-WE WE",
  ],
  [
    "a diagnosis of no set",
    claimed({ diagnoses: [{ diagnosisQualifier: "02", diagnosis: "4019" }] }),
    "ncpdp-diagnosis 424-DO 39",
  ],
];

const WARNINGS: [string, string][] = [
  [three({ createdOn: "2026-06-16" }), "ncpdp-batch-date 880-K2 R8"],
  [retyped("\x1cD530", "$&\x1cZZ1"), "ncpdp-field-unread AM07 R8"],
  [THREE.replaceAll("\x1cD530", "$&\x1cMTY\x1cMTN"), "ncpdp-field-unread AM07 R8"],
];

describe("one fault gives one finding", () => {
  test.each(OF_FILE)("%s rejects the file", (_, file, fault) => {
    const { report, faults } = read(file);
    expect(faults).toEqual([fault]);
    expect(report.counts).toMatchObject({ records: 3, rejected: 3 });
  });

  test.each(REFUSED)("%s is refused with the cause", (_, file, code, says) => {
    expect(read(file).report).toMatchObject({
      type: "ncpdp",
      verdict: "rejected",
      findings: [{ code, message: expect.stringMatching(says) }],
    });
  });

  test.each(OF_CLAIM)("%s rejects that claim", (_, file, fault) => {
    const { report, faults, records } = read(file);
    expect(faults).toEqual([fault]);
    expect(report.findings[0]).toMatchObject({ record: 2, line: 3, segment: 3, severity: "reject-record" });
    expect(records.map(({ outcome }) => outcome)).toEqual(["accepted", "rejected", "accepted"]);
  });

  test.each(WARNINGS)("a warning rejects nothing: %#", (file, fault) => {
    expect(read(file)).toMatchObject({ faults: [fault], report: { verdict: "accepted" } });
  });

  test("a file that says test is not taken as production", () => {
    const file = three({ fileType: "T" });
    expect(read(file).report).toMatchObject({ mode: "test", verdict: "accepted" });
    expect(read(file, {}, { mode: "production" }).faults).toEqual(["ncpdp-mode-mismatch 702 R8"]);
  });

  test("every edit is among these", () => {
    const faults = [...OF_FILE, ...REFUSED, ...OF_CLAIM].map((row) => row[2]);
    const tested = [...faults, ...WARNINGS.map((row) => row[1]), ENVELOPE.mode.code];
    const declared = [...Object.values(ENVELOPE), ...Object.values(SYNTAX), ...NATIONAL_EDITS];
    expect(new Set(tested.map((fault) => fault.split(" ")[0]))).toEqual(
      new Set(declared.map(({ code }) => code)),
    );
  });
});

test.each<[string, string]>([
  ["no claims", batch([])],
  [
    "a D.0 prescription number",
    sent({ version: "D0", claims: [claim({ prescriptionNumber: 123456789012 })] }),
  ],
  ["a 5.1 compound under one NDC", claimed({ compoundCode: "2" })],
  ["taxes within the gross", claimed({ flatTax: 10, percentageTax: 15, grossDue: 4450 })],
  ["taxes beside the gross", claimed({ flatTax: 10 })],
  [
    "other amounts",
    claimed({ otherAmounts: [{ otherAmountQualifier: "01", otherAmount: -25 }], grossDue: 4400 }),
  ],
  ["an amount without its sign", claimed({ grossDue: "00004425" })],
  ["an empty optional field", claimed({ writtenOn: "" })],
  ["padded values", retyped("\x1cD530", "\x1cD530   \x1c")],
  ["fields in another order", retyped(/(\x1cEM1)(\x1cD2\d+)/, "$2$1")],
  ["the patient before the insurance", retyped(/(\x1e\x1cAM04[^\x1e]+)([^\x1d]+)/, "$2$1")],
  ["a segment for each payer", retyped(/\x1e\x1cAM05[^\x1e]+/, "$&$&")],
  ["payers counted as they come", retyped(/(\x1e\x1cAM05\x1c4C)1([^\x1e]+)/, "$&$012$2")],
  ["a segment that is not read", retyped("\x1e\x1cAM11", "\x1e\x1cAM09\x1cKE01$&")],
  ["nulls that fill a block", `${THREE}${"\0".repeat(200)}`],
])("%s is no fault", (_, file) => {
  expect(read(file)).toMatchObject({ faults: [], report: { verdict: "accepted" } });
});

test.each(["AM11 H7 H8 H9", "AM11 H70 H8 H9", "AM07 NX0 DK", "AM05 5E 6E NR NP NQ"])(
  "the empty fields of %s are no repetition",
  (fields) => {
    const [segment, ...empty] = fields.split(" ");
    const file = retyped(new RegExp(`${segment}[^\\x1e\\x03]+`), ["$&", ...empty].join("\x1c"));
    expect(read(file)).toMatchObject({ faults: [], encounters: read(THREE).encounters });
  },
);

test.each(["AM10 EF EG EC RE TE ED EE", "AM13 VE WE DO", "AM05 4C 5C 6C 7C HB HC DV"])(
  "a segment of empty fields is as if it were not sent: %s",
  (fields) => {
    const file = batch([billing({ claims: [claim({ payers: [] })] })]);
    const padded = file.replace("\x1e\x1cAM11", `\x1e\x1c${fields.replaceAll(" ", "\x1c")}$&`);
    expect(read(padded)).toMatchObject({ faults: [], encounters: read(file).encounters });
  },
);

test("what is noted of a transmission does not grow with its claims times its faults", () => {
  const faulty = { birthDate: "X", sex: "X", phone: "X", location: "X", residence: "X" };
  const { notes } = read(batch([billing({ ...faulty, claims: Array(50).fill(claim()) })]));
  const noted = notes.flatMap((note) => (note.kind === "transmission" ? note.claims : []));
  expect(noted.slice(4).map(({ findings }) => findings.length)).toEqual(Array(46).fill(1));
});

test("a finding is on its field, where an editor shows it", () => {
  const file = claimed({ grossDue: 4426 });
  expect(read(file).report.findings).toMatchObject([
    { column: file.split("\n")[2].indexOf("DU") + 1, value: "442F", expected: "442E", claimId: "RX1001" },
  ]);
});

test("the claims of a transmission are records, and share only its own faults", () => {
  const claims = [claim(), claim({ daysSupply: "X" }), claim(), claim({ productId: "1" })];
  const outcomes = (file: string) =>
    read(file)
      .records.map(({ outcome }) => outcome[0])
      .join("");
  expect(outcomes(batch([billing({ claims })]))).toBe("arar");

  const shared = read(batch([billing(), billing({ claims, birthDate: "1984" })]));
  expect(shared.report.findings.map(({ record, field }) => [record, field])).toEqual([
    [2, "304-C4"],
    [3, "405-D5"],
    [5, "407-D7"],
  ]);
  expect(shared.report.counts).toMatchObject({ accepted: 1, rejected: 4 });

  const five = batch([billing({ claims: Array(5).fill(claim()) })]);
  expect([outcomes(five), read(five).faults]).toEqual(["rrrrr", ["ncpdp-count 109-A9 A9"]]);
});

test("two batches in one file are one fault, and all their claims are counted", () => {
  expect(read(THREE + THREE)).toMatchObject({
    faults: ["ncpdp-outside-batch R8"],
    report: { counts: { rejected: 6 } },
  });
});

test("reading stops at a runaway record", () => {
  const filler = utf8("9".repeat(65_536));
  const { index, faults } = read([utf8(`${HEADER}\x02G1`), filler, utf8(DETAIL), filler]);
  expect([index.rows, faults]).toEqual([2, ["ncpdp-record-too-long R8"]]);
});

test.each(["\x02\x03", "PAGE\x03", HEADER])("reading stops among a thousand stray records: %#", (stray) => {
  const { index, report } = read(HEADER + stray.repeat(5000));
  expect([index.rows, report.findings.length, report.verdict]).toEqual([1001, 1, "rejected"]);
});

describe("a program's rules", () => {
  const edit: NcpdpEdit = {
    code: "member-shape",
    severity: "reject-record",
    title: "",
    fix: "",
    source: "",
    on: "claim",
    transactions: ["B1"],
    check(part, flag) {
      if (!part.text("cardholderId").startsWith("B")) flag({ at: part.at("cardholderId"), message: "" });
    },
  };

  test("an edit meets each claim, though the field is the transmission's", () => {
    const { faults } = read(batch([billing({ claims: [claim(), claim()] })]), { edits: [edit, edit] });
    expect(faults).toEqual(["member-shape 302-C2 07", "member-shape 302-C2 07"]);
  });

  test("an edit is silent on a field that is at fault, and on other transactions", () => {
    expect(read(batch([billing({ cardholderId: "" })]), { edits: [edit] }).faults).toEqual([
      "ncpdp-field-missing 302-C2 07",
    ]);
    expect(read(batch([billing({ transactionCode: "B3" })]), { edits: [edit] }).faults).toEqual([]);
  });

  test("it can take one version, and want more fields", () => {
    expect(read(batch(), { batchVersions: ["12"] }).faults).toEqual(["ncpdp-batch-version 102-A2 02"]);
    expect(read(batch(), { versions: ["D0"] }).faults).toEqual(["ncpdp-version 102-A2 02"]);
    expect(read(batch(), { requires: { B1: ["patientId"], B2: ["unit"] } }).faults).toEqual([
      "ncpdp-field-missing 332-CY CY",
    ]);
  });

  test.each([
    [[2, 1], []],
    [[2, null], []],
    [[1, null], ["ncpdp-field-missing 341-HB HB"]],
    [[3, 1], ["ncpdp-count 341-HB HB"]],
  ])("it can count the payers that paid: %j", (counts, faults) => {
    const file = claimed({ payers: counts.map((paymentCount) => planPayer({ paymentCount })) });
    expect(read(file, { countsPayersThatPaid: true }).faults).toEqual(faults);
    expect(read(file).faults).not.toEqual([]);
  });
});
