import { expect, test } from "vitest";
import { utf8 } from "../testing/bytes";
import { bytesSource } from "./source";
import { readWorksheet } from "./worksheet";

test("a true or false cell reads the same in each spelling that the format allows", async () => {
  const cells = ["0", "1", "false", "true", " 0 "].map((value) => `<c t="b"><v>${value}</v></c>`);
  const { size, read } = bytesSource(utf8(`<worksheet><row>${cells.join("")}</row></worksheet>`));
  const shared = { strings: [], formats: [], from1904: false };
  const rows = [];
  for await (const some of readWorksheet({ name: "", size, open: read }, shared)) rows.push(...some);
  expect(rows).toEqual([{ line: 1, cells: ["FALSE", "TRUE", "FALSE", "TRUE", "FALSE"] }]);
});
