import { expect } from "@playwright/test";
import { loadDemo } from "@/lib/programs";
import {
  account,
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

const NEWCOMER = "A00000078";

test("an operator mends a member file, loads it, and so clears a pend", async ({
  page,
  request,
  browser,
}) => {
  const [member] = (await loadDemo("arizona")).members();
  const { planId } = member.enrollments[0];
  const claim = await sample(
    "newcomer.edi",
    { records: 1, choose: () => ({ memberId: member.id }) },
    (text) => text.replaceAll(member.id, NEWCOMER),
  );
  const submission = await submitByApi(request, claim);
  const headers = { Authorization: `Bearer ${(await account("submitter")).token}` };
  const pended = async () =>
    (await (await request.get(`/api/v1/submissions/${submission}`, { headers })).json()).currentCounts.pended;
  expect(await pended()).toBe(1);

  const row = (id, plan, from) =>
    [id, member.lastName, member.firstName, member.birthDate, member.sex, plan, from, ""].join(";");
  async function preview(name, ...rows) {
    const headings = "Member ID;Last name;First name;Birth date;Sex;Plan ID;Enrolled from;Enrolled to";
    const buffer = Buffer.from(["Newly enrolled", headings, ...rows].join("\r\n"));
    await page.getByLabel("File", { exact: true }).setInputFiles({ name, mimeType: "text/csv", buffer });
    await page.getByRole("button", { name: "Preview" }).click();
  }

  await test.step("sees what is loaded, and takes a template", async () => {
    await signIn(page, "/sign-in", "operator");
    await goTo(page, "Reference data");
    await expect(page.getByRole("row", { name: /^Members/ })).toContainText("Loaded");
    const template = await download(page, page.getByRole("link", { name: "CSV template for Members" }));
    expect(template.bytes.toString()).toContain("Member ID");
    await expectAccessible(page);
  });

  await test.step("a faulty file shows its lines, and cannot be loaded", async () => {
    await preview(
      "faulty.csv",
      row(NEWCOMER, planId, "2015-01-01"),
      row("A00000079", "999999", "2015-01-01"),
    );
    await expect(page.getByText("1 error, so nothing can be loaded")).toBeVisible();
    await expect(panel(page, "Errors").getByRole("row").last()).toContainText(/^4Plan ID.*999999/);
    await expect(page.getByRole("button", { name: "Load", exact: true })).toHaveCount(0);
    const errors = await download(page, page.getByRole("link", { name: "Export CSV" }));
    expect(errors.bytes.toString()).toContain('4,"Plan ID"');
    await expectAccessible(page);
    await page.getByRole("button", { name: "Discard" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Discard" }).click();
    await expect(page.getByText("Nothing was loaded")).toBeVisible();
  });

  await test.step("a date that could be read two ways is asked about, with no second upload", async () => {
    await open(page, "/reference");
    await preview("mended.csv", row(NEWCOMER, planId, "01/02/2015"));
    await page.getByLabel("Date order").selectOption("dmy");
    await page.getByRole("button", { name: "Read it again" }).click();
    await expect(panel(page, "Added")).toContainText("Feb 1, 2015 onward");
    await expect(fact(page, "Added")).toHaveText("1");
    await expect(page.getByText(/open pends? will be edited again/)).toBeVisible();
    await expectAccessible(page);
    expect(await pended()).toBe(1);
  });

  await test.step("loading it clears the pend", async () => {
    await page.getByRole("button", { name: "Load", exact: true }).click();
    await expect(page.getByText("The file is loaded")).toBeVisible();
    await expect.poll(pended).toBe(0);
  });

  await test.step("another state's operator does not find it, and this one's finds both imports", async () => {
    const other = await browser.newPage();
    await signIn(other, page.url(), "operator", 0, "ohio");
    await expect(other.getByRole("heading", { level: 1 })).toHaveText("Not found");
    await other.close();

    await open(page, "/reference/imports");
    await expect(page.getByRole("row", { name: "mended.csv" })).toContainText(/Loaded.*1 added/);
    await expect(page.getByRole("row", { name: "faulty.csv" })).toContainText("Not loaded");
    await expectAccessible(page);
  });
});
