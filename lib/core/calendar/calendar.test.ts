import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addDays } from "../values/day";
import { HOLIDAY_EFFECTS, WEEKDAYS, WEEKS_OF_MONTH } from "./calendar";
import { changeCalendar } from "./changes";
import { cutOffsBetween, cycleDays, nextCutOffs } from "./cut-offs";
import { instantIn } from "./days";
import { holidaysBetween } from "./holidays";
import { calendarInWords, hourInWords } from "./words";

const CHICAGO = "America/Chicago";
const FRIDAYS = {
  rule: { kind: "weekly", weekday: "Friday" },
  cutOff: "17:00",
  onHoliday: "next-business-day",
};

/** As MM-DD. */
const days = (changes, from, to) =>
  cycleDays({ ...FRIDAYS, ...changes }, from, to).map(({ day }) => day.slice(5));

describe("a rule", () => {
  test.each([
    [{ kind: "weekly", weekday: "Sunday" }, ["03-01", "03-08", "03-15", "03-22", "03-29"]],
    [{ kind: "monthly", weekday: "Tuesday", weeks: ["first"] }, ["03-03"]],
    [{ kind: "monthly", weekday: "Saturday", weeks: ["first"] }, ["03-07"]],
    [{ kind: "monthly", weekday: "Wednesday", weeks: ["first", "third"] }, ["03-04", "03-18"]],
    [{ kind: "monthly", weekday: "Tuesday", weeks: ["fourth", "last"] }, ["03-24", "03-31"]],
    [{ kind: "monthly", weekday: "Friday", weeks: ["fourth", "last"] }, ["03-27"]],
    [{ kind: "business-day-of-week", nth: 3 }, ["03-04", "03-11", "03-18", "03-25"]],
  ])("%j", (rule, expected) => {
    expect(days({ rule }, "2026-03-01", "2026-03-31")).toEqual(expected);
  });

  test("the third business day is a Wednesday unless a holiday comes on or before it", () => {
    const rule = { kind: "business-day-of-week", nth: 3 };
    expect(days({ rule }, "2026-09-01", "2026-09-12")).toEqual(["09-02", "09-10"]);
    expect(days({ rule }, "2026-11-08", "2026-11-28")).toEqual(["11-12", "11-18", "11-25"]);
  });

  test("a short week has its fifth business day on its last", () => {
    expect(days({ rule: { kind: "business-day-of-week", nth: 5 } }, "2026-12-20", "2026-12-26")).toEqual([
      "12-24",
    ]);
  });

  test("every business day leaves out weekends and holidays", () => {
    const rule = { kind: "every-business-day" };
    expect(days({ rule, onHoliday: "run" }, "2026-07-02", "2026-07-07")).toEqual(["07-02", "07-06", "07-07"]);
  });

  test("is put in words", () => {
    expect(
      calendarInWords({
        ...FRIDAYS,
        rule: { kind: "monthly", weekday: "Wednesday", weeks: ["third", "first"] },
      }),
    ).toBe(
      "Cycles run on the first and third Wednesday of each month, with a cut-off at 5:00 PM. One that falls on a holiday moves to the next business day.",
    );
    expect(["00:00", "12:30", "23:59"].map(hourInWords)).toEqual(["12:00 AM", "12:30 PM", "11:59 PM"]);
  });
});

describe("a holiday", () => {
  test.each([
    ["next-business-day", ["12-18", "12-28", "01-04"]],
    ["previous-business-day", ["12-18", "12-24", "12-31"]],
    ["skip", ["12-18"]],
    ["run", ["12-18", "12-25", "01-01"]],
  ])("with the effect %s", (onHoliday, expected) => {
    expect(days({ onHoliday }, "2026-12-15", "2027-01-05")).toEqual(expected);
  });

  test("moves a cycle into a span that it lies outside, and past another holiday", () => {
    const calendar = { ...FRIDAYS, addedHolidays: [{ day: "2026-12-28", name: "Closed" }] };
    expect(cycleDays(calendar, "2026-12-29", "2026-12-29")).toEqual([
      { day: "2026-12-29", movedFrom: { day: "2026-12-25", name: "Christmas Day" } },
    ]);
  });

  test("on a Saturday is kept on the Friday, even in the year before", () => {
    expect(holidaysBetween(FRIDAYS, "2027-12-26", "2027-12-31")).toEqual([
      { day: "2027-12-31", name: "New Year's Day" },
    ]);
  });

  test.each([
    [{ month: 2, day: 12 }, ["2027-02-12", "2028-02-11", "2034-02-13"]],
    [{ daysFrom: "thanksgiving", days: 1 }, ["2024-11-29", "2029-11-23"]],
    // 1954 and 1981 are the two kinds of year in which the full moon is taken a day early.
    [
      { daysFrom: "easter", days: -2 },
      ["1954-04-16", "1981-04-17", "2008-03-21", "2024-03-29", "2027-03-26", "2038-04-23"],
    ],
  ])("of the state's own, %j", (holiday, expected) => {
    const calendar = { ...FRIDAYS, stateHolidays: [{ ...holiday, name: "Ours" }] };
    const found = expected
      .map((day) => day.slice(0, 4))
      .flatMap((year) => holidaysBetween(calendar, `${year}-01-01`, `${year}-12-31`));
    expect(found.filter(({ name }) => name === "Ours").map(({ day }) => day)).toEqual(expected);
  });
});

