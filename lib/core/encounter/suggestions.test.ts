import { describe, expect, test } from "vitest";
import { AS_OF } from "../x12/testing/files";
import { groundsOf } from "./grounds";
import { referenceKeys } from "./reference-keys";
import { addSuggestionKeys, failingPaths, suggest } from "./suggestions";
import {
  ALWAYS,
  changed,
  CRN,
  feeForService,
  historyOf,
  judge,
  MEMBER_ID,
  members,
  past,
  PLAN,
  RULES,
  STAY,
  VISIT,
} from "./testing/records";

const MEMBER = members().get(MEMBER_ID);
const OTHER_PLAN = [{ ...ALWAYS, planId: "100002" }];

/** As "path=value", from no more of the lists than the keys ask for. */
function suggested(values, reference = {}, namesakes = [MEMBER]) {
  const claim = changed(VISIT, values);
  const { findings } = judge(claim, reference);
  expect(findings).not.toEqual([]);
  const keys = referenceKeys([]);
  addSuggestionKeys(keys, claim.encounter, failingPaths(findings));
  const asked = (list, wanted) => list && new Map([...list].filter(([key]) => wanted.has(key)));
  const fetched = {
    members: asked(reference.members ?? members(), keys.members),
    providers: asked(reference.providers, keys.providers),
    codes: Object.fromEntries(
      Object.entries(reference.codes ?? {}).map(([set, list]) => [set, asked(list, keys.codes)]),
    ),
  };
  return suggest(RULES, claim.encounter, findings, { plan: PLAN, reference: fetched, namesakes }).map(
    ({ path, value }) => `${path}=${value}`,
  );
}

describe("for a member", () => {
  const UNKNOWN = { "/member/id": "A00000009" };

  test("the birth date and the sex on file", () => {
    const sex = MEMBER.sex === "F" ? "M" : "F";
    expect(suggested({ "/member/birthDate": "1950-01-01", "/member/sex": sex }, {}, [])).toEqual([
      `/member/birthDate=${MEMBER.birthDate}`,
      `/member/sex=${MEMBER.sex}`,
    ]);
  });

  test("no birth date of someone with another name", () => {
    const reference = { members: members({ firstName: "ANOTHER" }) };
    expect(suggested({ "/member/birthDate": "1950-01-01" }, reference, [])).toEqual([]);
  });

  test("the ID of the one member with that name and birth date, however the name is written", () => {
    const lastName = `${MEMBER.lastName.toLowerCase()}\u0301'`;
    expect(suggested(UNKNOWN, {}, [{ ...MEMBER, lastName }])).toEqual([`/member/id=${MEMBER_ID}`]);
  });

  test("the ID, and not the birth date, where a slip has named another member", () => {
    const reference = { members: members({ lastName: "ANOTHER", birthDate: "1950-01-01" }) };
    expect(suggested({}, reference, [{ ...MEMBER, id: "A00000002" }])).toEqual(["/member/id=A00000002"]);
  });

  test("nothing where two match, though a twin with another first name is no match", () => {
    const second = { ...MEMBER, id: "A00000002" };
    expect(suggested(UNKNOWN, {}, [MEMBER, second])).toEqual([]);
    expect(suggested(UNKNOWN, {}, [MEMBER, { ...second, firstName: "TWIN" }])).toHaveLength(1);
  });

  test("another plan's member is never offered, and does not even count as a second match", () => {
    const stranger = { ...MEMBER, id: "A00000002", enrollments: OTHER_PLAN };
    expect(suggested(UNKNOWN, {}, [stranger])).toEqual([]);
    expect(suggested(UNKNOWN, {}, [stranger, MEMBER])).toEqual([`/member/id=${MEMBER_ID}`]);
  });
});

describe("for a code", () => {
  const [, second] = VISIT.encounter.diagnoses;
  const listing = (span) => ({
    codes: {
      "icd-10": new Map([
        ["M5450", [span]],
        [second.code, [ALWAYS]],
      ]),
    },
  });

  test.each(["M54.50", "m5450", "M54 50"])("%s as the list has it", (code) => {
    expect(suggested({ "/diagnoses/0/code": code }, listing(ALWAYS))).toEqual(["/diagnoses/0/code=M5450"]);
  });

  test("nothing that was not valid on the day, or is on the claim already", () => {
    const ended = listing({ from: "2015-10-01", to: "2016-09-30" });
    expect(suggested({ "/diagnoses/0/code": "M54.50" }, ended)).toEqual([]);
    expect(suggested({ "/diagnoses/0/code": second.code.toLowerCase() }, listing(ALWAYS))).toEqual([]);
  });

  test("with its lost zero", () => {
    const codes = { "place-of-service": new Map([["02", [ALWAYS]]]) };
    expect(suggested({ "/placeOfService": "2" }, { codes })).toEqual(["/placeOfService=02"]);
  });
});

describe("for a provider", () => {
  const onFile = { stateId: "004217", npi: "1234567893", name: "CLINIC", registrations: [ALWAYS] };
  const registry = (changes = {}) => ({ providers: new Map([["004217", { ...onFile, ...changes }]]) });
  const BOTH = { "/billingProvider/npi": "1999999984", "/billingProvider/stateId": "004217" };

  test("the NPI on file for the state ID, if it was registered on the day", () => {
    expect(suggested(BOTH, registry())).toEqual(["/billingProvider/npi=1234567893"]);
    expect(suggested(BOTH, registry({ registrations: [] }))).toEqual([]);
  });

  test("the state ID with its lost zeros", () => {
    expect(suggested({ "/billingProvider/npi": "", "/billingProvider/stateId": "4217" }, registry())).toEqual(
      ["/billingProvider/stateId=004217"],
    );
  });
});

describe("the grounds of a finding", () => {
  function grounds(claim, known, code) {
    const reference = { members: members(), history: historyOf([]), ...known };
    const finding = judge(claim, reference).findings.findLast((each) => each.code === code);
    const edit = RULES.encounterEdits.find((each) => each.code === code);
    const context = { asOf: AS_OF, plan: PLAN, reference };
    return groundsOf(edit, finding, { encounter: claim.encounter, context, original: undefined });
  }

  test("a duplicate's twin is the very line that matches", () => {
    const reversed = changed(VISIT, { "/lines": VISIT.encounter.lines.toReversed() });
    expect(grounds(VISIT, { history: historyOf([past(reversed)]) }, "duplicate-exact")).toMatchObject({
      line: 1,
      twin: { line: 0, past: { crn: CRN } },
    });
  });

  test("a stay's twin has no line, and the state's claim is no encounter", () => {
    expect(grounds(STAY, { feeForService: feeForService(STAY) }, "duplicate-elsewhere").twin).toEqual({
      encounter: STAY.encounter,
    });
  });

  test("a limit lists the plan's own encounters, and the rest as one total", () => {
    const { procedure } = VISIT.encounter.lines[0];
    const using = (units, modifier) =>
      changed(VISIT, { "/lines/0/units": units, "/lines/0/modifiers": [modifier] });
    const procedures = [{ first: procedure, last: procedure }];
    const known = {
      limits: [{ name: "Care", measure: "units", most: 9, yearStarts: "01-01", procedures, ...ALWAYS }],
      history: historyOf([past(using(2, "25")), past(using(3, "59"), { own: false })]),
      feeForService: feeForService(using(4, "76")),
    };
    expect(grounds(VISIT, known, "benefit-limit").limits).toMatchObject([
      { used: 9, own: [{ crn: CRN, amount: 2 }], elsewhere: 7 },
    ]);
  });
});
