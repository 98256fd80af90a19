import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compare, countOfFate, DOUBTS } from "@/lib/core/comparing/compare";
import { compareWithEarlier } from "@/lib/core/comparing/earlier";
import { matchRecords } from "@/lib/core/comparing/match";
import { readSending } from "@/lib/core/comparing/sending";
import { DEFAULTS, sampleOf } from "@/lib/core/synthetic/testing/samples";
import { SAMPLES } from "./testing/samples";

const compared = async (earlier, later) =>
  (await compareWithEarlier(async () => later, [{ file: "earlier", read: async () => earlier }]))?.comparison;

function fatesOf({ causes }) {
  const totals = {};
  for (const { fates } of causes)
    for (const [fate, count] of Object.entries(fates)) totals[fate] = (totals[fate] ?? 0) + count;
  return totals;
}

test.each(SAMPLES)(
  "$id's $type is known by its records, and its findings are paired",
  async ({ program, demo, type }) => {
    const [faulty, clean, other] = await Promise.all(
      [{ rejects: 1 }, {}, { seed: 5 }].map((options) =>
        readSending(program, [Buffer.from(sampleOf(demo, { type, records: 12, ...options }))], {
          asOf: DEFAULTS.asOf,
        }),
      ),
    );
    // A type that should come zipped has a warning for that in every file here.
    const [all, remaining] = [faulty, clean].map(({ causes }) =>
      causes.reduce((sum, { count }) => sum + count, 0),
    );
    const [findings, rest] = [all - remaining, remaining ? { remaining } : {}];
    expect(findings).toBeGreaterThan(0);
    expect(fatesOf(await compared(faulty, faulty))).toEqual({ remaining: all });
    expect(fatesOf(await compared(clean, faulty))).toEqual({ added: findings, ...rest });
    const isKeyAtFault = faulty.keys.join() !== clean.keys.join();
    expect(fatesOf(await compared(faulty, clean))).toEqual({
      [isKeyAtFault ? "leftOut" : "fixed"]: findings,
      ...rest,
    });
    expect(await compared(faulty, other)).toBeUndefined();
  },
);

const cause = (key, records, more = {}) => ({
  ...{ key, code: key, title: key, severity: "reject-record", above: [], records },
  count: records.length + (more.above?.length ?? 0),
  ...more,
});
const sending = (keys, causes = [], more = {}) => ({
  keys: [...keys],
  causes,
  rejected: [],
  skipped: [],
  whole: true,
  ...more,
});
const fates = (earlier, later) => fatesOf(compare(earlier, later, matchRecords(earlier, later)));

describe("a finding that is gone", () => {
  const pend = cause("member", [1], { severity: "pend", needs: "members" });
  test.each([
    ["fixed", [cause("total", [1])], sending("ba")],
    ["leftOut", [cause("total", [1])], sending("b")],
    ["unread", [cause("total", [1])], sending("b", [], { whole: false })],
    ["fixed", [pend], sending("ab")],
    ["portal", [pend], sending("ab", [], { skipped: ["members"] })],
    ["hidden", [pend], sending("ab", [], { rejected: [[1, 2]] })],
    ["hidden", [cause("total", [1])], sending("ab", [cause("date", [1], { severity: "reject-batch" })])],
    ["hidden", [cause("total", [1])], sending("ab", [cause("length", [1])])],
    ["fixed", [cause("total", [1]), cause("date", [1])], sending("ab", [cause("date", [1])])],
    ["fixed", [cause("total", [1])], sending("ab", [cause("member", [1], { needs: "members" })])],
    ["fixed", [cause("trailer", [], { above: [0] })], sending("b")],
    ["leftOut", [cause("subscriber", [], { above: [1] })], sending("b")],
    ["cap", [cause("total", [1])], sending("ab", [cause("total", [2], { count: 9 })])],
  ])("is %s (%#)", (fate, causes, later) => {
    expect(fates(sending("ab", causes), later)).toMatchObject({ [fate]: 1 });
  });

  test("from one of two records with a number, of which one has come back, is not known", () => {
    expect(fates(sending("aab", [cause("total", [1])]), sending("ab"))).toEqual({ unnumbered: 1 });
    expect(fates(sending("aab", [cause("total", [1])]), sending("aba"))).toEqual({ fixed: 1 });
  });

  test("from a record with no number is not known", () => {
    expect(fates(sending(["", "b"], [cause("number", [1])]), sending("ab"))).toEqual({ unnumbered: 1 });
  });
});

test("past the cap, nothing is called new that may have been there before", () => {
  const [earlier, later] = [
    sending("abc", [cause("total", [1], { count: 3 })]),
    sending("abc", [cause("total", [1, 3])]),
  ];
  expect(compare(earlier, later, matchRecords(earlier, later)).causes).toMatchObject([
    { before: 3, now: 2, fates: { remaining: 1, cap: 2 }, capped: true },
  ]);
  expect(fates(earlier, later)).not.toHaveProperty("added");
});

test("the latest file that it repeats is taken, and a few shared records make no second sending", async () => {
  const files = [sending("axyz"), sending("pqrsb", [cause("total", [5])]), sending("abcd")];
  const candidates = files.map((each, file) => ({ file, read: async () => each }));
  expect(await compareWithEarlier(async () => sending("abcd"), candidates)).toMatchObject({ earlier: 1 });
});

test("every finding of either file is counted once, in whatever order the records come", () => {
  const file = fc
    .array(fc.tuple(fc.constantFrom(..."abcde"), fc.array(fc.constantFrom("x", "y"), { maxLength: 3 })))
    .map((records) =>
      sending(
        records.map(([key]) => key),
        ["x", "y"].map((key) =>
          cause(
            key,
            records.flatMap(([, faults], at) => faults.filter((each) => each === key).map(() => at + 1)),
          ),
        ),
      ),
    );
  fc.assert(
    fc.property(file, file, (earlier, later) => {
      for (const change of compare(earlier, later, matchRecords(earlier, later)).causes) {
        expect(countOfFate([change], "fixed", "remaining", "leftOut", ...DOUBTS)).toBe(change.before);
        expect(countOfFate([change], "remaining", "added")).toBe(change.now);
      }
    }),
    { seed: 1 },
  );
});
