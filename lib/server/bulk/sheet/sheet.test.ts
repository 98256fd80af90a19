import ExcelJS from "exceljs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytesSource } from "@/lib/core/spreadsheets/source";
import { sample, useDemoUsers } from "../../api/testing/client";
import { db } from "../../db/client";
import { BULK_LIMITS } from "../limits";
import { readSheet } from "./read";
import { csv, useBulkSteps } from "../testing/steps";

const { submitter, certifier } = useDemoUsers();
const { pendsOf, settled, confirm, undo, itemsOf, counts, states, encounter, importing } =
  useBulkSteps(submitter);

describe("the spreadsheet", () => {
  test("goes out as text, and comes back sorted otherwise and filled in", async () => {
    const text = sample({ records: 3, pends: 3, pendKinds: ["birth-date", "other-coverage", "diagnosis"] });
    const { file, pends } = await pendsOf(3, [], text.replace(/REF\*F8\*[^~]*/, "REF*F8*=1+1"));
    const exported = await certifier.post("/pend-sheets/export", pends);
    const workbook = await new ExcelJS.Workbook().xlsx.load(await exported.arrayBuffer());
    const sheet = workbook.getWorksheet("Pends");
    const rows = sheet.getRows(2, sheet.rowCount - 1);
    expect(rows[0].getCell("C").value).toBe("=1+1");
    expect([..."ABHJKL"].map((column) => rows[0].getCell(column).numFmt)).toEqual(Array(6).fill("@"));
    for (const row of rows) {
      const edit = row.getCell("D").value;
      if (edit === "birth-date-mismatch") row.getCell("J").value = row.getCell("I").value;
      else if (edit === "other-coverage") row.getCell("K").value = 40;
      else row.getCell("L").value = "Yes";
    }
    const values = rows.map((row) => row.values);
    sheet.addRows([...values].reverse());

    const bulk = await settled(await importing(await workbook.xlsx.writeBuffer()));
    expect(counts(await confirm(bulk))).toEqual({ approved: 2, voided: 1 });
    await confirm(await undo(bulk));
    expect(await states(file)).toEqual(Array(3).fill("pended 3"));
  });

  test("reports by line what is stale, not allowed or not correctable, and changes the rest", async () => {
    const { file, crns } = await pendsOf(4);
    await submitter.cure(crns[0]);
    const [year, month, day] = (await encounter(crns[3])).findings[0].expected.split("-");
    const text = csv(
      `${crns[0]},1,,Member birth date,25.12.1980,,`,
      `${crns[1]},1,,member SEX,Q,,`,
      `${crns[2]},1,,Line 1 units,3,,`,
      `${crns[3]},1,,Member birth date,${day}.${month}.${year},,No`,
      `999,1,,Member birth date,,,`,
    );
    const bulk = await confirm(await settled(await importing(text.replaceAll(",", ";"))));
    expect((await itemsOf(bulk)).map(({ line, outcome }) => `${line} ${outcome}`)).toEqual([
      "2 changed-since",
      "3 bad-value",
      "4 not-correctable",
      "5 approved",
    ]);
    expect(await states(file)).toEqual(["approved 2", "pended 1", "pended 1", "approved 2"]);
  });

  test("is refused whole for an error, with each by line", async () => {
    const [crn] = (await pendsOf(1)).crns;
    const lines = {
      [`${crn},1,,Member sex,F,,`]: undefined,
      [`${crn},1,,Member sex,M,,`]: /line 2 too, and its rows give this field different values/,
      [`${crn},2,,Member sex,F,,`]: /another version/,
      [`${crn},1,,,,,yes`]: /another kind of change/,
      [`${crn},1,,Member sex,F,,yes`]: /only one of/,
      [`${crn},1,,Member birth date,03/04/1980,,`]: /month or its day first/,
      [`${crn},1,,Billing provider NPI,1.23457E+09,,`]: /rounded/,
      [`${crn},1,,,F,,`]: /which field/,
      [`${crn},1,other-coverage,,,11,`]: /no reason code/,
      [`${crn},1,,,,,maybe`]: /not yes or no/,
      [`${crn},${crn},,,,,yes`]: /not a version/,
      [`2.6E+11,1,,,,,yes`]: /rounded/,
      [`42,1,,,,,yes`]: /no encounter with the CRN "42"/,
    };
    const before = await db().bulkChange.count();
    const { status, errors } = await (await importing(csv(...Object.keys(lines)))).json();
    expect(status).toBe(422);
    expect(errors).toEqual(
      Object.values(lines).flatMap((message, index) =>
        message
          ? { path: expect.stringMatching(`^Line ${index + 2}\\b`), message: expect.stringMatching(message) }
          : [],
      ),
    );
    const detail = async (body) => (await (await importing(body)).json()).detail;
    expect(await detail(`CRN,Version,Field,New vlaue\n${crn},1,Member sex,F\n`)).toMatch(
      /nothing to change.*"New vlaue"/,
    );
    Object.assign(BULK_LIMITS, { sheetMegabytes: 0 });
    expect(await detail(csv())).toMatch(/at most 0 MB/);
    expect(await db().bulkChange.count()).toBe(before);
  });

  test("accounts for every filled row, whatever its cells hold", async () => {
    const cell = fc.oneof(fc.string({ unit: "grapheme-ascii" }), fc.constantFrom("1", "yes", "\0"));
    const quote = (text) => `"${text.replaceAll('"', '""')}"`;
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(cell, cell, cell, cell), { minLength: 1, maxLength: 5 }),
        async (rows) => {
          const text = csv(...rows.map((cells) => `${cells.map(quote)},F,,`));
          const { rows: read, errors } = await readSheet(bytesSource(Buffer.from(text)));
          const lines = new Set([...read, ...errors].map(({ line }) => line));
          if (read.length > 0 || errors.length > 1) expect(lines.size).toBe(rows.length);
          else expect(errors).toHaveLength(1);
        },
      ),
      { seed: 14, numRuns: 60 },
    );
  });
});
