import { describe, expect, test } from "vitest";
import { check, csvOf, workbookOf } from "@/lib/core/sheet-forms/testing/convert";
import { loadProgram } from ".";
import { made, PROGRAMS, recordOf, table } from "./testing/forms";

describe("dates that could be in either order", () => {
  const file = csvOf(table("screening", { enrolledOn: "09/01/2025", screeningDate: "10/02/2025" }));

  test("are asked about, and then read as the user says", async () => {
    expect(await made("screening", file)).toMatchObject({
      problems: [],
      question: { asks: "dateOrder", about: { row: 2, column: "D (Enrollment date)" } },
    });
    expect((await made("screening", file, { dateOrder: "mdy" })).text).toBe(recordOf("screening"));
    const dayFirst = await made("screening", file, { dateOrder: "dmy" });
    expect(dayFirst.text).toMatch(/MCPENROLLDATE\|01\/09\/2025~.*SCREENDATE\|02\/10\/2025~/);
    expect(dayFirst.notices).toEqual([expect.stringContaining("day first")]);
  });

  test("follow one that only the day first fits, which is pointed out", async () => {
    const { text, notices } = await made("screening", file.replace("10/02", "13/02"));
    expect(text).toContain("MCPENROLLDATE|01/09/2025~");
    expect(notices).toEqual([expect.stringContaining("day first")]);
  });

  test("do not hide the other problems", async () => {
    expect(await made("screening", file.replace("0654321", "654321"))).toMatchObject({
      problems: [{ row: 2, column: expect.stringMatching(/^B /) }],
      question: { asks: "dateOrder" },
    });
  });
});

describe("a workbook's sheets", () => {
  const add = (book, name, rows, state = "visible") => book.addWorksheet(name, { state }).addRows(rows);

  test("are asked about where two have a form's headings", async () => {
    const file = await workbookOf(table("pcp"), (_, book) => add(book, "Cases", table("case-management")));
    expect((await made("pcp", file)).question.sheets).toMatchObject([{ name: "List" }, { name: "Cases" }]);
    expect(await made("pcp", file, { sheet: "Cases" })).toMatchObject({
      text: recordOf("case-management"),
      notices: ['Only the sheet "Cases" is read, and not "List".'],
    });
  });

  test("that are hidden are named, and read only when chosen", async () => {
    const beside = await workbookOf(table("pcp"), (_, book) =>
      add(book, "Old", table("pcp", {}, {}), "hidden"),
    );
    expect(await made("pcp", beside)).toMatchObject({
      text: recordOf("pcp"),
      notices: [expect.stringContaining('"Old" (hidden)')],
    });
    const alone = await workbookOf([["Notes"]], (_, book) => add(book, "Old", table("pcp"), "hidden"));
    expect((await made("pcp", alone)).question.sheets).toMatchObject([{ name: "Old", hidden: true }]);
    expect((await made("pcp", alone, { sheet: "Old" })).text).toBe(recordOf("pcp"));
  });

  test("have their hidden rows read, and pointed out", async () => {
    const file = await workbookOf(table("pcp", {}, {}), (sheet) => (sheet.getRow(3).hidden = true));
    expect(await made("pcp", file)).toMatchObject({
      text: recordOf("pcp").repeat(2),
      notices: [expect.stringMatching(/Hidden rows.*row 3\./)],
    });
  });
});

describe("columns", () => {
  test("that a record needs are named where they are missing", async () => {
    const { problems } = await made("health-home", csvOf(table("health-home")).replace("End date,", "Ends,"));
    expect(problems).toEqual([{ row: 1, message: expect.stringContaining("lack End date") }]);
  });

  test("that are unknown or absent are named", async () => {
    const { notices } = await made(
      "health-home",
      csvOf(table("health-home")).replace("Contact city", "Town"),
    );
    expect(notices).toEqual([
      expect.stringContaining('"Town" (column W)'),
      expect.stringMatching(/blank.*Contact city/),
    ]);
  });

  test("that an unquoted comma has moved are refused, though the last are empty", async () => {
    const file = csvOf(table("screening", { screeningConditions: "24" }, {})).replace('"07,16"', "07,16");
    expect((await made("screening", file)).problems).toEqual([{ message: expect.stringContaining("row 3") }]);
  });

  test("that are all wrong do not crowd out the rest", async () => {
    const rows = [...Array(100).fill({ planId: "654321" }), { payment: "9" }];
    const { problems, problemCount } = await made("pcp", csvOf(table("pcp", ...rows)));
    expect([problemCount, problems.length, problems.at(-1).row]).toEqual([101, 26, 102]);
  });

  test("that are not ours make the spreadsheet unknown, and point to the browser elsewhere", async () => {
    const file = "Name,Town\nA,B\n";
    expect(await made("pcp", file)).toEqual({ outcome: "unknown" });
    expect((await check(PROGRAMS.ohio, file)).findings[0].fix).toContain("template");
    expect((await check(await loadProgram("arizona"), file)).findings[0].fix).not.toContain("template");
  });
});
