import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { draftOf, opened } from "@/lib/core/fixing/testing/drafts";
import { chunkSizes, latin1, SEEDED, split, utf16be, utf16le, utf8 } from "@/lib/core/testing/bytes";
import { checkChunks } from "@/lib/core/x12/testing/check";
import { processingDay } from "../calendar";
import { MENDS } from "../fixing/mends";
import { ADD_CHANGE, DELETE, ERROR_REPORT, REJECTION } from "../layouts";
import {
  add,
  AGENCY_ID,
  AS_OF,
  change,
  ended,
  fileOf,
  HOME,
  HOME_ID,
  IN_PLAN,
  OF_OTHER_HOME,
  OTHER_HOME_ID,
  OTHER_PLAN_ID,
  OUTREACH,
  PLAN,
  PLAN_ID,
  program,
  read,
  REFERRED,
  rejection,
  remove,
} from "../testing/records";
import { lengthBeforeTrimming } from "./length";

const CONTACT = {
  address1: "7 PEÑA WAY",
  city: "LINNET MESA",
  state: "NY",
  zip: "12901",
  phone: "5185550101",
};
const CONVERTING = { converting: "Y", slot: "E", billingId: AGENCY_ID };
const CLEAN = [add(CONTACT), change(ended("10312026")), remove(), rejection()];

const faults = (line, options) =>
  read(fileOf(line), options).findings.map(({ code, column }) => `${code}@${column}`);

test("the layouts have the document's lengths", () => {
  expect([ADD_CHANGE, DELETE, REJECTION, ERROR_REPORT].map(({ length }) => length)).toEqual([
    263, 43, 19, 38,
  ]);
});

test.each([
  ["a plan's member", add(IN_PLAN)],
  ["a referred plan member with no assignment date", add(IN_PLAN, REFERRED, { planAssignedOn: "" })],
  ["a converting agency's member, in a plan", add(IN_PLAN, CONVERTING)],
  ["an end on a leap day", change({ begin: "01012024" }, ended("02292024"))],
  ["an end in the last month there is", change(ended("12319999"))],
  ["a transfer out", change(ended("05312026", "01"), { transferId: OTHER_HOME_ID })],
  ["a member lost to services", change(ended("05312026", "14"), { lastContact: "05122026" })],
  ["consent refused in outreach", change(OUTREACH, ended("05312026", "12"))],
  ["a Delete padded to 263", remove().padEnd(263)],
  ["a Rejection padded to 263", rejection({ suggestedId: OTHER_HOME_ID }).padEnd(263)],
])("%s is valid", (_, line) => {
  expect(read(fileOf(line))).toMatchObject({ type: "health-home", verdict: "accepted", findings: [] });
});

test.each([
  ["001@2", add({ memberId: "Z100001B" })],
  ["001@2", remove({ memberId: "za10001b" })],
  ["001@2", rejection({ memberId: "" })],
  ["003@10", add({ birthDate: "02301971" })],
  ["003@10", add({ birthDate: "19710309" })],
  ["003@10", add({ birthDate: "03092071" })],
  ["009@73", add({ planAssignedOn: "04202026" })],
  ["010@65", add({ billingId: AGENCY_ID })],
  ["010@65", add({ billingId: "" })],
  ["010@65", add(IN_PLAN, { billingId: HOME_ID })],
  ["010@65", add(IN_PLAN, CONVERTING, { billingId: PLAN_ID })],
  ["011@19", add({ begin: "05022026" })],
  ["011@10", remove({ begin: "05022026" })],
  ["012@27", change(ended("05302026"))],
  ["012@27", change({ begin: "01012024" }, ended("02282024"))],
  ["013@27", change(ended("04302026"))],
  ["014@35", add({ status: "" })],
  ["015@18", add({ gender: "U" })],
  ["016@1", add({ type: "X" })],
  ["016@1", remove({ type: "d" })],
  ["017@62", add({ referral: "Y" })],
  ["017@62", add(IN_PLAN, { referral: "Y", planAssignedOn: "" })],
  ["018@60", add(CONVERTING, { converting: "X" })],
  ["018@42", remove({ converting: "" })],
  ["019@61", add(CONVERTING, { slot: "" })],
  ["019@61", add({ slot: "E" })],
  ["021@52", add(CONVERTING, { agencyId: "3000001" })],
  ["022@44", add({ healthHomeId: "" })],
  ["023@36", add(IN_PLAN, { planId: "PLAN" })],
  ["023@36", add({ planId: "00000000" })],
  ["023@18", remove({ planId: "00000000" })],
  ["023@18", remove({ planId: "1000001" })],
  ["027@19", add({ begin: "" })],
  ["027@27", add({ end: "00000000" })],
  ["027@63", change(ended("05312026", ""))],
  ["027@63", change(ended("05312026", "24"), { lastContact: "05122026" })],
  ["027@63", change(ended("05312026", "12"))],
  ["027@63", add({ endReason: "01" })],
  ["027@73", add(IN_PLAN, { planAssignedOn: "" })],
  ["027@81", add({ referral: "T" })],
  ["027@89", change(ended("05312026", "01"))],
  ["027@97", add({ firstContact: "5/1/2026" })],
  ["027@105", change(ended("05312026"), { lastContact: "05122026" })],
  ["027@113", add(CONTACT).replace("7 ", "7\t")],
  ["027@233", add({ state: "N" })],
  ["027@235", add({ zip: "1290" })],
  ["027@244", add({ phone: "555-0101" })],
  ["027@254", add({ otherPhone: "5550101" })],
  ["027@10", rejection({ reason: "09" })],
  ["027@12", rejection({ suggestedId: "2000002" })],
  ["030@19", add({ begin: "01012027" })],
])("one fault gives %s alone (%#)", (fault, line) => {
  expect(faults(line, { type: "health-home" })).toEqual([fault]);
});

