import { expect } from "@playwright/test";
import { choose, download, expectAccessible, fact, open, panel, signIn, test } from "./testing/portal";
import { sample } from "./testing/samples";

test("a Hawaii file reaches Final with its four reports, and a pharmacy pend is corrected", async ({
  page,
}) => {
  // The first drug loses the last digit of its NDC.
  let drug;
  const file = await sample(
    "ZZ20260304.ENC",
    { program: "hawaii", type: "hawaii-encounter", records: 12, rejects: 1 },
    (text) =>
      text.replace(/^(.{6}(.{20}).{6}D.{87})(\d{11})/m, (_, before, id, ndc) => {
        drug = { id: id.trim(), ndc };
        return `${before}${ndc.slice(0, 10)} `;
      }),
  );
  const counts = page.getByRole("table", { name: "Claims by outcome" });

  await signIn(page, "/upload", "submitter", 0, "hawaii");
  await choose(page, file);

  // The viewer goes far to the right for the field, and keeps the line's number in view.
  await page.getByText("A code is not valid").first().click();
  await expect(page.getByRole("region", { name: /^Fields of line/ })).toContainText(
    `121–131 NDC${drug.ndc.slice(0, 10)}`,
  );
  const marked = page.getByRole("table", { name: "Source" }).locator("tr[aria-current]");
  await marked.locator("mark").scrollIntoViewIfNeeded();
  await expect(marked.locator("td").first()).toBeInViewport({ ratio: 0.9 });

  await page.getByRole("button", { name: "Submit as it is" }).click();
  await expect(page.getByText("The portal has your file")).toBeVisible();
  const id = await fact(page, "Receipt").innerText();
  await page.getByRole("link", { name: "Follow its progress" }).click();
  await expect(page.getByRole("list", { name: "Stages" }).locator("time")).toHaveCount(4);
  await expect(counts.getByRole("row", { name: "Pended" })).toHaveText("Pended11");

  for (const [kind, holds] of [
    ["641", /^ZZ\w/m],
    ["241", new RegExp(`^.{20}${drug.id} .*code21D`, "m")],
    ["947", /ECHAR947[^]*PHARMACY/],
    ["179", /TOTAL DUPLICATES: 0/],
  ]) {
    const { name, bytes } = await download(
      page,
      page.getByRole("link", { name: new RegExp(`^Download.*${kind}`) }),
    );
    expect(name).toMatch(new RegExp(`^\\w\\w20260304\\.${kind}$`));
    expect(bytes.toString()).toMatch(holds);
  }

  await open(page, `/pends?submission=${id}&form=pharmacy`);
  await page.keyboard.press("j");
  await page.keyboard.press("Enter");
  const form = panel(page, "Pharmacy claim");
  await expect(fact(form, "Record ID")).toHaveText(drug.id);
  await expect(form.getByRole("table", { name: "Prescriptions" }).locator("mark")).toContainText(
    drug.ndc.slice(0, 10),
  );
  await expect(page.getByLabel("Line 1 NDC")).toBeFocused();
  await expectAccessible(page);

  await page.getByLabel("Line 1 NDC").fill(drug.ndc);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("status").filter({ hasText: "now approved" })).toBeVisible();
  await expect(form).toContainText(drug.ndc.replace(/(\d{5})(\d{4})/, "$1-$2-"));

  await page.getByRole("link", { name: "See it in the original" }).click();
  await expect(page).toHaveURL(/source\?row=\d+/);
  await expect(page.getByText(drug.id).first()).toBeVisible();
});
