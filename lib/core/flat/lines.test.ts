import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../limits";
import { SEEDED } from "../testing/bytes";
import { LineSplitter } from "./lines";

function linesOf(pieces, from?) {
  const lines = [];
  const splitter = new LineSplitter((line) => lines.push(line), from);
  const resumptions = pieces.map((piece) => splitter.push(piece));
  return { lines, count: splitter.finish(), resumptions };
}

const numbered = (text) => linesOf([text]).lines.map(({ number, text }) => `${number} ${text}`);

test.each([
  ["LF", "ab\ncd\n"],
  ["CRLF", "ab\r\ncd\r\n"],
  ["CR", "ab\rcd\r"],
  ["no last line end", "ab\ncd"],
  ["a closing Ctrl-Z", "ab\ncd\n\x1a"],
  ["a Ctrl-Z in place of the last line end", "ab\ncd\x1a"],
])("%s reads like a clean file", (_, text) => {
  expect(numbered(text)).toEqual(["1 ab", "2 cd"]);
});

test("blank lines are counted and passed over, and spaces around text are kept", () => {
  expect(numbered("\n \t\r\n ab \n\r\rcd")).toEqual(["3  ab ", "6 cd"]);
});

test("a character beyond the basic plane takes one column", () => {
  expect(linesOf(["a😀b"]).lines).toEqual([{ number: 1, text: "a\ufffdb", length: 3 }]);
});

test("a line past the limit is cut, and its length is still exact", () => {
  const piece = "x".repeat(LIMITS.lineLength - 1);
  const { lines } = linesOf([piece, piece, `${piece}\nnext`]);
  expect(lines.map(({ text, length }) => [text.length, length])).toEqual([
    [LIMITS.lineLength, piece.length * 3],
    [4, 4],
  ]);
});

const pieces = fc.array(fc.string({ unit: fc.constantFrom("a", "b", " ", "\r", "\n", "😀"), maxLength: 8 }));

test("where the text is cut changes nothing", () => {
  fc.assert(
    fc.property(pieces, (pieces) => {
      const [cut, whole] = [linesOf(pieces), linesOf([pieces.join("")])];
      expect([cut.lines, cut.count]).toEqual([whole.lines, whole.count]);
    }),
    SEEDED,
  );
});

test("reading from a resumption gives the same lines from there on", () => {
  fc.assert(
    fc.property(pieces, (pieces) => {
      const { lines, resumptions } = linesOf(pieces);
      resumptions.forEach((from, index) => {
        if (!from) return;
        const rest = pieces.slice(index).join("").slice(from.skip);
        expect(linesOf([rest], from).lines).toEqual(lines.filter(({ number }) => number >= from.row));
      });
    }),
    SEEDED,
  );
});
