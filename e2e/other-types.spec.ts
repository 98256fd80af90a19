import { expect } from "@playwright/test";
import {
  choose,
  download,
  expectAccessible,
  fact,
  goTo,
  panel,
  signIn,
  submitByApi,
  test,
} from "./testing/portal";
import { sample } from "./testing/samples";

test("an institutional pend is corrected", async ({ page, request }) => {
  const id = await submitByApi(request, await sample("stay.edi", { type: "837i", records: 1, pends: 1 }));
  await signIn(page, `/files/${id}`);
  await panel(page, "Pended encounters").getByRole("rowheader").getByRole("link").click();

  const claim = panel(page, "Institutional claim");
  await expect(fact(claim, "Bill type")).toHaveText(/^\d{3}$/);
  await expect(claim.getByRole("columnheader", { name: "Revenue code" })).toBeVisible();
  await expect(fact(claim, "Birth date").locator("mark")).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("button", { name: /^Use / }).click();
  await page.getByRole("button", { name: "Save and check again" }).click();
  await expect(page.getByText("Saved. The encounter is now approved.")).toBeVisible();
  await expect(claim.locator("mark")).toHaveCount(0);
});

test("Ohio takes status requests, and the pre-check knows what it has had", async ({ page }) => {
  await signIn(page, "/upload", "submitter", 0, "ohio");
  await page.getByLabel("Type of sample").selectOption("276");
  await page.getByRole("button", { name: "Try a synthetic sample" }).click();
  await page.getByRole("button", { name: "Submit as it is" }).click();
  await page.getByRole("link", { name: "Follow its progress" }).click();
  await expect(panel(page, "Status requests").getByRole("row")).toHaveText([
    "OutcomeAt FinalToday",
    "Accepted3737",
    "Rejected33",
    "Total4040",
  ]);
  await expect(panel(page, "Responses").getByRole("link", { name: /^Download.*277/ })).toBeVisible();
  const { name, bytes } = await download(page, page.getByRole("link", { name: "Download the original" }));
  expect(name).toMatch(/^G\d{13}v\d{3}\.276$/);

  await goTo(page, "Upload");
  await choose(page, { name, mimeType: "text/plain", buffer: bytes });
  await expect(panel(page, name)).toContainText("This file was already submitted");
  await expect(panel(page, "Findings")).not.toContainText("already been used");

  const changed = Buffer.from(bytes.toString().replace("TRN*1*", "TRN*1*X"));
  await choose(page, { name, mimeType: "text/plain", buffer: changed });
  await expect(panel(page, "Findings")).toContainText("An earlier file of your plan has the same date");
});
