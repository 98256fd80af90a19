import ExcelJS from "exceljs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { writeFormTemplate } from "@/lib/core/sheet-forms/template";
import { AS_OF, check, csvOf, tableOf, workbookOf } from "@/lib/core/sheet-forms/testing/convert";
import { loadDemo } from ".";
import { made, PROGRAMS, recordOf, saved, table, TYPES, VALID } from "./testing/forms";

const SEEDED = { seed: 6, numRuns: 40 };

describe.each(Object.keys(VALID))("%s", (id) => {
  const { program, type, form } = TYPES[id];

  test("is written the same from a CSV file and a workbook, and passes its check", async () => {
    for (const file of [csvOf(table(id)), await workbookOf(table(id))]) {
      expect(await made(id, file)).toMatchObject({ type: { id }, text: recordOf(id), notices: [] });
    }
    expect(await check(program, recordOf(id))).toMatchObject({ type: id, verdict: "accepted", findings: [] });
  });

  test.each(["csv", "xlsx"])(
    "has a %s template whose examples pass for a plan, and are pointed out",
    async (format) => {
      for (const plan of (await loadDemo(program.id)).plans) {
        const { text, notices } = await made(id, await writeFormTemplate(type, format, plan), { plan });
        expect(notices).toEqual([expect.stringMatching(/examples are still in row 2 and 1 other/)]);
        const fileName = form.fileName({ asOf: AS_OF, plan, taken: [] });
        const report = await check(program, text, { plan, fileName });
        expect(report).toMatchObject({ type: id, counts: { accepted: 2 }, findings: [] });
      }
    },
  );

  test("is refused as a spreadsheet outside the browser, with the way there", async () => {
    for (const file of [
      csvOf(table(id)),
      csvOf(table(id), { delimiter: "|" }),
      await workbookOf(table(id)),
    ]) {
      for (const options of [{}, { type: id }]) {
        const { verdict, findings } = await check(program, file, options);
        expect(verdict).toBe("rejected");
        expect(findings).toMatchObject([
          { message: expect.stringMatching(/spreadsheet|workbook/), fix: expect.stringContaining("browser") },
        ]);
      }
    }
  });

  test("in any order of columns, delimiter, encoding and chunks, is the same", async () => {
    const width = table(id)[0].length;
    const way = fc.record({
      order: fc.shuffledSubarray([...Array(width).keys()], { minLength: width }),
      delimiter: fc.constantFrom(",", ";", "\t", "|"),
      newline: fc.constantFrom("\n", "\r\n", "\r"),
      quotes: fc.boolean(),
      title: fc.constantFrom([], [["Members"], []]),
      encoding: fc.constantFrom("utf8", "utf16le", "latin1"),
      chunk: fc.integer({ min: 20, max: 400 }),
    });
    const property = fc.asyncProperty(way, async ({ order, title, encoding, chunk, ...options }) => {
      const text = csvOf([...title, ...table(id, {}, {}).map((row) => order.map((at) => row[at]))], options);
      const bytes = Buffer.from(encoding === "utf16le" ? `\ufeff${text}` : text, encoding);
      async function* read() {
        for (let at = 0; at < bytes.length; at += chunk) yield bytes.subarray(at, at + chunk);
      }
      expect((await made(id, { size: bytes.length, read })).text).toBe(recordOf(id).repeat(2));
    });
    await fc.assert(property, { ...SEEDED, numRuns: 15 });
  });

  test("with anything at all in one cell, is one well-formed record or names that cell", async () => {
    const keys = Object.keys(form.columns);
    const text = fc.string({ unit: fc.constantFrom(..."0179AZé😀 |~,/.\n\t"), maxLength: 45 });
    const property = fc.asyncProperty(fc.constantFrom(...keys), text, async (key, value) => {
      const result = await made(id, csvOf(table(id, { [key]: value })), { dateOrder: "mdy" });
      if (result.outcome !== "converted") {
        const column = expect.stringContaining(form.columns[key].heading);
        return void expect(result.problems).toMatchObject([{ row: 2, column }]);
      }
      const { counts, findings } = await check(program, result.text, { type: id });
      expect(counts.records).toBe(1);
      expect(findings.filter(({ code }) => ["025", "01", "36", "40", "68"].includes(code))).toEqual([]);
    });
    await fc.assert(property, SEEDED);
  });
});

