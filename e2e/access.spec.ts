import { expect } from "@playwright/test";
import { account, expectAccessible, goTo, open, panel, signIn, submitByApi, test } from "./testing/portal";
import { sample } from "./testing/samples";

/** A Final file of the first plan, with one pend. */
async function pendedFile(request) {
  const id = await submitByApi(request, await sample("pended.edi", { pends: 1 }));
  const headers = { Authorization: `Bearer ${(await account("submitter")).token}` };
  const first = async (path) => (await (await request.get(`/api/v1/${path}`, { headers })).json()).items[0];
  const { crn } = await first(`encounters?submission=${id}&status=pended`);
  return { id, crn, responseId: (await first(`responses?submission=${id}`)).id };
}

for (const host of ["127.0.0.1", "localhost"]) {
  test(`signing in on ${host} leads to the page that was wanted, and signing out ends it`, async ({
    page,
  }) => {
    const wanted = `http://${host}:${process.env.E2E_PORT}/encounters?status=pended`;
    await signIn(page, wanted);
    await expect(page).toHaveURL(wanted);
    const copied = await page.context().cookies();
    await page.getByRole("button", { name: "Sign out" }).click();
    await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
    await page.context().addCookies(copied);
    await page.goto(wanted);
    await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
  });
}

test("a wrong password is told so", async ({ page }) => {
  await open(page, "/sign-in");
  await page.getByLabel("Email address").fill((await account("certifier", 1)).email);
  await page.getByLabel("Password").fill("not the password");
  await page.keyboard.press("Enter");
  await expect(page.getByText(/do not match an account/)).toBeVisible();
});

test("another plan's file, response and encounter are not found", async ({ page, request }) => {
  const { id, crn, responseId } = await pendedFile(request);
  await signIn(page, "/files", "submitter", 1);
  await expect(page.getByRole("heading", { name: "Files" })).toBeVisible();
  await expect(page.locator(`a[href="/files/${id}"]`)).toHaveCount(0);
  for (const path of [
    `/files/${id}`,
    `/files/${id}/source`,
    `/mailbox/${responseId}`,
    `/encounters/${crn}`,
  ]) {
    expect((await page.goto(path)).status(), path).toBe(404);
    await expect(page.getByRole("heading", { name: "Not found" })).toBeVisible();
  }
  await expectAccessible(page);
});

test("a certifier can read a pend, and is offered neither upload nor correction", async ({
  page,
  request,
}) => {
  const { crn } = await pendedFile(request);
  await signIn(page, `/encounters/${crn}`, "certifier");
  await expect(panel(page, "Why it is pended")).toContainText("Only the plan’s submitters can clear a pend");
  await expect(page.getByRole("form", { name: "Correction" })).toHaveCount(0);
  await expect(page.getByRole("navigation", { name: "Main" }).getByRole("link")).toHaveText([
    "Home",
    "Files",
    "Pends",
    "Encounters",
    "Mailbox",
    "Scorecards",
    "Look up",
    "Cycles",
    "Edits",
    "Plan",
    "Guide",
  ]);
  await page.goto("/audit");
  await expect(page.getByRole("heading", { name: "This page is not for your role" })).toBeVisible();
});

test("the operator runs the cycle, and the trail has each view of an encounter once", async ({
  page,
  request,
}) => {
  const { id, crn } = await pendedFile(request);
  await signIn(page, "/", "operator");
  await page.getByRole("button", { name: "Run the cycle now" }).click();
  await expect(page.getByRole("table", { name: "Latest cycles" })).toContainText("Finished");
  await expectAccessible(page);

  await open(page, `/encounters?submission=${id}`);
  await page.getByRole("rowheader").first().getByRole("link").hover();
  await page.getByRole("link", { name: crn }).click();
  await expect(page.getByRole("heading", { name: `Encounter ${crn}` })).toBeVisible();

  await goTo(page, "Audit trail");
  await page.getByLabel("Action").selectOption("Viewed an encounter");
  await page.getByLabel("User").fill((await account("operator")).email);
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.locator("tbody tr")).toHaveText([new RegExp(crn)]);
  await expectAccessible(page);
});
