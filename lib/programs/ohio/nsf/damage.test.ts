import { describe, expect, test } from "vitest";
import { changed, checkNsf, claim, FILE, fileOf, fileWith, without } from "./testing/files";

const swapped = (line, file = FILE) => file.toSpliced(line - 1, 2, file[line], file[line - 1]);
const repeated = (line, file = FILE) => file.toSpliced(line, 0, file[line - 1]);
const retyped = (line, type) => FILE.with(line - 1, type + FILE[line - 1].slice(3));

/** The same file, from a sender who leaves the trailers out of a batch's count and adds the AA0 to the file's. */
function otherwiseCounted(file) {
  let [inBatch, inFile] = [0, 1];
  return file.map((record, at) => {
    const counting = (count) => changed(at + 1, "records", String(count).padStart(7, "0"), file)[at];
    if (record.startsWith("BA0")) inBatch = 0;
    if (record.startsWith("YA0")) return counting(inBatch);
    if (record.startsWith("ZA0")) return counting(inFile);
    if (/^[B-H]/.test(record)) [inBatch, inFile] = [inBatch + 1, inFile + 1];
    return record;
  });
}

function outcomeOf(file) {
  const { counts, findings } = checkNsf(file);
  const faults = findings.filter(({ code }) => code !== "oh-nsf-other-counting");
  return {
    claims: counts.records,
    rejected: counts.rejected,
    levels: faults.map(({ severity }) => severity),
  };
}

const ONE_BATCH = fileOf([...claim("P1"), ...claim("P2"), ...claim("P3")]);

describe.each([
  ["two batches", FILE],
  ["one batch", ONE_BATCH],
  ["two batches that are counted the other way", otherwiseCounted(FILE)],
  ["one batch that is counted the other way", otherwiseCounted(ONE_BATCH)],
])("in a file of %s", (_, file) => {
  test.each([
    ["lost", without, [9, 10, 11, 12, 13, 14]],
    ["repeated", repeated, [9, 10, 11, 12, 13, 14]],
    ["swapped with the next", swapped, [9, 10, 11, 12, 13]],
  ])("any record of a claim that is %s rejects that claim alone, with one finding", (_, damage, lines) => {
    for (const line of lines)
      expect(outcomeOf(damage(line, file)), `line ${line}`).toEqual({
        claims: 3,
        rejected: 1,
        levels: ["reject-record"],
      });
  });
});

test("a service line after its claim's trailer is out of sequence, and is no claim of its own", () => {
  const { findings, counts } = checkNsf(swapped(12, fileWith(claim("P2", "CA0 DA0 EA0 FA0"))));
  expect(findings).toMatchObject([{ code: "oh-nsf-fa0", record: 2 }]);
  expect(counts).toMatchObject({ records: 3, rejected: 1 });
});

test("a patient's second claim that has lost its CA0 leaves the first alone", () => {
  expect(outcomeOf(without(9, fileWith(claim("P1"))))).toMatchObject({ claims: 3, rejected: 1 });
});

test.each([3, 8, 14])("a BA0 that comes late, on line %i, rejects its batch alone", (line) => {
  const file = without(2).toSpliced(line - 1, 0, FILE[1]);
  expect(outcomeOf(file)).toEqual({ claims: 3, rejected: 2, levels: ["reject-batch"] });
});

test("a ZA0 that comes early has one finding", () => {
  expect(outcomeOf(swapped(23)).levels).toEqual(["reject-file"]);
});

describe("on a tape", () => {
  const essence = (file) => checkNsf(file).findings.map(({ code, segment }) => `${segment} ${code}`);

  test.each(["fb0", "#?!", "123"])("a record of type %s reads as it does on a line of its own", (type) => {
    for (let line = 2; line < FILE.length; line++)
      expect(essence(retyped(line, type).join(""))).toEqual(essence(retyped(line, type)));
  });

  test.each([1, 3, 5, 6, 22])("a record that is short by %i stops the reading there", (lost) => {
    const file = fileWith(claim("PT75"));
    expect(essence(file.with(8, file[8].slice(0, -lost)).join(""))).toEqual(["10 oh-nsf-record-length"]);
  });
});
