import { describe, expect, test } from "vitest";
import { draftOf, opened } from "@/lib/core/fixing/testing/drafts";
import { editsHold, mendsHold, splitsHold } from "@/lib/core/fixing/testing/properties";
import { utf8 } from "@/lib/core/testing/bytes";
import { D, FILE_HEADER, FILE_TRAILER, H } from "../layouts";
import { AS_OF, encounter, HAWAII, linesOf, sound } from "../testing/files";

const NAME = "RW20261216.ENC";
const context = { asOf: AS_OF };
const ROWS = linesOf([...sound(6), encounter("M", {}, {}, { procedure: "99214" }, { procedure: "99215" })]);

const headersIn = (rows) => [...rows.keys()].filter((at) => rows[at][32] === "H");
const inner = (rows, pick) => 1 + (pick % (rows.length - 2));
const changing = (rows, at, change) => rows.with(at, change(rows.at(at)));
const raw = (text, { start, end }, value) =>
  text.slice(0, start) + value.padEnd(end - start) + text.slice(end);

const SUBJECT = {
  program: HAWAII,
  context,
  name: NAME,
  rows: ROWS,
  recordsIn: (rows) => headersIn(rows).map((at, n, all) => rows.slice(at, all[n + 1] ?? -1).join("\n")),
  mechanical: [
    (rows, pick) => changing(rows, -1, (text) => FILE_TRAILER.fields.count.into(text, 100 + (pick % 99))),
    (rows) => changing(rows, -1, (text) => FILE_TRAILER.fields.date.into(text, "20261201")),
    (rows) => changing(rows, 0, (text) => FILE_HEADER.fields.fileType.into(text, "XX")),
    (rows, pick) => changing(rows, inner(rows, pick), (text) => raw(text, D.detailNumber, "00077")),
    (rows) => rows.map((text, at) => (at >= 14 && at <= 16 ? D.detailNumber.into(text, at) : text)),
    (rows) => changing(rows, 2, (text) => raw(text, D.renderingProvider, "410002")),
    (rows) => changing(rows, 3, (text) => raw(text, H.otherDiagnosis8, "\0\0\t\0")),
    (rows, pick) => changing(rows, inner(rows, pick), (text) => text.toLowerCase()),
    (rows) => rows.map((text) => (text.includes("\t") ? text : text.trimEnd())),
  ],
  spoil(rows, record) {
    const at = headersIn(rows)[record] + 1;
    return changing(rows, at, (text) => raw(text, record % 2 ? D.billed : D.from, "12.5"));
  },
  consequences: ["hi-too-many-rejected"],
};

test("mends restore a file", () => mendsHold({ ...SUBJECT, runs: 40 }));
test("edits restore a file", () => editsHold(SUBJECT));
test("a split gives each part its encounters", () => splitsHold(SUBJECT));

const open = (rows) => opened(HAWAII, draftOf(NAME, utf8(`${rows.join("\n")}\n`)), context);
const rowsOf = ({ bytes }) => new TextDecoder().decode(bytes).split("\n").slice(0, -1);

describe("a file that was cut short", () => {
  test.each([
    ["between records", ROWS.slice(0, -3)],
    ["where the stump looks like a trailer", [...ROWS.slice(0, -1), "REEFWD00000000000123"]],
  ])("%s is not made whole by mends", async (_, rows) => {
    const { offers, fixer } = await open(rows);
    const mends = offers.mends.map(({ id }) => id);
    const mended = mends.length > 0 ? rowsOf((await fixer.apply({ kind: "mend", mends })).file) : rows;
    expect((await open(mended)).report.findings.map(({ code }) => code)).toContain("hi-file-trailer");
  });

  test("takes a trailer by hand, with the count that was typed", async () => {
    const { report, fixer } = await open(ROWS.slice(0, -1));
    const [at] = report.findings;
    expect((await fixer.fieldsAt(at)).map(({ value }) => value)).toEqual(["ZZZZZZ", "", "", ""]);
    const values = { "2-FT": "12/14/2026", "3-FT": "99" };
    const { file } = await fixer.apply({ kind: "set", scope: { at }, values });
    expect(rowsOf(file)).toEqual(changing(ROWS, -1, (text) => FILE_TRAILER.fields.count.into(text, 99)));
  });
});

test("a missing encounter header is begun from its detail, and counted", async () => {
  const rows = changing(ROWS.toSpliced(13, 1), -1, (text) => FILE_TRAILER.fields.count.into(text, 17));
  const { report, fixer } = await open(rows);
  const values = { "8-H": "00410001", "9-H": "1984-03-12", "10-H": "f", "12-H": "j069" };
  const amounts = { "14-H": "$300", "15-H": "180.00", "16-H": "0" };
  const fix = { kind: "set", scope: { at: report.findings[0] }, values: { ...values, ...amounts } };
  expect(rowsOf((await fixer.apply(fix)).file)).toEqual(ROWS);
});

test("a split sets aside the void of a faulty encounter, and every encounter of another plan", async () => {
  const { fixer } = await open(
    linesOf([
      encounter("M", {}, { from: "" }),
      encounter("M"),
      encounter("M", { transaction: "V", originalId: "E1" }, { statusReason: "72" }),
      encounter("M", { planId: "OTHER" }),
      encounter("M", { planId: "OTHER" }),
    ]),
  );
  const { file, setAside } = await fixer.apply({ kind: "split", pends: false });
  const ids = (draft) => SUBJECT.recordsIn(rowsOf(draft)).map((text) => text.slice(6, 8));
  expect([ids(file), ids(setAside)]).toEqual([["E2"], ["E1", "E3", "E4", "E5"]]);
  expect(setAside.name).toMatch(/^RW2027\d{4}\.ENC$/);
});

test("the plan ID that is given to the first of a run is given to all of it, and to no other", async () => {
  const run = (planId) => [encounter("M", planId), encounter("M", planId)];
  const rowsWith = (planId) => linesOf([...run(planId), encounter("M"), encounter("M", { planId: "OTHER" })]);
  const { report, fixer } = await open(rowsWith({ planId: "OTHER" }));
  const { file } = await fixer.apply({
    kind: "reword",
    scope: { at: report.findings[0] },
    rewording: "expected",
  });
  expect(rowsOf(file)).toEqual(rowsWith({}));
});

test("a mend does not cut off a line that is too long to be read whole", async () => {
  const { fixer } = await open([ROWS[0], ROWS.slice(1, -1).join("").repeat(3).toLowerCase(), ROWS.at(-1)]);
  await expect(fixer.apply({ kind: "mend", mends: ["capitals"] })).rejects.toThrow("too long");
});
