import { describe, expect, test } from "vitest";
import { adjudicate } from "@/lib/core/encounter/adjudicate";
import { applyCorrection, correctableFields } from "@/lib/core/encounter/correction";
import { referenceKeys } from "@/lib/core/encounter/reference-keys";
import { historyOf, past } from "@/lib/core/encounter/testing/records";
import { cycleDays } from "@/lib/core/calendar/cut-offs";
import { check } from "@/lib/core/x12/testing/check";
import { loadProgram } from "@/lib/programs";
import { ALWAYS, CLINIC, CODES, DOCTOR, encounter, fileOf, member, PROVIDERS } from "./testing/records";

const program = await loadProgram("hawaii");
const PLAN_ID = "TESTHP";
const asOf = "2024-04-03";
const plan = { name: "A plan", identifiers: [{ kind: "plan-id", value: PLAN_ID }], certifiers: [] };
const MEMBER = member("0000000001", PLAN_ID);

function claimOf(kind, changes) {
  const claims = [];
  const listener = { record: ({ claim }) => claims.push(claim) };
  check(fileOf(PLAN_ID, [encounter(kind, changes)]), { program, asOf, listener });
  return JSON.parse(JSON.stringify(claims[0]));
}

/** Only the codes that the ledger would have fetched are at hand. */
function judge(claim, { ledger = [], history, onFile = MEMBER, providers = PROVIDERS, ...more } = {}) {
  const keys = referenceKeys([claim.encounter], program.encounterEdits);
  const codes = {};
  for (const { set, code, ...span } of CODES) {
    codes[set] ??= new Map();
    if (keys.codes.has(code)) codes[set].set(code, [span]);
  }
  const reference = {
    members: new Map([[onFile.id, onFile]]),
    providers: new Map(
      providers.filter(({ stateId }) => keys.providers.has(stateId)).map((each) => [each.stateId, each]),
    ),
    codes,
    history: { ...historyOf(ledger, "claimId"), ...history },
    ...more,
  };
  return adjudicate(program, claim, { asOf, plan, reference });
}

const faults = (claim, records?) =>
  judge(claim, records).findings.map(({ code, field }) => `${code} ${field}`);
const header = (changes) => ({ header: changes });
const detail = (changes) => ({ details: [changes] });
const diagnosed = (code) => ({ header: { diagnosis: code }, details: [{ diagnosis1: code }] });

describe("against the state's records", () => {
  test.each([
    ["visit", {}],
    ["dental", {}],
    ["stay", {}],
    ["drug", {}],
    ["visit", diagnosed("S93401")],
    ["visit", detail({ procedure: "Z9000", modifier: "22" })],
    ["stay", { details: [{ revenueCode: "0091" }] }],
    ["stay", { header: { billed: 5000, paid: 5000 }, details: [{}, { revenueCode: "0001" }] }],
    ["visit", detail({ renderingProvider: "00001011", referringProvider: "00001044" })],
    ["visit", detail({ renderingProvider: "00001022", placeOfService: "23" })],
    ["visit", detail({ renderingProvider: "00001176", procedure: "A0100" })],
    ["visit", detail({ renderingProvider: "00001187", procedure: "Z9060" })],
    ["visit", detail({ renderingProvider: "00001198", procedure: "S5170" })],
    ["stay", { header: { billingProvider: "00001088" }, details: [{ renderingProvider: "00001088" }] }],
    ["visit", { details: [{}, { procedure: "99999", renderingProvider: "00000404", statusReason: "28" }] }],
  ])("a %s with %j is sound", (kind, changes) => {
    expect(faults(claimOf(kind, changes))).toEqual([]);
  });

  test.each([
    ["visit", { memberId: "0000000404" }, "member-unknown 7-H"],
    ["visit", header({ birthDate: "19800605" }), "birth-date-mismatch 9-H"],
    ["visit", header({ sex: "M" }), "sex-mismatch 10-H"],
    ["visit", header({ billingProvider: "00000404" }), "provider-not-registered 8-H"],
    [
      "visit",
      { header: { billingProvider: "00000404" }, details: [{ renderingProvider: "00000404" }] },
      "provider-not-registered 8-H",
    ],
    ["visit", detail({ renderingProvider: "00000404" }), "provider-not-registered 8-D"],
    ["drug", detail({ referringProvider: "00000404" }), "provider-not-registered 9-D"],
    [
      "stay",
      { details: [{ referringProvider: "00000404" }, { referringProvider: "00000404" }] },
      "provider-not-registered 9-D",
    ],
    ["visit", detail({ renderingProvider: CLINIC }), "hi-group-renders 8-D"],
    ["visit", diagnosed("J0699"), "diagnosis-invalid 12-H"],
    ["visit", diagnosed("S9340"), "diagnosis-invalid 12-H"],
    ["visit", diagnosed("S93402"), "diagnosis-invalid 12-H"],
    ["visit", detail({ diagnosis2: "J0699" }), "diagnosis-invalid 15-D"],
    ["stay", header({ procedure: "4799" }), "icd-procedure-invalid 35-H"],
    ["visit", detail({ procedure: "99999" }), "procedure-invalid 19-D"],
    ["dental", detail({ dentalCode: "D0121" }), "procedure-invalid 22-D"],
    ["visit", detail({ modifier: "QQ" }), "modifier-invalid 23-D"],
    ["stay", detail({ revenueCode: "0121" }), "revenue-code-unlisted 20-D"],
    ["drug", detail({ ndc: "99999040401" }), "ndc-unlisted 21-D"],
    // What the file alone shows to be wrong is not looked up as well.
    ["visit", header({ birthDate: "19801306" }), "hi-malformed 9-H"],
    ["visit", header({ sex: "X" }), "hi-code-invalid 10-H"],
    ["drug", detail({ ndc: "9999900010" }), "hi-code-invalid 21-D"],
    ["visit", header({ diagnosis: "J06.9" }), "hi-diagnosis-form 12-H"],
  ])("a %s with %j pends for %s", (kind, changes, fault) => {
    const claim = claimOf(kind, changes);
    expect(faults(claim)).toEqual([fault]);
    expect(judge(claim).status).toBe("pended");
  });

  test.each([
    [{ enrollments: [{ ...ALWAYS, planId: "OTHERS" }], sex: "M" }, "member-not-enrolled 7-H"],
    [{ enrollments: [{ from: "2024-04-01", to: null, planId: PLAN_ID }] }, "member-not-enrolled 12-D"],
    [{ eligibility: [{ from: "2020-01-01", to: "2024-02-29" }] }, "member-not-eligible 12-D"],
    [{ deathDate: "2024-03-11" }, "member-deceased 12-D"],
  ])("a member with %j pends for %s", (changes, fault) => {
    expect(faults(claimOf("visit"), { onFile: { ...MEMBER, ...changes } })).toEqual([fault]);
  });
});

