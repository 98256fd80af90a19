import { Readable } from "node:stream";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { zipOf } from "@/lib/core/input/zip/testing/zips";
import { AS_OF, batch, billing, claim, planPayer, SENDER } from "@/lib/core/ncpdp/testing/files";
import { utf8 } from "@/lib/core/testing/bytes";
import { OCCASION, stream } from "@/lib/core/x12/acks/testing/responses";
import { checkChunks, summary, type TestOptions } from "@/lib/core/x12/testing/check";
import { body, enveloped, toText } from "@/lib/core/x12/testing/files";
import { loadProgram } from "@/lib/programs";
import { untested } from "../../testing/own-edits";
import { RESPONSE_KIND } from "./response";

const ILLINOIS = await loadProgram("illinois");
const WITH_RECEIVER = await loadProgram("illinois", { pharmacyReceiverId: "STATEMEDICAID" });
const PLAN = { name: "Sedgewater Health", identifiers: [{ kind: "plan-id", value: SENDER }], certifiers: [] };
const NAME = "PROD_IL_SEDGEWATER_00012_20260615_S.zip";
const numbered = (sequence: string) => NAME.replace("00012", sequence);

const paidOn = (day: string) => [
  planPayer({ paidOn: day, payments: [{ paidQualifier: "07", amountPaid: 4100 }] }),
];
const request = (changes = {}, ofClaim = {}) =>
  billing({ version: "D0", claims: [claim({ payers: paidOn("2026-05-20"), ...ofClaim })], ...changes });
const filledLongAgo = (day: string, changes = {}) =>
  request({ serviceDate: "2026-01-05", ...changes }, { writtenOn: "2026-01-05", payers: paidOn(day) });
const textOf = (requests = [request()], header = {}) => batch(requests, { batchVersion: "12", ...header });
const zipped = (text: string) => zipOf([{ name: "claims.txt", bytes: utf8(text) }]);
const fileOf = (...parts: Parameters<typeof textOf>) => zipped(textOf(...parts));
const FILE = fileOf();

function check(file: Uint8Array, options: TestOptions = {}) {
  return checkChunks([file], { program: WITH_RECEIVER, plan: PLAN, asOf: AS_OF, fileName: NAME, ...options });
}

/** As if the plan had sent files with these numbers, and an 837. */
function after(...sequences: string[]): TestOptions {
  const keys = sequences.flatMap((sequence) => check(FILE, { fileName: numbered(sequence) }).interchanges);
  return { earlierInterchanges: [...keys, "260615:000000012"] };
}

const FAULTS: [finding: string, verdict: string, file: Uint8Array, options?: TestOptions][] = [
  ["il-ncpdp-not-zipped", "accepted", utf8(textOf()), { fileName: NAME.replace("zip", "txt") }],
  ["il-ncpdp-name", "accepted", FILE, { fileName: "claims.zip" }],
  ["il-ncpdp-name-mode", "accepted", fileOf(undefined, { fileType: "T" })],
  ["il-ncpdp-sequence-repeated", "rejected", FILE, after("11", "12", "13")],
  ["il-ncpdp-sequence-lower", "accepted", FILE, after("11", "13")],
  ["il-ncpdp-other-plan 880-K1", "rejected", fileOf(undefined, { senderId: "OTHER" })],
  ["il-ncpdp-receiver 880-K7", "rejected", fileOf(undefined, { receiverId: "OTHER" })],
  ["il-ncpdp-rebill 103-A3", "partial", fileOf([request(), request({ transactionCode: "B3" })])],
  ["il-late 443-E8", "accepted", fileOf([filledLongAgo("2026-02-14")])],
  ["ncpdp-batch-version 102-A2", "rejected", fileOf(undefined, { batchVersion: "11" })],
  ["ncpdp-version 102-A2", "partial", fileOf([request(), billing()])],
  [
    "ncpdp-batch-field 702",
    "rejected",
    fileOf(undefined, { fileType: "X" }),
    { fileName: NAME.replace("PROD", "TEST") },
  ],
  ["ncpdp-field-missing 302-C2", "rejected", fileOf([request({ transactionCode: "B2", cardholderId: "" })])],
  ["zip-contents", "rejected", zipped(toText(enveloped(body(1))))],
];

test.each(FAULTS)("%s is the one finding, and the file is %s", (finding, verdict, file, options) => {
  const { report } = check(file, options);
  expect([summary(report), report.verdict]).toEqual([[finding], verdict]);
});

test("every pharmacy edit of Illinois's own is broken above", () => {
  const findings = FAULTS.map(([finding]) => finding);
  expect(untested(ILLINOIS, findings).filter((code) => code.includes("ncpdp"))).toEqual([]);
});

