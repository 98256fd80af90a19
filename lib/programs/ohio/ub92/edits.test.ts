import { expect, test } from "vitest";
import ohio from "..";
import { OHIO } from "../testing/files";
import { EDITS } from "./edits";
import { changed, checkUb92, claimsIn, CRN, digits, FILE, fileWith, put, without } from "./testing/files";

const withSettings = (settings) => ({ program: { ...OHIO, ...ohio(settings) } });
const inserted = (line, record, file = FILE) => file.toSpliced(line - 1, 0, record);
const repeated = (line) => inserted(line, FILE[line - 1]);
const swapped = (line) => FILE.toSpliced(line - 1, 2, FILE[line], FILE[line - 1]);
const lengthened = (line) => FILE.with(line - 1, `${FILE[line - 1]}X`);
const payer = (number) => [`300${number}`, { 25: "F" }];
const V5 = fileWith({}, 5);

/** What is broken, the file, and its one finding as "code line:column". */
const CASES = [
  ["no file header", without(1), "envelope 1:1"],
  ["no file header, in version 5", without(1, V5), "envelope 1:1"],
  ["two file headers", repeated(1), "envelope 2:1"],
  ["two files joined", [...FILE, ...FILE], "envelope 32:1"],
  ["no batch header", without(22), "envelope 22:1"],
  ["no batch trailer", without(21), "envelope 21:1"],
  ["no last batch trailer", without(30), "envelope 30:1"],
  ["two batch trailers", repeated(21), "envelope 22:1"],
  ["no file trailer", without(31), "envelope 31:1"],
  ["a file cut within a claim", FILE.slice(0, 15), "envelope 16:1"],
  ["two file trailers", repeated(31), "envelope 32:1"],
  ["a damaged file header", changed(1, { 1: "O1" }), "stray-record 1:1"],
  ["a title", inserted(1, "May's claims"), "stray-record 1:1"],
  ["a damaged batch header", changed(22, { 1: "1O" }), "stray-record 22:1"],
  ["a damaged batch trailer", changed(21, { 1: "96" }), "stray-record 21:1"],
  ["a note between claims", inserted(12, "NOTE"), "stray-record 12:1"],
  ["a note at the end", [...FILE, "END"], "stray-record 32:1"],
  ["a long batch header", lengthened(22), "record-length 22:193"],
  ["a tape with a short record", FILE.with(12, FILE[12].slice(0, -1)).join(""), "record-length 1:2497"],
  ["a tape with a shorter record", FILE.with(12, FILE[12].slice(0, -2)).join(""), "record-length 1:2497"],
  ["a tape with a short header", FILE.join("").replace("SEDGEWATER ", "SEDGEWATER"), "record-length 1:193"],
  ["a tape with a long record", lengthened(13).join(""), "record-length 1:2497"],
  ["lines wrapped at 80", FILE.join("").replace(/.{80}/g, "$&\n"), "record-length 2:1"],
  ["version 4", changed(1, { 190: "041" }, changed(12, { 56: "800214  " })), "version 1:190"],
  ["no version", changed(1, { 190: "   " }, V5), "version 1:190"],
  ["the other version", changed(1, { 190: "060" }, V5), "version 1:190"],
  ["an unknown mode", changed(1, { 143: "LIVE" }), "mode 1:143"],
  ["another mode than stated", FILE, "mode 1:143", { mode: "test" }],
  ["another plan's ID", changed(1, { 163: "7000002" }), "other-plan 1:163"],
  [
    "another plan's EIN",
    changed(1, { 163: "       " }).map((each) => each.replace("970000001", "970000002")),
    "other-plan 1:3",
  ],
  ["a serial number used again", FILE, "repeated 1:136", { earlierInterchanges: ["UB92:970000001:0000042"] }],
  ["a provider of zeros", changed(22, { 35: "0000000" }), "provider 22:35"],
  [
    "a wrong check digit",
    changed(2, { 35: "0123455" }),
    "provider 22:35",
    withSettings({ ub92CheckDigit: "luhn" }),
  ],
  ["another provider's trailer", changed(21, { 12: "6" }), "trailer-mismatch 21:3"],
  ["another submitter's trailer", changed(31, { 12: "6" }), "trailer-mismatch 31:3"],
  ["a batch's count", changed(21, { 25: "000003" }), "batch-total 21:25"],
  ["a batch's total", changed(21, { 72: "1" }), "batch-total 21:61"],
  ["a batch's total that is no number", changed(21, { 40: "X" }), "batch-total 21:37"],
  ["a lost claim", FILE.toSpliced(11, 9), "batch-total 12:25"],
  ["the file's count", changed(31, { 22: "0003" }), "file-total 31:22"],
  ["the file's non-covered total", changed(31, { 51: "1" }), "file-total 31:39"],
  ["a lost batch", FILE.toSpliced(21, 9), "file-total 22:22"],

  ["a runaway claim", FILE.toSpliced(16, 0, ...Array(3000).fill(FILE[16])), "claim-too-long 1011:1"],
  ["too many lines", fileWith({ others: Array(999).fill(["0250", 100]) }), "claim-too-long 348:138"],
  ["a long record", lengthened(14), "record-too-long 14:193"],
  ["a damaged type", changed(16, { 1: "6O" }), "record-unknown 16:1"],
  ["a damaged record 20", changed(12, { 1: "2O" }), "record-unknown 12:1"],
  ...[12, 13, 14, 18, 19, 20].map((line) => [
    `no record ${FILE[line - 1].slice(0, 2)}`,
    without(line),
    `record-missing ${line}:1`,
  ]),
  ["no charges", without(26), "record-missing 26:1"],
  ["no record 90 before the batch's end", without(29), "record-missing 29:1"],
  ["30 before 20", swapped(12), "record-order 13:1"],
  ["80 before 70", swapped(18), "record-order 19:1"],
  ["90 before 80", swapped(19), "record-order 20:1"],
  ["two of record 20", repeated(12), "record-order 13:1"],
  ["two of record 90", repeated(20), "record-order 21:1"],
  ["four payers", fileWith({ more: [2, 3, 4].map(payer) }), "record-order 16:1"],
  ["another number on a charge record", changed(16, { 6: "B2" }), "control-number 16:6"],
  ["another number on one of version 5", changed(16, { 5: "B2" }, V5), "control-number 16:5"],
  ["another number on record 20", changed(12, { 5: "B2" }), "control-number 12:5"],
  ["another number on record 90", changed(20, { 5: "B2" }), "control-number 20:5"],
  ["no number", FILE.map((each) => each.replace("A2", "  ")), "control-number 12:5"],
  ["a gap in the sequence", changed(17, { 3: "003" }), "sequence 17:3"],
  ["a record sent twice", repeated(16), "sequence 17:3"],
  ["a lost charge record", without(17), "record-count 19:25"],
  ["a count of lines, not records", changed(20, { 38: "004" }), "record-count 20:38"],
  ["the same in version 5", changed(20, { 36: "04" }, V5), "record-count 20:36"],
  ["a lost record 91", changed(20, { 45: "1" }), "record-count 20:45"],
  ["a claim's total", changed(20, { 75: "1" }), "claim-total 20:66"],
  ["a claim's total in version 5", changed(20, { 52: "1" }, V5), "claim-total 20:43"],
  ["a line's charge", changed(16, { 57: "1" }), "claim-total 20:66"],
  ["no member ID", changed(13, { 35: " ".repeat(12) }), "field-missing 13:35"],
  ["no birth date", changed(12, { 56: "00000000" }), "field-missing 12:56"],
  ["a stay without its admission", changed(12, { 123: "        " }), "field-missing 12:123"],
  ["a stay without a status", changed(12, { 149: "  " }), "field-missing 12:149"],
  ["no type of bill", changed(14, { 25: "   " }), "field-missing 14:25"],
  ["no diagnosis", changed(18, { 25: "    " }), "field-missing 18:25"],
  ["no revenue code", changed(16, { 83: "0000" }), "field-missing 16:83"],
  ["a charge with a point", changed(16, { 48: "0000011.00" }), "number 16:48"],
  ["units with spaces", changed(26, { 41: "      1" }), "number 26:41"],
  ["a payment", changed(13, { 173: "N/A" }), "number 13:173"],
  ["a value", fileWith({ more: [["4101", { 56: "802" }]] }), "number 15:58"],
  ["a birth date", changed(12, { 56: "19800230" }), "date 12:56"],
  ["a service date", changed(26, { 129: "05112026" }), "date 26:129"],
  ["an occurrence's date", changed(14, { 92: "1120261301" }), "date 14:94"],
  ["a statement that runs backward", changed(12, { 141: "20260509" }), "date-order 12:141"],
  ["a statement in the future", changed(12, { 141: "20260616" }), "date-order 12:141"],
  ["a birth after the service", changed(12, { 56: "20260511" }), "date-order 12:56"],
  ["an admission after the statement", changed(12, { 123: "20260513" }), "date-order 12:123"],
  ["lines outside the statement", changed(23, { 133: "2026051220260512" }), "date-order 26:74"],
  ["a span that runs backward", changed(14, { 152: "702026050220260501" }), "date-order 14:162"],
  ["a name too wide", FILE.with(11, FILE[11].replace("ORLA", "ORLA ").trimEnd()), "code 12:55"],
  ["a type of bill", changed(14, { 25: "11 " }), "code 14:25"],
  ["a revenue code", changed(15, { 29: "ROOM" }), "code 15:29"],
  ["a HCPCS code", changed(26, { 32: "9928 " }), "code 26:32"],
  ["a diagnosis with its point", changed(18, { 31: "E11.9" }), "diagnosis 18:31"],
  ["an ICD-9 diagnosis today", changed(18, { 169: "78605" }), "diagnosis 18:169"],
  [
    "a visit's record on a stay's bill",
    changed(25, { 25: "111" }, changed(22, { 3: "111" }, changed(23, { 123: "20260511" }))),
    "charge-record 26:1",
  ],
  ["only a grand total", fileWith({ rooms: [], others: [["0001", 100]] }), "no-lines 15:1"],
  ["more non-covered than charged", changed(16, { 58: digits(1101, 10) }), "amounts 16:58"],
  ["a negative bill", fileWith({ rooms: [["0120", -200_000]], others: [] }), "amounts 18:46"],
  ["a take-back without a record 31", fileWith({ billType: "118" }), "original-missing 14:1"],
  [
    "a replacement with a blank CRN",
    fileWith({ billType: "117", more: [["3101", {}]] }),
    "original-missing 14:155",
  ],

  ["an unheard-of record", fileWith({ more: [["4601", {}]] }), "record-not-read 15:1"],
  ["a visit among stays", fileWith({ billType: "131" }), "batch-type 14:25"],
  ["a wrong daily rate", changed(15, { 41: "1" }), "room-rate 15:46"],
];

