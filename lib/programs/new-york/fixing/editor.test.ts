import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { draftOf, opened } from "@/lib/core/fixing/testing/drafts";
import {
  editsHold,
  mendsHold,
  read,
  savings,
  someRecords,
  splitsHold,
  spoiled,
} from "@/lib/core/fixing/testing/properties";
import { SEEDED, utf8 } from "@/lib/core/testing/bytes";
import { ADD_CHANGE } from "../layouts";
import { add, AS_OF, change, ended, fileOf, OUTREACH, program, rejection, remove } from "../testing/records";

const context = { asOf: AS_OF };
const CONTACT = { address1: "7 PEÑA WAY", city: "LINNET MESA", state: "NY", zip: "12901" };
const outreach = add(OUTREACH, { begin: "03012026" }, ended("04302026"));
const ROWS = [
  outreach,
  add(CONTACT),
  remove({ memberId: "ZA10002B" }),
  add({ memberId: "ZA10002B" }, CONTACT, { otherPhone: "5185550102" }),
  change({ memberId: "ZA10003B" }, ended("06302026")),
  rejection({ memberId: "ZA10004B" }),
  add({ begin: "09012026" }),
];
const changing = (rows, at, change) => rows.with(at, change(rows[at]));

const SUBJECT = {
  program,
  context,
  name: "tracking.txt",
  rows: ROWS,
  recordsIn: (rows) => rows,
  mechanical: [
    (rows, pick) => changing(rows, [0, 2, 5][pick % 3], (text) => text.trimEnd()),
    (rows) => changing(rows, 4, (text) => `${text}   `),
    (rows) => changing(rows, 1, (text) => text.replace("WAY ", "WAY")),
    (rows) => changing(rows, 3, (text) => text.normalize("NFD")),
    (rows, pick) => changing(rows, 6, (text) => text.replaceAll("  ", pick % 2 ? "\u00a0 " : " \t")),
  ],
  spoil: (rows, record) =>
    changing(rows, record, (text) =>
      record % 3 ? `${text.slice(0, 3)}?${text.slice(4)}` : ADD_CHANGE.fields.gender.into(text, "U"),
    ),
};

test("mends restore a file", () => mendsHold(SUBJECT));
test("edits restore a file", () => editsHold(SUBJECT));
test("a split gives each part its lines", () => splitsHold(SUBJECT));

const draft = (...rows) => draftOf("tracking.txt", utf8(fileOf(...rows)));
const apply = async (file, fix) => (await opened(program, file, context)).fixer.apply(fix);
const merged = async (file, mended) =>
  (await read(SUBJECT, (await apply(file, { kind: "merge", mended })).file)).records;

describe("a merge", () => {
  test("gives the whole file in a sound order, from the good part or the unsplit file, and only once", async () => {
    const ofFirstMember = (rows) => rows.filter((text) => text.startsWith("AZA10001B"));
    const property = fc.asyncProperty(
      savings(SUBJECT),
      savings(SUBJECT),
      someRecords(SUBJECT),
      async (save, saveOther, faulty) => {
        const sent = save(spoiled(SUBJECT, faulty));
        const mended = saveOther(faulty.map((record) => ROWS[record]));
        expect(await merged(sent, mended)).toEqual(ROWS);

        const whole = await merged((await apply(sent, { kind: "split", pends: false })).file, mended);
        expect(whole.toSorted()).toEqual(ROWS.toSorted());
        expect(ofFirstMember(whole)).toEqual(ofFirstMember(ROWS));
        await expect(merged(save(whole), mended)).rejects.toThrow("already has every record");
      },
    );
    await fc.assert(property, { ...SEEDED, numRuns: 25 });
  });

  test.each([
    ["a begin date in mid-month", add({ begin: "05152026" })],
    ["a begin date in the future", add({ begin: "05012062" })],
    ["no record type", add({ type: "X" })],
    ["a birth date that lost its zero", add().replace("03091971", "3091971")],
    ["no fault, from an earlier merge", add({ gender: "M" })],
  ])("replaces an earlier version with %s", async (_, earlier) => {
    expect(await merged(draft(outreach, earlier, rejection()), draft(add()))).toEqual([
      outreach,
      add(),
      rejection(),
    ]);
  });

  test("keeps a member's other records, faulty or not", async () => {
    const others = [add({ begin: "01012026", gender: "U" }), remove(), add({ agencyId: "03000002" })];
    expect(await merged(draft(...others), draft(add()))).toEqual([...others, add()]);
  });

  test("puts an outreach above the enrollment that an earlier merge brought", async () => {
    expect(await merged(draft(add()), draft(outreach, add()))).toEqual([outreach, add()]);
    expect(await merged(draft(add(), outreach), draft(outreach))).toEqual([outreach, add()]);
  });

  test("refuses a file of another type", async () => {
    await expect(merged(draft(add()), draft("Dear colleague"))).rejects.toThrow("not the same type");
  });
});

test("padding keeps every line's number and bytes, and leaves a line whose fields have moved", async () => {
  const house = add({ address1: "7 x" }).replace("x", "🏠");
  const others = ["", add().replace("03091971", "3091971").trimEnd(), "x".repeat(20_000)];
  const { offers, fixer } = await opened(
    program,
    draft(add().trimEnd(), ...others, house.trimEnd()),
    context,
  );
  expect(offers.mends).toEqual([{ id: "padding", title: "Pad the lines", count: 2 }]);
  const { file } = await fixer.apply({ kind: "mend", mends: ["padding"] });
  expect(file.bytes).toEqual(draft(add(), ...others, house).bytes);
});

test("a line too long to read goes whole into one part of a split", async () => {
  const long = "x".repeat(20_000);
  const { file, setAside } = await apply(draft(add(), long), { kind: "split", pends: false });
  expect([file.bytes, setAside.bytes]).toEqual([draft(add()).bytes, draft(long).bytes]);
});