test("a template's columns are text however far down, and its second sheet explains them and their codes", async () => {
  const book = await new ExcelJS.Workbook().xlsx.load(await writeFormTemplate(TYPES.screening.type, "xlsx"));
  const [list, guide] = book.worksheets;
  expect(list.columns.map(({ numFmt }) => numFmt)).toEqual(Array(17).fill("@"));
  expect(guide.getColumn(1).values).toContain("3. Medicaid recipient ID");
  expect(guide.getColumn(3).values).toContain("07 = Diabetes");
});

test.each([
  ["health-home", { type: "change", gender: "Female", status: "enrollment", converting: "No" }],
  ["health-home", { birthDate: new Date("1970-02-03"), begin: "September 1, 2025", end: "30-Nov-2025" }],
  ["health-home", { birthDate: "2/3/1970", begin: "09/01/2025", end: "11/30/2025" }],
  ["health-home", { birthDate: "03.02.1970", begin: "01.09.2025", end: "30.11.2025" }],
  ["health-home", { birthDate: "02031970", begin: "09012025", end: "11302025" }],
  ["health-home", { phone: "(518) 555-0101", healthHomeId: "'00123456", agencyId: '="07654321"' }],
  ["health-home", { phone: 5185550101, memberId: { formula: 'UPPER("qx10203b")', result: "QX10203B" } }],
  ...[
    "09/2025",
    "9/2025",
    "202509",
    "092025",
    "Sep-2025",
    "September 2025",
    "2025-09-01",
    new Date("2025-09-01"),
  ].map((month) => ["pcp", { month }]),
  ["pcp", { status: 2, payment: "Full capitation" }],
  ["screening", { screeningCompleted: true, screenedBy: 2, screeningConditions: "07; 16" }],
  ["screening", { screeningConditions: "07,\n16", screeningReason: "N/A" }],
])("%s reads %j as what it means", async (id, change) => {
  expect(await made(id, await saved(id, change))).toMatchObject({ text: recordOf(id) });
});

