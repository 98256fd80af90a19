import { describe, expect, test } from "vitest";
import { applyCorrection } from "../correction";
import { referenceKeys } from "../reference-keys";
import {
  ALWAYS,
  changed,
  DENTAL,
  faults,
  feeForService,
  historyOf,
  judge,
  members,
  past,
  RULES,
  STAY,
  VISIT,
} from "../testing/records";

const until = (to: string) => ({ ...ALWAYS, to });
const since = (from: string) => ({ from, to: null });
const enrolled = (...spans: object[]) => ({
  enrollments: spans.map((span) => ({ planId: "100001", ...span })),
});
const covered = (span: object) => ({ otherCoverage: [{ kind: "medicare", payerName: "MEDICARE", ...span }] });
const LIMITS = [{ ...ALWAYS, name: "Everything", measure: "units", most: 0, yearStarts: "10-01" }];
const rule = (procedure: string, changes: object) => ({
  procedures: new Map([[procedure, [{ ...ALWAYS, procedure, ...changes }]]]),
});

describe("members", () => {
  test.each([
    [VISIT, enrolled(until("2026-10-02")), []],
    [VISIT, enrolled(until("2026-10-01")), ["member-not-enrolled /lines/1/from"]],
    [VISIT, enrolled(since("2026-10-02")), ["member-not-enrolled /lines/0/from"]],
    [STAY, enrolled(until("2026-10-02"), since("2026-10-03")), []],
    [STAY, enrolled(until("2026-10-02"), since("2026-10-04")), ["member-not-enrolled /facility/to"]],
    [
      STAY,
      enrolled(until("2026-10-02"), { ...since("2026-10-03"), planId: "200002" }),
      ["member-not-enrolled /facility/to"],
    ],
    [VISIT, { eligibility: [until("2026-10-02")] }, []],
    [VISIT, { eligibility: [until("2026-10-01")] }, ["member-not-eligible /lines/1/from"]],
    [
      VISIT,
      { eligibility: [until("2026-10-01")], ...enrolled(until("2026-10-01")) },
      ["member-not-enrolled /lines/1/from"],
    ],
    [VISIT, { deathDate: "2026-10-02" }, []],
    [VISIT, { deathDate: "2026-10-01" }, ["member-deceased /lines/1/from"]],
    [STAY, { deathDate: "2026-10-03" }, ["member-deceased /facility/to"]],
    [VISIT, { birthDate: "1980-01-03" }, ["birth-date-mismatch /member/birthDate"]],
    [VISIT, { sex: "M" }, ["sex-mismatch /member/sex"]],
    [VISIT, { sex: "U" }, []],
    [VISIT, covered(until("2026-09-30")), []],
    [VISIT, covered(until("2026-10-01")), ["other-coverage /payers"]],
    [VISIT, covered(since("2026-10-02")), ["other-coverage /payers"]],
    [VISIT, covered(since("2026-10-03")), []],
    [changed(VISIT, { "/payers/1": { id: "MB", paid: 0 } }), covered(ALWAYS), []],
    [changed(VISIT, { "/payers/1": { id: "MB", paid: null } }), covered(ALWAYS), ["other-coverage /payers"]],
    [changed(VISIT, { "/member/id": "A99999999" }), {}, ["member-unknown /member/id"]],
  ])("case %#", (claim, changes, expected) => {
    expect(faults(claim, { members: members(changes) })).toEqual(expected);
  });

  /** Records by which the visit would break every rule that reads its member. */
  const damning = (changes: object) => ({
    members: members({
      birthDate: "2020-05-05",
      sex: "M",
      deathDate: "2024-04-04",
      eligibility: [until("2023-03-03")],
      ...covered(ALWAYS),
      ...changes,
    }),
    ...rule("99213", { minAge: 18, sex: "F" }),
    limits: LIMITS,
    history: historyOf([past(VISIT, { own: false })]),
    feeForService: feeForService(VISIT),
  });

  test("no edit reveals anything of a member whom the plan never had", () => {
    expect(new Set(judge(VISIT, damning({})).findings.map(({ code }) => code)).size).toBe(9);
    const elsewhere = enrolled({ ...ALWAYS, planId: "200002" });
    const { findings } = judge(VISIT, damning(elsewhere));
    expect(findings).toMatchObject([{ code: "member-not-enrolled", pointer: "/member/id" }]);
    expect(findings).toEqual(judge(VISIT, { members: members(elsewhere) }).findings);
  });

  test("a pseudo-ID is no one, and serves its own plan only", () => {
    const twice = changed(VISIT, {
      "/lines/1": { ...VISIT.encounter.lines[0] },
      "/member/sex": "M",
      "/member/birthDate": "2025-01-01",
    });
    expect(faults(twice, { ...damning({ pseudo: true }), history: historyOf([past(twice)]) })).toEqual([]);
    expect(faults(twice, damning({ pseudo: true, ...enrolled({ ...ALWAYS, planId: "200002" }) }))).toEqual([
      "member-not-enrolled /member/id",
    ]);
  });
});

