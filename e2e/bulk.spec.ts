import ExcelJS from "exceljs";
import { expect } from "@playwright/test";
import { account, download, expectAccessible, fact, open, signIn, submitByApi, test } from "./testing/portal";
import { sample } from "./testing/samples";

async function api(request, path, data?) {
  const headers = { Authorization: `Bearer ${(await account("submitter")).token}` };
  return (await request.fetch(`/api/v1${path}`, { method: data ? "POST" : "GET", headers, data })).json();
}

/** Opens the queue on a new file's pends. */
async function queueOf(page, request, pendKinds) {
  const count = pendKinds.length;
  const id = await submitByApi(
    request,
    await sample("bulk.837", { records: count, pends: count, pendKinds }),
  );
  const queue = `/pends?submission=${id}`;
  await signIn(page, queue);
  const encounters = async () => (await api(request, `/encounters?submission=${id}`)).items;
  const statuses = async () => (await encounters()).map(({ status }) => status).sort();
  const crns = (await encounters()).map(({ crn }) => crn);
  return {
    queue,
    statuses,
    claims: await Promise.all(crns.map((crn) => api(request, `/encounters/${crn}`))),
  };
}

const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });

function total(page, label) {
  return page.getByRole("list", { name: "Totals" }).getByRole("listitem").filter({ hasText: label });
}

async function confirm(page, outcome) {
  await page.getByLabel("Comment for each").fill("As agreed with the provider");
  await page.keyboard.press("Enter");
  await expect(page.getByText(outcome, { exact: true })).toBeVisible();
}

test("a field is set on selected pends, and the change is undone but for one", async ({ page, request }) => {
  const { claims, statuses } = await queueOf(page, request, Array(4).fill("birth-date"));
  for (const { crn } of claims.slice(0, 3)) await page.getByRole("checkbox", { name: crn }).check();
  await button(page, "Set a field").press("Enter");
  const dialog = page.getByRole("dialog", { name: "Set a field on 3 pends" });
  const [year, month, day] = claims[0].findings[0].expected.split("-");
  await dialog.getByRole("combobox").selectOption("Member birth date");
  await dialog.getByLabel("New value").fill(`${+month}/${+day}/${year}`);
  await expectAccessible(page);
  await dialog.getByLabel("New value").press("Enter");

  await expect(total(page, "Will clear")).toContainText(/Will clear1 \$/);
  await expect(total(page, "Will stay pended")).toContainText("The birth date differs from the state's 2");
  await expect(page.getByRole("row", { name: claims[0].crn })).toContainText(
    `becomes ${month}/${day}/${year}`,
  );
  expect(await statuses()).toEqual(Array(4).fill("pended"));
  await expectAccessible(page);
  await confirm(page, "3 encounters changed");
  expect(await statuses()).toEqual(["approved", "pended", "pended", "pended"]);

  const [{ path, expected }] = claims[1].findings;
  await api(request, `/encounters/${claims[1].crn}/corrections`, {
    version: 2,
    changes: { [path]: expected },
  });
  await button(page, "Preview an undo").click();
  await total(page, "Will not change").getByRole("link", { name: "Changed since" }).click();
  await expect(page.getByRole("rowheader")).toHaveText([claims[1].crn]);
  await confirm(page, "2 encounters put back");
  expect(await statuses()).toEqual(["approved", "pended", "pended", "pended"]);
  expect((await api(request, `/encounters/${claims[0].crn}`)).member).toEqual(claims[0].member);

  await open(page, "/pends/bulk?kind=undo");
  await expect(page.getByRole("row").nth(1)).toContainText("Undo: set member birth date");
  await expectAccessible(page);
});

test("all that match are overridden, given their suggested fixes, or voided", async ({ page, request }) => {
  const { queue, statuses } = await queueOf(page, request, ["other-coverage", "birth-date", "pick-up"]);
  await button(page, "Select all 3").click();
  await button(page, "Override").click();
  await page.getByRole("dialog").getByRole("combobox", { name: "Edit" }).selectOption("other-coverage");
  await page.getByRole("dialog").getByRole("combobox", { name: "Reason" }).selectOption("40");
  await button(page, "Preview").click();
  await confirm(page, "1 encounter changed");
  await expect(fact(page, "Reason")).toContainText("40 The other coverage had ended");

  await open(page, queue);
  await button(page, "Select all 2").click();
  await button(page, "Take suggested fixes").click();
  await button(page, "Preview").click();
  await expect(total(page, "Will not change")).toContainText("No suggested fix 1");
  await confirm(page, "1 encounter changed");

  await open(page, queue);
  await button(page, "Select all 1").click();
  await button(page, "Void").click();
  await expect(page.getByRole("dialog", { name: "Void 1 pend" })).toBeVisible();
  // For a week of each month, Arizona takes no online voids.
  const closed = await page.getByRole("dialog").getByText("voids are closed").isVisible();
  await button(page, "Preview").click();
  if (closed) await expect(total(page, "Will not change")).toContainText("Voids are closed 1");
  else await confirm(page, "1 encounter changed");
  expect(await statuses()).toEqual(["approved", "approved", closed ? "pended" : "voided"]);
});

test("pends are exported, fixed in a workbook and imported", async ({ page, request }) => {
  const { statuses } = await queueOf(page, request, Array(3).fill("birth-date"));
  await button(page, "Select all 3").click();
  const { name, bytes } = await download(page, button(page, "Export to fix"));
  const workbook = await new ExcelJS.Workbook().xlsx.load(bytes);
  const sheet = workbook.getWorksheet("Pends");
  const send = async () => {
    const buffer = Buffer.from(await workbook.xlsx.writeBuffer());
    await page
      .getByLabel("File", { exact: true })
      .setInputFiles({ name, mimeType: "application/octet-stream", buffer });
    await button(page, "Preview").click();
  };
  await page.getByRole("link", { name: "Import it" }).click();

  sheet.getCell("J2").value = sheet.getCell("I2").value;
  sheet.getCell("J3").value = "soon";
  await send();
  await expect(page.getByRole("row", { name: "Line 3, New value" })).toContainText('"soon" is not a date');
  await expectAccessible(page);

  sheet.getCell("J3").value = sheet.getCell("I3").value;
  await send();
  await expect(total(page, "Will clear")).toContainText(/Will clear2 \$/);
  await confirm(page, "2 encounters changed");
  expect(await statuses()).toEqual(["approved", "approved", "pended"]);
});
