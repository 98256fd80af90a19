import { expect, test } from "vitest";
import { loadProgram } from "@/lib/programs";
import { checkEncounters, type Detail, encounter, type Header, type Kind, sound } from "./testing/files";

const memberId = "0000000900";
const provider = { renderingProvider: "00410009" };
const earlier = { from: "20261101", to: "20261101" };

function pair(kind: Kind, header: Header, detail: Detail, options = {}) {
  return checkEncounters(
    [encounter(kind, { memberId }), encounter(kind, { memberId, ...header }, detail)],
    options,
  );
}

test.each([
  ["D", {}, { ndc: "99871110099", units: 9 }, "hi-duplicate-pharmacy 5 12-D"],
  ["dental", {}, { tooth: "19", to: "20261103" }, "hi-duplicate-dental 5 12-D"],
  ["I", { diagnosis: "E119" }, { revenueCode: "0110" }, "hi-duplicate-ub92 4 19-H"],
  ["O", {}, { procedure: "99283" }, "hi-duplicate-ub92 4 19-H"],
  ["M", { billingProvider: "00410009" }, { units: 2, diagnosis1: "E119" }, "hi-duplicate-1500 5 12-D"],
])("the later %s is a duplicate, though %j and %j differ", (kind, header, detail, fault) => {
  const { faults, records, findings } = pair(kind, header, detail);
  expect(faults).toEqual([fault]);
  expect(findings[0].message).toMatch(/duplicate of line [23] /);
  expect(records.map(({ outcome }) => outcome)).toEqual(["accepted", "pended"]);
});

test.each([
  ...["D", "dental", "I", "M"].flatMap((kind) => [
    [kind, { memberId: "0000000901" }, {}],
    [kind, {}, provider],
    [kind, {}, { statusReason: "08" }],
    [kind, { transaction: "R", originalId: "E1" }, {}],
    [kind, { transaction: "V", originalId: "E0" }, { statusReason: "72" }],
  ]),
  ["D", {}, earlier],
  ["D", {}, { ndc: "99871110130" }],
  ["dental", {}, earlier],
  ["dental", {}, { dentalCode: "D2140" }],
  ["dental", {}, { modifier: "22" }],
  ["I", { billClass: "2" }, {}],
  ["I", { billed: 10_001 }, { billed: 10_001 }],
  ["I", { from: "20261101" }, {}],
  ["I", { to: "20261106" }, {}],
  ["M", {}, { from: "20261101" }],
  ["M", {}, { to: "20261103" }],
  ["M", {}, { procedure: "99214" }],
  ["M", {}, { modifier: "25" }],
  ["M", { diagnosis: "E119" }, {}],
])("a %s with %j and %j is no duplicate", (kind, header, detail) => {
  expect(pair(kind, header, detail).faults).toEqual([]);
});

test("a bill's total is its last line 0001, where it has one", () => {
  const bill = (billed: number, ...totals: number[]) =>
    encounter(
      "O",
      { memberId, billed, paid: 6000 },
      { billed },
      ...totals.map((total) => ({ revenueCode: "0001", billed: total })),
    );
  const { records } = checkEncounters([bill(500, 1, 700), bill(500), bill(700)]);
  expect(records.map(({ outcome }) => outcome)).toEqual(["accepted", "accepted", "pended"]);
});

test("a pended encounter counts as the earlier of two, and a rejected or denied one does not", () => {
  const after = (header: Header, detail: Detail) =>
    checkEncounters([
      encounter("M", { memberId, ...header }, detail),
      encounter("M", { memberId }),
      ...sound(8),
    ]).records[1].outcome;
  expect([after({ sex: "X" }, {}), after({ billed: "" }, {}), after({}, { statusReason: "01" })]).toEqual([
    "pended",
    "accepted",
    "accepted",
  ]);
});

test("a detail that repeats another of its encounter is flagged once, but a bill may repeat a revenue code", () => {
  expect(checkEncounters([encounter("M", {}, {}, {}), encounter("I", {}, {}, {})]).faults).toEqual([
    "hi-duplicate-line 4 12-D",
  ]);
});

test("a record ID that the file has used pends", () => {
  expect(checkEncounters([encounter("M"), encounter("D", { recordId: "E1" })]).faults).toEqual([
    "hi-record-id-reused 4 2-H",
  ]);
});

test("the operator's setting for a duplicate rule holds within a file too", async () => {
  const program = await loadProgram("hawaii", { "edit:hi-duplicate-1500": "warning" });
  expect(pair("M", {}, {}, { program })).toMatchObject({
    findings: [{ severity: "warning" }],
    counts: { accepted: 2 },
  });
});
