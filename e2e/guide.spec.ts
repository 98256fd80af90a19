import { expect } from "@playwright/test";
import { choose, download, expectAccessible, fact, open, panel, test } from "./testing/portal";

test("a stranger searches the guide, checks its sample, and reads a finding's entry without losing the file", async ({
  page,
  context,
}) => {
  await open(page, "/guide/new-york");
  const search = page.getByRole("searchbox", { name: "Search the guide" });
  await search.fill("birth date");
  await expect(panel(page, "Edits")).toContainText("The date of birth is not valid");
  await expectAccessible(page);
  await panel(page, "Fields")
    .getByRole("link", { name: /^Date of birth 3-AC/ })
    .click();
  await expect(page.locator("tr:target")).toContainText("10–17");
  await expect(page).toHaveURL("/guide/new-york/files/health-home#3-AC");

  const { name, bytes } = await download(page, page.getByRole("link", { name: "Sample with errors" }));
  await open(page, "/check?program=new-york");
  await choose(page, { name, mimeType: "text/plain", buffer: bytes });
  const findings = panel(page, "Findings");
  const [entry] = await Promise.all([
    context.waitForEvent("page"),
    findings.getByRole("link", { name: "Read it in the guide" }).click(),
  ]);
  await expect(entry).toHaveURL(/\/guide\/new-york\/edits\/\d{3}$/);
  await expect(findings).toContainText(`Edit ${await fact(entry, "Code").innerText()}`);
  await expect(fact(entry, "Source")).toContainText("Health Home Patient Tracking System");
  await expectAccessible(entry);
});
