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

async function api(request, path, data?) {
  const headers = { Authorization: `Bearer ${(await account("submitter")).token}` };
  return (await request.fetch(`/api/v1${path}`, { headers, data, method: data ? "POST" : "GET" })).json();
}

const encountersOf = async (request, id, status = "") =>
  (await api(request, `/encounters?submission=${id}&status=${status}`)).items;

test("one box finds by every key from the keyboard, and no address holds what was typed", async ({
  page,
  request,
}) => {
  const file = await sample("search-me.837", { choose: () => ({ lines: [{ procedure: "99213" }] }) });
  const newest = (await encountersOf(request, await submitByApi(request, file))).at(-1);
  const { member, billingProvider } = await api(request, `/encounters/${newest.crn}`);
  await signIn(page, "/files");
  const addresses = [];
  page.on("request", (each) => addresses.push(decodeURIComponent(each.url())));

  async function search(text, group, first = newest.crn) {
    await page.keyboard.press("/");
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
    await expect(page.getByText(`for “${text}”`)).toBeVisible();
    await expect(panel(page, group).getByRole("link", { name: first })).toBeFocused();
    addresses.push(page.url());
  }
  await search(`${newest.crn}01`, "By CRN");
  await search(newest.claimId, "By claim ID");
  await search(`${member.lastName}, ${member.firstName}`, "By member");
  await search("search-me", "Files", file.name);
  await search(file.buffer.toString().split("*")[13], "Files", file.name);

  await search(billingProvider.npi, "By provider");
  const results = panel(page, "By provider").getByRole("rowheader").getByRole("link");
  await page.keyboard.press("ArrowDown");
  await expect(results.nth(1)).toBeFocused();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Show more" }).press("Enter");
  await expect(results.nth(10)).toBeFocused();

  await search(member.id, "By member");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(new RegExp(`/encounters/${newest.crn}`));
  await page.goBack();
  await expect(panel(page, "By member")).toContainText(newest.crn);
  expect(addresses.join()).not.toMatch(new RegExp(`${member.id}|${member.lastName},`, "i"));
});

test("a rejected claim waits until it is resent, or closed with a reason", async ({ page, request }) => {
  const id = await submitByApi(request, await sample("two-rejected.837", { rejects: 2 }));
  const [resent, dropped] = (await api(request, `/resends?submission=${id}`)).items.map(
    ({ claimId }) => claimId,
  );
  const row = (claimId) => page.getByRole("row").filter({ hasText: claimId });
  const list = `/pends/resend?submission=${id}`;

  await signIn(page, "/");
  await page.getByRole("link", { name: /^To resend/ }).click();
  await expect(page.getByRole("heading", { name: "To resend" })).toBeVisible();
  await open(page, list);
  await expect(row(resent)).toContainText("Rejected");
  await expectAccessible(page);
  expect((await download(page, page.getByRole("link", { name: "Export CSV" }))).bytes.toString()).toContain(
    `"${resent}","Rejected"`,
  );

  await submitByApi(request, await sample("again.837", { records: 1, choose: () => ({ claimId: resent }) }));
  await open(page, list);
  await expect(page.getByRole("rowheader")).toHaveText([dropped]);

  await page.getByLabel(`Select ${dropped}`).press("Space");
  await page.getByRole("button", { name: "Close selected" }).press("Enter");
  await expect(page.getByRole("dialog").getByLabel("Reason")).toBeFocused();
  await page.keyboard.type("Billed in error");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("rowheader")).toHaveCount(0);

  await open(page, `${list}&status=any`);
  await expect(row(resent)).toContainText("Resent");
  await expect(row(dropped)).toContainText("Closed Billed in error");
  await page.getByLabel(`Select ${dropped}`).check();
  await page.getByRole("button", { name: "Reopen selected" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Reopen" }).click();
  await expect(row(dropped)).toContainText("Waiting");
});

test("the plan downloads its online changes, and the encounters that need a replacement", async ({
  page,
  request,
}) => {
  const file = await sample("in-step.837", { pends: 2, pendKinds: ["birth-date", "pick-up"] });
  const pends = await encountersOf(request, await submitByApi(request, file), "pended");
  const read = await Promise.all(pends.map(({ crn }) => api(request, `/encounters/${crn}`)));
  const cured = read.find(({ findings }) => findings[0].path);
  const stuck = read.find((each) => each !== cured);
  const [{ path, value, expected }] = cured.findings;
  await api(request, `/encounters/${cured.crn}/corrections`, { version: 1, changes: { [path]: expected } });

  await signIn(page, "/pends/downloads?direction=desc", "certifier");
  await expect(page.getByRole("row").filter({ hasText: stuck.crn })).toContainText("H14");
  await expectAccessible(page);
  const changes = await download(page, page.getByRole("button", { name: "Download CSV" }));
  expect(changes.bytes.toString()).toContain(
    `"'${cured.crn}",2,"Correction","Member birth date","${path}","${value}","${expected}"`,
  );
  const needed = (await download(page, page.getByRole("link", { name: "Export CSV" }))).bytes.toString();
  expect(needed).toContain(stuck.crn);
  expect(needed).not.toContain(cured.crn);
});
