import { expect, test } from "vitest";
import { sampleFor } from "./sample";
import { UsageError } from "./usage-error";

const ARIZONA = "--program arizona --type 837p";

async function sample(line: string): Promise<string> {
  return [...(await sampleFor(line.split(" ")))].join("");
}

test("the default is 25 production records from seed 1", async () => {
  const text = await sample(`${ARIZONA} --as-of 2026-12-15`);
  expect(text.match(/^CLM\*/gm)).toHaveLength(25);
  expect(text).toMatch(/^ISA.*\*261215\*.*\*1\*P\*:~\n/);
  expect(await sample(`${ARIZONA} --as-of 2026-12-15 --seed 1`)).toBe(text);
});

test("a test file with no records is an interchange with no group", async () => {
  expect(await sample(`${ARIZONA} --records 0 --test`)).toMatch(/^ISA.*\*T\*:~\nIEA\*0\*\d{9}~\n$/);
});

test.each([
  ["--type 837p", /Give a program and a type/],
  ["--program arizona", /Give a program and a type/],
  ["--program atlantis --type 837p", /--program takes/],
  ["--program arizona --type constructor", /no sample of type "constructor"\. It has: 837p/],
  [`${ARIZONA} --records 3 --pends 2 --rejects 2`, /add up to 4, but --records is 3/],
  ["--program hipaa --type 276 --pends 1", /cannot pend/],
  ["--program ohio --type 837i --records 5000000", /has only [\d,]+ different claims/],
  ["--program arizona --type 276", /It has: 837p, 837i, 837d, ncpdp\./],
  [`${ARIZONA} --records 1.5`, /--records takes a whole number/],
  [`${ARIZONA} --as-of 2026-02-30`, /--as-of takes a date/],
  [`${ARIZONA} --as-of 2014-01-01`, /2016-05-01 or later/],
])("%s is a wrong call", async (line, message) => {
  await expect(sample(line)).rejects.toThrow(UsageError);
  await expect(sample(line)).rejects.toThrow(message);
});
