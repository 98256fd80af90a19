import { describe, expect, test } from "vitest";
import { draftOf, opened } from "@/lib/core/fixing/testing/drafts";
import { editsHold, mendsHold, read, splitsHold, type Subject } from "@/lib/core/fixing/testing/properties";
import { tried } from "@/lib/core/fixing/trial";
import { utf16le, utf8, wrap } from "@/lib/core/testing/bytes";
import { sampleFile } from "@/lib/core/x12/claims/testing/bodies";
import { MECHANICAL, recordsIn, spoil, withValue } from "@/lib/core/x12/fixing/testing/faults";
import { indexOf } from "@/lib/core/x12/testing/files";
import { DEMOS } from "./testing/samples";

const context = { asOf: "2026-12-15" };

function subjectOf(program, name, rows): Subject {
  return {
    program,
    context,
    name,
    rows,
    recordsIn,
    spoil,
    mechanical: MECHANICAL,
    runsOn: true,
    wraps: true,
    runs: 6,
  };
}

function sample(id, type = "837p") {
  const { program, demo } = DEMOS.find((each) => each.id === id);
  const options = { records: 4, pends: 0, rejects: 0, seed: 1, mode: "production", ...context };
  const rows = [...demo.samples[type](options)].join("").split(/\r?\n/).filter(Boolean);
  return subjectOf(program, demo.sampleName(type, options), rows);
}

/** Two interchanges, each with two claims of one subscriber. */
function older(name) {
  const twice = sampleFile(name, (body) => [...body, ...body.slice(indexOf(body, "CLM"))]);
  return subjectOf(
    sample("hipaa").program,
    "claims.x12",
    [...twice, ...twice].map((segment) => `${segment}~`),
  );
}

describe.each([
  ["a national 837P", { ...sample("hipaa"), runs: 25 }],
  ["Arizona's 837I", sample("arizona", "837i")],
  ["Illinois's 837D", sample("illinois", "837d")],
  ["Ohio's 837P", sample("ohio")],
  ["Ohio's 276", sample("ohio", "276")],
  ["Tennessee's 837P", sample("tennessee")],
  ...["4010 837P", "4010 837I", "4010 837D"].map((name) => [`a ${name}`, older(name)]),
])("%s", (_, subject) => {
  test("is clean after its mends", () => mendsHold(subject));
  test("is clean after its edits", () => editsHold(subject));
  test("is parted by a split", () => splitsHold(subject));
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

const national = sample("hipaa");
const open = (bytes) => opened(national.program, draftOf(national.name, bytes), context);

test.each([
  ["a count that is no record's fault", "SE", 1, "999", ["trailers"], undefined],
  ["a letter with no plain spelling", "NM1*IL", 3, "李", [], { rejected: 1, exact: true }],
])("only what works is offered for %s", async (_, start, position, value, mends, split) => {
  const { offers, fixer } = await open(
    utf8(withValue(national.rows, start, 0, position, () => value).join("\n")),
  );
  const sure = await tried(offers, fixer);
  expect(sure).not.toEqual(offers);
  expect([sure.mends.map(({ id }) => id), sure.split]).toEqual([
    mends,
    split && expect.objectContaining(split),
  ]);
});

test.each([utf8, utf16le])("a file is saved as plain text with the same characters", async (encoded) => {
  const text = withValue(national.rows, "NM1*IL", 0, 3, () => "PEÑA😀").join("\r\n");
  const { fixer } = await open(encoded(`\ufeff${text}`));
  expect((await fixer.apply({ kind: "recode" })).file.bytes).toEqual(utf8(text));
});

test("all of a rejected set can be taken out, with its sound claims", async () => {
  const subject = older("4010 837P");
  const rows = withValue(subject.rows, "SE", 0, 1, () => "999");
  const { report, fixer } = await opened(
    subject.program,
    draftOf(subject.name, utf8(rows.join(""))),
    context,
  );
  const { setAside } = await fixer.apply({ kind: "split", pends: false, batches: true });
  const rest = await read(subject, setAside);
  expect([report.verdict, rest.report.verdict]).toEqual(["partial", "accepted"]);
  expect(rest.records).toEqual(recordsIn(rows).slice(0, report.counts.rejected));
});

test("a name that still has its placeholder is not right", async () => {
  const illinois = sample("illinois");
  const name = illinois.name.replace(/^\w+/, "XXXXXXX");
  const { report } = await read(illinois, draftOf(name, utf8(illinois.rows.join(""))));
  expect(report.findings).toMatchObject([
    { message: `The file should be named ${name}, with your ID for XXXXXXX.` },
  ]);
});

test.each(["SA*", "ISA**"])("an interchange that begins %s is not copied into both parts", async (start) => {
  const unread = national.rows.join("").replace("ISA*", start);
  const { fixer } = await open(utf8(spoil(national.rows, 0).join("") + unread));
  await expect(fixer.apply({ kind: "split", pends: false })).rejects.toThrow("could not be read");
});