test.each<[string, Uint8Array, TestOptions?]>([
  ["a billing", FILE],
  ["a file with no name", FILE, { fileName: undefined }],
  ["a test file", fileOf(undefined, { fileType: "T" }), { fileName: NAME.replace("PROD", "TEST") }],
  [
    "any name of a plan, a number without zeros and an earlier day",
    FILE,
    { fileName: "PROD_IL_Sedge_2_7_20260612_S.zip" },
  ],
  ["the next number", FILE, after("11")],
  ["a number after a gap", FILE, after("3")],
  ["the last number", FILE, { fileName: numbered("99999"), ...after("99998") }],
  ["any receiver, until one is set", fileOf(undefined, { receiverId: "OTHER" }), { program: ILLINOIS }],
  ["a claim paid 120 days ago", fileOf([filledLongAgo("2026-02-15")])],
  ["a reversal of a claim paid long ago", fileOf([filledLongAgo("2026-01-06", { transactionCode: "B2" })])],
])("%s is clean", (_, file, options) => {
  expect(check(file, options).report).toMatchObject({ type: "ncpdp", counts: { accepted: 1 }, findings: [] });
});

test.each<[string, string | undefined, TestOptions?]>([
  ["claims.zip", NAME, after("11")],
  ["claims.zip", numbered("00001")],
  ["claims.zip", "PROD_IL_MCONAME_SEQNO_20260615_S.zip", { plan: undefined }],
  ["PROD_IL_MCONAME_SEQNO_20260615_S.zip", "PROD_IL_MCONAME_SEQNO_20260615_S.zip", { plan: undefined }],
  [NAME.replace(".", " (1)."), NAME],
  [NAME.replace("PROD_IL", "prod_il"), NAME],
  [NAME.replace("PROD", "TEST"), NAME],
  [NAME.replace("PROD_", ""), NAME],
  [NAME.replace("_S.", "_R."), NAME],
  [NAME.replace("20260615", "06152026"), NAME],
  [NAME.replace("20260615", "20260616"), NAME],
  [numbered("100000"), NAME, after("11")],
  [numbered("0"), NAME, after("11")],
  [numbered("11"), NAME, after("00011")],
  [numbered("00001"), NAME, after("11")],
  [numbered("00001"), undefined, after("99999")],
])("%s should be %s (%#)", (fileName, expected, options) => {
  expect(check(FILE, { fileName, ...options }).report.findings.map((each) => each.expected)).toEqual([
    expected,
  ]);
});

describe("the response", () => {
  async function responseTo(file: Uint8Array, options: TestOptions = {}) {
    const notes: unknown[] = [];
    const { report, fileType } = check(file, { ...options, listener: { note: (note) => notes.push(note) } });
    const [{ name, bytes }] = await fileType!.acknowledge({
      ...OCCASION,
      fileName: options.fileName ?? NAME,
      verdict: report.verdict,
      notes: () => stream(notes),
      crnOf: (record) => `10000000000${record}`,
    });
    const pieces = await Readable.from(bytes).toArray();
    const statements = await Readable.from(
      RESPONSE_KIND.explain!(RESPONSE_KIND.unpack!(stream(pieces))),
    ).toArray();
    return { name, files: unzipSync(Buffer.concat(pieces)), statements };
  }

  test("is a zip that gives each claim a status, and calls a reversal no more than captured", async () => {
    const claims = [claim(), claim({ prescriptionNumber: 77, productId: "123", daysSupply: "X" })];
    const { name, files, statements } = await responseTo(
      fileOf([request({ claims }), request({ transactionCode: "B2" })]),
    );
    expect(name).toBe("PROD_IL_SEDGEWATER_00012_20260615_R.zip");
    expect(Object.keys(files)).toEqual([name.replace("zip", "txt")]);
    const text = new TextDecoder().decode(Object.values(files)[0]);
    expect(text).toMatch(/^\x0200RSTATEMEDICAID +0000041\d{12}P12/);
    expect(text.match(/(?<=\x1c)(AN|FB)\w+/g)).toEqual(["ANC", "ANR", "FB21", "FB19", "ANC"]);
    expect(statements).toMatchObject([
      { tone: "neutral", subject: "Batch 41" },
      {
        tone: "good",
        subject: expect.stringMatching(/^Prescription 4410021, filled .*2026/),
        crn: "100000000001",
      },
      { tone: "bad", text: expect.stringMatching(/^Rejected\. .*123/), codes: "112-AN R, 511-FB 21 19" },
      { subject: expect.stringMatching(/^Reversal/), text: expect.stringMatching(/^Captured/) },
    ]);
  });

  test("to a rejected file captures nothing", async () => {
    expect((await responseTo(FILE, after("12"))).statements).toMatchObject([
      { tone: "bad", codes: "880-K6 E" },
      { tone: "bad", text: "Rejected with its file.", codes: "112-AN R, 511-FB 85" },
    ]);
  });

  test.each([
    [NAME.replace("PROD", "TEST").replace(".", " (1)."), NAME.replace("_S.", "_R.")],
    ["claims.zip", "claims_R.zip"],
  ])("to %s is %s", async (fileName, name) => {
    expect((await responseTo(FILE, { fileName })).name).toBe(name);
  });
});
