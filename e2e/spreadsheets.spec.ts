import { expect } from "@playwright/test";
import ExcelJS from "exceljs";
import {
  account,
  choose,
  download,
  expectAccessible,
  fact,
  open,
  panel,
  signIn,
  test,
} from "./testing/portal";

const file = (name, buffer) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(buffer) });

test("a workbook's lost zero and ambiguous date are named, and once mended it is converted and sent", async ({
  page,
  request,
}) => {
  await signIn(page, "/upload", "submitter", 0, "ohio");
  const template = await download(page, page.getByRole("button", { name: /^XLSX template: Screening/ }));
  const book = await new ExcelJS.Workbook().xlsx.load(template.bytes);
  const [sheet] = book.worksheets;
  const drop = async (name) => choose(page, file(name, await book.xlsx.writeBuffer()));
  sheet.getCell("A2").value = "CASE1";
  sheet.getCell("C2").value = 99900000011;
  sheet.getCell("G2").value = "04/03/2025";
  sheet.getCell("A3").value = "CASE2";
  sheet.getCell("L3").value = "03";

  await test.step("both are named", async () => {
    await drop("first.xlsx");
    await expect(page.getByRole("table", { name: "Problems in the spreadsheet" }).locator("td")).toHaveText([
      "2",
      "C (Medicaid recipient ID)",
      /11 digits.*lost leading zeros/,
    ]);
    await expect(panel(page, "first.xlsx")).toContainText('Row 2, column G (Screening date): "04/03/2025"');
    await expect(page.getByRole("button", { name: /^Submit/ })).toHaveCount(0);
    await expectAccessible(page);
  });

  const outcome = panel(page, "mended.xlsx");
  await test.step("the order is the user's to give, and a finding names its cell", async () => {
    sheet.getCell("C2").value = "099900000011";
    await drop("mended.xlsx");
    await outcome.getByRole("button", { name: /^The day/ }).click();
    await expect(outcome).toContainText("1 of 2 records would be rejected");
    await expect(outcome).toBeFocused();
    await expect(fact(page, "In the spreadsheet")).toHaveText("Row 3, column L (Reason for no screening)");
    await expectAccessible(page);
  });

  await test.step("what is sent is the proper file, under its proper name", async () => {
    const made = await download(page, outcome.getByRole("button", { name: /^Download/ }));
    expect(made.name).toMatch(/^s\d{7}\.t\d\d$/);
    expect(made.bytes.toString()).toMatch(/MEDRECIPIENTID\|099900000011~.*SCREENDATE\|03\/04\/2025~/);
    await outcome.getByRole("button", { name: "Submit as it is" }).click();
    const path = `/api/v1/submissions/${await fact(outcome, "Receipt").innerText()}`;
    const headers = { Authorization: `Bearer ${(await account("submitter", 0, "ohio")).token}` };
    expect(await (await request.get(`${path}/original`, { headers })).body()).toEqual(made.bytes);
    expect((await (await request.get(path, { headers })).json()).name).toBe(made.name);
  });
});

test("another spreadsheet is offered the templates, and trimmed lines are padded", async ({ page }) => {
  await open(page, "/check?program=new-york");
  await choose(page, file("ours.csv", "Name,Town\nA,B\n"));
  await expect(panel(page, "ours.csv")).toContainText("not made from one of the templates");
  const template = await download(
    page,
    panel(page, "ours.csv").getByRole("button", { name: /^CSV template/ }),
  );
  await choose(page, file(template.name, template.bytes));
  const whole = await download(page, page.getByRole("button", { name: /^Download health-home/ }));

  await choose(page, file("trimmed.txt", whole.bytes.toString().replace(/ +\r/g, "\r")));
  const outcome = panel(page, "trimmed.txt");
  await expect(page.getByRole("list", { name: "Fix before sending" })).toContainText("Pad the lines (2)");
  await page.getByRole("button", { name: "Mend them" }).click();
  await expect(outcome).toContainText("Nothing in this file would be rejected");
  await expect(outcome).toContainText("any record that passes here can still be rejected");
  const padded = await download(page, page.getByRole("button", { name: "Download the fixed file" }));
  expect(padded.bytes).toEqual(whole.bytes);
  await expectAccessible(page);
});

test("the public page has a sample of each flat file", async ({ page }) => {
  await open(page, "/check");
  const types = {
    hawaii: ["hawaii-encounter"],
    "new-york": ["health-home"],
    ohio: ["pcp", "screening", "case-management"],
  };
  for (const [program, ids] of Object.entries(types)) {
    await page.getByLabel("Rules to check against").selectOption(program);
    for (const id of ids) {
      await page.getByLabel("Type of sample").selectOption(id);
      await page.getByRole("button", { name: "Try a synthetic sample" }).click();
      await expect(
        page.getByRole("status").filter({ hasText: /3 of 40 \w+ would be rejected/ }),
      ).toBeAttached();
      await page.getByRole("button", { name: /^Remove/ }).click();
    }
  }
});
