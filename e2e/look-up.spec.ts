import { expect } from "@playwright/test";
import { identifiersOf } from "@/lib/core/plan";
import { loadDemo } from "@/lib/programs";
import { download, expectAccessible, fact, goTo, panel, signIn, test } from "./testing/portal";

test("a submitter looks up a code, a provider and a member", async ({ page }) => {
  const demo = await loadDemo("arizona");
  const [planId] = identifiersOf(demo.plans[0], "plan-id");
  const [paid] = demo.feeForService();
  const members = [...demo.members()];
  const own = members.find(({ id }) => id === paid.member.id);
  const stranger = members.find(({ enrollments }) => enrollments.every((each) => each.planId !== planId));
  const provider = [...demo.providers()].find(({ npi }) => npi);
  const tab = (name) => page.getByRole("navigation", { name: "Look up" }).getByRole("link", { name }).click();

  await signIn(page, "/");
  await goTo(page, "Look up");
  await page.getByLabel("Code or words").fill("e11.9");
  await page.getByLabel("Date of service").fill("2015-09-30");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("row", { name: /^E119 / })).toContainText("Not valid");
  await page.getByLabel("Code or words").fill("97110");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("row", { name: /^97110/ })).toContainText("Adult physical therapy: 15 visits");
  await expectAccessible(page);

  await tab("Providers");
  await page.getByLabel("NPI, state ID or name").fill(provider.npi);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("rowheader")).toHaveText([provider.name]);
  await expectAccessible(page);
  const { bytes } = await download(page, page.getByRole("link", { name: "Export CSV" }));
  expect(bytes.toString()).toContain(`"${provider.name}","${provider.npi}"`);

  await tab("Members");
  await expect(page.getByLabel("Member ID")).toBeVisible();
  const addresses = [];
  page.on("request", (request) => addresses.push(request.url()));
  await page.getByLabel("Member ID").fill(stranger.id);
  await page.keyboard.press("Enter");
  await expect(page.getByText("None of your members matches")).toBeVisible();

  await page.getByLabel("Member ID").clear();
  await page.getByLabel("Or last name").fill(own.lastName.toLowerCase());
  await page.getByLabel("Birth date").fill(own.birthDate);
  await page.getByLabel("Date of service").fill(paid.lines[0].from);
  await page.getByRole("button", { name: "Find" }).click();
  const card = panel(page, `${own.lastName}, ${own.firstName}`);
  await expect(fact(card, "Enrollment")).toContainText(demo.plans[0].name);
  await expect(card.getByRole("row", { name: /Adult physical therapy/ })).toContainText("Used up");
  await expectAccessible(page);
  expect(addresses.join()).not.toMatch(new RegExp(`${stranger.id}|${own.lastName}|${own.birthDate}`, "i"));
});
