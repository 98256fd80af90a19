import { gzipSync } from "node:zlib";
import ExcelJS from "exceljs";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { IMPORT_KINDS } from "@/lib/core/reference/kinds";
import { writeTemplate } from "@/lib/core/spreadsheets/templates";
import { detectKind } from "./read-import";
import { CONTEXT, rawWorkbook, read, sourceOf, zipOf } from "./testing/files";

const SEEDED = { seed: 4, numRuns: 60 };

const HEADINGS = [
  "Member ID",
  "Last name",
  "First name",
  "Birth date",
  "Sex",
  "Plan ID",
  "Enrolled from",
  "Enrolled to",
];
const ROWS = [
  ["A1", "Peña", "José", "1984-03-04", "M", "010101", "2025-01-31", ""],
  ["A2", "O’Neil", "Zoë", "2001-12-25", "F", "020202", "2024-02-01", "2024-11-30"],
];
const joined = (rows, delimiter = ",", end = "\n") => rows.map((row) => row.join(delimiter) + end).join("");
const CLEAN = joined([HEADINGS, ...ROWS]);
const MEMBERS = {
  A1: {
    id: "A1",
    lastName: "Peña",
    firstName: "José",
    birthDate: "1984-03-04",
    sex: "M",
    enrollments: [{ planId: "010101", from: "2025-01-31", to: null }],
  },
  A2: {
    id: "A2",
    lastName: "O’Neil",
    firstName: "Zoë",
    birthDate: "2001-12-25",
    sex: "F",
    enrollments: [{ planId: "020202", from: "2024-02-01", to: "2024-11-30" }],
  },
};

const dated = (form: string) => CLEAN.replace(/(\d{4})-(\d\d)-(\d\d)/g, form);
const members = (file, options?) => read("members", file, options);
const error = (message: RegExp, where = {}) => [{ ...where, message: expect.stringMatching(message) }];

async function workbook(fill: (book: ExcelJS.Workbook) => void, options = {}) {
  const book = new ExcelJS.Workbook();
  fill(book);
  return new Uint8Array(await book.xlsx.writeBuffer(options));
}

const typed = (row) => row.map((cell) => (/^\d{4}-/.test(cell) ? new Date(cell) : cell || null));
const memberSheet = (book, name = "Members") => {
  const sheet = book.addWorksheet(name);
  sheet.addRows([HEADINGS, ...ROWS.map(typed)]);
  return sheet;
};
const changed = (change) => workbook((book) => change(memberSheet(book), book));

