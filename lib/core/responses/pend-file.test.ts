import fc from "fast-check";
import { expect, test } from "vitest";
import type { Finding } from "../edits/finding";
import { headingRow, readRows, textCell } from "../values/csv";
import { explain, stream, written } from "../x12/acks/testing/responses";
import { PEND_FILE_KIND, pendFile } from "./pend-file";

const UNITS = {
  code: "Z295",
  severity: "pend",
  pointer: "/lines/1/units",
  field: "SV104",
  fieldName: "Line units",
  value: "016",
  expected: "15",
  message: 'The limit, "therapy", is used up.',
  fix: "Void it.",
} as Finding;
const PEND = {
  crn: "100000000001",
  claimId: "=C1",
  memberId: "A1",
  since: "2026-11-02",
  fileName: "mayo, año.x12",
  findings: [UNITS],
};

const rowsOf = (...pends) => written(pendFile("claims"), pends).split("\r\n").slice(0, -1);

test("a pend has a row for each edit that pends it, in text that a spreadsheet leaves alone", () => {
  const member = {
    code: "member-unknown",
    severity: "pend",
    pointer: "/member/id",
    message: "Unknown.",
    fix: "Mend it.",
  };
  expect(rowsOf({ ...PEND, findings: [member, { ...UNITS, severity: "warning" }, UNITS] })).toEqual([
    "\ufeffCRN,Line,Claim ID,Member ID,Edit,Field,Field name,Value,Expected,Message,How to fix,Pended since,File",
    `"'100000000001",,"'=C1","A1","member-unknown",,,,,"Unknown.","Mend it.",2026-11-02,"mayo, año.x12"`,
    `"'100000000001",2,"'=C1","A1","Z295","SV104","Line units","'016","15","The limit, ""therapy"", is used up.","Void it.",2026-11-02,"mayo, año.x12"`,
  ]);
});

test("a pend with no finding is listed all the same", () => {
  expect(rowsOf({ ...PEND, findings: [] })[1]).toMatch(/^"'100000000001",,"'=C1","A1",{8}2026/);
});

test("it reads in words, with the count of encounters and the oldest day", async () => {
  const older = { ...PEND, crn: "100000000002", since: "2026-10-01", findings: [UNITS, UNITS] };
  const [overall, first] = await explain(PEND_FILE_KIND, written(pendFile("claims"), [PEND, older]));
  expect(overall.text).toBe("2 encounters pended, the oldest since 2026-10-01.");
  expect(first).toEqual({
    tone: "waiting",
    subject: "Claim =C1, line 2",
    text: 'The limit, "therapy", is used up. Void it. Pended since 2026-11-02.',
    codes: "Z295",
    crn: "100000000001",
  });
});

test("with no pends it has its headings, and says so", async () => {
  expect(rowsOf()).toHaveLength(1);
  expect(await explain(PEND_FILE_KIND, written(pendFile("claims"), []))).toMatchObject([{ tone: "good" }]);
});

test("any text comes back from its cell, wherever the pieces break", async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'=+-@",0 1eé\n\r\t') });
  await fc.assert(
    fc.asyncProperty(fc.array(cell), fc.integer({ min: 1, max: 20 }), async (cells, size) => {
      const text =
        headingRow(["At", "Text"]) + cells.map((each, at) => `${at},${textCell(each)}\r\n`).join("");
      expect(text).not.toMatch(/^\d+,"\s*[=+\-@]/m);
      const read = [];
      for await (const row of readRows(stream(text.match(new RegExp(`[^]{1,${size}}`, "g")))))
        read.push(row.Text);
      expect(read).toEqual(cells.map((each) => each.replace(/[\n\r\t]/g, " ")));
    }),
    { seed: 1 },
  );
});
