import { describe, expect, test } from "vitest";
import { sampleClaims } from "../x12/claims/testing/bodies";
import { predetermination } from "../x12/edits/testing/other-faults";
import { body, withElement } from "../x12/testing/files";
import type { Adjudication } from "./adjudicate";
import { lateEdit } from "./edits/lateness";
import { claimsOf } from "./testing/claims";
import {
  ALWAYS,
  changed,
  citing,
  CRN,
  DENTAL,
  faults,
  historyOf,
  judge,
  members,
  past,
  RULES,
  STAY,
  VISIT,
} from "./testing/records";

const ONLY_FIRST_DAY = {
  members: members({ enrollments: [{ ...ALWAYS, to: "2026-10-01", planId: "100001" }] }),
};
const NO_J_CODES = { codes: { hcpcs: new Map() } };
const STRANGER = changed(VISIT, { "/member/id": "A99999999" });
const DISALLOWED = changed(STAY, { "/lines/1/nonCovered": 5020, "/lines/1/paid": 0 });

/** The claim's standing, then each line's. */
function standings({ lines, ...claim }: Adjudication): string[] {
  return [claim, ...lines].map(({ status, deniedBy }) => (deniedBy ? `denied by ${deniedBy}` : status));
}

function set(severities: Record<string, string>) {
  const encounterEdits = RULES.encounterEdits.map((edit) => ({
    ...edit,
    severity: severities[edit.code] ?? edit.severity,
  }));
  return { rules: { ...RULES, encounterEdits } };
}

test.each([VISIT, STAY, DENTAL])("a sound encounter is approved (%#)", (claim) => {
  const result = judge(claim);
  expect(result).toMatchObject({ findings: [], portalFindings: [], supersedes: null });
  expect(standings(result)).toEqual(["approved", "approved", "approved"]);
});

test("a finding stands where its field did in the file", () => {
  const { findings, portalFindings } = judge(claimsOf(withElement(body(1), "DMG", 2, "19800201"))[0]);
  expect(portalFindings).toEqual(findings);
  expect(findings).toMatchObject([
    {
      code: "birth-date-mismatch",
      line: 18,
      column: 8,
      field: "DMG02",
      path: "/member/birthDate",
      value: "1980-02-01",
      expected: "1980-01-02",
    },
  ]);
});

test("the result names the data that was not at hand", () => {
  expect(judge(VISIT).skipped).toEqual(["providers", "codes", "procedures", "limits"]);
});

test("an edit runs only on the days when it is in force", () => {
  const encounterEdits = RULES.encounterEdits.map((edit) => ({
    ...edit,
    effective: { from: "2026-12-01", to: "2026-12-31" },
  }));
  const statusOn = (asOf: string) =>
    judge(STRANGER, {}, { rules: { ...RULES, encounterEdits }, asOf }).status;
  expect(["2026-11-30", "2026-12-01", "2026-12-31", "2027-01-01"].map(statusOn)).toEqual([
    "approved",
    "pended",
    "pended",
    "approved",
  ]);
});

test("a predetermination has no date on which to break a rule", () => {
  const [claim] = sampleClaims("5010 837D", predetermination);
  const gone = members({ ...claim.encounter.member, deathDate: "2020-01-01" });
  const rules = { ...RULES, encounterEdits: [lateEdit(1), ...RULES.encounterEdits] };
  expect(faults(claim, { members: gone, history: historyOf([past(claim)]) }, { rules })).toEqual([]);
});

describe("outcomes", () => {
  test.each([
    ["a finding on the claim holds every line", judge(STRANGER), ["pended", "pended", "pended"]],
    ["a professional line pends alone", judge(VISIT, ONLY_FIRST_DAY), ["pended", "approved", "pended"]],
    ["so does a dental one", judge(DENTAL, ONLY_FIRST_DAY), ["pended", "approved", "pended"]],
    ["a bill pends whole", judge(STAY, NO_J_CODES), ["pended", "pended", "pended"]],
    [
      "so does a replacement",
      judge(citing("7"), { ...ONLY_FIRST_DAY, history: historyOf([past(VISIT)]) }),
      ["pended", "pended", "pended"],
    ],
    [
      "a denied line leaves the rest paid",
      judge(VISIT, ONLY_FIRST_DAY, set({ "member-not-enrolled": "deny" })),
      ["approved", "approved", "denied by state"],
    ],
    [
      "on a bill too",
      judge(STAY, NO_J_CODES, set({ "procedure-invalid": "deny" })),
      ["approved", "approved", "denied by state"],
    ],
    [
      "a denial outweighs a pend on its line",
      judge(changed(VISIT, { "/member/sex": "M" }), ONLY_FIRST_DAY, set({ "member-not-enrolled": "deny" })),
      ["pended", "pended", "denied by state"],
    ],
    [
      "a warning holds nothing",
      judge(STRANGER, {}, set({ "member-unknown": "warning" })),
      ["approved", "approved", "approved"],
    ],
    [
      "a disallowed line is the plan's denial, whatever its code",
      judge(DISALLOWED, NO_J_CODES),
      ["approved", "approved", "denied by plan"],
    ],
    [
      "and stays so while its bill pends",
      judge(changed(DISALLOWED, { "/member/sex": "M" })),
      ["pended", "pended", "denied by plan"],
    ],
    [
      "a line that was paid is not disallowed",
      judge(changed(DISALLOWED, { "/lines/1/paid": 1 })),
      ["approved", "approved", "approved"],
    ],
    [
      "a claim that the plan denied never pends",
      judge(changed(STRANGER, { "/deniedByPlan": true })),
      ["denied by plan", "denied by plan", "denied by plan"],
    ],
  ])("%s", (_, result, expected) => {
    expect(standings(result)).toEqual(expected);
  });

  test("a denial offers no correction", () => {
    const result = judge(STRANGER, {}, set({ "member-unknown": "deny" }));
    expect(result).toMatchObject({
      status: "denied",
      deniedBy: "state",
      findings: [{ pointer: "/member/id" }],
    });
    expect(result.findings[0].path).toBeUndefined();
  });

  test("an override makes that edit's findings warnings, and no other's", () => {
    const claim = { ...changed(VISIT, { "/member/sex": "M" }), overrides: ["sex-mismatch"] };
    expect(judge(claim)).toMatchObject({
      status: "approved",
      findings: [{ severity: "warning", overridden: true }],
    });
    expect(judge(claim, ONLY_FIRST_DAY).status).toBe("pended");
  });
});

