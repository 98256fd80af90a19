import { describe, expect, test } from "vitest";
import { SampleRefusal } from "@/lib/core/demo";
import { EARLIEST_SAMPLE_DAY } from "@/lib/core/synthetic/schedule";
import { sampleOf } from "@/lib/core/synthetic/testing/samples";
import { Book } from "@/lib/core/tracking/book";
import { runFile } from "@/lib/core/tracking/testing/run-file";
import { AS_OF, program } from "../testing/records";
import demo from ".";

const byKey = (items, key) => new Map([...items].map((each) => [each[key], each]));
const reference = {
  members: byKey(demo.members(), "id"),
  providers: byKey(demo.providers(), "stateId"),
  assignments: byKey(demo.assignments(), "memberId"),
  partners: demo.plans,
};
const sample = (options) => sampleOf(demo, { type: "health-home", ...options });

describe.each([0, 1])("the sample of partner %i", (plan) => {
  const send = (options, book = new Book()) =>
    runFile(program, sample({ plan, ...options }), {
      book,
      reference,
      plan: demo.plans[plan],
      asOf: options.asOf ?? AS_OF,
    });

  test("reaches Final with nothing rejected, seed after seed", async () => {
    const book = new Book();
    for (let seed = 1; seed <= 40; seed++) {
      expect(await send({ seed, records: 50 }, book)).toMatchObject({
        findings: [],
        counts: { accepted: 50 },
      });
    }
    expect((await send({ seed: 1, records: 1 }, book)).findings).toMatchObject([{ code: "026" }]);
  });

  test.each([EARLIEST_SAMPLE_DAY, "2028-02-29"])("is as clean on %s", async (asOf) => {
    expect((await send({ asOf, records: 200, seed: Number.MAX_SAFE_INTEGER })).findings).toEqual([]);
  });

  test("has one finding for each reject", async () => {
    const { findings, counts } = await send({ records: 30, rejects: 13 });
    expect([findings.length, counts.rejected]).toEqual([13, 13]);
  });
});

test("only the Health Home's sample has Rejections", () => {
  expect([0, 1].map((plan) => /^R/m.test(sample({ plan })))).toEqual([false, true]);
});

test("a sample that needs more than a year's months repeats none", () => {
  const keys = sample({ records: 37_000 }).match(/^.{26}/gm);
  expect(new Set(keys).size).toBe(37_000);
});

test("a sample can neither pend nor be empty", () => {
  expect(() => sample({ pends: 1 })).toThrow(SampleRefusal);
  expect(() => sample({ records: 0 })).toThrow(SampleRefusal);
});
