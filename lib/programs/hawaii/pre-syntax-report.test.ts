import { expect, test } from "vitest";
import { PRE_SYNTAX_KIND, preSyntaxReport } from "./pre-syntax-report";
import { checkLines, encounter, linesOf, sound } from "./testing/files";

async function all<Item>(items: AsyncIterable<Item>) {
  const list: Item[] = [];
  for await (const item of items) list.push(item);
  return list;
}

async function reportOn(lines: string[], fileName = "RW20261216.ENC") {
  const { verdict, notes } = checkLines(lines, { fileName });
  const { name, text } = await preSyntaxReport({
    fileName,
    verdict,
    clock: { day: "2026-12-15", time: "0900" },
    controlNumber: () => 1,
    async *notes() {
      yield* JSON.parse(JSON.stringify(notes));
    },
  });
  const pieces = await all(text);
  const statements = await all(PRE_SYNTAX_KIND.explain(ReadableStream.from(pieces)));
  return { name, lines: pieces.join("").split("\r\n").slice(0, -1), statements };
}

const FAILING = encounter("M", { recordId: "É9" }, {}, { from: "20261131" });

test("a file in which nothing failed has a report with no errors, even if encounters pend", async () => {
  expect(await reportOn(linesOf([encounter("M", { sex: "X" })]), "sent.txt")).toEqual({
    name: "RE20261216.641",
    lines: ["REEFWD20261215EN", "ZZZZZZ20261215000002"],
    statements: [{ tone: "good", subject: "The file", text: "Every encounter passed pre-syntax." }],
  });
});

test("an encounter that failed is named with its detail, in ASCII", async () => {
  const { name, lines, statements } = await reportOn(linesOf([...sound(9), FAILING]));
  const why = "The begin date is 20261131, not a date as CCYYMMDD.";
  expect(name).toBe("RW20261216.641");
  expect(lines.slice(1)).toEqual([
    `ZZ${"?9".padEnd(20)}00002    NOT PROCESSED: ${why}`.padEnd(131),
    "ZZZZZZ20261215000003",
  ]);
  expect(statements).toEqual([
    { tone: "bad", subject: "Encounter ?9, detail 2", text: `Not processed. ${why}` },
  ]);
});

test("why the whole file failed is on the second to last line, wherever the fault was", async () => {
  const file = linesOf([...sound(9), FAILING]);
  const { lines, statements } = await reportOn(file.with(0, file[0].replace("EN", "XX")));
  expect(lines).toHaveLength(4);
  expect(lines.at(-2).slice(31).trim()).toBe("FILE REJECTED: The file type code is XX, not EN.");
  expect(statements.at(-1)).toMatchObject({
    subject: "The file",
    text: expect.stringMatching(/^The whole file/),
  });
});
