import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { checkFile } from "@/lib/core/check";
import { causeKeys, FindingList } from "@/lib/core/edits/finding-list";
import { Fixer } from "@/lib/core/fixing/fixer";
import { FixTally } from "@/lib/core/fixing/offers";
import { rewrite } from "@/lib/core/fixing/rewrite";
import { mapRows } from "@/lib/core/fixing/rows";
import { draftOf, opened, saveDraft } from "@/lib/core/fixing/testing/drafts";
import { LIMITS } from "@/lib/core/limits";
import { utf8 } from "@/lib/core/testing/bytes";
import { D, FILE_TRAILER, H } from "./hawaii/layouts";
import { AS_OF, encounter, HAWAII, linesOf, sound } from "./hawaii/testing/files";

/** The engine, tried through one format. */

const context = { asOf: AS_OF };
const draft = (rows, name = "RW20261216.ENC") => draftOf(name, utf8(rows.join("\n")));
const open = (rows, name) => opened(HAWAII, draft(rows, name), context);
const rowsOf = ({ bytes }) => new TextDecoder().decode(bytes).split("\n");
const counting = (rows, count) => rows.with(-1, FILE_TRAILER.fields.count.into(rows.at(-1), count));
const born = (...dates) => linesOf(dates.map((birthDate) => encounter("M", { birthDate })));

test("one fix serves a cause, or those of it with one value, and leaves what it cannot cure", async () => {
  const { report, fixer } = await open(born("3/4/1980", "1/2/1975", "UNKNOWN", "19700101"));
  const cause = report.causes[0].key;
  const reworded = await fixer.apply({ kind: "reword", scope: { cause }, rewording: "month-first" });
  expect(rowsOf(reworded.file)).toEqual(born("19800304", "19750102", "UNKNOWN", "19700101"));
  expect(reworded.changes[0].fields).toEqual([
    { reference: "9-H", name: "Birth date", before: "3/4/1980", after: "19800304" },
  ]);

  const scope = { cause, sent: "UNKNOWN" };
  const typed = await fixer.apply({ kind: "set", scope, values: { "9-H": "1999-09-09" } });
  expect(rowsOf(typed.file)).toEqual(born("3/4/1980", "1/2/1975", "19990909", "19700101"));
  await expect(fixer.apply({ kind: "set", scope, values: { "9-H": "soon" } })).rejects.toMatchObject({
    field: "9-H",
  });
});

test("a cause past the limit is known by the key that the report gives it", () => {
  const [list, keyOf, counts] = [new FindingList(), causeKeys(), new Map()];
  for (let at = 0; at < 2 * LIMITS.causes + 50; at++) {
    const finding = { code: `c${at % 2}`, field: `F${at % (LIMITS.causes + 20)}`, line: 1, column: 1 };
    list.add({ title: "", fix: "", source: "" }, { ...finding, message: "", fix: "" });
    const key = keyOf(finding);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  expect(new Map(list.result().causes.map(({ key, count }) => [key, count]))).toEqual(counts);
});

test("the trailer is recounted for a removed row, and for nothing else", async () => {
  const rows = linesOf([encounter("M", {}, {}, {})]);
  const scope = { at: { line: 4, column: 1 } };
  const removed = await (await open(rows)).fixer.apply({ kind: "remove", scope });
  expect(rowsOf(removed.file)).toEqual(counting(rows.toSpliced(3, 1), 4));
  expect(removed.changes.map(({ row, after }) => [row, after === null])).toEqual([
    [4, true],
    [5, false],
  ]);

  const { fixer } = await open(counting(rows, 77));
  const { file } = await fixer.apply({ kind: "set", scope, values: { [D.units.reference]: "2" } });
  expect(rowsOf(file).at(-1)).toBe(counting(rows, 77).at(-1));
});

test.each([
  ["changes an amount", (out) => mapRows(out, ({ row, text }) => (row === 3 ? D.paid.into(text, 1) : text))],
  [
    "changes a code",
    (out) => mapRows(out, ({ row, text }) => (row === 2 ? H.diagnosis.into(text, "") : text)),
  ],
  [
    "drops a service",
    (out) => ({ push: (row) => row.row === 3 || out.push(row), finish: () => out.finish() }),
  ],
])("a mend that %s is refused", async (_, rewrite) => {
  const file = draft(linesOf(sound(1)));
  const { editor } = await opened(HAWAII, file, context);
  const { index } = await checkFile(HAWAII, file.open(0), context);
  const mends = [{ id: "rash", mends: () => true, rewrite }];
  const fixer = new Fixer(HAWAII, file, { index, context }, { ...editor, mends }, saveDraft);
  await expect(fixer.apply({ kind: "mend", mends: ["rash"] })).rejects.toThrow(
    /would change the .* on line [23]/,
  );
});

test.each([
  [{ kind: "set", scope: { at: { line: 2, column: 1 } }, values: { "10-H": "F" } }, "changes nothing"],
  [{ kind: "mend", mends: ["padding"] }, "nothing was changed"],
  [{ kind: "rename", name: "RW20261216.ENC" }, "already has"],
  [{ kind: "rename", name: "a/b" }, "no slash"],
  [{ kind: "split", pends: true }, "No record has a fault"],
])("%j is refused for a sound file", async (fix, why) => {
  await expect((await open(linesOf(sound(2)))).fixer.apply(fix)).rejects.toThrow(why);
});

test("what a split would set aside is told beforehand, and it is never everything", async () => {
  const faulty = [encounter("M", {}, { from: "" }), encounter("M", { sex: "U" })];
  const { offers, fixer } = await open(linesOf([...faulty, ...sound(1)]), "rw20261216.txt");
  expect(offers).toMatchObject({
    name: "RW20261216.ENC",
    split: { rejected: 1, pended: 1, records: 3, exact: true },
  });
  expect((await fixer.apply({ kind: "split", pends: true })).recordsSetAside).toBe(2);

  const all = await open(linesOf([faulty[0]]));
  expect(all.offers.split).toBeUndefined();
  await expect(all.fixer.apply({ kind: "split", pends: false })).rejects.toThrow("Every record");
});

test("mends are counted past the cap on findings", () => {
  const tally = new FixTally();
  const count = LIMITS.findings + 1;
  for (let record = 1; record <= count; record++)
    for (const expected of [String(record), undefined])
      tally.finding({ code: "c", severity: "pend", record, expected });
  const editor = { mends: [{ id: "m", title: "Mend", mends: ({ expected }) => expected !== undefined }] };
  const { mends, split } = tally.offers(editor, { counts: { records: count + 1, rejected: 0 } });
  expect([mends[0].count, split.pended]).toEqual([count, count]);
});

test.each([
  ["claims.dat", "claims.dat"],
  ["may.dat", "june.dat"],
])("%s in may.zip is %s in june.zip", async (inner, expected) => {
  const zip = draftOf("may.zip", zipSync({ [inner]: utf8("A\nB\n") }), 7);
  const index = { format: "fixed", encoding: "8-bit", start: 0, zipped: true };
  const { bytes } = await saveDraft(
    "",
    rewrite(zip, { index, context }, (out) => out, [], "june.zip"),
  );
  expect(unzipSync(bytes)).toEqual({ [expected]: utf8("A\nB\n") });
});
