import { expect } from "@playwright/test";
import { choose, download, expectAccessible, goTo, panel, signIn, test } from "./testing/portal";
import { sample } from "./testing/samples";

const PROGRAM = "new-york";
const fileOf = (name, lines) => ({ name, mimeType: "text/plain", buffer: Buffer.from(lines.join("\r\n")) });
const memberOf = (line) => line.slice(1, 9);
const withGender = (line, gender) => line.slice(0, 17) + gender + line.slice(18);
const stage = (page) => page.getByRole("list", { name: "Stages" }).locator("[aria-current]");

/** The line and the first code of each error. */
async function errorReport(page) {
  const { bytes } = await download(page, panel(page, "Responses").getByRole("link", { name: "Download" }));
  return (bytes.toString().match(/.+/g) ?? []).map((line) => [Number(line.slice(0, 6)), line.slice(23, 26)]);
}

test("a Health Home file is validated, superseded with a warning, and taken to Final", async ({
  page,
  browser,
}) => {
  const { buffer } = await sample("", { program: PROGRAM, type: "health-home", records: 6 });
  const [kept, mended, mismatched, neverAdded, ...lost] = buffer.toString().match(/.+/g);

  await signIn(page, "/upload", "submitter", 0, PROGRAM);
  await choose(page, fileOf("whole.txt", [kept, withGender(mended, "U"), ...lost]));
  await page.getByRole("button", { name: "Submit as it is" }).click();
  await page.getByRole("link", { name: "Follow its progress" }).click();
  await expect(stage(page)).toContainText("DOH Validated");
  await expect(page.getByText("This is the file of record")).toBeVisible();
  expect(await errorReport(page)).toEqual([[2, "015"]]);

  await goTo(page, "Upload");
  const sent: string[] = [];
  page.on("request", (request) => request.method() !== "GET" && sent.push(request.url()));
  const otherGender = withGender(mismatched, mismatched[17] === "F" ? "M" : "F");
  await choose(page, fileOf("corrected.txt", [`C${neverAdded.slice(1)}`, kept, mended, otherGender]));
  await expect(panel(page, "Records that this file would drop").getByRole("rowheader")).toHaveText(
    lost.map(memberOf),
  );
  await expectAccessible(page);
  await page.getByRole("button", { name: "Submit this file" }).click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("corrected.txt would drop 2 accepted records of whole.txt.");
  expect(sent).toEqual([]);
  await dialog.getByRole("button", { name: "Submit and supersede" }).click();
  await page.getByRole("link", { name: "Follow its progress" }).click();
  await expect(panel(page, "Records that this file dropped").getByRole("rowheader")).toHaveText(
    lost.map(memberOf),
  );
  expect(await errorReport(page)).toEqual([[4, "004"]]);
  await expectAccessible(page);

  await goTo(page, "Files");
  await expect(page.getByRole("row", { name: "whole.txt" })).toContainText("Superseded");
  await expect(page.getByRole("row", { name: "corrected.txt" })).toContainText(
    /File of record.*Can be replaced until/,
  );
  await page.getByRole("link", { name: "corrected.txt" }).click();

  const operator = await (await browser.newContext()).newPage();
  await signIn(operator, "/", "operator", 0, PROGRAM);
  await expect(panel(operator, "File of record")).toContainText("corrected.txt");
  await operator.getByRole("button", { name: "Run the cycle now" }).click();
  await expect(panel(operator, "File of record")).toHaveCount(0);
  await panel(operator, "New York cycles").getByRole("rowheader").getByRole("link").first().click();
  await expect(panel(operator, "Totals").getByRole("cell")).toHaveText(["1", "4", "2", "2"]);

  await expect(stage(page)).toContainText("Final");
  await expect(panel(page, "Findings")).toContainText("028");
  expect(await errorReport(page)).toEqual([
    [4, "004"],
    [1, "028"],
  ]);
});
