import { expect } from "@playwright/test";
import {
  account,
  choose,
  expectAccessible,
  goTo,
  open,
  panel,
  signIn,
  submitByApi,
  test,
} from "./testing/portal";
import { sample } from "./testing/samples";

const WAIT = "Hold production files for the cycle";
const STOP = "Process production files at once";

async function confirm(page, button, confirmation, reason?) {
  await page.getByRole("button", { name: button }).click();
  const dialog = page.getByRole("dialog");
  if (reason) await dialog.getByLabel("Reason").fill(reason);
  await dialog.getByRole("button", { name: confirmation }).click();
  await expect(dialog).toHaveCount(0);
}

test("a dry run foretells the pends, records nothing, and is then submitted as it is", async ({ page }) => {
  await signIn(page, "/upload");
  await choose(page, await sample("tried.edi", { pends: 2 }));
  await page.getByRole("button", { name: "Dry run" }).click();
  await page.getByRole("link", { name: "See the outcome" }).click();
  await expect(page.getByText("Of 12 claims, 10 would be accepted and 2 pended.")).toBeVisible();
  await expect(panel(page, "Findings")).toContainText("birth date");
  await expectAccessible(page);

  await goTo(page, "Files");
  await expect(page.getByRole("link", { name: "Submitted files" })).toBeVisible();
  await expect(page.getByRole("link", { name: "tried.edi" })).toHaveCount(0);
  await page.getByRole("link", { name: "Dry runs" }).click();
  await expect(page.getByRole("row", { name: "tried.edi" })).toContainText(/Dry run.*Would be accepted/);
  await page.getByRole("link", { name: "tried.edi" }).click();

  await confirm(page, "Submit this file", "Submit it as a production file");
  await expect(panel(page, "Pended encounters").getByRole("rowheader")).toHaveCount(2);
  await expect(page.getByText("This is a dry run")).toHaveCount(0);
});

test("the operator holds, releases and excludes a file, and its plan withdraws the next", async ({
  page,
  browser,
  request,
}) => {
  const operator = await (await browser.newContext()).newPage();
  await signIn(operator, "/cycles", "operator");
  await operator.getByRole("button", { name: WAIT }).click();
  await expect(operator.getByRole("button", { name: STOP })).toBeVisible();
  try {
    const file = await sample("stopped.edi");
    const address = `/files/${await submitByApi(request, file, "validated")}`;
    await signIn(page, address);
    await expect(page.getByText(/The next cut-off is \d\d\/\d\d\/\d{4}/)).toBeVisible();
    await expect(page.getByRole("button", { name: "Hold" })).toHaveCount(0);

    await open(operator, address);
    await confirm(operator, "Hold", "Hold the file", "The totals look doubled");
    await expect(page.getByText("Reason: The totals look doubled")).toBeVisible();
    await confirm(operator, "Release", "Release the file");
    await expect(operator.getByText("This file waits for the state’s next cycle")).toBeVisible();

    await page.getByRole("button", { name: "Withdraw" }).click();
    await expectAccessible(page);
    await confirm(operator, "Exclude", "Exclude the file", "Sent for the wrong month");
    await page.getByRole("button", { name: "Withdraw the file" }).click();
    await expect(page.getByRole("dialog")).toContainText("This file has already been excluded");
    await page.keyboard.press("Escape");
    await expect(page.getByText("Reason: Sent for the wrong month")).toBeVisible();

    await open(page, `/files/${await submitByApi(request, file, "validated")}`);
    await confirm(page, "Withdraw", "Withdraw the file");
    await expect(page.getByText("This file was withdrawn")).toBeVisible();
    await expectAccessible(page);
  } finally {
    await open(operator, "/cycles");
    await operator.getByRole("button", { name: STOP }).click();
    await expect(operator.getByRole("button", { name: WAIT })).toBeVisible();
    await operator.context().close();
  }
});

test("a replaced encounter leads to the live version of its claim", async ({ page, request }) => {
  const headers = { Authorization: `Bearer ${(await account("submitter")).token}` };
  const crnOf = async (choice) => {
    const id = await submitByApi(request, await sample("chain.edi", { records: 1, choose: () => choice }));
    return (await (await request.get(`/api/v1/encounters?submission=${id}`, { headers })).json()).items[0]
      .crn;
  };
  const original = await crnOf({});
  const replacement = await crnOf({ frequency: "7", cites: original });

  await signIn(page, `/encounters/${original}`);
  await expect(page.getByText("This is not the live version of the claim")).toBeVisible();
  await expect(panel(page, "Voids and replacements").getByRole("listitem")).toContainText([
    `${original}Replaced`,
    `${replacement}Live versionApproved`,
  ]);
  await expectAccessible(page);
});

test("the operator gives a plan an approval, and takes it back", async ({ page }) => {
  await signIn(page, "/", "operator", 0, "tennessee");
  await goTo(page, "Plans");
  await confirm(page, /^Approve ?: Replacements/, "Give the approval");
  await expect(page.getByRole("table", { name: "Plans" })).not.toContainText("Not approved");
  await page.getByRole("button", { name: "Manage" }).click();
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  await page
    .getByRole("button", { name: /^Take back ?: Replacements/ })
    .first()
    .click();
  await page.getByRole("button", { name: "Take it back" }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await goTo(page, "Audit trail");
  await expect(page.getByRole("row", { name: "Changed a plan’s approval" })).toContainText([
    "approval taken back",
    "approved",
  ]);
});