test.each(CASES.map(([name, file, finding, options]) => ({ name, file, finding, options })))(
  "$name: $finding",
  ({ file, finding, options }) => {
    const { type, findings, counts, verdict } = checkUb92(file, options);
    expect(type).toBe("ub92");
    expect(findings.map(({ code, line, column }) => `${code} ${line}:${column}`)).toEqual([
      `oh-ub92-${finding}`,
    ]);
    expect({ verdict, counts }).toMatchObject(
      {
        "reject-file": { verdict: "rejected", counts: { rejected: counts.records } },
        "reject-record": { verdict: "partial", counts: { records: 3, accepted: 2 } },
        warning: { verdict: "accepted", counts: { records: 3, accepted: 3 } },
      }[findings[0].severity],
    );
  },
);

test("every edit is tested", () => {
  const codes = EDITS.map(({ code }) => code);
  expect(new Set(CASES.map(([, , finding]) => `oh-ub92-${finding.split(" ")[0]}`))).toEqual(new Set(codes));
});

test("version 4 is refused by name, and its claims are counted", () => {
  const { findings, counts } = checkUb92(changed(1, { 190: "040" }));
  expect(findings[0].message).toContain("UB-92 version 4");
  expect(counts).toMatchObject({ records: 3, rejected: 3 });
});