describe("a text file", () => {
  test.each(
    Object.entries({
      commas: CLEAN,
      "semicolons and CRLF": joined([HEADINGS, ...ROWS], ";", "\r\n"),
      "tabs and CR": joined([HEADINGS, ...ROWS], "\t", "\r"),
      "a sep= line": `sep=|\n${joined([HEADINGS, ...ROWS], "|")}`,
      "a byte order mark": `\ufeff${CLEAN}`,
      "Windows-1252": Buffer.from(CLEAN.replace("’", "\x92"), "latin1"),
      "UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
      "decomposed accents": CLEAN.normalize("NFD"),
      "titles and empty rows": `Members, by plan\nSex,any\n\n${CLEAN.replaceAll("\n", "\n,,,,,,,\n\n")}`,
      "other headings": CLEAN.replace("Member ID", " MEDICAID_ID ").replace("Birth date", "dob*"),
      "columns in another order": joined([HEADINGS, ...ROWS].map((row) => row.toReversed())),
      "no last line end, but Ctrl-Z": `${CLEAN.trimEnd()}\x1a`,
      "padded cells": joined([HEADINGS, ...ROWS], "\u00a0, "),
      "values kept as text": CLEAN.replace("010101", "'010101").replace("020202", '"=""020202"""'),
      "repeated headings and rows": CLEAN + CLEAN,
      "NULL for nothing": CLEAN.replace(",\n", ",NULL\n"),
      "the year 9999 for no end": CLEAN.replace(",\n", ",9999-12-31\n"),
      "compact dates": dated("$1$2$3"),
      "months first": dated("$2/$3/$1"),
      "days first": dated("$3.$2.$1"),
      times: dated("$2/$3/$1 12:00:00 AM").replace(/12\/25.*AM,F/, "2001-12-25T23:30:00-07:00,F"),
      "named months": CLEAN.replace("1984-03-04", "4-Mar-1984").replace("2001-12-25", '"December 25, 2001"'),
      gzip: gzipSync(CLEAN),
      "a zip": zipOf({ "members.csv": CLEAN, "__MACOSX/._members.csv": "x" }),
    }),
  )("reads the same with %s", async (_, file) => {
    const { records, errors, notices } = await members(file);
    expect({ records, errors, notices }).toEqual({ records: MEMBERS, errors: [], notices: [] });
  });

  test("names the columns that it does not read", async () => {
    const { records, notices } = await members(
      joined([[...HEADINGS, "Phone", ""], ...ROWS.map((row) => [...row, "555", "x"])]),
    );
    expect(records).toEqual(MEMBERS);
    expect(notices).toEqual([expect.stringContaining('"Phone"'), expect.stringContaining("no heading")]);
  });

  test("counts lines as an editor does, and names the column as the file does", async () => {
    const file = `Title\r\n\r\n${CLEAN.replace("Sex", "Gender").replace("Peña", '"de la\r\nPeña"').replace(",F,", ",Q,")}`;
    const { records, errors } = await members(file);
    expect(records.A1.lastName).toBe("de la Peña");
    expect(errors).toEqual(error(/"Q" is not F, M or U/, { line: 6, column: "Gender" }));
  });

  test("keeps the surname Null", async () => {
    expect((await members(CLEAN.replace("Peña", "NULL"))).records.A1.lastName).toBe("NULL");
  });

  test.each([
    ["", /empty/, {}],
    ["\n \n", /empty/, {}],
    [joined([HEADINGS]), /no rows/, {}],
    [joined(ROWS), /No row of headings/, {}],
    [CLEAN.replace("Birth date", "Born"), /lack Birth date/, { line: 1 }],
    [CLEAN.replace("Enrolled to", "Term dt"), /must also have Enrolled to/, { line: 1 }],
    [CLEAN.replace("Enrolled to", "DOB"), /"Birth date" and "DOB" both/, { line: 1 }],
    [CLEAN.replace("Zoë", "Zoë, Jr"), /more values than there are headings/, { line: 3 }],
    [CLEAN.replace("Zoë", '"Zoë'), /quotation mark/, { line: 3 }],
    [CLEAN.replace("José", '"José').replace("Zoë", 'Zoë"'), /quotation mark/, { line: 2 }],
    [CLEAN.slice(0, -12), /cut short/, { line: 3 }],
    [CLEAN.replace("1984-03-04", "3/14/84"), /two-digit year/, { line: 2, column: "Birth date" }],
    [
      CLEAN.replace("1984-03-04", "1984-02-30"),
      /not a date on the calendar/,
      { line: 2, column: "Birth date" },
    ],
    [CLEAN.replace("1984-03-04", "30745"), /count of days/, { line: 2, column: "Birth date" }],
    [CLEAN.replace("A1", "1.23E+09"), /rounded/, { line: 2, column: "Member ID" }],
    [CLEAN.replace("010101", "10101"), /010101 without its leading zeros/, { line: 2, column: "Plan ID" }],
    [CLEAN.replace("Peña", "Pe\0ña"), /not text/, { line: 2, column: "Last name" }],
    [CLEAN.replace("Peña", "x".repeat(40_000)), /cell is longer than 32,767/, { line: 2 }],
    [`${CLEAN}A3,${"x".repeat(1_100_000)}`, /row is longer than 1,000,000|line is longer/, { line: 4 }],
    ["%PDF-1.7", /a PDF/, {}],
    ["<html><table>", /web page/, {}],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), /\.xls/, {}],
    [zipOf({ mimetype: "application/vnd.oasis.opendocument.spreadsheet" }), /\.ods/, {}],
    [zipOf({ "a.csv": CLEAN, "b.csv": CLEAN }), /one file at a time/, {}],
    [zipOf({ "a.csv": CLEAN }).slice(0, -30), /damaged/, {}],
    [gzipSync(CLEAN).subarray(0, -9), /damaged/, {}],
  ])("is refused with the reason: %#", async (file, message, where) => {
    expect((await members(file)).errors).toEqual(error(message, where));
  });

  test("is refused unread where its zip unpacks to far more than any table", async () => {
    expect((await members(zipOf({ "a.csv": new Uint8Array(20 * 1024 ** 2) }))).errors).toEqual(
      error(/200 times/),
    );
  });

  test("that the store fails to give is not called damaged", async () => {
    const zip = sourceOf(zipOf({ "a.csv": CLEAN }));
    async function* failing(range) {
      if (range) throw new Error("The disk is gone");
      yield* zip.read();
    }
    await expect(members({ size: zip.size, read: failing })).rejects.toThrow("The disk is gone");
  });

  test("warns of IDs that may have lost their zeros", async () => {
    const { notices } = await members(CLEAN.replace("A1", "12345").replace("A2", "123456789"));
    expect(notices).toEqual([expect.stringMatching(/9 digits on some lines, but 5 on line 2/)]);
  });
});

