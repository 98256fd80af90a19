import { expect, test } from "vitest";
import { SAMPLES, sampleFile } from "../claims/testing/bodies";
import { all, dependent, drop, set } from "../edits/testing/changes";
import { programOf, summary } from "../testing/check";
import {
  BILLING,
  body,
  enveloped,
  group,
  interchange,
  subscriber,
  toText,
  transactionSet,
} from "../testing/files";
import { open } from "./testing/files";

const FILE = enveloped(dependent(body(1)));
const TEXT = toText(FILE);

test.each([
  ["a missing terminator", TEXT.replace("*80535~", "*80535")],
  ["one on a trailer", TEXT.replace("GE*1*1~", "GE*1*1")],
  ["one on the IEA", TEXT.replace(/~\n$/, "\n")],
  ["a space before every terminator", toText(FILE, " ~\n")],
  ["an ISA with no padding", TEXT.replace(/ +\*/g, "*").replaceAll("*000000001", "*1")],
  ["a parent that is none", toText(set("HL*3", 2, "9")(FILE))],
  ["a parent of the top level", toText(set("HL*1", 2, "0")(FILE))],
  [
    "levels that count from 11",
    TEXT.replace("HL*1**", "HL*11**").replace("HL*2*1", "HL*12*11").replace("HL*3*2", "HL*13*12"),
  ],
  ["no trailers but the IEA", toText(all(drop("SE*"), drop("GE*"))(FILE))],
  ["no version in the ST", toText(set("ST*", 3, "")(FILE))],
  ["an ISA of another release", toText(set("ISA", 12, "00401")(FILE))],
  ["a no-break space after a code", TEXT.replace("E119", "E119\u00a0")],
])("a mend puts right %s", async (_, text) => {
  expect((await (await open(text)).mended()).text).toBe(TEXT);
});

test("a 4010 group's ISA loses its repetition separator with its 5010 version", async () => {
  const sound = sampleFile("4010 837P");
  const sent = all(set("ISA", 11, "^"), set("ISA", 12, "00501"))(sound);
  const file = await open(sent, programOf(SAMPLES["4010 837P"].transaction));
  expect((await file.mended()).segments).toEqual(sound);
});

test("repeated control numbers are replaced, in the trailers too", async () => {
  const twice = group([transactionSet(body(1)), transactionSet(body(1))]);
  const { report, segments } = await (await open(interchange([twice, twice]))).mended();
  expect(report.findings).toEqual([]);
  expect(segments.filter((each) => /^[SG]E\*/.test(each)).map((each) => each.split("*")[2])).toEqual(
    "0001 0002 1 0001 0002 2".split(" "),
  );
});

test("a line that another is bundled into keeps it under its new number", async () => {
  const bundled = set("SVD", 6, "1", 2)(body(1));
  const sent = all(set("LX", 1, "10"), set("LX", 1, "20", 2), set("SVD", 6, "10", 2))(bundled);
  expect((await (await open(enveloped(sent))).mended()).segments).toEqual(enveloped(bundled));
});

test("a subscriber who names another billing provider is not given to the nearest", async () => {
  const second = set("HL", 1, "3")(BILLING);
  const file = await open(enveloped([...body(1), ...second, ...subscriber(3)]));
  expect(summary(file.report)).toEqual(["level-parent HL02"]);
  await expect(file.mended()).rejects.toThrow("would take a guess");
});

test("a clinical code keeps its odd character while a name loses its own", async () => {
  const { report } = await (await open(TEXT.replace("E119", "É119").replace("ADA", "ÄDA"))).mended();
  expect(summary(report)).toEqual(["character-invalid HI01-2"]);
});

test("a file that was cut short stays so", async () => {
  const file = await open(TEXT.replace("ADA", "ÄDA").slice(0, -60));
  const mended = await file.after({ kind: "mend", mends: file.editor.mends.map(({ id }) => id) });
  expect(mended.text).toBe(TEXT.slice(0, -60));
  await expect(
    mended.after({ kind: "set", scope: { at: mended.report.findings[0] }, values: {} }),
  ).rejects.toThrow("cannot be added");
});
