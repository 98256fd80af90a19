import { expect, test } from "vitest";
import { loadProgram } from "..";

async function blackoutAt(now: string, settings = {}) {
  const { from, until } = (await loadProgram("arizona", settings)).voidBlackout(new Date(`${now}-07:00`));
  return [from, until].map((at) => at.toLocaleString("sv-SE", { timeZone: "America/Phoenix" }).slice(0, 16));
}

test.each([
  ["2026-03-01T00:00", "2026-03-04 17:00", "2026-03-11 06:00"],
  ["2026-03-11T05:59", "2026-03-04 17:00", "2026-03-11 06:00"],
  ["2026-03-11T06:00", "2026-04-01 17:00", "2026-04-08 06:00"],
  ["2026-03-31T23:30", "2026-04-01 17:00", "2026-04-08 06:00"],
  ["2026-04-08T06:00", "2026-05-06 17:00", "2026-05-13 06:00"],
  ["2026-01-14T06:00", "2026-02-04 17:00", "2026-02-11 06:00"],
  ["2026-12-31T23:59", "2027-01-06 17:00", "2027-01-13 06:00"],
])("at %s, online voids close from %s until %s", async (now, from, until) => {
  expect(await blackoutAt(now)).toEqual([from, until]);
});

test("the hours are settings, and must be times", async () => {
  expect(await blackoutAt("2026-03-11T07:00", { voidsClose: "18:30", voidsReopen: "08:00" })).toEqual([
    "2026-03-04 18:30",
    "2026-03-11 08:00",
  ]);
  await expect(blackoutAt("2026-03-11T07:00", { voidsReopen: "morning" })).rejects.toThrow(/voidsReopen/);
});