test("a finding says what was sent and what should have been", () => {
  expect(read(fileOf(add(), "", add(CONVERTING, { billingId: HOME_ID }))).findings).toMatchObject([
    {
      record: 2,
      line: 3,
      field: "15-AC",
      value: HOME_ID,
      expected: AGENCY_ID,
      message: expect.stringMatching(/converting agency/),
    },
  ]);
});

test("a value that looks blank, and is not, is named for what it is", () => {
  const [{ code, message }] = read(fileOf(add({ referral: "\u00a0" }))).findings;
  expect([code, message]).toEqual(["017", expect.stringContaining("non-breaking space")]);
});

test("several faults on a line give their codes, and reject one record", () => {
  const report = read(fileOf(add({ gender: "", begin: "01152027" }), add()));
  expect(report.findings.map(({ code }) => code)).toEqual(["015", "011", "030"]);
  expect(report).toMatchObject({ verdict: "partial", counts: { accepted: 1, rejected: 1 } });
});

test.each([
  ["2026-12-01", "2026-12-01", ["030@19"]],
  ["2026-12-02", "2027-01-05", []],
  ["2026-11-30", "2026-12-01", ["030@19"]],
  ["2027-01-05", "2027-01-05", []],
])("a file of %s is processed on %s, which decides whether December can be sent", (asOf, day, expected) => {
  expect(processingDay(asOf)).toBe(day);
  expect(faults(add({ begin: "12012026" }), { asOf })).toEqual(expected);
});

test.each([
  [PLAN, add(IN_PLAN), []],
  [HOME, rejection(), []],
  [PLAN, rejection(), ["005@1"]],
  [PLAN, add(), ["005@36"]],
  [PLAN, add(IN_PLAN, { planId: "" }), ["005@36"]],
  [PLAN, remove({ planId: OTHER_PLAN_ID }), ["005@18"]],
  [HOME, add(IN_PLAN), ["005@36"]],
  [HOME, add(OF_OTHER_HOME), ["005@44"]],
  [
    { ...HOME, identifiers: [...HOME.identifiers, ...PLAN.identifiers] },
    fileOf(add(), add(IN_PLAN), rejection()),
    [],
  ],
])("a partner sends only its own records (%#)", (plan, line, expected) => {
  expect(faults(line, { plan })).toEqual(expected);
});

describe("a line of the wrong length", () => {
  const padding = MENDS.find(({ id }) => id === "padding");
  const HOUSE = add({ address1: "7 x" }).replace("x", "🏠");
  const full = add(CONTACT, { address1: "7 PENA WAY", otherPhone: "5185550102" });

  test.each([
    [add().trimEnd(), add()],
    [add(CONTACT, { gender: "U" }).trimEnd(), add(CONTACT, { gender: "U" })],
    [HOUSE.trimEnd(), HOUSE],
    [add().slice(0, 255), add()],
    [remove().trimEnd(), remove()],
    [rejection().trimEnd(), rejection()],
  ])("is offered padding if it was trimmed (%#)", async (line, padded) => {
    const { findings } = read(fileOf(line));
    expect(findings).toMatchObject([{ code: "025", message: expect.stringMatching(/trimmed.*padded/) }]);
    expect(padding.mends(findings[0])).toBe(true);
    const { fixer } = await opened(program, draftOf("file", utf8(fileOf(line))), { asOf: AS_OF });
    const { file } = await fixer.apply({ kind: "mend", mends: [padding.id] });
    expect(file.bytes).toEqual(utf8(fileOf(padded)));
  });

  test.each([
    [/too wide/, add({ gender: "U" }).replace("ZA", "ZAA")],
    [/too narrow/, full.replace("PENA", "PEN")],
    [/too narrow/, add({ city: "LINNET MESA", address1: "7 PENA WAY" }).replace("PENA", "PEN")],
    [/too narrow/, add().replace("03091971", "3091971").trimEnd()],
    [/too narrow/, remove().slice(0, 30)],
    [/263 bytes/, add(CONTACT).replace("WAY ", "WAY")],
    [/apart from its letter/, add(CONTACT).normalize("NFD")],
    [/tab/, full.replace("WAY    ", "WAY\t")],
    [/rest is spaces/, `${full} `],
    [/rest is spaces/, remove().padEnd(80)],
    [/too wide/, add({ type: "D" })],
    [/length of no record/, ` ${full}`],
  ])("is otherwise explained, and not padded: %s (%#)", (why, line) => {
    const { findings } = read(fileOf(add(), line));
    expect(findings).toMatchObject([{ code: "025", line: 2, message: expect.stringMatching(why) }]);
    expect(padding.mends(findings[0])).toBe(false);
  });

  test("is never padded when it has lost a character from the middle", () => {
    for (const line of [full, add(IN_PLAN), add({ zip: "12901" })]) {
      for (let at = 1; at < line.trimEnd().length - 1; at++) {
        const short = line.slice(0, at) + line.slice(at + 1);
        expect(lengthBeforeTrimming(short), `column ${at + 1}`).toBeUndefined();
      }
    }
  });
});