describe("a duplicate", () => {
  const later = (kind, changes) => claimOf(kind, { recordId: "E2", ...changes });

  test.each([
    ["drug", detail({ ndc: "99999000102", units: 9 }), ["hi-duplicate-pharmacy 12-D"]],
    ["drug", detail({ ndc: "99999000201" }), []],
    ["dental", detail({ tooth: "3" }), ["hi-duplicate-dental 12-D"]],
    ["dental", detail({ from: "20240311" }), []],
    ["stay", detail({ units: 2 }), ["hi-duplicate-ub92 19-H"]],
    ["stay", { details: [{}, {}] }, []],
    ["visit", detail({ units: 2 }), ["hi-duplicate-1500 12-D"]],
    ["visit", diagnosed("I10"), []],
    ["visit", detail({ modifier: "LT" }), []],
  ])("of a %s, with %j, is %j", (kind, changes, expected) => {
    expect(faults(later(kind, changes), { ledger: [past(claimOf(kind))] })).toEqual(expected);
  });

  test("of another plan's encounter says nothing of it, and needs a member in common", () => {
    const ledger = [past(claimOf("visit", { recordId: "SECRET" }), { own: false })];
    const { findings } = judge(later("visit"), { ledger });
    expect(findings.map(({ code }) => code)).toEqual(["duplicate-elsewhere"]);
    expect(JSON.stringify(findings)).not.toContain("SECRET");
    expect(faults(later("visit"), { ledger, onFile: member(MEMBER.id, "OTHERS") })).toEqual([
      "member-not-enrolled 7-H",
    ]);
  });
});

describe("the original", () => {
  const citing = (transaction, kind = "visit") =>
    claimOf(kind, { recordId: "E2", transaction, originalId: "E1" });

  test.each([
    ["R", { status: "pended" }, "replaced"],
    ["R", { status: "denied" }, "replaced"],
    ["A", { status: "approved" }, "replaced"],
    ["A", { status: "pended" }, "replaced"],
    ["V", { status: "approved" }, "voided"],
    ["V", { status: "pended" }, "voided"],
    ["V", { status: "denied", deniedBy: "plan" }, "voided"],
  ])("of an %s that is %j is %s", (transaction, standing, status) => {
    const result = judge(citing(transaction), { ledger: [past(claimOf("visit"), standing)] });
    expect(result).toMatchObject({ findings: [], supersedes: { status } });
  });

  test.each([
    ["R", { status: "approved" }, "hi-original-not-pended"],
    ["R", { status: "denied", deniedBy: "plan" }, "hi-original-not-pended"],
    ["R", { status: "replaced" }, "original-not-found"],
    ["A", { status: "voided" }, "original-not-found"],
    ["V", { own: false, status: "pended" }, "original-not-found"],
  ])("of an %s that is %j pends it for %s", (transaction, standing, code) => {
    const result = judge(citing(transaction), { ledger: [past(claimOf("visit"), standing)] });
    expect(result).toMatchObject({ findings: [{ code, field: "42-H" }], supersedes: null });
  });

  test.each(["A", "V"])("of an %s must be of the same form", (transaction) => {
    expect(faults(citing(transaction, "drug"), { ledger: [past(claimOf("visit"))] })).toEqual([
      "original-other-form 42-H",
    ]);
  });

  test.each([
    ["dental", {}],
    ["stay", {}],
    ["drug", {}],
    ["drug", detail({ statusReason: "30" })],
  ])("of an R that is a %s with %j may be of another, as may the attempts before it", (kind, changes) => {
    const resubmits = (recordId, originalId) => ({ recordId, originalId, transaction: "R" });
    const ledger = [{}, resubmits("E2", "E1")].map((ids) =>
      past(claimOf("visit", ids), { status: "pended" }),
    );
    const { findings, supersedes } = judge(claimOf(kind, { ...resubmits("E3", "E2"), ...changes }), {
      ledger,
    });
    expect(findings).toEqual([]);
    expect([supersedes.original, ...supersedes.ancestors]).toEqual(ledger.toReversed());
  });
});

