import { createHash } from "node:crypto";
import { expect } from "@playwright/test";
import {
  choose,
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

const button = (scope, name) => scope.getByRole("button", { name, exact: typeof name === "string" });
const claimsIn = (bytes) => bytes.toString().match(/(?<=CLM\*)[^*]+/g);

function inFirst(count, text, pattern, broken) {
  let left = count;
  return text.replace(pattern, (whole, ...parts) => (left-- > 0 ? broken(...parts) : whole));
}

/** Whether the browser would ask before the tab is closed. */
function warnsOfLeaving(page) {
  return page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
}

test("a file with 1,000 errors of three causes is fixed and submitted without leaving the page", async ({
  page,
}) => {
  let sound;
  const file = await sample("month-end.edi", { records: 400 }, (text) => {
    sound = text;
    text = inFirst(400, text, /DMG\*D8\*(\d{4})(\d\d)(\d\d)/g, (y, m, d) => `DMG*D8*${y}-${m}-${d}`);
    text = inFirst(350, text, /(OI\*\*\*Y\*\*\*)Y/g, (start) => `${start}Q`);
    return inFirst(250, text, /(NM1\*PR\*2\*)A/g, (start) => `${start}Á`);
  });
  await signIn(page, "/upload");
  const sent: string[] = [];
  page.on("request", (request) => request.method() !== "GET" && sent.push(request.url()));
  await choose(page, file);
  const [findings, form, bar] = ["Findings", "Fix it here", "Your fixes"].map((name) => panel(page, name));
  const dialog = page.getByRole("dialog");
  await expect(findings).toContainText("1,000 findings from 3 causes");

  await test.step("one field: a refusal, then a save, after which the next finding has the keyboard", async () => {
    const date = form.getByRole("textbox");
    const first = await date.inputValue();
    await date.fill("1980~01");
    await date.press("Enter");
    await expect(date).toHaveAttribute("aria-invalid", "true");
    await expectAccessible(page);
    await date.fill(first.replaceAll("-", ""));
    await date.press("Enter");
    await expect(findings).toContainText("999 findings");
    await expect(date).toHaveValue(/-/);
    await expect(date).toBeFocused();
  });

  await test.step("a rewording gives each of the others its own value", async () => {
    await button(form, "Fix all 399…").click();
    await expect(dialog.getByRole("row").nth(1)).toContainText(/(\d{4})-(\d\d)-(\d\d)\1\2\3/);
    await expectAccessible(page);
    await button(dialog, "Change 399 segments").click();
    await expect(findings).toContainText("600 findings from 2 causes");
  });

  await test.step("one value for all, which is wrong, undone and put right", async () => {
    for (const value of ["I", "Y"]) {
      await form.getByRole("combobox").selectOption(value);
      await button(form, "Fix all 350…").click();
      await button(dialog, "Change 350 segments").click();
      await expect(findings).toContainText("250 findings from 1 cause");
      if (value === "Y") break;
      await button(bar, "Undo").click();
      await expect(findings).toContainText("600 findings from 2 causes");
      await button(findings, /350 found$/).click();
    }
  });

  await button(page, "Mend them").click();
  await expect(panel(page, file.name)).toContainText("Nothing in this file would be rejected");
  await expect(bar).toBeFocused();
  await page.keyboard.press("Control+z");
  await expect(findings).toContainText("250 findings");
  await button(bar, "Redo").click();
  expect(await warnsOfLeaving(page)).toBe(true);

  await button(bar, "Review the changes").click();
  await expect(dialog.getByRole("listitem")).toContainText(
    [1, 399, 350, 250].map((count) => new RegExp(`${count} segments? changed`)),
  );
  expect(sent.filter((url) => !url.endsWith("/session"))).toEqual([]);
  await button(dialog, "Submit this file").click();
  await expect(fact(page, "SHA-256")).toHaveText(createHash("sha256").update(sound).digest("hex"));
  expect(await warnsOfLeaving(page)).toBe(false);
  await page.getByRole("link", { name: "Follow its progress" }).click();
  await expect(page.getByRole("main").getByText("Accepted", { exact: true }).first()).toBeVisible();
});

test("the bad claims are set aside, and not lost unnoticed", async ({ page }) => {
  let bad;
  const file = await sample("mixed.edi", { records: 6 }, (text) => {
    bad = claimsIn(text).filter((_, place) => place % 3 === 1);
    return bad.reduce((sofar, id) => sofar.replace(`CLM*${id}*`, `CLM*${id}*9`), text);
  });
  await open(page, "/check?program=arizona");
  await choose(page, file);
  await button(page, "Set the rest aside…").click();
  await button(page, "Set 2 claims aside").click();
  await expect(panel(page, file.name)).toContainText("Nothing in this file would be rejected");

  const good = await download(page, button(page, "Download the fixed file"));
  expect(claimsIn(good.bytes)).toEqual(claimsIn(file.buffer).filter((id) => !bad.includes(id)));
  await button(page, `Remove ${file.name}`).click();
  await expect(page.getByRole("dialog")).toContainText("2 records set aside in");
  await button(page, "Cancel").click();

  const rest = await download(page, button(page, "Download them"));
  expect(claimsIn(rest.bytes)).toEqual(bad);
  expect(await warnsOfLeaving(page)).toBe(false);
  await button(page, "Fix them here").click();
  await expect(panel(page, "Findings")).toContainText("2 findings from 1 cause");

  await button(page, /use the expected value$/).click();
  await button(page, "Save").click();
  await expect(panel(page, "Findings")).toContainText("1 finding from 1 cause");
  await button(page, /^mixed.edi/).click();
  expect((await download(page, button(page, "Download them"))).bytes).not.toEqual(rest.bytes);
});

test("in New York, mended records are merged back so that the whole file is sent", async ({ page }) => {
  let sound;
  const file = await sample(
    "tracking.txt",
    { program: "new-york", type: "health-home", records: 5 },
    (text) => {
      sound = text;
      return text.replace(/(?<=\n.{17})[FM](?=[^\n]*\n$)/, "U");
    },
  );
  await open(page, "/check?program=new-york");
  await choose(page, file);
  await button(page, "Set the rest aside…").click();
  await expect(page.getByRole("dialog")).toContainText("Only the latest file is processed");
  await button(page, "Set 1 record aside").click();
  await button(page, "Fix them here").click();

  const form = panel(page, "Fix it here");
  await form.getByRole("combobox").selectOption(sound[file.buffer.toString().search(/(?<=\n.{17})U/)]);
  await button(form, "Save").click();
  await expect(panel(page, "Findings")).toHaveCount(0);
  await button(page, "Merge them back").click();
  await expect(page.getByRole("rowheader")).toHaveText([/^tracking.txt/]);
  const whole = await download(page, button(page, "Download the fixed file"));
  expect(whole.bytes.toString()).toBe(sound);
});

test("the rejected claims of a submitted file are opened from its page", async ({ page }) => {
  const file = await sample("partly.edi", { records: 4 }, (text) => text.replace(/(CLM\*[^*]+\*)/, "$19"));
  await signIn(page, `/files/${await submitByApi(page.request, file)}`);
  await button(page, "Fix it here").click();
  await button(page, "Make a file of the rejected").click();
  await expect(page.getByRole("row", { name: /set-aside/ })).toContainText(/Would be rejected1 finding/);
  await expect(fact(page, "Claim")).toHaveText(claimsIn(file.buffer)[0]);
});
