import { expect } from "@playwright/test";
import {
  download,
  expectAccessible,
  fact,
  goTo,
  open,
  panel,
  signIn,
  submitByApi,
  test,
} from "./testing/portal";
import { sample } from "./testing/samples";

test("an operator previews a change, saves it and takes it back, and a plan is told", async ({
  page,
  request,
}) => {
  await submitByApi(request, await sample("trips.edi", { records: 4, pends: 2, pendKinds: ["pick-up"] }));
  await signIn(page, "/edits/H140", "operator");
  const preview = panel(page, "Preview");
  const save = preview.getByRole("button", { name: "Save and tell the plans" });

  await page.getByRole("button", { name: "Add a dated change" }).click();
  await page.getByLabel("For files received from").fill("");
  await page.getByRole("button", { name: "Preview the change" }).click();
  await expect(page.getByRole("alert").filter({ hasText: "Change 1 needs the date" })).toBeVisible();

  // A date far ahead, so that no other test's file is affected.
  await page.getByLabel("For files received from").fill("2099-11-01");
  await page.getByRole("button", { name: "Preview the change" }).click();
  await expect(preview.getByRole("table")).toContainText(/Pended\s*Approved/);
  await page.getByLabel("Changes to").selectOption("deny");
  await expect(save).toBeHidden();
  await page.getByRole("button", { name: "Preview the change" }).click();
  await expect(preview).toContainText("0 recent encounters would have a different result");
  await expect(preview.getByRole("table")).toContainText(/Pended\s*Denied/);
  await expectAccessible(page);
  await page.getByLabel("Note to every plan").fill("<b>Trips</b> need addresses.");
  await save.click();
  await expect(page.getByRole("status").filter({ hasText: "Saved" })).toBeVisible();
  await expect(fact(page, "Effect")).toContainText("Pends the claim if received through 10/31/2099");

  await page.getByRole("button", { name: "Back to the default" }).click();
  await save.click();
  await expect(fact(page, "Effect")).toHaveText("Pends the claim");
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();

  await signIn(page, "/");
  await expect(page.getByText("<b>Trips</b> need addresses.")).toBeVisible();
  await goTo(page, "Edits");
  await page.getByLabel("Code or words").fill("transport pick-up");
  await page.getByLabel("Show").selectOption("state");
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.getByRole("row")).toHaveCount(2);
  await expectAccessible(page);
  const { bytes } = await download(page, page.getByRole("link", { name: "Export CSV" }));
  expect(bytes.toString().trim().split("\r\n").slice(1)).toEqual([expect.stringMatching(/^"H140","state",/)]);

  await page.getByRole("link", { name: "H140" }).click();
  await expect(panel(page, "The rule")).toContainText("It cannot be corrected online");
  await expect(panel(page, "Severity and dates")).toBeHidden();
  await open(page, "/edits/claim-total");
  await expect(panel(page, "The rule")).toContainText("its severity is fixed");
});