describe("a correction", () => {
  test.each([
    ["visit", header({ birthDate: "19801306" }), "1980-05-06"],
    ["visit", detail({ to: "2024031X" }), "20240312"],
    ["visit", { receivedOn: "" }, "2024-04-01"],
    ["visit", { originalId: "E0" }, ""],
    ["visit", diagnosed("J0699"), "j06.9"],
    ["visit", header({ otherDiagnosis1: "J069" }), ""],
    [
      "visit",
      { header: { billingProvider: "00000404" }, details: [{ renderingProvider: "00000404" }] },
      "700001",
    ],
    ["visit", detail({ renderingProvider: CLINIC }), DOCTOR],
    ["visit", detail({ location: "H" }), "B"],
    ["visit", detail({ serviceType: "X" }), "M"],
    ["visit", detail({ paymentMethod: "" }), "N"],
    ["visit", detail({ thirdParty: "X" }), "N"],
    ["visit", detail({ placeOfService: "98" }), "TM"],
    ["visit", detail({ statusReason: "70" }), ""],
    ["visit", detail({ ndc: "99999000101" }), ""],
    ["visit", detail({ units: "1.5" }), "2"],
    ["visit", detail({ paid: "" }), "$50.00"],
    ["drug", detail({ daysSupply: "" }), "30"],
    ["stay", header({ coveredDays: "" }), "1"],
    ["dental", detail({ tooth: "99" }), "A"],
    ["drug", header({ diagnosis: "" }), "799.9"],
    ["drug", detail({ ndc: "99999040401" }), "99999-0001-01"],
    ["drug", detail({ referringProvider: "" }), DOCTOR],
    ["stay", header({ patientStatus: "77" }), "01"],
    ["stay", header({ admissionType: "" }), "1"],
    ["stay", header({ facilityType: "0" }), "111"],
    ["stay", header({ dischargeDate: "" }), "2024-03-12"],
    ["stay", header({ procedure: "4799" }), "47.01"],
    ["stay", { details: [{ referringProvider: "00000404" }, { referringProvider: "00000404" }] }, DOCTOR],
  ])("of a %s with %j to %j approves it", (kind, changes, value) => {
    const claim = claimOf(kind, changes);
    const [{ path }, ...others] = judge(claim).findings;
    expect(others).toEqual([]);
    const { encounter, errors } = applyCorrection(program, claim.encounter, { [path]: value }, asOf);
    expect(errors).toBeUndefined();
    expect(faults({ ...claim, encounter })).toEqual([]);
  });

  test("cannot take away what an adjustment cites, deny a line, or change what was paid for", () => {
    const { encounter } = claimOf("visit", { transaction: "A", originalId: "E0" });
    const changes = {
      "/originalClaim": "",
      "/lines/0/statusReason": "08",
      "/lines/0/procedure": "99214",
      "/lines/0/units": "2",
      "/diagnoses/0/code": "S93401A",
    };
    const refused = applyCorrection(program, encounter, changes, asOf).errors.map(({ path }) => path);
    expect(refused).toEqual(expect.arrayContaining(Object.keys(changes)));
  });

  test.each(["visit", "dental", "stay", "drug"])(
    "offers each field of a %s under a label of its own",
    (kind) => {
      const labels = correctableFields(program, claimOf(kind, { details: [{}, {}] }).encounter).map(
        ({ label }) => label,
      );
      expect(new Set(labels).size).toBe(labels.length);
      expect(labels.filter((label) => /\b(\w+) \1\b/i.test(label))).toEqual([]);
    },
  );
});

test("cycles are on the first and third Wednesday, and a pend has 30 days", () => {
  const days = cycleDays(program.calendar, "2024-12-01", "2025-01-31").map(({ day }) => day);
  expect(days).toEqual(["2024-12-04", "2024-12-18", "2025-01-02", "2025-01-15"]);
  expect(program.pendDeadline.days).toBe(30);
});
