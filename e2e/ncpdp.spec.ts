import { expect } from "@playwright/test";
import { choose, expectAccessible, signIn, test } from "./testing/portal";
import { sample } from "./testing/samples";

test("the pre-check marks a pharmacy claim's field among its control characters, and names the rest", async ({
  page,
}) => {
  const options = { program: "ohio", type: "ncpdp", records: 900, rejects: 1 };
  await signIn(page, "/upload", "submitter", 0, "ohio");
  await choose(page, await sample("claims.txt", options, (text) => text.replaceAll("\n", "")));

  const source = page.getByRole("table", { name: "Source" });
  await expect(source.locator("mark")).toHaveText(/^DU\d+[{A-I]$/);
  await expect(source.getByRole("row").filter({ has: page.locator("mark") })).toContainText("RSFSAM11FSD9");
  await expect(page.getByRole("region", { name: /^Fields of record/ })).toContainText(
    /430-DU Gross amount due\w+. \(\$/,
  );
  await expectAccessible(page);

  await page.getByLabel("Go to record").fill("1");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("region", { name: "Change record 1" }).getByLabel("File type")).toHaveValue(
    "P",
  );
});
