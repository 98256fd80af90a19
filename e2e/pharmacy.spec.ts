import { expect } from "@playwright/test";
import { choose, download, expectAccessible, fact, open, panel, signIn, test } from "./testing/portal";
import { sample } from "./testing/samples";

const COMPOUND = "99872120501";

test("a pharmacy file goes from upload through a pend to its correction", async ({ page }) => {
  // The first claim is a compound, for a member whose birth date is wrong.
  const file = await sample("rx-month.txt", {
    type: "ncpdp",
    records: 8,
    rejects: 1,
    choose: (index) =>
      index === 0
        ? { claimId: "RXPEND", birthDate: "1931-02-03", lines: [{ procedure: COMPOUND }] }
        : undefined,
  });
  const counts = page.getByRole("table", { name: "Claims by outcome" });
  const findings = panel(page, "Findings");

  await signIn(page, "/upload");
  await choose(page, file);
  await expect(panel(page, "rx-month.txt")).toContainText("1 of 8 claims would be rejected");
  await page.getByRole("button", { name: "Submit as it is" }).click();
  await expect(page.getByText("The portal has your file")).toBeVisible();
  const id = await fact(page, "Receipt").innerText();
  await page.getByRole("link", { name: "Follow its progress" }).click();
  await expect(page.getByRole("list", { name: "Stages" }).locator("time")).toHaveCount(4);
  await expect(counts.getByRole("row", { name: "Pended" })).toHaveText("Pended11");

  await findings.getByRole("button", { name: /birth date differs.*found/i }).click();
  await expect(findings.locator("tr[aria-current] mark")).toContainText("19310203");
  const bad = await download(page, page.getByRole("link", { name: /^Download.*bad/ }));
  expect(bad.name).toBe("rx-month.txt.bad");
  expect(bad.bytes.toString().match(/^claim,/gm)).toHaveLength(1);

  await open(page, `/pends?submission=${id}&form=pharmacy`);
  await page.keyboard.press("j");
  await page.keyboard.press("Enter");
  const form = panel(page, "Pharmacy claim");
  await expect(fact(form, "Birth date").locator("mark")).toContainText("1931");
  await expect(fact(form, "Pharmacy")).toContainText(/PHARMACY.*NPI \d{10}/);
  await expect(fact(form, "Ingredient 1")).toContainText("99872-1205-01");
  await expect(fact(form, "Dispensing fee")).toHaveText("$1.75");
  await expect(form).toContainText("930114501 paid $");
  await expectAccessible(page);

  await page.getByRole("button", { name: /^Use / }).click();
  await page.getByLabel("Member birth date").press("Enter");
  await expect(page.getByRole("status").filter({ hasText: "now approved" })).toBeVisible();
  await expect(form.locator("mark")).toHaveCount(0);
});
