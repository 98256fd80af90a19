import { describe, expect, test } from "vitest";
import { OCCASION, stream } from "@/lib/core/x12/acks/testing/responses";
import { check, summary, type TestOptions } from "@/lib/core/x12/testing/check";
import { body, enveloped, insertAfter, withElement } from "@/lib/core/x12/testing/files";
import { loadProgram } from "@/lib/programs";
import { claimIn, DENTAL, everywhere, fileOf5010, INSTITUTIONAL, renamed } from "../testing/claims";
import { untested } from "../testing/own-edits";

const ILLINOIS = await loadProgram("illinois");
const WITH_RECEIVER = await loadProgram("illinois", { receiverId: "STATE01" });
const PLAN = {
  name: "Sedgewater",
  identifiers: [
    { kind: "plan-id", value: "PLAN01" },
    { kind: "submitter-number", value: "AID0SDG" },
  ],
  certifiers: [],
};
const NAME = "AID0SDG.D120726.T090000.MI.EDITEST";

const FILE = enveloped(body(1));
const PRODUCTION = withElement(FILE, "ISA", 15, "P");
const ofFrequency = (frequency: string) => withElement(body(1), "CLM", 5, `11:B:${frequency}`);
const citing = (frequency: string) =>
  enveloped(insertAfter(ofFrequency(frequency), "CLM", "REF*F8*100000000001"));
const bill = (type: string) =>
  fileOf5010("837i", withElement(INSTITUTIONAL, "CLM", 5, `${type.slice(0, 2)}:A:${type[2]}`));
const paidOn = (day: string, file = FILE) =>
  everywhere(everywhere(file, "20261020", day), "*2026100", "*2026070");

const FAULTS: [finding: string, file: string[], options?: TestOptions][] = [
  ["il-receiver ISA08", withElement(FILE, "ISA", 8, "OTHER".padEnd(15))],
  ["il-group-receiver GS03", withElement(FILE, "GS", 3, "OTHER")],
  ["il-set-receiver NM109", withElement(FILE, "NM1*40", 9, "OTHER")],
  ["il-other-plan ISA06", renamed(FILE, "PLAN01", "PLAN02")],
  ["il-replacement CLM05-3", citing("7")],
  ["il-replacement CLM05-3", enveloped(ofFrequency("7"))],
  ["il-replacement CLM05-3", bill("117")],
  ["il-late DTP03", paidOn("20260816")],
  ["il-file-name", FILE, { fileName: "claims.x12" }],
];

test.each(FAULTS)("%s is the one finding (%#)", (finding, file, options) => {
  expect(summary(check(file, { program: WITH_RECEIVER, plan: PLAN, ...options }))).toEqual([finding]);
});

test("every 837 edit of Illinois's own is broken above", () => {
  expect(
    untested(
      ILLINOIS,
      FAULTS.map(([finding]) => finding),
    ).filter((code) => !code.includes("ncpdp")),
  ).toEqual([]);
});

test.each([
  ["a professional claim", FILE],
  ["an institutional claim", bill("111")],
  ["a dental claim", fileOf5010("837d", DENTAL)],
  ["a void", citing("8")],
  ["any receiver, until one is set", renamed(FILE, "STATE01", "OTHER")],
  ["the RACF ID as the sender", renamed(FILE, "PLAN01", "AID0SDG")],
  ["a claim paid 120 days ago", paidOn("20260817")],
  ["a claim with one line paid since", withElement(paidOn("20260801"), "DTP*573", 3, "20261001", 2)],
  ["a void of a claim paid long ago", paidOn("20260801", citing("8"))],
])("%s is clean", (_, file) => {
  const report = check(file, { program: ILLINOIS, plan: PLAN, fileName: NAME });
  expect(report).toMatchObject({ counts: { accepted: 1 }, findings: [] });
});

test("frequency 7 rejects the claim with the advice to void and resubmit, and lateness rejects nothing", () => {
  expect(check(citing("7"), { program: ILLINOIS }).findings).toMatchObject([
    { severity: "reject-record", fix: expect.stringMatching(/^Void .* resubmit/) },
  ]);
  expect(check(paidOn("20260801"), { program: ILLINOIS }).verdict).toBe("accepted");
});

describe("names", () => {
  test.each([
    ["claims.x12", FILE, PLAN, NAME],
    ["claims.x12", FILE, undefined, NAME.replace("AID0SDG", "XXXXXXX")],
    [NAME, PRODUCTION, PLAN, NAME.replace("TEST", "PROD")],
    ["aid0sdg.d120126.t235959.mi.editest", FILE, undefined, "AID0SDG.D120126.T235959.MI.EDITEST"],
    ["AID0OTH.D120726.T090000.MI.EDITEST", FILE, PLAN, NAME],
    ["AID0SDG.D261207.T250000.MO.EDITEST", FILE, PLAN, NAME],
  ])("%s gets a warning with the right name (%#)", (fileName, file, plan, expected) => {
    expect(check(file, { program: ILLINOIS, plan, fileName })).toMatchObject({
      verdict: "accepted",
      findings: [{ code: "il-file-name", expected }],
    });
  });

  async function responsesTo(file: string[], fileName: string) {
    const notes: unknown[] = [];
    const { verdict } = check(file, { program: ILLINOIS, listener: { note: (note) => notes.push(note) } });
    const responses = await ILLINOIS.fileTypes[0].acknowledge({
      ...OCCASION,
      fileName,
      verdict,
      notes: () => stream(notes),
    });
    return responses.map(({ name }) => name);
  }

  test("the 999 has MO for MI, and a rejected claim gets no response of its own", async () => {
    expect(await responsesTo(citing("7"), NAME)).toEqual([
      `${NAME}.ta1`,
      "AID0SDG.D120726.T090000.MO.EDITEST",
    ]);
    expect(await responsesTo(PRODUCTION, NAME)).toContain("AID0SDG.D120726.T090000.MO.EDIPROD");
    expect(await responsesTo(FILE, "claims.x12")).toContain("claims.x12.999");
  });
});

describe("claim types", () => {
  const typeOf = (file: string[], program = ILLINOIS) => program.describe(claimIn(program, file).encounter);

  test.each([
    ["Professional", FILE],
    ["Dental", fileOf5010("837d", DENTAL)],
    ["Inpatient hospital", bill("111")],
    ["Outpatient", bill("131")],
    ["Outpatient", bill("721")],
    ["Long-term care", bill("211")],
    ["Long-term care", bill("661")],
    ["Substance use prevention and recovery (SUPR)", bill("891")],
  ])("%s (%#)", (value, file) => {
    expect(typeOf(file)).toEqual([{ label: "Claim type", value }]);
  });

  test("the bill types of each are a setting", async () => {
    const program = await loadProgram("illinois", { longTermCareBillTypes: "21, 79" });
    expect(typeOf(bill("791"), program)[0].value).toBe("Long-term care");
  });
});
