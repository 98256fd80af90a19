import { expect } from "@playwright/test";
import { account, expectAccessible, open, panel, signIn, submitByApi, test } from "./testing/portal";
import { sample } from "./testing/samples";

/** A new Final file with a pend of each of these kinds. */
async function pends(request, pendKinds, program = "arizona") {
  const file = await sample("to-correct.edi", { program, pends: pendKinds.length, pendKinds });
  const id = await submitByApi(request, file, "final", program);
  const headers = { Authorization: `Bearer ${(await account("submitter", 0, program)).token}` };
  const listed = await request.get(`/api/v1/encounters?submission=${id}&status=pended`, { headers });
  return { id, crns: (await listed.json()).items.map(({ crn }) => crn) };
}

const heading = (page) => page.getByRole("heading", { level: 1 });
const button = (page, name) => page.getByRole("button", { name, exact: true });
const birthDate = (page) => page.getByLabel("Member birth date");
const said = (page, text) => expect(page.getByRole("status").filter({ hasText: text })).toBeVisible();

test("an analyst clears a queue from the keyboard", async ({ page, request }) => {
  const { id, crns } = await pends(request, ["birth-date", "member-unknown"]);
  await signIn(page, `/pends?submission=${id}`);
  await page.keyboard.press("j");
  await page.keyboard.press("Enter");
  await expect(heading(page)).toHaveText(`Encounter ${crns[0]}`);
  await expect(birthDate(page)).toBeFocused();

  await test.step("a value is checked as it is typed, and outlasts a look at the next pend", async () => {
    await page.keyboard.type("01012999");
    await expect(birthDate(page)).toHaveAccessibleDescription(/cannot be in the future/);
    await expectAccessible(page);
    await page.keyboard.press("Control+ArrowDown");
    await expect(page.getByLabel("Member ID")).toBeFocused();
    await page.keyboard.press("Control+ArrowUp");
    await expect(birthDate(page)).toHaveValue("2999-01-01");
  });

  await test.step("a save that does not clear the pend stays on it", async () => {
    await birthDate(page).fill("1930-01-01");
    await page.keyboard.press("Control+Enter");
    await said(page, "Saved. The encounter is still pended.");
    await expect(birthDate(page)).toBeFocused();
  });

  await test.step("one that does goes on, and its outcome goes with it", async () => {
    await page.keyboard.press("Control+.");
    await page.keyboard.press("Control+Enter");
    await expect(heading(page)).toHaveText(`Encounter ${crns[1]}`);
    await said(page, `Saved. Encounter ${crns[0]} is now approved.`);
  });

  await test.step("the plan's one member of that name is offered, and the last save leads back", async () => {
    await expect(page.getByLabel("Member ID")).toBeFocused();
    await expect(page.getByLabel("Member ID")).toHaveAccessibleDescription(/one member with this name/);
    await page.keyboard.press("Control+.");
    await page.keyboard.press("Control+Enter");
    await expect(page.getByRole("link", { name: "Back to the queue" })).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(new RegExp(`/pends\\?.*submission=${id}`));
  });
});

test("two people who correct one encounter lose nothing", async ({ page, browser, request }) => {
  const [crn] = (await pends(request, ["birth-date"])).crns;
  await signIn(page, `/encounters/${crn}`);
  const context = await browser.newContext({ storageState: await page.context().storageState() });
  const other = await context.newPage();
  await open(other, page.url());
  const conflict = (of) => panel(of, "This encounter changed before you saved");

  const sent = await birthDate(page).inputValue();
  await page.getByRole("button", { name: /^Use / }).click();
  const onFile = await birthDate(page).inputValue();
  await page.getByLabel("Comment for the history").fill("Mine");

  await birthDate(other).fill("1950-01-01");
  await other.getByText("Correct another field").click();
  await other.getByLabel("Place of service", { exact: true }).fill("12");
  await other.getByLabel("Comment for the history").fill("Theirs");
  await button(other, "Save and check again").click();
  await said(other, "still pended");

  await button(page, "Save and check again").click();
  const asShown = (day) => day.replace(/(\d+)-(\d+)-(\d+)/, "$2/$3/$1");
  await expect(conflict(page)).toContainText(`by ${(await account("submitter")).email}`);
  await expect(conflict(page).getByRole("row", { name: "birth date" }).getByRole("cell")).toHaveText([
    asShown(sent),
    "01/01/1950",
    asShown(onFile),
  ]);
  await expectAccessible(page);

  // The other takes the place of service back, and begins a change that is about to be overtaken in turn.
  await button(other, "Undo my change").click();
  await button(other, "Undo it").click();
  await said(other, "Undone.");
  await birthDate(other).fill("1960-02-02");

  await button(page, "Save mine on top").click();
  await expect(conflict(page)).toContainText("Change undone");
  await button(page, "Save mine on top").click();
  await said(page, "Saved. The encounter is now approved.");
  await expect(panel(page, "History")).toContainText(/Mine.*Theirs/);

  await button(other, "Save and check again").click();
  await expect(conflict(other)).toContainText(/02\/02\/1960.*It is now approved/);
  await context.close();
});

test("an edit is overridden with a reason and a comment", async ({ page, request }) => {
  const [crn] = (await pends(request, ["other-coverage"])).crns;
  await signIn(page, `/encounters/${crn}`);
  await expect(page.getByRole("figure")).toContainText(/Date of service.*Enrolled with the plan/);
  await expect(page.getByRole("button", { name: "Override this edit" })).toBeFocused();
  await page.keyboard.press("Enter");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Reason").selectOption("40");
  await dialog.getByLabel("Why the override is right").fill("The policy lapsed in May");
  await expectAccessible(page);
  await page.keyboard.press("Enter");

  await said(page, "Overridden. The encounter is now approved.");
  await expect(panel(page, "History")).toContainText(
    /other-coverage, for reason 40.*The policy lapsed in May/,
  );
});

// Tennessee never closes its online voids, so this passes on any day.
test("a duplicate is shown beside its twin and voided, and no other plan can see it", async ({
  page,
  request,
}) => {
  const [crn] = (await pends(request, ["duplicate"], "tennessee")).crns;
  await signIn(page, `/encounters/${crn}`, "submitter", 0, "tennessee");
  const twin = await page.getByRole("figure").first().getByRole("link").innerText();
  await expect(panel(page, "Why it is pended")).toContainText(`CRN ${twin}`);
  await expectAccessible(page);

  await button(page, "Void").click();
  await page.getByLabel("Why it is voided").fill("Sent twice");
  await button(page, "Void it").click();
  await said(page, "The encounter is now voided.");
  await expect(panel(page, "History")).toContainText(/Voided online.*Sent twice/);
  await expect(button(page, "Void")).toHaveCount(0);

  await page.context().clearCookies();
  await signIn(page, "/", "submitter", 1, "tennessee");
  expect((await page.goto(`/encounters/${crn}`)).status()).toBe(404);
});
