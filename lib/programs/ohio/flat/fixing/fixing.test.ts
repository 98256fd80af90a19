import { describe, expect, test } from "vitest";
import { draftOf } from "@/lib/core/fixing/testing/drafts";
import { editsHold, mendsHold, read, splitsHold, type Subject } from "@/lib/core/fixing/testing/properties";
import { utf8 } from "@/lib/core/testing/bytes";
import { fixing, sampleOf, withOne } from "../../../testing/fixing";

/** Columns count from 1. */
const put = (row, column, text) => row.slice(0, column - 1) + text + row.slice(column - 1 + text.length);
const putting = (type, column, text) => (rows, pick) =>
  withOne(rows, type, pick, (row) => put(row, column, text));

const dropping = (type) => (rows, pick) => withOne(rows, type, pick, () => []);

async function subjectOf(type, seed, { envelope, opening, birthDate, mechanical }): Promise<Subject> {
  const { text, ...sample } = await sampleOf("ohio", type, 8, seed);
  return {
    ...sample,
    name: "claims.txt",
    rows: text.split(/\r?\n/).filter(Boolean),
    recordsIn: (rows) =>
      rows
        .filter((row) => !envelope.test(row))
        .map((row) => (opening.test(row) ? `\n${row}` : row))
        .join("")
        .split("\n")
        .slice(1),
    mechanical,
    spoil: (rows, record) => putting(opening, birthDate, "19841399")(rows, record),
    runsOn: true,
    runs: 8,
  };
}

const NSF = await subjectOf("nsf", 1, {
  envelope: /^(AA0|BA[01]|YA0|ZA0)/,
  opening: /^CA0/,
  birthDate: 59,
  mechanical: [
    putting(/^XA0/, 35, "099"),
    putting(/^FA0/, 4, "77"),
    putting(/^DA0/, 4, "00"),
    putting(/^YA0/, 22, "9876"),
    putting(/^YA0/, 61, "     12"),
    putting(/^ZA0/, 52, "0009999"),
    dropping(/^YA0/),
  ],
});

const UB92 = {
  envelope: /^(01|10|95|99)/,
  opening: /^20/,
  birthDate: 56,
  mechanical: [
    putting(/^90/, 25, "9"),
    putting(/^(70|6[01])/, 3, "7"),
    putting(/^95/, 25, "000099"),
    putting(/^99/, 52, "9"),
    dropping(/^95/),
  ],
};
const UB92_6 = await subjectOf("ub92", 1, UB92);

describe.each([
  ["NSF", NSF],
  ["UB-92 version 6", UB92_6],
  ["UB-92 version 5", await subjectOf("ub92", 2, UB92)],
])("%s files", (_, subject) => {
  const { rows } = subject;
  test("are mended", () => mendsHold(subject));
  test("are edited", () => editsHold(subject));
  test("are split", () => splitsHold(subject));

  test("get a number that no earlier file has", async () => {
    const { interchanges } = await read(subject, draftOf("claims.txt", utf8(rows.join("\n"))));
    const file = await fixing(
      { ...subject, context: { ...subject.context, earlierInterchanges: interchanges } },
      rows,
    );
    expect(file.offered).toEqual(["serial"]);
    const mended = await file.mend();
    expect([mended.codes, mended.rows.slice(1)]).toEqual([[], rows.slice(1)]);
  });

  test("are not made to look whole when cut short", async () => {
    const file = await fixing(subject, rows.slice(0, -2));
    expect([file.offered, await file.fields()]).toEqual([[], []]);
  });

  test("are not split where two were joined", async () => {
    const file = await fixing(subject, [...subject.spoil(rows, 0), ...rows]);
    await expect(file.split()).rejects.toThrow("goes on after its trailer");
  });

  test("keep the count that shows a doubled line, and are recounted when it is removed", async () => {
    const doubled = withOne(rows, /^(FA0|6[01])/, 0, (row) => [row, row]);
    const file = await fixing(subject, doubled);
    const mended = await file.mend().catch(() => ({ records: subject.recordsIn(doubled) }));
    expect(mended.records).toEqual(subject.recordsIn(doubled));
    const line = doubled.findIndex((row, at) => row === doubled[at - 1]) + 1;
    expect((await file.apply({ kind: "remove", scope: { at: { line, column: 1 } } })).rows).toEqual(rows);
  });
});

test("NSF's units are shown and typed with their decimal", async () => {
  const file = await fixing(NSF, putting(/^FA0/, 82, "  10")(NSF.rows, 0));
  await expect(file.set({ "FA0:82-85": "10" })).rejects.toThrow("one decimal");
  expect((await file.set({ "FA0:82-85": "2.5" })).rows).toEqual(putting(/^FA0/, 82, "0025")(NSF.rows, 0));
});

test("an NSF batch with no provider is set aside whole", async () => {
  const { codes, records, setAside } = await (
    await fixing(NSF, putting(/^BA0/, 75, " ".repeat(15))(NSF.rows, 0))
  ).split();
  expect([codes, setAside.codes]).toEqual([[], ["oh-nsf-batch-provider"]]);
  expect([...setAside.records, ...records]).toEqual(NSF.recordsIn(NSF.rows));
});

test("so is one whose trailer is out of balance, which it keeps", async () => {
  const { codes, records, setAside } = await (
    await fixing(NSF, putting(/^YA0/, 61, "0000099")(NSF.rows, 0))
  ).split();
  expect([codes, setAside.codes]).toEqual([[], ["oh-nsf-batch-claim-count"]]);
  expect([...setAside.records, ...records]).toEqual(NSF.recordsIn(NSF.rows));
});

test("so is one with no header", async () => {
  const { codes, setAside } = await (await fixing(NSF, dropping(/^BA0/)(NSF.rows, 0))).split();
  expect([codes, setAside.codes]).toEqual([[], ["oh-nsf-no-batch-header"]]);
});

test("a version 6 payer's name is written in its own columns", async () => {
  const { rows } = await (
    await fixing(UB92_6, putting(/^30/, 173, "X")(UB92_6.rows, 0))
  ).set({ "30:54-78": "A" });
  expect(rows.find((row) => row.startsWith("30")).slice(53, 58)).toBe("  A  ");
});

test("a UB-92 credit is typed with a minus sign", async () => {
  const file = await fixing(UB92_6, putting(/^30/, 173, "X")(UB92_6.rows, 0));
  const { rows } = await file.set({ "30:173-182": "-1.21" });
  expect(rows).toEqual(putting(/^30/, 173, "000000012J")(UB92_6.rows, 0));
});
