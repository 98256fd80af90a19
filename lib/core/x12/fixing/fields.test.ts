import { expect, test } from "vitest";
import { ENROLLMENT_5010 } from "../guides/834";
import { programOf } from "../testing/check";
import { body, enveloped, insertAfter, replace, toText, withElement } from "../testing/files";
import { open } from "./testing/files";

const SEPARATORS = { element: "*", component: ":", repetition: "^", terminator: "~" };
const FILE = enveloped(body(1));
const { editor } = await open(FILE);

const rowOf = (text) => ({ row: 1, line: 1, column: 1, text: `${text}~`, separators: SEPARATORS });
const fieldsOf = (text, loop) => editor.fieldsOf(rowOf(text), { line: 1, column: 1, loop });
const field = (text, reference, loop) => fieldsOf(text, loop).find((each) => each.reference === reference);
const set = (text, reference, value) => editor.set(rowOf(text), { line: 1, column: 1 }, reference, value);

test("fields have the names, widths, codes and kinds of their loop, sent or not", () => {
  expect(field("N3*4 WEIR LN", "N302", "2010BA")).toMatchObject({
    name: "Subscriber second address line",
    value: "",
    width: 55,
  });
  expect(field("N3*4 WEIR LN", "N301").name).toBe("Street address");
  expect(field("DTP*573*D8*20261020", "DTP03", "2430").kind).toBe("date");
  expect(field("DMG*D8*19800102*X", "DMG03", "2010BA").choices.map(({ value }) => value)).toEqual([
    "F",
    "M",
    "U",
  ]);
  expect(["SV101-2", "SV102"].map((each) => field("SV1*HC:99213*10", each).kind)).toEqual([
    "clinical",
    "amount",
  ]);
  expect(field("N3*A*B*C", "N303", "2010BA").value).toBe("C");
});

test.each([
  ["SV1*HC:99213:25*10", "SV101-3", "", "SV1*HC:99213*10"],
  ["SV1*HC:99213*10", "SV101-4", "59", "SV1*HC:99213::59*10"],
  ["SV1*HC:99213*10", "SV102", "$1,250.50", "SV1*HC:99213*1250.5"],
  ["NM1*IL*1*FENN*ODA****MI", "NM108", "", "NM1*IL*1*FENN*ODA"],
  ["DMG*D8*19800102", "DMG03", " f ", "DMG*D8*19800102*F"],
  ["DMG*D8*1", "DMG02", "1/2/1980", "DMG*D8*19800102"],
  ["DTP*472*RD8*1", "DTP03", "2026-10-01 to 10/02/2026", "DTP*472*RD8*20261001-20261002"],
  ["DTP*472*RD8*1", "DTP03", "20261001-20261002", "DTP*472*RD8*20261001-20261002"],
  [FILE[0], "ISA06", "P2", FILE[0].replace("PLAN01", "P2    ")],
  [FILE[0], "ISA13", "42", FILE[0].replace("000000001", "000000042")],
])("%s takes %s as %j", (text, reference, value, written) => {
  expect(set(text, reference, value)).toBe(`${written}~`);
});

test.each([
  ...[..."*:^~"].map((mark) => ["N3*A", "N301", `A${mark}B`, "uses as a separator"]),
  ["N3*A", "N301", "A\nB", "line break"],
  ["N3*A", "N301", "PEÑA", 'cannot hold "Ñ"'],
  ["N3*A", "N301", "A".repeat(56), "holds 55 characters, and this has 56"],
  ["DMG*D8*1", "DMG02", "2/30/1980", "real date"],
  ["SV1*HC:99213*10", "SV102", "1,25", "must be an amount"],
  [FILE[0], "ISA10", "9", "must have 4 characters"],
  [FILE[0], "ISA16", ">", "cannot be changed"],
])("%s refuses %s as %j", (text, reference, value, why) => {
  expect(() => set(text, reference, value)).toThrow(why);
});

test("an element that repeats is one field, and may hold its separators", async () => {
  const enrolling = (await open(FILE.slice(0, 1), programOf(ENROLLMENT_5010))).editor;
  const place = { line: 1, column: 1, loop: "2100A" };
  expect(enrolling.set(rowOf("DMG*D8*19800102*F"), place, "DMG05", "A^:RET:2054-5")).toBe(
    "DMG*D8*19800102*F**A^:RET:2054-5~",
  );
});

test("changing an amount changes nothing else, not even a wrong count", async () => {
  const sent = withElement(FILE, "SE*", 1, "9");
  const file = await open(withElement(sent, "CLM", 2, "160"));
  const at = file.report.findings.find(({ code }) => code === "claim-total");
  expect((await file.after({ kind: "set", scope: { at }, values: { CLM02: "150.3" } })).segments).toEqual(
    sent,
  );
});

test.each([
  ["DTP*472", { DTP02: "D8", DTP03: "10/01/2026" }],
  ["REF*EI", { REF01: "EI", REF02: "970000001" }],
  ["NM1*40", { NM103: "STATE MEDICAID", NM109: "STATE01" }],
])("a missing %s is added with its certain codes, and counted", async (start, values) => {
  const file = await open(enveloped(replace(body(1), start, [])));
  const fixed = await file.after({ kind: "set", scope: { at: file.report.findings[0] }, values });
  expect(fixed.segments).toEqual(FILE);
});

test("a removed segment is no longer counted", async () => {
  const file = await open(enveloped(insertAfter(body(1), "HI*", "ZZZ*1")));
  expect((await file.after({ kind: "remove", scope: { at: file.report.findings[0] } })).text).toBe(
    toText(FILE),
  );
});
