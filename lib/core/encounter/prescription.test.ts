import { describe, expect, test } from "vitest";
import { batch, billing, claim } from "../ncpdp/testing/files";
import { read } from "../ncpdp/testing/read";
import { applyCorrection, correctableFields } from "./correction";
import { fillKey } from "./prescription";
import { referenceKeys } from "./reference-keys";
import {
  ALWAYS,
  changed,
  faults,
  historyOf,
  judge,
  MEMBER_ID,
  members,
  past,
  RULES,
  VISIT,
} from "./testing/records";

const { birthDate, sex } = VISIT.encounter.member;

function fill(ofClaim = {}, changes = {}) {
  const patient = { cardholderId: MEMBER_ID, birthDate, sex: sex === "M" ? "1" : "2" };
  const { encounter, origins } = read(batch([billing({ ...patient, claims: [claim(ofClaim)], ...changes })]))
    .records[0].claim;
  return { encounter, origins };
}

function compound(...ndcs) {
  const ingredients = ndcs.map((ingredientId) => ({
    ingredientQualifier: "03",
    ingredientId,
    ingredientQuantity: 10,
  }));
  return fill({ productQualifier: "00", productId: "0", compoundCode: "2", ingredients });
}

const FILL = fill();
const [DRUG, BASE, OTHER_BASE] = ["99871010130", "99871020130", "99871030130"];
const provider = (npi, changes = {}) => [
  npi,
  { npi, stateId: "1", name: "X", registrations: [ALWAYS], ...changes },
];

test("a birth date and sex are compared only where the pharmacy sent them", () => {
  expect(faults(fill({}, { birthDate: undefined, sex: undefined }))).toEqual([]);
  expect(faults(fill({}, { sex: "0" }))).toEqual([]);
  expect(faults(fill({}, { birthDate: "1931-02-03", sex: sex === "M" ? "2" : "1" }))).toEqual([
    "birth-date-mismatch /member/birthDate",
    "sex-mismatch /member/sex",
  ]);
});

test("an unregistered pharmacy pends, a prescriber warns, and a list of services does not apply", () => {
  const pharmacy = provider("2000000002", {
    allowedServices: [{ ...ALWAYS, first: "E0100", last: "E0199" }],
  });
  const prescriber = provider("2000000010");
  const judged = (...onFile) => judge(FILL, { providers: new Map(onFile) });
  expect(judged(pharmacy, prescriber).findings).toEqual([]);
  expect(judged(prescriber)).toMatchObject({
    status: "pended",
    findings: [{ code: "provider-not-registered", field: "201-B1", fieldName: "Pharmacy NPI" }],
  });
  expect(judged(pharmacy)).toMatchObject({
    status: "approved",
    findings: [{ code: "prescriber-not-registered", field: "411-DB" }],
  });
});

test("each ingredient of a compound is looked up", () => {
  const mixed = compound(DRUG, BASE);
  expect(referenceKeys([mixed.encounter]).codes).toEqual(new Set([DRUG, BASE]));
  expect(judge(mixed, { codes: { ndc: new Map([[DRUG, [ALWAYS]]]) } }).findings).toMatchObject([
    { code: "ndc-unlisted", pointer: "/prescription/ingredients/1/ndc", field: "489-TE", value: BASE },
  ]);
});

test("a fill uses up no limit on services, even one that names no procedure", () => {
  const limits = [{ ...ALWAYS, name: "Care", measure: "units", most: 0.5, yearStarts: "10-01" }];
  expect(faults(VISIT, { limits })).not.toEqual([]);
  expect(faults(FILL, { limits })).toEqual([]);
});

test("other coverage wants a second payer", () => {
  const otherCoverage = [{ ...ALWAYS, kind: "commercial", payerName: "Tern Mutual" }];
  expect(faults(FILL, { members: members({ otherCoverage }) })).toEqual(["other-coverage /payers"]);
});

test.each([
  ["the same fill", FILL, fill({ alternateId: "RX2" }), "duplicate-exact"],
  ["the same fill at another price", FILL, fill({ ingredientCost: 100, grossDue: 275 }), "duplicate-near"],
  ["the same fill of another drug", FILL, fill({ productId: BASE }), "duplicate-near"],
  ["the same drug on another prescription", FILL, fill({ prescriptionNumber: 5 }), "duplicate-near"],
  ["another drug", FILL, fill({ prescriptionNumber: 5, productId: BASE }), undefined],
  ["another day", FILL, fill({}, { serviceDate: "2026-05-13" }), undefined],
  ["another pharmacy", FILL, fill({}, { pharmacyId: "2000000010" }), undefined],
  ["a compound in another order", compound(DRUG, BASE), compound(BASE, DRUG), "duplicate-exact"],
  [
    "another compound of one base",
    compound(BASE, DRUG),
    changed(compound(BASE, OTHER_BASE), { "/prescription/number": "5" }),
    undefined,
  ],
])("as a duplicate: %s", (_, earlier, later, code) => {
  expect(faults(later, { history: historyOf([past(earlier)]) })).toEqual(
    code ? [`${code} /lines/0/from`] : [],
  );
});

describe("a reversal that names its fill", () => {
  const reversal = fill({}, { transactionCode: "B2" });
  const among = (...ledger) => ({
    history: {
      ...historyOf(ledger),
      cited: (key) => ledger.filter(({ encounter }) => fillKey(encounter) === key),
    },
  });

  test("ends the approved claim, and not a later duplicate that pended", () => {
    const approved = past(FILL);
    expect(judge(reversal, among(approved, past(FILL, { status: "pended" }))).supersedes.original).toBe(
      approved,
    );
  });

  test("pends on another member's fill, and on one that is already voided", () => {
    const said = (earlier) => judge(reversal, among(earlier)).findings.map(({ message }) => message);
    expect(said(past(changed(FILL, { "/member/id": "A00000002" })))).toEqual([
      "Your plan has sent no earlier claim for this member for fill 0 of prescription 4410021 at pharmacy 2000000002 on 2026-05-12.",
    ]);
    expect(said(past(FILL, { status: "voided" }))).toEqual([expect.stringContaining("already been voided")]);
  });
});

test("a fill is corrected in a pharmacy's words, and keeps one date", () => {
  expect(correctableFields(RULES, FILL.encounter).map(({ label }) => label)).toEqual([
    "Member ID",
    "Member birth date",
    "Member sex",
    "Pharmacy NPI",
    "Prescriber NPI",
    "Date filled",
  ]);
  const correct = (values) => applyCorrection(RULES, FILL.encounter, values);
  expect(correct({ "/lines/0/from": "2026-05-13" }).encounter.lines[0].to).toBe("2026-05-13");
  expect(correct({ "/lines/0/to": "2026-05-13" }).errors[0].message).toContain("one day");
  expect(correct({ "/lines/0/from": "2026-05-10" }).errors[0].message).toContain("not written until");
});
