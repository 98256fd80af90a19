import { expect } from "@playwright/test";
import { monthNumber } from "@/lib/core/values/month";
import { enrollmentOf } from "@/lib/programs/new-york/demo/sample";
import { ROSTERS } from "@/lib/programs/new-york/demo/world";
import { ADD_CHANGE } from "@/lib/programs/new-york/layouts";
import { account, download, expectAccessible, goTo, panel, signIn, test } from "./testing/portal";

test("the operator sends the assignment file, and reads a member's timeline", async ({ page, request }) => {
  const [resident] = ROSTERS[1].served;
  const { id, lastName, firstName } = resident.member;
  // A test file waits for no cycle, and leaves the Health Home's file of record alone.
  await request.post("/api/v1/submissions?name=march.txt&mode=test", {
    headers: { Authorization: `Bearer ${(await account("submitter", 1, "new-york")).token}` },
    data: ADD_CHANGE.write({
      ...enrollmentOf(resident, monthNumber("2014-03-01")),
      end: "05312014",
      endReason: "21",
    }),
  });

  await signIn(page, "/cycles", "operator", 0, "new-york");
  await expect(page.getByRole("navigation", { name: "Main" })).not.toContainText(/Pends|Encounters/);
  const mailing = panel(page, "Scheduled files");
  await mailing.getByRole("button", { name: "Send it now" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Send" }).click();
  await expect(mailing).toContainText(/Sent To 2 partners.*operator@/);
  await mailing.getByRole("link", { name: /left out/ }).click();
  await expect(page.getByRole("row", { name: /Not eligible/ }).first()).toBeVisible();
  await expectAccessible(page);

  await goTo(page, "Mailbox");
  const copy = page.getByRole("row", { name: /assignments-.*Sedgewater/ }).first();
  const { bytes } = await download(page, copy.getByRole("link", { name: /Download/ }));
  expect(bytes.toString()).toMatch(new RegExp(`^${id}${firstName} .*\r$`, "m"));
  expect(bytes.length % 1362).toBe(0);

  await goTo(page, "Look up");
  const addresses = [];
  page.on("request", (each) => addresses.push(each.url()));
  await page.getByLabel("Member ID").fill(id);
  await page.keyboard.press("Enter");
  const card = panel(page, `${lastName}, ${firstName}`);
  await card.getByRole("button", { name: "Show the timeline" }).click();
  await card.getByRole("combobox", { name: "Month" }).selectOption("April");
  await card.getByRole("combobox", { name: "Files" }).selectOption("Test");
  await card.getByLabel("Year").fill("2014");
  await page.keyboard.press("Enter");
  await expect(card).toContainText(/2014 the member was enrolled/);
  await expectAccessible(page);
  await card.getByRole("link", { name: "march.txt, line 1" }).click();
  await expect(page.getByRole("heading", { name: "The file’s text" })).toBeVisible();
  expect(addresses.join()).not.toContain(id);
});
