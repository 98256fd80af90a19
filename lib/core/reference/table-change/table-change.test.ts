import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { groundsOf } from "../../encounter/grounds";
import { includes } from "../../encounter/periods";
import { ALWAYS, changed, judge, RULES, VISIT } from "../../encounter/testing/records";
import { addDays } from "../../values/day";
import { applyChange, withChange } from "./apply";
import { grants, titleOf } from "./change";
import { needOf } from "./need";

const claim = changed(VISIT, {
  "/lines": [{ ...VISIT.encounter.lines[0] }],
  "/placeOfService": "12",
  "/lines/0/procedure": "97110",
  "/lines/0/placeOfService": "",
  "/lines/0/modifiers": ["GP", "KX"],
  "/lines/0/units": 4.5,
  "/lines/0/from": "2026-03-02",
  "/lines/0/to": "2026-03-02",
  "/member/birthDate": "1996-03-03",
  "/member/sex": "F",
});

const ruled = (rule) => ({ procedures: new Map([["97110", [{ procedure: "97110", ...ALWAYS, ...rule }]]]) });
const listed = (set, code, spans) => ({ codes: { [set]: new Map(spans ? [[code, spans]] : []) } });
const held = (reference) => judge(claim, { ...reference, members: undefined }).portalFindings;

function needFor(reference, { now = reference, person = claim.encounter.member } = {}) {
  const [finding] = held(reference);
  const edit = RULES.encounterEdits.find(({ code }) => code === finding.code);
  const { encounter } = claim;
  return needOf(
    finding,
    encounter,
    groundsOf(edit, finding, { encounter, context: { reference: now } }),
    person,
  );
}

describe("the change that a finding needs", () => {
  test.each([
    ["Allow place of service 12 for 97110", ruled({ places: ["11"] })],
    ["Allow modifier KX with 97110", ruled({ modifiers: ["GP"] })],
    ["Allow 97110 from age 29", ruled({ minAge: 40, maxAge: 60 })],
    ["Allow 97110 up to age 29", ruled({ minAge: 4, maxAge: 12 })],
    ["Allow 97110 for female members too", ruled({ sex: "M" })],
    ["Allow up to 5 units a day of 97110", ruled({ maxDailyUnits: 2 })],
    ["Make 97110 valid in the CPT list", listed("cpt", "97110")],
    ["Make 97110 valid in the CPT list", listed("cpt", "97110", [{ from: "2016-01-01", to: "2025-12-31" }])],
    [
      "Make 97110 valid in the CPT list through 2026-06-30",
      listed("cpt", "97110", [{ from: "2026-07-01", to: null }]),
    ],
    ["Make 12 valid in the place of service list", listed("place-of-service", "12")],
  ])("is “%s”, which clears it from its day and no later", (title, reference) => {
    const { change, day, isMet } = needFor(reference);
    expect([titleOf(change), day, isMet]).toEqual([title, "2026-03-02", false]);
    expect(needFor(reference, { now: withChange(reference, change, day) }).isMet).toBe(true);
    expect(held(withChange(reference, change, day))).toEqual([]);
    expect(held(withChange(reference, change, addDays(day, 1)))).toHaveLength(1);
  });

  test("is none for a service before birth", () => {
    expect(needFor(ruled({ minAge: 40 }), { person: { birthDate: "2027-01-01" } })).toBeUndefined();
  });

  test("is granted by one that goes as far or further", () => {
    const of = (kind, value, procedure = "97110") => ({ kind, procedure, value });
    expect(grants(of("units", 12), of("units", 9))).toBe(true);
    expect(grants(of("units", 9), of("units", 12))).toBe(false);
    expect(grants(of("min-age", 2), of("min-age", 3))).toBe(true);
    expect(grants(of("min-age", 3), of("min-age", 2))).toBe(false);
    expect(grants(of("place", "22"), of("place", "12"))).toBe(false);
    expect(grants(of("place", "12"), of("place", "12", "97140"))).toBe(false);
  });
});

describe("making a change", () => {
  const home = { kind: "place", procedure: "97110", value: "12" };
  const dayAt = (offset) => addDays("2026-01-01", offset);

  test("alters each day from its start, and no day before", () => {
    const places = fc.option(fc.subarray(["11", "12", "22"]), { nil: undefined });
    const period = fc.record({ gap: fc.nat(2), length: fc.nat(4), places, maxDailyUnits: fc.nat(1) });
    const property = fc.property(
      fc.array(period, { maxLength: 5 }),
      fc.nat(30),
      fc.boolean(),
      (given, at, isOpen) => {
        let next = 0;
        const rules = given.map(({ gap, length, ...rule }, index) => {
          const from = next + gap;
          next = from + length + 1;
          const to = isOpen && index === given.length - 1 ? null : dayAt(next - 1);
          return { procedure: "97110", from: dayAt(from), to, ...rule };
        });
        const after = applyChange(rules, home, dayAt(at));
        for (let offset = 0; offset < 40; offset++) {
          const on = (periods) =>
            periods
              .filter((each) => includes(each, dayAt(offset)))
              .map((each) => [each.places, each.maxDailyUnits]);
          const widened = (list) =>
            offset >= at && list?.length ? [...new Set([...list, "12"])].sort() : list;
          expect(on(after)).toEqual(on(rules).map(([list, units]) => [widened(list), units]));
        }
        expect(applyChange(after, home, dayAt(at))).toBe(after);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("to a code fills its gaps, and keeps its descriptions and its later end", () => {
    const period = (from, to, description) => ({ set: "cpt", code: "97110", description, from, to });
    const stored = [period("2020-01-01", "2020-12-31", "Old"), period("2023-01-01", "2024-12-31", "New")];
    const change = { kind: "code", set: "cpt", code: "97110", through: "2022-12-31" };
    expect(applyChange(stored, change, "2020-06-01")).toEqual([
      stored[0],
      period("2021-01-01", "2024-12-31", "New"),
    ]);
  });

  test("turns on no edit that was skipped", () => {
    const code = (set, code) => ({ kind: "code", set, code, through: null });
    expect(withChange({}, home, dayAt(0))).toEqual({});
    expect(withChange({ codes: {} }, code("cpt", "97110"), dayAt(0))).toEqual({ codes: {} });
    expect(applyChange([], code("hcpcs", "LT"), dayAt(0))).toEqual([]);
  });
});