describe("the order of day and month", () => {
  const born = (...dates) =>
    joined([HEADINGS.slice(0, 5), ...dates.map((date, at) => [`A${at}`, "L", "F", date, "F"])]);

  test("is asked for where nothing shows it", async () => {
    const file = born("1/1/1990", "3/4/1990", "25.12.1990");
    expect((await members(file)).errors).toEqual(
      error(/"3\/4\/1990" could have/, { line: 3, column: "Birth date", option: "dateOrder" }),
    );
    expect((await members(file, { dateOrder: "dmy" })).records.A1.birthDate).toBe("1990-04-03");
  });

  test("is shown by one date, however far down", async () => {
    const { records } = await members(born(...Array(4000).fill("3/4/1990"), "13/4/1990"));
    expect(records.A0.birthDate).toBe("1990-04-03");
  });

  test("must be the same throughout, and as given", async () => {
    const where = { line: 3, column: "Birth date" };
    expect((await members(born("4/13/1990", "13/4/1990"))).errors).toEqual(error(/day first/, where));
    expect((await members(born("3/4/1990", "4/13/1990"), { dateOrder: "dmy" })).errors).toEqual(
      error(/month first/, where),
    );
  });

  test("is not trusted in a workbook that took only some of them for dates", async () => {
    const file = await changed((sheet) => (sheet.getCell("D3").value = "25/12/2001"));
    expect((await members(file)).errors).toEqual(error(/swapped/, { line: 3, column: "Birth date" }));
  });
});