describe("providers", () => {
  const [CLINIC, DOCTOR] = ["1234567893", "1245319599"];
  const providers = (id: string, changes: object) => ({
    providers: new Map(
      [CLINIC, DOCTOR].map((npi) => [
        npi,
        { npi, stateId: "", name: "A PROVIDER", registrations: [ALWAYS], ...(npi === id && changes) },
      ]),
    ),
  });
  const allowed = (...ranges: [string, string, object?][]) => ({
    allowedServices: ranges.map(([first, last, span]) => ({ first, last, ...ALWAYS, ...span })),
  });
  const OWN_DOCTOR = changed(VISIT, {
    "/lines/1/renderingProvider": { npi: "", stateId: "123456", name: "X" },
  });

  test.each([
    [VISIT, DOCTOR, { registrations: [until("2026-10-02")] }, []],
    [
      VISIT,
      DOCTOR,
      { registrations: [since("2026-10-02")] },
      ["provider-not-registered /renderingProvider/npi"],
    ],
    [
      VISIT,
      CLINIC,
      { registrations: [until("2026-10-01")] },
      ["provider-not-registered /billingProvider/npi"],
    ],
    [STAY, DOCTOR, { registrations: [] }, ["provider-not-registered /facility/attendingProvider/npi"]],
    [
      OWN_DOCTOR,
      DOCTOR,
      allowed(["99213", "99213"]),
      ["provider-not-registered /lines/1/renderingProvider/stateId"],
    ],
    [VISIT, DOCTOR, allowed(["36415", "99213"]), []],
    [VISIT, DOCTOR, allowed(["36416", "99213"]), ["provider-not-eligible /lines/1/procedure"]],
    [VISIT, DOCTOR, allowed(["36415", "99212"]), ["provider-not-eligible /lines/0/procedure"]],
    [
      VISIT,
      DOCTOR,
      allowed(["36415", "99213", until("2026-10-01")]),
      ["provider-not-eligible /lines/1/procedure"],
    ],
    [
      changed(VISIT, { "/lines/1/procedure": "4000F" }),
      DOCTOR,
      allowed(["36415", "99213"]),
      ["provider-not-eligible /lines/1/procedure"],
    ],
    [VISIT, CLINIC, allowed(["70000", "79999"]), []],
    [STAY, CLINIC, allowed(["0100", "0999"]), []],
    [STAY, CLINIC, allowed(["J0000", "J9999"]), ["provider-not-eligible /lines/0/revenueCode"]],
  ])("case %#", (claim, id, changes, expected) => {
    expect(faults(claim, providers(id, changes))).toEqual(expected);
  });
});

describe("codes", () => {
  const LISTS = {
    "icd-10": ["E119", "I10", "K3580", "R1031"],
    "icd-10-pcs": ["0DTJ4ZZ"],
    cpt: ["99213", "36415"],
    cdt: ["D2392", "D4341"],
    hcpcs: ["J1885", "A0428", "GP", "LT"],
    revenue: ["0120", "0636"],
    ndc: ["00000000001"],
    "place-of-service": ["11", "12"],
  };
  /** As the server would fetch them, with one code's period changed, or the code left out. */
  function codes(claim, code?: string, span?: object) {
    const keys = referenceKeys([claim.encounter]).codes;
    const listOf = (all: string[]) =>
      new Map(
        all
          .filter((each) => keys.has(each) && (each !== code || span))
          .map((each) => [each, [each === code ? span : ALWAYS]]),
      );
    return { codes: Object.fromEntries(Object.entries(LISTS).map(([set, all]) => [set, listOf(all)])) };
  }
  const THERAPY = changed(VISIT, { "/lines/1/modifiers": ["59", "GP"], "/lines/1/placeOfService": "12" });

  test.each([
    [VISIT, "I10", "2026-10-01", "2026-09-30", "diagnosis-invalid /diagnoses/1/code"],
    [STAY, "K3580", "2026-10-04", "2026-10-03", "diagnosis-invalid /diagnoses/0/code"],
    [STAY, "R1031", "2026-10-04", "2026-10-03", "diagnosis-invalid /facility/admittingDiagnosis/code"],
    [STAY, "0DTJ4ZZ", "2026-10-04", "2026-10-03", "icd-procedure-invalid /facility/procedures/0/code"],
    [VISIT, "36415", "2026-10-02", "2026-10-01", "procedure-invalid /lines/1/procedure"],
    [DENTAL, "D2392", "2026-10-01", "2026-09-30", "procedure-invalid /lines/0/procedure"],
    [STAY, "J1885", "2026-10-02", "2026-10-01", "procedure-invalid /lines/1/procedure"],
    [THERAPY, "GP", "2026-10-02", "2026-10-01", "modifier-invalid /lines/1/modifiers/1"],
    [
      changed(STAY, { "/lines/0/revenueCode": "120" }),
      "0120",
      "2026-10-01",
      "2026-09-30",
      "revenue-code-unlisted /lines/0/revenueCode",
    ],
    [STAY, "00000000001", "2026-10-02", "2026-10-01", "ndc-unlisted /lines/1/ndc"],
    [VISIT, "11", "2026-10-01", "2026-09-30", "place-unlisted /placeOfService"],
    [THERAPY, "12", "2026-10-02", "2026-10-01", "place-unlisted /lines/1/placeOfService"],
  ])("case %# is judged on its own day", (claim, code, day, dayBefore, fault) => {
    expect(faults(claim, codes(claim, code, { from: day, to: day }))).toEqual([]);
    expect(faults(claim, codes(claim, code, until(dayBefore)))).toEqual([fault]);
    expect(faults(claim, codes(claim, code))).toEqual([fault]);
  });

  test("a drug that the directory lacks is only a warning", () => {
    expect(judge(STAY, codes(STAY, "00000000001")).status).toBe("approved");
  });

  test("a trip's modifier is in no list, and a list without modifiers judges none", () => {
    const trip = changed(VISIT, {
      "/lines/0/procedure": "A0428",
      "/lines/0/modifiers": ["RH"],
      "/lines/1/modifiers": ["GP"],
    });
    expect(faults(trip, codes(trip))).toEqual([]);
    expect(faults(THERAPY, { codes: { hcpcs: new Map() } })).toEqual([]);
  });

  test("a list that is not loaded is skipped, and the result says which", () => {
    const result = judge(VISIT, { codes: { "icd-10": codes(VISIT).codes["icd-10"] } });
    expect(result).toMatchObject({
      findings: [],
      missingLists: ["cpt"],
      skipped: expect.arrayContaining(["codes"]),
    });
    expect(judge(VISIT, codes(VISIT)).skipped).not.toContain("codes");
  });
});

