import { expect } from "@playwright/test";
import { dayInWords } from "@/lib/core/calendar/words";
import { addDays, clockIn } from "@/lib/core/values/day";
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

const tab = (page, name) =>
  page.getByRole("navigation", { name: "Cycles" }).getByRole("link", { name }).click();
const press = (scope, name) => scope.getByRole("button", { name }).first().click();

async function confirm(page, name) {
  await press(page.getByRole("dialog"), name);
  await expect(page.getByRole("dialog")).toBeHidden();
}

test("the operator holds a file, runs the cycle and exports its results", async ({ page, request }) => {
  await signIn(page, "/cycles", "operator");
  await press(page, "Hold production files for the cycle");
  await expect(page.getByText("The cycle takes the production files")).toBeVisible();
  try {
    await submitByApi(request, await sample("in-cycle.837", { pends: 2 }), "validated");
    await submitByApi(request, await sample("left-out.837"), "validated");

    await tab(page, "Who has sent what");
    const grid = page.getByRole("table", { name: "Who has sent what" });
    await expect(grid).toContainText("Missing so far");
    await expectAccessible(page);
    await grid.getByRole("link").first().click();

    const leftOut = page.getByRole("row", { name: "left-out.837" });
    await expect(leftOut).toContainText("Loaded (L)Waiting (W)");
    await press(leftOut, "Hold");
    await confirm(page, "Hold the file");
    await expect(leftOut).toContainText("Hold (H)");
    await expectAccessible(page);
    const summary = await download(page, page.getByRole("link", { name: "Export CSV" }));
    expect(summary.bytes.toString()).toContain('"left-out.837","Loaded (L)","Hold (H)"');

    await press(page, "Run the cycle now");
    await expect(page.getByRole("heading", { name: /^Cycle of/ })).toBeVisible();
    await expect(page.getByRole("status").filter({ hasText: "Finished" })).toBeVisible();
    await expect(fact(panel(page, "Progress"), "Records")).toHaveText("12");
    await expect(panel(page, "Totals")).toContainText("Pended");
    await expect(panel(page, "Files").getByRole("rowheader")).toHaveText([/in-cycle/]);
    await expectAccessible(page);
    const results = await download(page, page.getByRole("link", { name: "Export results" }));
    expect(results.name).toMatch(/^arizona-cycle-.*\.csv$/);
    expect(results.bytes.toString()).toMatch(/^cycle_id,event_id,[^]*,processed,/);
  } finally {
    await open(page, "/cycles");
    await press(page, "Process production files at once");
    await expect(page.getByText("production files do not wait")).toBeVisible();
  }
});

test("a change to the calendar reaches the plans", async ({ page }) => {
  // A Sunday, which no other rule here gives, and never today.
  const today = clockIn("America/Phoenix", new Date()).day;
  const sunday = addDays(today, 7 - new Date(today).getUTCDay());

  await signIn(page, "/cycles", "operator");
  await press(page, "Change the rule");
  await page.getByRole("checkbox", { name: "first" }).uncheck();
  await press(page, "Save the rule");
  await expect(page.getByRole("dialog")).toContainText("Choose at least one week");
  await page.getByRole("checkbox", { name: "second" }).check();
  await page.getByRole("checkbox", { name: "last" }).check();
  await page.getByLabel("Cut-off, in").fill("09:30");
  await expectAccessible(page);
  await confirm(page, "Save the rule");
  await press(page, "Add a day");
  await page.getByLabel("Date").fill(sunday);
  await confirm(page, "Add the day");
  await expect(page.getByRole("row", { name: "An extra cycle" })).toContainText("9:30 AM MST");

  await press(page, "Sign out");
  await expect(page.getByRole("button", { name: "Sign in" })).toBeVisible();
  await signIn(page, "/");
  await expect(page.getByText("Next cut-off:")).toContainText("9:30 AM MST");
  await expect(panel(page, "Notices from the state")).toContainText(
    `A cycle will run on ${dayInWords(sunday)}`,
  );
  await page.getByRole("link", { name: "All notices" }).click();
  await page.getByLabel("Words").fill("second and last");
  await press(page, "Apply");
  await expect(page.getByRole("rowheader")).toHaveText([/Cycles run on the second and last Thursday/]);

  await goTo(page, "Cycles");
  await expect(page.getByRole("table", { name: "Next cut-offs" })).toContainText(dayInWords(sunday));
  await expect(page.getByRole("main").getByRole("button")).toHaveCount(0);
  await expectAccessible(page);
  await page.goto("/cycles/transmissions");
  await expect(page.getByRole("heading", { name: "This page is not for your role" })).toBeVisible();
});