test("a batch's and the file's totals may follow a wrong record 90, but no other figure", () => {
  const carried = changed(31, { 64: "1" }, changed(21, { 72: "1" }, changed(20, { 75: "1" })));
  const codes = (file) => checkUb92(file).findings.map(({ code }) => code);
  expect(codes(carried)).toEqual(["oh-ub92-claim-total"]);
  expect(codes(changed(21, { 72: "2" }, carried))).toEqual(["oh-ub92-claim-total", "oh-ub92-batch-total"]);
});

test("a damaged type reads on a tape as it does on a line of its own", () => {
  const essence = (file) => checkUb92(file).findings.map(({ code, segment }) => `${segment} ${code}`);
  for (let line = 2; line < FILE.length; line++) {
    const file = changed(line, { 1: "#?" });
    expect(essence(file.join(""))).toEqual(essence(file));
  }
});

test("several records of types that are not read do not stop a tape", () => {
  const file = fileWith({
    more: [
      ["3501", {}],
      ["3601", {}],
    ],
  });
  expect(checkUb92(file.join(""))).toMatchObject({
    verdict: "accepted",
    findings: [{ code: "oh-ub92-record-not-read" }],
  });
});

test("faults in different records are all found, each with its claim", () => {
  const { findings } = checkUb92(
    changed(26, { 32: "9928 " }, changed(18, { 25: "j189" }, changed(12, { 55: "2" }))),
  );
  expect(findings).toMatchObject([
    { record: 2, claimId: "A2", field: "20:55" },
    { record: 2, claimId: "A2", field: "70:25-30", value: "j189", expected: "J189" },
    { record: 3, claimId: "A3", field: "61:32-36" },
  ]);
});

test("the local fields are where the settings put them", () => {
  const settings = withSettings({
    ub92PlanIdColumns: "01:170-179",
    ub92ActionColumns: "40:188-189",
    ub92OriginalColumns: "40:64-81",
    ub92TakeBackCode: "TB",
  });
  const file = changed(14, { 64: CRN, 188: "TB" }, FILE.with(0, put(FILE[0], { 163: "OTHER  7000001" })));
  expect(claimsIn(file, settings)[1].encounter).toMatchObject({
    frequency: "8",
    voidKind: "take-back",
    originalClaim: CRN,
    submitterId: "7000001",
    facility: { billType: "118" },
  });
  expect(checkUb92(changed(14, { 188: "XX" }, file), settings).findings).toMatchObject([
    { code: "oh-ub92-code", line: 14, column: 188 },
  ]);
});

test.each([
  { ub92OriginalColumns: "155-177" },
  { ub92ActionColumns: "61:30" },
  { ub92PlanIdColumns: "01:190-193" },
  { ub92DeleteCode: "8" },
  { ub92CheckDigit: "on" },
])("%j stops the program from loading", (settings) => {
  expect(() => ohio(settings)).toThrow(`The setting ${Object.keys(settings)[0]} must be`);
});
