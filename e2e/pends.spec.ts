import { expect } from "@playwright/test";
import {
  account,
  download,
  expectAccessible,
  open,
  panel,
  signIn,
  submitByApi,
  test,
} from "./testing/portal";
import { sample } from "./testing/samples";

const pendKinds = ["birth-date", "birth-date", "pick-up"];
const table = (page) => page.getByRole("table", { name: "Pends", exact: true });
const links = (page) => table(page).getByRole("rowheader").getByRole("link");
const view = (page, name) =>
  page.getByRole("navigation", { name: "Views" }).getByRole("link", { name, exact: true });

test("a submitter filters the queue, saves a view, assigns and leaves a note", async ({ page, request }) => {
  const id = await submitByApi(request, await sample("queue.edi", { pends: 6, pendKinds }));
  const { email } = await account("submitter");
  await signIn(page, "/pends");

  await test.step("filters by file and by cause", async () => {
    await page.getByRole("combobox", { name: "File" }).selectOption(id);
    await page.getByRole("button", { name: "Apply" }).click();
    await expect(page).toHaveURL(new RegExp(id));
    await expect(links(page)).toHaveCount(6);
    const causes = page.getByRole("table", { name: "Pends by cause" });
    await expect(
      causes
        .getByRole("row", { name: /birth date differs/ })
        .getByRole("cell")
        .first(),
    ).toHaveText("4");
    await causes.getByRole("link", { name: /birth date differs/ }).click();
    await expect(links(page)).toHaveCount(4);
    const { bytes } = await download(page, page.getByRole("link", { name: "Export CSV" }));
    expect(String(bytes).trim().split("\r\n")).toHaveLength(5);
  });

  await test.step("filters by member, who stays out of the address and is kept in a view", async () => {
    const [member] = (await table(page).innerText()).match(/\bA\d{8}\b/);
    await page.getByRole("textbox", { name: "Member ID" }).fill(member);
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/memberKey=/);
    await expect(links(page)).toHaveCount(1);
    expect(page.url() + (await links(page).getAttribute("href"))).not.toContain(member);

    await page.getByRole("button", { name: "Save this view" }).click();
    await page.getByRole("dialog").getByLabel("Name").fill("One member");
    await page.keyboard.press("Enter");
    await expect(view(page, "One member")).toHaveAttribute("aria-current");
    await view(page, "All").click();
    await expect(page.getByRole("textbox", { name: "Member ID" })).toHaveValue("");
    await view(page, "One member").click();
    await expect(page.getByRole("textbox", { name: "Member ID" })).toHaveValue(member);
    await page.getByRole("button", { name: "Remove this view" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
    await expect(view(page, "One member")).toHaveCount(0);
  });

  await test.step("selects by keyboard, and assigns", async () => {
    await open(page, `/pends?submission=${id}`);
    for (const key of ["j", "x", "ArrowDown", "j", "k", "x"]) await page.keyboard.press(key);
    await expect(links(page).nth(1)).toBeFocused();
    await expect(page.getByText("2 of 6 pends selected")).toBeVisible();
    await page.getByRole("button", { name: "More filters" }).click();
    await expectAccessible(page);
    await page.getByRole("button", { name: "Assign", exact: true }).press("Enter");
    await expect(table(page).getByRole("cell", { name: email })).toHaveCount(2);
    await page.getByRole("combobox", { name: "Assigned to" }).selectOption("me");
    await page.getByRole("button", { name: "Apply" }).click();
    await expect(links(page)).toHaveCount(2);
  });

  await test.step("opens one, leaves a note, and goes on to the next of that queue", async () => {
    const [first, second] = await links(page).allInnerTexts();
    await page.keyboard.press("j");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(new RegExp(`/encounters/${first}`));
    await page.getByLabel("New note").pressSequentially("Asked <Jax>");
    await page.keyboard.press("Control+Enter");
    await expect(panel(page, "Notes").getByRole("listitem")).toContainText("Asked <Jax>");
    await page.getByRole("link", { name: /^Next/ }).click();
    await expect(page).toHaveURL(new RegExp(`/encounters/${second}`));
    await page.getByLabel("Assign to").selectOption("nobody");
    await page.getByRole("button", { name: "Assign", exact: true }).click();
    await expect(page.getByText("Assigned", { exact: true })).toBeVisible();
    await open(page, `/pends?submission=${id}&assignee=me`);
    await expect(links(page)).toHaveText([first]);
    await expect(table(page)).toContainText("1 note");
  });

  await test.step("single keys keep quiet in a field, and can be turned off", async () => {
    await page.getByLabel("Provider NPI").pressSequentially("ja?");
    await expect(page.getByLabel("Provider NPI")).toHaveValue("ja?");
    await page.getByLabel("Provider NPI").blur();
    await page.keyboard.press("?");
    await page.getByRole("dialog", { name: "Keyboard shortcuts" }).getByRole("checkbox").uncheck();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await page.keyboard.press("j");
    await expect(links(page)).not.toBeFocused();
  });
});

test("test pends stand apart, a certifier only reads, and another plan finds none", async ({
  page,
  request,
}) => {
  const id = await submitByApi(request, await sample("trial.edi", { pends: 2, mode: "test" }));
  await signIn(page, `/pends?submission=${id}`, "certifier");
  await expect(page.getByText("No pends match")).toBeVisible();
  await page.getByRole("link", { name: "Show test pends" }).click();
  await expect(page.getByText("These pends are from test files")).toBeVisible();
  await expect(links(page).first()).toBeVisible();
  await expect(table(page).getByRole("checkbox")).toHaveCount(0);

  await page.context().clearCookies();
  await signIn(page, "/pends", "submitter", 1);
  for (const path of ["/pends", "/api/portal/exports/pends"])
    expect((await page.goto(`${path}?mode=test&submission=${id}`)).status()).toBe(404);
});
