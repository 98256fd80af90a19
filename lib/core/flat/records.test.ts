import fc from "fast-check";
import { expect, test } from "vitest";
import { chunkSizes, SEEDED, split } from "../testing/bytes";
import { SparseLayout } from "./positions";
import { FixedRecordSplitter } from "./records";

const LAYOUT = new SparseLayout({ id: "A", name: "A record", sign: { column: 1, is: ["A"] } }, 6, {
  count: ["Count", 4, 5, "number"],
  type: ["Type", 1, 1],
});
const FORMAT = { format: "records", length: 6, layouts: [LAYOUT.outline] };

function read(pieces, from) {
  const records = [];
  const splitter = new FixedRecordSplitter(
    FORMAT,
    ({ row, number, column, text }) => records.push(`${row} ${number}:${column} ${text}`),
    from,
  );
  const resumptions = pieces.map((piece) => splitter.push(piece));
  splitter.finish();
  return { records, resumptions };
}

test.each([
  ["lines", "A11111\r\n\r\nA2\rB33333\x1a", ["1 1:1 A11111", "2 3:1 A2", "3 4:1 B33333"]],
  [
    "a tape, and what fills its last block",
    "A11111B22222A3\0\0\0\0\0\0\0\0\0\0\0\0",
    ["1 1:1 A11111", "2 1:7 B22222", "3 1:13 A3"],
  ],
  ["a tape whose last record is trimmed", "A11111A2", ["1 1:1 A11111", "2 1:7 A2"]],
  ["a line that overruns", "A111119\nA22222  \n", ["1 1:1 A111119", "2 2:1 A22222"]],
  ["a character of two units", "A😀1111A22222", ["1 1:1 A\ufffd1111", "2 1:7 A22222"]],
])("reads %s", (_, text, expected) => expect(read([text]).records).toEqual(expected));

test("chunks change nothing, and reading can begin again wherever it says", () => {
  const texts = fc.array(fc.constantFrom("A11111", "A", "B", " ", "\0", "\r", "\n", "\r\n"), {
    maxLength: 60,
    size: "max",
  });
  fc.assert(
    fc.property(texts, chunkSizes, (parts, sizes) => {
      const pieces = split(parts.join(""), sizes);
      const { records, resumptions } = read(pieces);
      expect(records).toEqual(read([parts.join("")]).records);
      resumptions.forEach((from, at) => {
        if (from)
          expect(read([pieces.slice(at).join("").slice(from.skip)], from).records).toEqual(
            records.slice(from.row - 1),
          );
      });
    }),
    SEEDED,
  );
});

test("a layout names its gaps, writes in any order, and places a field on a tape", () => {
  expect(LAYOUT.outline.fields).toEqual([
    ["Type", 1],
    ["Not read", 2],
    ["Count", 2],
    ["Not read", 1],
  ]);
  const text = LAYOUT.write({ count: 7, type: "A" });
  expect(text).toBe("A  07 ");
  expect(LAYOUT.fields.count.place({ text, number: 1, row: 3, column: 13 })).toMatchObject({
    line: 1,
    column: 16,
    segment: 3,
    field: "A:4-5",
    value: "07",
  });
});