describe("procedure rules", () => {
  const bornOn = (birthDate: string) => changed(VISIT, { "/member/birthDate": birthDate });
  const twice = changed(VISIT, { "/lines/1": { ...VISIT.encounter.lines[0], modifiers: [] } });
  const overThreeDays = (units: number) =>
    changed(VISIT, { "/lines/0/to": "2026-10-03", "/lines/0/units": units });

  test.each([
    [VISIT, { places: ["11"], modifiers: ["25", "59"], sex: "F", maxDailyUnits: 1 }, []],
    [VISIT, { places: ["12"] }, ["procedure-place /lines/0/placeOfService"]],
    [changed(VISIT, { "/lines/0/placeOfService": "12" }), { places: ["12"] }, []],
    [changed(STAY, { "/lines/1/procedure": "99213" }), { places: ["12"] }, []],
    [VISIT, { places: ["12"], from: "2026-10-02" }, []],
    [VISIT, { places: ["12"], to: "2026-09-30" }, []],
    [VISIT, { modifiers: ["59"] }, ["procedure-modifier /lines/0/modifiers/0"]],
    [bornOn("2005-10-01"), { minAge: 21 }, []],
    [bornOn("2005-10-02"), { minAge: 21 }, ["procedure-age /lines/0/procedure"]],
    [bornOn("2005-10-02"), { maxAge: 20 }, []],
    [bornOn("2005-10-01"), { maxAge: 20 }, ["procedure-age /lines/0/procedure"]],
    [VISIT, { sex: "M" }, ["procedure-sex /lines/0/procedure"]],
    [changed(VISIT, { "/member/sex": "U" }), { sex: "M" }, []],
    [twice, { maxDailyUnits: 2 }, []],
    [twice, { maxDailyUnits: 1 }, ["procedure-units /lines/1/units"]],
    [overThreeDays(6), { maxDailyUnits: 2 }, []],
    [overThreeDays(7), { maxDailyUnits: 2 }, ["procedure-units /lines/0/units"]],
  ])("case %#", (claim, changes, expected) => {
    expect(faults(claim, { members: undefined, ...rule("99213", changes) })).toEqual(expected);
  });

  test("age and sex are the state's, so a wrong claim has one finding and not two", () => {
    expect(faults(bornOn("2020-01-02"), rule("99213", { minAge: 21 }))).toEqual([
      "birth-date-mismatch /member/birthDate",
    ]);
  });

  test("a place is corrected online, but not to one that needs more than the claim has", () => {
    const reference = rule("99213", { places: ["12", "21"] });
    const { path } = judge(VISIT, reference).findings[0];
    const correct = (value: string) => applyCorrection(RULES, VISIT.encounter, { [path]: value });
    expect(faults({ ...VISIT, encounter: correct("12").encounter }, reference)).toEqual([]);
    for (const place of ["21", "41", "00"]) expect(correct(place)).toMatchObject({ errors: [{ path }] });
  });

  test.each([
    [VISIT, "/lines/0/modifiers/0", "gp", "G"],
    [STAY, "/facility/admittingDiagnosis/code", "k35.80", "3580"],
  ])("a correction keeps its field's form (%#)", ({ encounter }, path, right, wrong) => {
    expect(applyCorrection(RULES, encounter, { [path]: right })).toMatchObject({ changes: [{ path }] });
    expect(applyCorrection(RULES, encounter, { [path]: wrong })).toMatchObject({ errors: [{ path }] });
  });
});
