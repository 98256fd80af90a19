import { describe, expect, test } from "vitest";
import { draftOf, opened } from "@/lib/core/fixing/testing/drafts";
import { editsHold, mendsHold, read, splitsHold } from "@/lib/core/fixing/testing/properties";
import { utf8, wrap } from "@/lib/core/testing/bytes";
import { MECHANICAL, recordsIn, spoil, withValue } from "@/lib/core/x12/fixing/testing/faults";
import { X12_SAMPLES } from "./testing/samples";

const context = { asOf: "2026-12-15" };

function subjectOf({ id, program, demo, type }) {
  const options = { records: 4, pends: 0, rejects: 0, seed: 1, mode: "production", ...context };
  const rows = [...demo.samples[type](options)].join("").split(/\r?\n/).filter(Boolean);
  const name = demo.sampleName(type, options);
  // In a wrapped file of Ohio's, a change leaves uneven lines, which is a fault of its own.
  return {
    program,
    context,
    name,
    rows,
    recordsIn,
    spoil,
    mechanical: MECHANICAL,
    runsOn: true,
    wraps: id !== "ohio",
    runs: 2,
  };
}

const sample = (id, type = "837p") =>
  subjectOf(X12_SAMPLES.find((each) => each.id === id && each.type === type));

describe.each(X12_SAMPLES.filter(({ type }) => /^(837|276)/.test(type)))("$id $type", (each) => {
  const subject = subjectOf(each);
  test("mends leave it clean", () => mendsHold(subject));
  test("edits leave it clean", () => editsHold(subject));
  test("a split parts its records", () => splitsHold(subject));
});

async function mended(subject, text) {
  const { offers, fixer } = await opened(subject.program, draftOf(subject.name, utf8(text)), subject.context);
  const { file } = await fixer.apply({ kind: "mend", mends: offers.mends.map(({ id }) => id) });
  return read(subject, file);
}

test.each([
  ["arizona", "ISA", 8, "ELSEWHERE      "],
  ["arizona", "BHT", 6, "CH"],
  ["arizona", "NM1*40", 9, "ELSEWHERE"],
  ["ohio", "GS", 2, "1234567"],
  ["ohio", "GS", 3, "ELSEWHERE"],
])("%s's own value is put in %s %i", async (id, start, position, value) => {
  const subject = sample(id);
  const { rows } = await mended(subject, withValue(subject.rows, start, 0, position, () => value).join("\n"));
  expect(rows.map(({ text }) => text)).toEqual(subject.rows);
});

test("an interchange whose number Ohio has had gets another", async () => {
  const ohio = sample("ohio");
  const isa = ohio.rows[0].split("*");
  const subject = { ...ohio, context: { ...context, earlierInterchanges: [`${isa[9]}:${isa[13]}`] } };
  const { report, rows } = await mended(subject, ohio.rows.join("\n"));
  expect(report.findings).toEqual([]);
  expect(rows.filter(({ text }) => !ohio.rows.includes(text)).map(({ text }) => text.slice(0, 3))).toEqual([
    "ISA",
    "IEA",
  ]);
});

test("Ohio's lines are even after a mend of uneven ones, and after a split of a wrapped file", async () => {
  const ohio = sample("ohio");
  const uneven = wrap(ohio.rows.join(""), 80, "\r\n").replace(/(?<=^[^]{400,})\r\n/, "");
  expect((await mended(ohio, uneven)).report.findings).toEqual([]);

  const wrapped = draftOf(ohio.name, utf8(wrap(spoil(ohio.rows, 1).join(""), 80, "\r\n")));
  const { file, setAside } = await (
    await opened(ohio.program, wrapped, context)
  ).fixer.apply({ kind: "split", pends: false });
  expect((await read(ohio, file)).report.findings).toEqual([]);
  expect((await read(ohio, setAside)).report.findings).toHaveLength(1);
});
