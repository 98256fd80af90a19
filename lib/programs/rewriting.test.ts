import fc from "fast-check";
import { expect, test } from "vitest";
import { checkFile } from "@/lib/core/check";
import { allRows, rewrite } from "@/lib/core/fixing/rewrite";
import { mapRows } from "@/lib/core/fixing/rows";
import { draftOf, saveDraft } from "@/lib/core/fixing/testing/drafts";
import { latin1, SEEDED, utf16be, utf16le, utf8, wrap } from "@/lib/core/testing/bytes";
import { loadDemo, loadProgram } from ".";

const context = { asOf: "2026-12-15" };
const FORMATS = [
  ["arizona", "837p", true],
  ["arizona", "ncpdp", true],
  ["hawaii", "hawaii-encounter", false],
  ["ohio", "nsf", false],
  ["ohio", "pcp", true],
];
const ENCODINGS = [
  (text) => utf8(text.replaceAll("Q", "é").replaceAll("W", "😀")),
  (text) => utf8(`\ufeff${text}`),
  (text) => latin1(text.replaceAll("W", "é")),
  (text) => utf16le(`\ufeff${text.replaceAll("W", "😀")}`),
  utf16be,
];

test.each(FORMATS)("a rewrite of %s %s changes only the row that it is asked to", async (id, type, wraps) => {
  const program = await loadProgram(id);
  const options = { records: 6, pends: 0, rejects: 0, seed: 1, mode: "production", ...context };
  const sample = [...(await loadDemo(id)).samples[type](options)].join("");
  const saving = fc.record({
    encoded: fc.constantFrom(...ENCODINGS),
    lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
    wrapped: fc.constantFrom(false, wraps),
    ending: fc.constantFrom("", "\n", "\r\n\r\n\x1a"),
    chunk: fc.integer({ min: 7, max: 3000 }),
    chosen: fc.integer({ min: 2, max: 5 }),
  });
  await fc.assert(
    fc.asyncProperty(saving, async ({ encoded, lineEnd, wrapped, ending, chunk, chosen }) => {
      const lines = sample.split(/\r?\n/).filter(Boolean);
      const text = wrapped ? wrap(lines.join(""), 80, lineEnd) : lines.join(lineEnd);
      const draft = draftOf("file", encoded(text + ending), chunk);
      const { index } = await checkFile(program, draft.open(0), { ...context, type });
      const through = (textOf) =>
        saveDraft(
          "file",
          rewrite(draft, { index, context }, (out) => mapRows(out, textOf)),
        );
      expect(Buffer.compare((await through((row) => row.text)).bytes, draft.bytes)).toBe(0);

      const textOf = (row) => (row.row === chosen ? row.text.replace(/\d(?=\D*$)/, "Z") : row.text);
      const before = await allRows(draft, index);
      const after = await allRows(await through(textOf), index);
      expect(after.map((row) => row.text)).toEqual(before.map(textOf));
      const others = (rows) => rows.toSpliced(chosen - 1, 1).map(({ sent }) => `${sent.bytes} ${sent.gap}`);
      expect(others(after)).toEqual(others(before));
    }),
    { ...SEEDED, numRuns: 30 },
  );
});
