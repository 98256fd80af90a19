import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { loadProgram } from "@/lib/programs";
import { REPORT_KINDS, reportStanding } from ".";
import { ERROR_CODES } from "./error-codes";

const plan = {
  name: "Añ example plan",
  identifiers: [
    { kind: "plan-id", value: "TESTHP" },
    { kind: "submitter-number", value: "TH" },
  ],
};

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

async function* each(items) {
  yield* items;
}

/** By kind: its name, its lines, and what it is explained to say when read in small pieces. */
async function reports({ claims = [], runs = [], ...changes } = {}) {
  const files = reportStanding({
    ...{
      plan,
      mode: "production",
      ofFile: true,
      fileName: "TH20260304.ENC",
      clock: { day: "2026-03-05", time: "1806" },
    },
    held: (code) =>
      each([claims.filter(({ findings }) => !code || findings.some((finding) => finding.code === code))]),
    runsSince: async (since) => runs.filter(({ day }) => day >= since),
    ...changes,
  });
  const read = {};
  for (const { kind, name, text } of files) {
    const whole = (await all(text)).join("");
    expect(whole).toMatch(/^([ -~]*\r\n)+$/);
    const said = await all(
      REPORT_KINDS.find((known) => known.kind === kind).explain(each(whole.match(/[^]{1,7}/g))),
    );
    read[kind] = {
      name,
      lines: whole.split("\r\n").slice(0, -1),
      said: said.map(({ subject, text }) => `${subject}: ${text}`),
    };
  }
  return read;
}

const held = (claimId, ...findings) => ({
  crn: "100000000007",
  encounter: { claimId, planClaimId: "C-1", member: { id: "0000000001" }, lines: [{}, {}] },
  findings: findings.map((finding) => ({ severity: "pend", ...finding })),
});
const UNKNOWN = { code: "member-unknown", field: "7-H", pointer: "/member/id", message: "No such member." };
const TWIN = {
  code: "hi-duplicate-1500",
  field: "12-D",
  pointer: "/lines/1/from",
  message:
    "Duplicate of encounter E0 (CRN 100000000001). Both have the same member, provider, procedure and dates.",
};

