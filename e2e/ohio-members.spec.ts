import { expect } from "@playwright/test";
import { choose, download, expectAccessible, panel, signIn, test } from "./testing/portal";
import { sample } from "./testing/samples";

test("a screening file goes to Final, and its activity report is read and downloaded", async ({ page }) => {
  const unknown = (text) => text.replace(/MEDRECIPIENTID\|\d+/, "MEDRECIPIENTID|000000000017");
  const options = { program: "ohio", type: "screening", records: 20, rejects: 2 };
  const file = await sample("screenings.txt", options, unknown);
  const NOT_SENT = "Outstanding screenings: not sent";
  const firstCells = (title) => panel(page, title).getByRole("rowheader");

  await signIn(page, "/upload", "submitter", 0, "ohio");
  await choose(page, file);
  await expect(panel(page, file.name)).toContainText("2 of 20 records would be rejected");
  await page.getByLabel("Send as a test").check();
  await page.getByRole("button", { name: "Submit as it is" }).click();
  await page.getByRole("link", { name: "Follow its progress" }).click();
  await expect(page.getByText("Test", { exact: true })).toBeVisible();
  await expect(page.getByRole("table", { name: "Records by outcome" })).toContainText("At Final");

  const reports = panel(page, "Responses").getByRole("link", { name: "Activity report", exact: true });
  await expect(reports).toHaveCount(1);
  await reports.click();
  for (const row of ["Stage Final", "Records received 20", "Records accepted 17", "Records rejected 3"]) {
    await expect(panel(page, "Summary").getByRole("row", { name: row, exact: true })).toBeVisible();
  }
  await expect(
    panel(page, "Rejected list").getByRole("row", { name: /^1 04 1 000000000017 / }),
  ).toBeVisible();
  await expect(panel(page, "Outstanding assessments: no results")).toContainText("0 rows");
  await expectAccessible(page);

  const { name, bytes } = await download(page, page.getByRole("link", { name: "Download" }));
  expect(name).toBe("screenings.txt.activity.txt");
  const section = bytes.toString().split(`[${NOT_SENT}]\r\n`)[1].split("\r\n\r\n")[0];
  const members = section.match(/^\d{12}/gm);

  await panel(page, NOT_SENT)
    .getByRole("link", { name: `See all ${members.length.toLocaleString("en-US")} rows` })
    .click();
  await expect(firstCells(NOT_SENT)).toHaveText(members.slice(0, 50));
  await page.getByRole("link", { name: "Next page" }).click();
  await expect(firstCells(NOT_SENT)).toHaveText(members.slice(50, 100));

  await page.getByRole("link", { name: "Rejected list (3)" }).click();
  await expect(panel(page, NOT_SENT)).toBeHidden();
  await expect(firstCells("Rejected list")).toHaveCount(3);
});
