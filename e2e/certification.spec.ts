import { expect } from "@playwright/test";
import {
  account,
  download,
  expectAccessible,
  fact,
  open,
  panel,
  signIn,
  submitByApi,
  test,
} from "./testing/portal";
import { sample } from "./testing/samples";

const MISMATCH = "Total Claims Read Does Not Match CCF Total Entry";

test("an NSF file is held by a wrong total, signed, and reaches Final with its letter", async ({
  page,
  request,
}) => {
  const send = async (name) =>
    submitByApi(
      request,
      await sample(name, { program: "ohio", type: "nsf", records: 12 }),
      "validated",
      "ohio",
    );
  await send("left-waiting.nsf");
  const id = await send("to-sign.nsf");
  const { email, password } = await account("certifier", 0, "ohio");

  await signIn(page, "/", "certifier", 0, "ohio");
  const waiting = panel(page, "Waiting for your signature");
  await expect(waiting.getByRole("row", { name: "to-sign.nsf" })).toContainText("12 claims");
  await waiting.getByRole("link", { name: "Review and sign" }).click();

  const letter = page.getByRole("group", { name: "to-sign.nsf" });
  const number = letter.getByLabel("Media number");
  const next = await page
    .getByRole("group", { name: "left-waiting.nsf" })
    .getByLabel("Media number")
    .inputValue();
  expect(next).toMatch(/^\d\dHHBN$/);
  await expect(number).not.toHaveValue(next);
  for (const box of await page.getByRole("checkbox", { name: /^Sign for (?!to-sign)/ }).all())
    await box.uncheck();
  await expect(number).toHaveValue(next);

  await letter.getByLabel("Your own total").fill("21");
  await page.getByLabel("Your full name").fill("Zoë Test");
  await page.getByLabel("You sign as").selectOption("delegate");
  await page.getByLabel("Officer you report to").fill("René Test");
  await page.getByLabel("Their office").selectOption("ceo");
  await page.getByLabel("Your password").fill(password);
  await page.keyboard.press("Enter");
  await expect(waiting.getByRole("alert")).toContainText(MISMATCH);
  await expect(letter).toContainText(MISMATCH);
  await expectAccessible(page);

  await open(page, `/files/${id}`);
  const notice = page.getByRole("status").filter({ hasText: "This file is held" });
  await expect(notice).toContainText(MISMATCH);
  await expect(notice).toContainText(`Zoë Test (${email})`);
  await notice.getByRole("link", { name: "Review and sign" }).click();

  await letter.getByLabel("Your own total").fill("12");
  for (const box of await page.getByRole("checkbox", { name: /^Sign for (?!to-sign)/ }).all())
    await box.uncheck();
  await page.getByLabel("Your password").fill("not the password");
  await page.keyboard.press("Enter");
  await expect(waiting.getByRole("alert")).toContainText("That is not your password");
  await page.getByLabel("Your password").fill(password);
  await page.getByRole("button", { name: "Sign for 1 file" }).click();
  await expect(page.getByText("You signed for 1 file")).toBeVisible();
  await expect(page.getByRole("group", { name: "left-waiting.nsf" })).toBeVisible();
  await expect(letter).toHaveCount(0);

  await page.getByRole("row", { name: "to-sign.nsf" }).getByRole("link", { name: "to-sign.nsf" }).click();
  await expect(page.getByRole("list", { name: "Stages" }).locator("time")).toHaveCount(4);
  await expect(fact(panel(page, "Certification"), "Media number")).toHaveText(next);
  await page.getByRole("link", { name: "Read the letter" }).click();
  await expect(fact(page, "Identity confirmed by")).toContainText("Password");
  await expect(fact(page, "Capacity")).toHaveText("Delegate of René Test, Chief Executive Officer");
  await expectAccessible(page);

  const { name, bytes } = await download(page, page.getByRole("link", { name: "Download" }));
  expect(name).toBe(`to-sign.nsf.${next}.pdf`);
  expect(bytes.toString("latin1")).toMatch(
    new RegExp(`^%PDF-[^]*Letter of Certification ${next}[^]*%%EOF\n$`),
  );
});