describe("a whole file", () => {
  test.each([
    ["a heading", "MONTHLY TRACKING FILE"],
    ["a bad type and member", add({ memberId: "?" })],
    ["a trimmed Rejection", rejection().trimEnd()],
    ["two records", add() + add()],
  ])("is recognized, and read on, when its first line is %s", (_, line) => {
    expect(read(fileOf(line, ...CLEAN))).toMatchObject({
      type: "health-home",
      counts: { accepted: 4, rejected: 1 },
      findings: [{ line: 1 }],
    });
  });

  test.each([
    ["ny-no-line-ends", CLEAN.join("")],
    ["ny-no-line-ends", fileOf(add().trimEnd().repeat(500))],
    ["ny-delimited", "Action,Client,Born,Code\nA,ZA10001B,03091971,F\n"],
    ["ny-delimited", '"A";"ZA10001B";"03091971";"F"\n'],
    ["ny-delimited", "R\tZA10001B\t02\t\n"],
    ["file-type-unknown", "ISA*00*          *00*\n"],
    ["file-type-unknown", "000003AZA10001B05012026011            \n"],
  ])("is refused with %s (%#)", (code, text) => {
    expect(read(text)).toMatchObject({ verdict: "rejected", findings: [{ code, severity: "reject-file" }] });
  });

  const lines = [...CLEAN, add(CONTACT, { status: "X" }), add().trimEnd()];
  const text = fileOf(...Array(8).fill(lines).flat());
  const plain = read(text);
  const inChunks = (chunks, listener?) => checkChunks(chunks, { program, asOf: AS_OF, listener }).report;

  test("reads the same however it was saved and wherever it is cut", () => {
    const encodings = [
      utf8,
      latin1,
      ...[utf8, utf16le, utf16be].map((encode) => (each) => encode(`\ufeff${each}`)),
    ];
    const property = fc.property(
      fc.constantFrom(...encodings),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.constantFrom("", "\n", "\n\n \n", "\n\x1a", "\x1a"),
      chunkSizes,
      (encode, lineEnd, ending, sizes) => {
        const saved = encode((text.slice(0, -1) + ending).replaceAll("\n", lineEnd));
        expect(inChunks(split(saved, sizes))).toEqual(plain);
      },
    );
    expect(plain.counts).toMatchObject({ accepted: 32, rejected: 16 });
    fc.assert(property, { ...SEEDED, numRuns: 60 });
  });

  test("gives its listener every record once, whatever the damage", () => {
    const bytes = utf8(fileOf(...lines));
    const damage = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 6 });
    const property = fc.property(damage, (changes) => {
      const damaged = bytes.slice();
      for (const [at, byte] of changes) damaged[at] = byte;
      const [records, notes] = [[], []];
      const listener = { record: (each) => records.push(each), note: (each) => notes.push(each) };
      const { counts, findings } = inChunks([damaged], listener);
      expect(records.map(({ tracked }) => tracked)).toEqual(notes);
      expect(notes).toHaveLength(counts.records);
      expect(notes.flatMap((note) => note.findings)).toEqual(findings.filter(({ record }) => record));
    });
    fc.assert(property, SEEDED);
  });
});

test("a record and its correction have one identity, and other records another", () => {
  const identities = [];
  const file = fileOf(
    add(),
    add({ begin: "05152026", agencyId: "" }),
    add().trimEnd(),
    add({ begin: "06012026" }),
    change(),
  );
  read(file, { listener: { note: ({ identity }) => identities.push(identity) } });
  expect(identities.map((each) => identities.indexOf(each))).toEqual([0, 0, 0, 3, 4]);
});