describe("the .241", () => {
  test("has the manual's columns, between a header and a trailer that counts all three", async () => {
    const { 241: report } = await reports({ claims: [held("E1", TWIN, UNKNOWN)] });
    const columns = [6, 20, 40, 60, 65, 75, 79, 82, 168];
    const cells = (line) => columns.map((end, at) => line.slice(columns[at - 1], end).trimEnd());
    expect(report.lines.map((line) => line.length)).toEqual([16, 168, 168, 20]);
    expect([report.lines[0], report.lines[3]]).toEqual(["TESTHP20260305EN", "ZZZZZZ20260305000004"]);
    expect(report.lines.slice(1, 3).map(cells)).toEqual([
      ["TESTHP", "10000000000700", "E1", "C-1", "00000", "0000000001", "mbid", "07H", "No such member."],
      [
        "TESTHP",
        "10000000000702",
        "E1",
        "C-1",
        "00002",
        "0000000001",
        "dumd",
        "12D",
        "Duplicate of encounter E0 (CRN 100000000001).",
      ],
    ]);
    expect(report.said).toEqual([
      expect.stringContaining("Overall: 2 errors in 1 encounter."),
      "Encounter E1: HAWI client ID: No such member.",
      "Encounter E1, detail 2: Begin date: Duplicate of encounter E0 (CRN 100000000001).",
    ]);
  });

  test("keeps its columns whatever was sent", async () => {
    const claim = held("É\r\n😀", { ...UNKNOWN, severity: "deny", message: `"${"€".repeat(300)}"` });
    const { 241: report } = await reports({ claims: [claim] });
    expect(report.lines[1]).toMatch(/^.{82}Denied: "\?+\.\.\.$/);
    expect(report.lines[1]).toHaveLength(168);
  });

  test("has a code of its own for every edit, as its page lists them", async () => {
    const { encounterEdits } = await loadProgram("hawaii");
    expect(Object.keys(ERROR_CODES).sort()).toEqual(encounterEdits.map(({ code }) => code).sort());
    expect(new Set(Object.values(ERROR_CODES).filter((code) => /^[a-z]{4}$/.test(code))).size).toBe(
      encounterEdits.length,
    );
    const page = readFileSync(
      new URL("../../../../docs/formats/hawaii-encounters.md", import.meta.url),
      "utf8",
    );
    const listed = [...page.matchAll(/`([a-z]{4})` +\| `([\w-]+)`/g)].map(([, code, edit]) => [edit, code]);
    expect(Object.fromEntries(listed)).toEqual(ERROR_CODES);
  });
});

test("the .947 has each month of the year under its last run, and then the year", async () => {
  const run = (day, form, standing, claims) => ({ day, form, standing, claims });
  const { 947: report } = await reports({
    runs: [
      run("2025-12-17", "dental", "approved", 9),
      run("2026-02-18", "pharmacy", "held", 1),
      run("2026-02-04", "pharmacy", "approved", 199),
      run("2026-03-04", "institutional", "denied-by-plan", 2),
      run("2026-03-04", "professional", "voided", 1),
    ],
  });
  const rows = report.lines.map((line) => line.trim().replace(/ +/g, " "));
  expect(rows.slice(0, 3)).toEqual([
    "REPORT ID: ECHAR947 HAWAII CYCLE ENCOUNTER REPORT PAGE: 1",
    "PROGRAM #: ECHAL947 AS OF 03/05/2026 RUN: 03/05/2026",
    "HEALTH PLAN ID: TESTHP A? EXAMPLE PLAN 18:06",
  ]);
  expect(rows.filter((row) => /HCFA/.test(row)).map((row) => row.split(" HCFA")[0])).toEqual([
    "03/04/2026",
    "02/18/2026",
    "YEAR TO DATE",
  ]);
  expect(rows).toContain("PHARMACY 199 99.50 1 .50 0 .00 0 .00 200 100.00");
  expect(rows.slice(-3, -1)).toEqual([
    "DENTAL 0 .00 0 .00 0 .00 0 .00 0 .00",
    "TOTAL 199 98.03 1 .49 2 .99 1 .49 203 100.00",
  ]);
  expect(report.said[0]).toBe(
    "This year: 203 encounters: 199 adjudicated, 1 pended, 2 denied by the plan and 1 voided.",
  );
  expect(report.said.at(-1)).toBe(
    "Month to the run of 02/18/2026, PHARMACY: 200 encounters: 199 adjudicated and 1 pended.",
  );
});

test("the .179 lists duplicates alone, by error code, and says that its layout is ours", async () => {
  const reused = { code: "hi-record-id-reused", pointer: "/claimId", message: "The ID is taken." };
  const { 179: report } = await reports({ claims: [held("E1", reused), held("E2", UNKNOWN, TWIN)] });
  expect(report.lines.slice(4).filter(Boolean)).toEqual([
    "THIS LAYOUT IS PORTICO'S OWN.",
    "CODE ENCOUNTER RECORD ID  DETAIL CRN          HAWI ID    WHAT IT DUPLICATES",
    "dumd E2                   00002  100000000007 0000000001 Duplicate of encounter E0 (CRN 100000000001).",
    "TOTAL FOR dumd: 1",
    "duid E1                   00000  100000000007 0000000001 The ID is taken.",
    "TOTAL FOR duid: 1",
    "TOTAL DUPLICATES: 2",
  ]);
  expect(report.said).toHaveLength(3);
});

test.each([
  [{}, "TH20260304"],
  [{ fileName: "../march.txt" }, "TH20260305"],
  [{ ofFile: false }, "TH20260305"],
])("with %j, the reports are named %s, and are sent though empty", async (changes, stem) => {
  expect(Object.values(await reports(changes)).map(({ name, said }) => [name, ...said])).toEqual([
    [`${stem}.179`, "Overall: No encounters are pended as duplicates."],
    [`${stem}.241`, "Overall: No encounters are pended."],
    [`${stem}.947`, "This year: No encounters were processed."],
  ]);
});

test("a plan with two IDs is answered under the prefix of its file, and the ID of each encounter", async () => {
  const claim = held("E1", { code: "hi-total", message: "" });
  const { 241: report } = await reports({
    plan: { ...plan, identifiers: [...plan.identifiers, { kind: "submitter-number", value: "TD" }] },
    fileName: "TD20260304.ENC",
    claims: [{ ...claim, encounter: { ...claim.encounter, submitterId: "TESTDP" } }],
  });
  expect([report.name, report.lines[1].slice(0, 6)]).toEqual(["TD20260304.241", "TESTDP"]);
});