test.each([
  ["health-home", { healthHomeId: "123456" }, "I", /6 digits, not 8, so it may have lost leading zeros/],
  ["health-home", { agencyId: 7654321 }, "J", /7 digits, not 8.*leading zeros/],
  ["health-home", { endReason: 8 }, "N", /1 digit, not 2.*leading zeros/],
  ["health-home", { zip: "6390" }, "Y", /4 digits, not 5 or 9.*leading zeros/],
  ["health-home", { birthDate: "2031970" }, "C", /lost its leading zero/],
  ["health-home", { birthDate: "2/13/70" }, "C", /two-digit year/],
  ["health-home", { end: "12/31/9999" }, "F", /leave the cell empty/],
  ["health-home", { begin: "45901" }, "E", /count of days/],
  ["health-home", { billingId: "001234567" }, "O", /9 digits, not 8\.$/],
  ["health-home", { phone: "5.18556E+09" }, "Z", /rounded/],
  ["health-home", { memberId: "QX10203BB" }, "B", /9 characters, and the field holds 8/],
  ["health-home", { address1: "x".repeat(41) }, "U", /41 characters, and the field holds 40/],
  ["health-home", { address1: "5 Peña Way\nRear" }, "U", /line break/],
  ["health-home", { address1: "🏠 5" }, "U", /cannot carry/],
  ["health-home", { address2: new Date("2026-01-02") }, "V", /made a date/],
  ["health-home", { type: "X" }, "A", /not A, C, D or R/],
  ["health-home", { type: "" }, "A", /is empty/],
  ["health-home", { gender: { error: "#REF!" } }, "D", /error #REF!/],
  ["health-home", { city: "#N/A" }, "W", /error #N\/A/],
  ["health-home", { gender: { formula: "Z9" } }, "D", /no result/],
  ["pcp", { memberId: "1.23457E+11" }, "C", /rounded/],
  ["pcp", { memberId: "1234567890" }, "C", /10 digits, not 12/],
  ["pcp", { providerId: "1,234,567" }, "E", /quantity/],
  ["pcp", { month: "Sep-25" }, "A", /two-digit year/],
  ["pcp", { month: new Date("2026-09-25") }, "A", /a day, not a month/],
  ["pcp", { month: 9.2025 }, "A", /for the number/],
  ["pcp", { month: "13/2025" }, "A", /not a month/],
  ["pcp", { status: "-1" }, "D", /not 0, 1 or 2/],
  ["screening", { memberId: 1234567890 }, "C", /10 digits, not 12.*leading zeros/],
  ["screening", { trackingId: 1234567890123456 }, "A", /rounded/],
  ["screening", { screeningConditions: 7.16 }, "J", /list of codes for the number 7.16/],
  ["screening", { screeningConditions: 716 }, "J", /list of codes for the number 716/],
  ["screening", { screeningConditions: "24,3" }, "J", /taken for a number/],
  ["screening", { screeningConditions: new Date("2026-07-16") }, "J", /made a date/],
  ["screening", { screeningDescription: "left|right" }, "K", /holds a \|/],
  ["case-management", { description: "~2 years" }, "I", /holds a ~/],
  ["case-management", { id: "44,A" }, "F", /holds a comma/],
  ["case-management", { condition: "7" }, "H", /leading zeros/],
])("%s names the row and column of %j", async (id, change, letter, message) => {
  const [key] = Object.keys(change);
  expect(await made(id, await saved(id, change))).toMatchObject({
    outcome: "stopped",
    problems: [
      {
        row: 2,
        column: `${letter} (${TYPES[id].form.columns[key].heading})`,
        message: expect.stringMatching(message),
      },
    ],
  });
});

test.each([
  [{ trackingId: 123901 }, /Case tracking ID is stored as numbers.*row 2/],
  [{ trackingId: "1234567890123450" }, /only zeros after its 15th digit, first on row 2/],
])("an ID of no fixed length is pointed out where it may be spoilt: %j", async (change, notice) => {
  expect((await made("screening", await saved("screening", change))).notices).toEqual([
    expect.stringMatching(notice),
  ]);
});

test("New York's Delete and Rejection take their own layouts, and say what they leave out", async () => {
  const { memberId, begin, healthHomeId, agencyId, converting } = VALID["health-home"][0];
  const rows = [
    { type: "D", memberId, begin, healthHomeId, agencyId, converting, end: "2025-11-30" },
    { type: "R", memberId, reason: "02" },
  ];
  expect(await made("health-home", csvOf(tableOf(TYPES["health-home"].form, rows)))).toMatchObject({
    text: "DQX10203B09012025        0012345607654321N \r\nRQX10203B02        \r\n",
    notices: [expect.stringMatching(/Column F \(End date\) is not sent for row 2,/)],
  });
});

test.each([
  ["health-home", { begin: "2025-09-02" }, "011", "E (Begin date)"],
  ["health-home", { type: "R", reason: "55" }, "027", "AB (Rejection reason code)"],
  ["screening", { screeningConditions: "07,77" }, "08", "J (Screening condition result)"],
  ["case-management", { to: "2025-09-30" }, "69", expect.stringMatching(/^K \(/)],
])("a finding in %s %j is traced to the row that a spreadsheet shows", async (id, change, code, column) => {
  const [headings, sound, faulty] = table(id, {}, change);
  const file = `sep=,\r\n${csvOf([["Title"], [...headings, "Notes"], [...sound, "two\nlines"], [], [...faulty, ""]])}`;
  const { text, cellOf } = await made(id, file);
  const { findings } = await check(TYPES[id].program, text);
  expect(findings.map((finding) => [finding.code, cellOf(finding)])).toEqual([[code, { row: 5, column }]]);
});

test("a finding about the file's name is traced to no row", async () => {
  const { text, cellOf } = await made("pcp", csvOf(table("pcp")));
  expect((await check(PROGRAMS.ohio, text, { fileName: "pxxx0326.t00" })).findings.map(cellOf)).toEqual([{}]);
});

test("Ohio's labels serve as headings, and a file with wrong delimiters is still no spreadsheet", async () => {
  const labels = VALID.screening[1].match(/[A-Z]+(?=\|)/g);
  const file = csvOf([labels, table("screening")[1]]);
  expect((await made("screening", file)).text).toBe(recordOf("screening"));
  expect((await check(PROGRAMS.ohio, file)).findings[0].fix).toContain("browser");
  for (const [right, wrong] of ["~;", "~,", "~|", "|,"]) {
    const { findings } = await check(PROGRAMS.ohio, recordOf("screening").replaceAll(right, wrong));
    expect(findings).toMatchObject([{ code: "01" }]);
  }
});

test("an Ohio file is named with the month's next number", async () => {
  const plan = { name: "", certifiers: [], identifiers: [{ kind: "submitter-number", value: "901" }] };
  const taken = ["P9010326.T01", "s9010326.t04", "p9010226.t07"];
  expect(TYPES.pcp.form.fileName({ asOf: AS_OF, plan, taken })).toBe("p9010326.t02");
  expect(TYPES["case-management"].form.fileName({ asOf: AS_OF, taken })).toBe("cxxx0326.t00");
});