describe("a cut-off", () => {
  test.each([
    ["in winter", CHICAGO, "2026-03-06", "17:00", "2026-03-06T23:00Z"],
    ["in summer", CHICAGO, "2026-03-13", "17:00", "2026-03-13T22:00Z"],
    ["just before the clocks go forward", CHICAGO, "2026-03-08", "01:59", "2026-03-08T07:59Z"],
    ["in the hour that is skipped", CHICAGO, "2026-03-08", "02:30", "2026-03-08T08:30Z"],
    ["later on that day", CHICAGO, "2026-03-08", "03:00", "2026-03-08T08:00Z"],
    ["in the hour that is repeated", CHICAGO, "2026-11-01", "01:30", "2026-11-01T06:30Z"],
    ["after the clocks go back", CHICAGO, "2026-11-01", "02:00", "2026-11-01T08:00Z"],
    ["where there is no daylight saving", "America/Phoenix", "2026-07-02", "17:00", "2026-07-03T00:00Z"],
    ["at midnight", "Pacific/Honolulu", "2026-01-01", "00:00", "2026-01-01T10:00Z"],
  ])("%s", (_, zone, day, time, instant) => {
    expect(instantIn(zone, day, time)).toEqual(new Date(instant));
  });

  test("has passed at its very instant, and belongs to one span alone", () => {
    const at = Date.parse("2026-03-06T23:00Z");
    const between = (after, until) =>
      cutOffsBetween(FRIDAYS, CHICAGO, new Date(after), new Date(until)).length;
    expect([between(at - 2, at - 1), between(at - 1, at), between(at, at + 1)]).toEqual([0, 1, 0]);
    const next = (after) => nextCutOffs(FRIDAYS, CHICAGO, new Date(after), 1)[0].day;
    expect([next(at - 1), next(at)]).toEqual(["2026-03-06", "2026-03-13"]);
  });

  test("is found by the program's day, though it is tomorrow in UTC", () => {
    const late = { ...FRIDAYS, cutOff: "23:00" };
    expect(nextCutOffs(late, CHICAGO, new Date("2026-03-07T01:00Z"), 1)[0].day).toBe("2026-03-06");
  });

  test("is the same however time is cut into spans", () => {
    const weekday = fc.constantFrom(...WEEKDAYS);
    const calendars = fc.record({
      rule: fc.oneof(
        fc.record({ kind: fc.constant("weekly"), weekday }),
        fc.record({
          kind: fc.constant("monthly"),
          weekday,
          weeks: fc.subarray([...WEEKS_OF_MONTH], { minLength: 1 }),
        }),
        fc.record({ kind: fc.constant("business-day-of-week"), nth: fc.integer({ min: 1, max: 5 }) }),
        fc.constant({ kind: "every-business-day" }),
      ),
      cutOff: fc.constantFrom("00:00", "01:30", "17:00", "23:59"),
      onHoliday: fc.constantFrom(...HOLIDAY_EFFECTS),
    });
    const [from, to] = [new Date("2026-10-25"), new Date("2027-01-10")];
    const within = fc.date({ min: from, max: to, noInvalidDate: true });
    fc.assert(
      fc.property(calendars, within, (calendar, middle) => {
        const whole = cutOffsBetween(calendar, CHICAGO, from, to);
        expect([
          ...cutOffsBetween(calendar, CHICAGO, from, middle),
          ...cutOffsBetween(calendar, CHICAGO, middle, to),
        ]).toEqual(whole);
        expect(nextCutOffs(calendar, CHICAGO, from, whole.length)).toEqual(whole);
      }),
      { seed: 4, numRuns: 25 },
    );
  });
});

describe("the operator's change", () => {
  // Friday, December 18, at 6:00 PM in Chicago.
  const now = new Date("2026-12-19T00:00Z");
  const after = (...changes) =>
    changes.reduce(
      (calendar, change) => ({ ...calendar, ...changeCalendar(calendar, CHICAGO, now, change).parts }),
      FRIDAYS,
    );
  const holidayWeeks = (calendar) => days(calendar, "2026-12-19", "2027-01-08");

  test.each([
    ["add-day", "2026-12-25", "skip-day", ["12-25", "12-28", "01-04", "01-08"]],
    ["skip-day", "2026-12-28", "add-day", ["01-04", "01-08"]],
    ["add-holiday", "2027-01-04", "remove-holiday", ["12-28", "01-05", "01-08"]],
    ["remove-holiday", "2026-12-25", "add-holiday", ["12-25", "01-04", "01-08"]],
  ])("%s on %s is taken back by %s", (change, day, opposite, expected) => {
    const made = { change, day, name: "Closed" };
    expect(holidayWeeks(after(made))).toEqual(expected);
    const undone = after(made, { ...made, change: opposite });
    expect(holidayWeeks(undone)).toEqual(["12-28", "01-04", "01-08"]);
    expect(Object.values(undone).filter(Array.isArray).flat()).toEqual([]);
  });

  test.each([
    ["add-day", "2026-12-17", "Thursday, December 17, 2026 has passed."],
    ["skip-day", "2026-12-18", "Today's cut-off has passed"],
    ["add-day", addDays("2026-12-18", 731), "more than two years away"],
    ["add-day", "2026-12-28", "has a cycle already"],
    ["skip-day", "2026-12-25", "has no cycle"],
    ["add-holiday", "2026-12-25", "is a holiday already"],
    ["remove-holiday", "2026-12-24", "is not a holiday"],
  ])("%s on %s is refused", (change, day, problem) => {
    expect(changeCalendar(FRIDAYS, CHICAGO, now, { change, day }).problem).toContain(problem);
  });

  test("to the rule that holds is refused", () => {
    expect(changeCalendar(FRIDAYS, CHICAGO, now, { change: "rule", ...FRIDAYS })).toEqual({
      problem: "That is the rule already.",
    });
  });
});
