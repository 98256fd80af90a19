import { expect, test } from "vitest";
import { SampleRefusal } from "@/lib/core/demo";
import { Book } from "@/lib/core/tracking/book";
import { runFile } from "@/lib/core/tracking/testing/run-file";
import { loadProgram } from "@/lib/programs";
import demo from ".";

const TYPES = ["pcp", "screening", "case-management"];
const DEFAULTS = { records: 120, pends: 0, rejects: 0, seed: 1, asOf: "2026-12-15", mode: "production" };
const program = await loadProgram("ohio");
const members = new Map([...demo.members()].map((member) => [member.id, member]));

function send(type: string, given = {}, book = new Book()) {
  const options = { ...DEFAULTS, ...given };
  const sending = { book, asOf: options.asOf, plan: demo.plans[options.plan ?? 0], reference: { members } };
  return runFile(program, [...demo.samples[type](options)].join(""), {
    ...sending,
    fileName: demo.sampleName(type, options),
  });
}

test("samples that share their members reach Final with no finding, one after another", async () => {
  const book = new Book();
  // Seeds 1, 61 and 62 overlap on the roster.
  for (const options of [
    { seed: 62 },
    { seed: 1 },
    { seed: 2, asOf: "2026-10-01" },
    { seed: 61 },
    { seed: 1, plan: 1 },
  ]) {
    for (const type of TYPES) {
      expect(await send(type, options, book)).toMatchObject({ findings: [], counts: { accepted: 120 } });
    }
  }
});

test("a sample with more records than the plan has members adds no span twice", async () => {
  expect(await send("case-management", { records: 3200 })).toMatchObject({
    findings: [],
    counts: { accepted: 3200 },
  });
});

test.each([
  ["pcp", "p9611226.t00", ["04", "oh-pcp-provider", "oh-pcp-payment", "04"]],
  ["screening", "s9611226.t00", ["43", "08", "54", "43"]],
  ["case-management", "c9611226.t00", ["69", "49", "52", "69"]],
])("a %s sample is named %s, has one fault for each reject, and cannot pend", async (type, name, codes) => {
  const { findings, counts } = await send(type, { rejects: 4 });
  expect([findings.map(({ code }) => code), counts.rejected]).toEqual([codes, 4]);
  expect(demo.sampleName(type, DEFAULTS)).toBe(name);
  expect([...demo.samples[type](DEFAULTS)]).toEqual([...demo.samples[type](DEFAULTS)]);
  expect(() => demo.samples[type]({ ...DEFAULTS, pends: 1 })).toThrow(SampleRefusal);
  expect(() => demo.samples[type]({ ...DEFAULTS, records: 0 })).toThrow(SampleRefusal);
});