describe("a workbook", () => {
  test.each(
    Object.entries({
      "date cells": () => changed(() => {}),
      "dates from 1904": () => changed((_, book) => (book.properties.date1904 = true)),
      "a time of day": () =>
        changed((sheet) => (sheet.getCell("D2").value = new Date("1984-03-04T23:59:00Z"))),
      "a format of its own": () =>
        changed((sheet) => (sheet.getCell("D2").numFmt = '[$-409]d "of" mmmm yyyy')),
      "a date as a number": () =>
        changed((sheet) => Object.assign(sheet.getCell("D2"), { value: 19840304, numFmt: "0" })),
      "zeros shown by a format": () =>
        changed((sheet) => Object.assign(sheet.getCell("F2"), { value: 10101, numFmt: "000000" })),
      "a formula's result": () =>
        changed((sheet) => (sheet.getCell("A2").value = { formula: '"A"&1', result: "A1" })),
      "rich text": () =>
        changed(
          (sheet) =>
            (sheet.getCell("B2").value = {
              richText: [{ text: "Pe" }, { text: "ña", font: { bold: true } }],
            }),
        ),
      "a merged title": () =>
        changed((sheet) => {
          sheet.insertRows(1, [["Members"], []]);
          sheet.mergeCells("A1:C2");
        }),
      "notes and a hidden copy": () =>
        workbook((book) => {
          book.addWorksheet("Notes").addRow(["Sent monthly"]);
          memberSheet(book, "Old").state = "hidden";
          memberSheet(book);
        }),
    }),
  )("reads the same with %s", async (_, make) => {
    const { records, errors, notices } = await members(await make());
    expect({ records, errors, notices }).toEqual({ records: MEMBERS, errors: [], notices: [] });
  });

  test("reads inline strings, escapes and cells without references", async () => {
    const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
    const file = rawWorkbook(
      `<row>${HEADINGS.slice(0, 5).map(inline).join("")}</row>
       <row>${inline("A1")}<c t="s"><v>0</v></c>${inline("A_x000D_&amp;B")}<c t="d"><v>1984-03-04T00:00:00</v></c>${inline("F")}</row>`,
      "<si><t>森</t><rPh><t>モリ</t></rPh></si>",
    );
    expect((await members(file)).records.A1).toMatchObject({
      lastName: "森",
      firstName: "A &B",
      birthDate: "1984-03-04",
    });
  });

  test("with two sheets that fit is read by the one named", async () => {
    const file = await changed((_, book) => (memberSheet(book, "April").getCell("A2").value = "B1"));
    expect((await members(file)).errors).toEqual(error(/"Members" and "April" each/, { option: "sheet" }));
    expect((await members(file, { sheet: "May" })).errors).toEqual(
      error(/no sheet "May"/, { option: "sheet" }),
    );
    expect(Object.keys((await members(file, { sheet: "april" })).records)).toEqual(["B1", "A2"]);
  });

  test.each([
    [{ error: "#N/A" }, /shows the error #N\/A/],
    [{ formula: "B9" }, /formula has no result/],
    [new Date("2026-01-02"), /made a date of this value/],
    [1234567890123456, /rounded/],
  ])("refuses the ID %j", async (value, message) => {
    const file = await changed((sheet) => (sheet.getCell("A3").value = value));
    expect((await members(file)).errors).toEqual(error(message, { line: 3, column: "Member ID" }));
  });

  test("refuses cells merged across rows, whose value the lower row would lack", async () => {
    const file = await changed((sheet) => sheet.mergeCells("H2:H3"));
    expect((await members(file)).errors).toEqual(error(/H2:H3 are merged/, { line: 2 }));
  });

  test.each([
    ["<row><c>", /damaged/],
    ['<row><c t="s"><v>7</v></c></row>', /damaged/],
    ['<row><c r="ZZZZZZ1"><v>7</v></c></row>', /damaged/],
    [`<row><c t="str"><v>${"x".repeat(2_000_000)}</v></c></row>`, /cell is longer/],
  ])("is refused with the reason: %#", async (xml, message) => {
    expect((await members(rawWorkbook(xml))).errors).toEqual(error(message));
  });
});

describe.each(["csv", "xlsx"] as const)("a template as %s", (format) => {
  test.each(IMPORT_KINDS.map((kind) => [kind.id, kind]))("imports cleanly: %s", async (id, kind) => {
    const file = await writeTemplate(kind, format, { planId: "010101", crnDigits: CONTEXT.crnDigits });
    const { records, errors, notices, scope } = await read(id, file);
    expect({ errors, notices }).toEqual({ errors: [], notices: [] });
    expect(scope.columns).toEqual(kind.columns.map(({ heading }) => heading));
    expect(Object.keys(records)).not.toEqual([]);
    expect((await detectKind(sourceOf(file)))?.id).toBe(kind.noun[0] === "code" ? undefined : id);
  });
});

describe("for any", () => {
  const word = fc.string({ unit: fc.constantFrom(..."abÉñ森😀"), minLength: 1, maxLength: 4 });
  const surname = fc
    .tuple(word, fc.constantFrom("", " ", ",", ";", '"', "\n", "|", "'"), word)
    .map((parts) => parts.join(""));

  test("names, delimiter, encoding and chunks, the members read are those written", async () => {
    const saved = fc.record({
      names: fc.array(surname, { minLength: 1, maxLength: 6 }),
      delimiter: fc.constantFrom(",", ";", "\t", "|"),
      newline: fc.constantFrom("\n", "\r\n", "\r"),
      quotes: fc.boolean(),
      encoding: fc.constantFrom("utf8", "utf16le"),
      chunk: fc.integer({ min: 1, max: 200 }),
    });
    const property = fc.asyncProperty(saved, async ({ names, encoding, chunk, ...form }) => {
      const rows = names.map((name, at) => [`A${at}`, name, ...ROWS[0].slice(2)]);
      const bytes = Buffer.from(`\ufeff${Papa.unparse([HEADINGS, ...rows], form)}`, encoding);
      async function* chunks() {
        for (let at = 0; at < bytes.length; at += chunk) yield bytes.subarray(at, at + chunk);
      }
      const { records, errors } = await members({ size: bytes.length, read: chunks });
      expect(errors).toEqual([]);
      expect(Object.values(records).map(({ lastName }) => lastName)).toEqual(
        names.map((name) => name.replace("\n", " ")),
      );
    });
    await fc.assert(property, SEEDED);
  });

  test("damaged byte, a workbook reads as before or is refused", async () => {
    const file = await changed(() => {});
    const property = fc.asyncProperty(
      fc.nat(file.length - 1),
      fc.integer({ min: 1, max: 255 }),
      async (at, flip) => {
        const { records, errors } = await members(file.with(at, file[at] ^ flip));
        if (errors.length === 0) expect(records).toEqual(MEMBERS);
      },
    );
    await fc.assert(property, SEEDED);
  });
});
