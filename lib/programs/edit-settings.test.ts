import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { catalogue, editsAwaitingPortal } from "@/lib/core/catalogue";
import {
  allowedEffects,
  defaultSchedule,
  editOn,
  EFFECTS,
  scheduleProblem,
  writeSchedule,
} from "@/lib/core/edits/settings";
import { takesClaims } from "@/lib/core/record-kinds";
import { addDays } from "@/lib/core/values/day";
import { check } from "@/lib/core/x12/testing/check";
import { loadDemo, loadProgram, PORTAL_PROGRAM_IDS } from ".";

const editOf = async (code, settings = {}) =>
  (await loadProgram("arizona", settings)).encounterEdits.find((each) => each.code === code);

const { samples } = await loadDemo("arizona");
const options = { records: 2, pends: 1, rejects: 0, seed: 1, asOf: "2022-10-30", mode: "production" };
const NO_PICK_UP = [...samples["837p"]({ ...options, pendKinds: ["pick-up"] })].join("");

describe("a schedule", () => {
  test.each([
    ["2022-10-31", "warning", { accepted: 2 }],
    ["2022-11-01", "pend", { accepted: 1, pended: 1 }],
    ["2022-11-30", "pend", { accepted: 1, pended: 1 }],
    ["2022-12-01", "deny", { accepted: 1, denied: 1 }],
  ])("reaches the check of a file received on %s", async (asOf, severity, counts) => {
    const program = await loadProgram("arizona", {
      "edit:H140": "warning, 2022-11-01 pend, 2022-12-01 deny",
    });
    expect(check(NO_PICK_UP, { program, asOf })).toMatchObject({
      verdict: "accepted",
      counts,
      findings: [{ code: "H140", severity }],
      causes: [{ code: "H140", severity }],
    });
  });

  test("leaves the program with other settings as it was", async () => {
    await loadProgram("arizona", { "edit:H140": "deny" });
    const { counts } = check(NO_PICK_UP, { program: await loadProgram("arizona"), asOf: "2022-12-01" });
    expect(counts).toMatchObject({ pended: 1, denied: 0 });
  });

  test("of off keeps the edit in the catalogue, but not among those that await the portal", async () => {
    const program = await loadProgram("arizona", { "edit:P353": "pend, 2026-01-01 off" });
    const awaiting = (day) => editsAwaitingPortal(program, ["providers"], day).map(({ code }) => code);
    expect(awaiting("2025-12-31")).toContain("P353");
    expect(awaiting("2026-01-01")).not.toContain("P353");
    expect(catalogue(program).has("P353")).toBe(true);
  });

  test("is read back as it was written, and gives each period's effect on its first and last days", async () => {
    const gaps = fc.array(fc.tuple(fc.integer({ min: 1, max: 400 }), fc.integer({ min: 1, max: 3 })), {
      maxLength: 11,
    });
    const property = fc.asyncProperty(fc.nat(3), gaps, async (first, changes) => {
      let [day, effect] = ["2020-01-01", first];
      const schedule = [{ from: null, effect: EFFECTS[first] }];
      for (const [days, step] of changes) {
        schedule.push({ from: (day = addDays(day, days)), effect: EFFECTS[(effect = (effect + step) % 4)] });
      }
      const edit = await editOf("P353", { "edit:P353": writeSchedule(schedule) });
      const on = (each) => editOn(edit, each)?.severity ?? "off";
      expect(edit.schedule).toEqual(schedule);
      schedule.forEach(({ from, effect }, index) => {
        const next = schedule[index + 1]?.from ?? "9999-01-01";
        expect([on(from ?? "1900-01-01"), on(addDays(next, -1))]).toEqual([effect, effect]);
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test("by default follows the edit's own dates", () => {
    expect(
      writeSchedule(
        defaultSchedule({ severity: "pend", effective: { from: "2022-11-01", to: "2022-12-31" } }),
      ),
    ).toBe("off, 2022-11-01 pend, 2023-01-01 off");
  });
});

describe("what is refused", () => {
  test.each([
    [[], /first period/],
    [["2026-01-01 pend"], /first period/],
    [["pend", "deny"], /Change 1 needs the date/],
    [["pend", "2026-02-30 deny"], /Change 1 needs the date/],
    [["pend", "2026-02-01 deny", "2026-02-01 off"], /Change 2 must come after/],
    [["pend", "2026-02-01 pend"], /same effect/],
  ])("%j", async (periods, problem) => {
    const schedule = periods
      .map((text) => text.split(" ").reverse())
      .map(([effect, from = null]) => ({ from, effect }));
    expect(scheduleProblem(await editOf("P353"), schedule)).toMatch(problem);
  });

  test.each(PORTAL_PROGRAM_IDS)("in %s, a void that matches nothing cannot be let through", async (id) => {
    const program = await loadProgram(id);
    const guards = program.encounterEdits.filter(({ code }) => /original|H290/.test(code));
    expect(guards.length > 0).toBe(takesClaims(program));
    for (const edit of guards) expect(allowedEffects(edit).effects, edit.code).toEqual(["deny", "pend"]);
  });

  test("an edit that stands in for a national one cannot be off", async () => {
    expect(scheduleProblem(await editOf("H140"), [{ from: null, effect: "off" }])).toMatch(/pick-up-missing/);
  });

  test("a stored setting that is not allowed gives way to the default, and one that is garbled is named", async () => {
    expect((await editOf("H290", { "edit:H290": "off", "edit:gone": "off" })).schedule).toBeUndefined();
    await expect(editOf("H290", { "edit:H290": "soft" })).rejects.toThrow(/edit:H290 must be like/);
  });
});