describe("voids and replacements", () => {
  const ledger = (status = "approved", claim = VISIT) => ({ history: historyOf([past(claim, { status })]) });

  test.each(["approved", "pended", "denied"])("end an original that is %s", (status) => {
    const original = { crn: CRN };
    expect(judge(citing("7"), ledger(status))).toMatchObject({
      status: "approved",
      supersedes: { original, status: "replaced" },
    });
    expect(judge(citing("8"), ledger(status))).toMatchObject({
      status: "voided",
      supersedes: { original, status: "voided" },
    });
  });

  test.each([
    ["no processed encounter", {}],
    ["no processed encounter", { history: historyOf([past(STRANGER, { own: false, crn: CRN })]) }],
    ["already been replaced", ledger("replaced")],
    ["already been voided", ledger("voided")],
    ["itself a void", ledger("voided", citing("8"))],
    ["encounter 100000000001 is dental", ledger("approved", DENTAL)],
  ])("pend and end nothing: %s (%#)", (words, reference) => {
    for (const frequency of ["7", "8"]) {
      expect(judge(citing(frequency), reference)).toMatchObject({
        status: "pended",
        supersedes: null,
        findings: [{ pointer: "/originalClaim", message: expect.stringContaining(words) }],
      });
    }
  });

  test("a replacement can be ended in turn, and so can a pended void", () => {
    expect(judge(citing("7"), ledger("approved", citing("7"))).supersedes?.status).toBe("replaced");
    expect(judge(citing("8"), ledger("pended", citing("8"))).supersedes?.status).toBe("voided");
  });

  test("either may name another member than its original did", () => {
    expect(judge(citing("7"), ledger("pended", STRANGER)).supersedes?.status).toBe("replaced");
    expect(judge(citing("8", STRANGER), ledger()).supersedes?.status).toBe("voided");
  });

  test("a replacement ends its original unless it pends or the state denies all of it", () => {
    const ends = (...args: Parameters<typeof judge>) => judge(...args).supersedes !== null;
    const deny = set({ "member-unknown": "deny", "member-not-enrolled": "deny" });
    expect(ends(citing("7", STRANGER), ledger())).toBe(false);
    expect(ends(citing("7", STRANGER), ledger(), deny)).toBe(false);
    expect(ends(citing("7"), { ...ledger(), ...ONLY_FIRST_DAY }, deny)).toBe(true);
    const denied = changed(citing("7"), { "/deniedByPlan": true });
    expect([ends(denied, ledger()), ends(denied, ledger("approved", DENTAL))]).toEqual([true, false]);
  });

  test("a new claim that cites a number ends nothing", () => {
    expect(judge(citing("1"), ledger("pended")).supersedes).toBeNull();
  });
});

describe("lateness", () => {
  const rules = { encounterEdits: [lateEdit(30)], correctableFields: [] };

  test.each([
    [VISIT, "2026-10-31", []],
    [VISIT, "2026-11-01", ["late /lines/0/to"]],
    [STAY, "2026-11-03", []],
    [STAY, "2026-11-04", ["late /facility/to"]],
    [citing("7"), "2027-11-04", []],
    [citing("8"), "2027-11-04", []],
  ])("counts from the end of the service to the day of receipt (%#)", (claim, asOf, expected) => {
    expect(faults(claim, {}, { rules, asOf })).toEqual(expected);
  });

  test("is only a warning", () => {
    expect(judge(STAY, {}, { rules, asOf: "2026-11-04" })).toMatchObject({
      status: "approved",
      findings: [
        { message: "The service ended 31 days before the encounter was sent, and 30 days are allowed." },
      ],
    });
  });
});
