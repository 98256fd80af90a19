import { createHash } from "node:crypto";
import { expect } from "@playwright/test";
import { unreliableLine, uploadOffsets } from "./testing/line";
import { choose, download, expectAccessible, fact, goTo, open, panel, signIn, test } from "./testing/portal";
import { sample } from "./testing/samples";

test("an analyst sends a file, follows it to Final and clears a pend", async ({ page }) => {
  test.setTimeout(300_000);
  const pendKinds = ["birth-date", "member-unknown", "not-enrolled", "provider", "diagnosis", "pick-up"];
  const month = await sample("month.edi", { records: 3000, pends: 6, rejects: 4, pendKinds });
  const foreign = await sample("another-plan.edi", { plan: 1, mode: "test" });
  const line = await unreliableLine();
  const offsets = uploadOffsets(page);
  const chosen = (name) => page.getByRole("table", { name: "Chosen files" }).getByRole("row", { name });
  const findings = panel(page, "Findings");
  const counts = page.getByRole("table", { name: "Claims by outcome" });
  let filePage;

  await test.step("1. signs in and drops two files, of which one names another plan", async () => {
    await open(page, `${line.origin}/sign-in`);
    await expectAccessible(page);
    await signIn(page, `${line.origin}/upload`);
    await expect(page.getByRole("heading", { name: "Upload" })).toBeVisible();
    await expectAccessible(page);

    await choose(page, month, foreign);
    await expect(chosen("month.edi")).toContainText(/837P.*005010X222A1.*Saltbush.*Production.*3,000/i);
    await expect(chosen("another-plan.edi")).toContainText(/Would be rejected.*Wrenmesa.*Test/i);
  });

  await test.step("2. learns what would happen, and which edits must wait, before anything is sent", async () => {
    await expect(panel(page, "month.edi")).toContainText("4 of 3,000 claims would be rejected");
    await page.getByText(/edits must wait for the portal/).click();
    await expect(page.getByText("The member ID is not on file")).toBeVisible();
    expect(offsets).toEqual([]);
  });

  await test.step("3. reads the findings by cause, each on its line, and exports them", async () => {
    await findings
      .getByRole("button", { name: /charge.*found/i })
      .first()
      .click();
    const marked = findings.locator("tr[aria-current]");
    await expect(marked).toContainText("CLM*");
    await expect(marked.locator("mark")).toHaveText(await fact(findings, "Sent").innerText());
    await expectAccessible(page);

    const csv = await download(page, findings.getByRole("button", { name: "Export CSV" }));
    expect(csv.bytes.toString()).toContain('"CLM02"');
    const xlsx = await download(page, findings.getByRole("button", { name: "Export XLSX" }));
    expect(xlsx.name).toBe("month.edi.findings.xlsx");
  });

  await test.step("4. submits, loses the connection, and gets a receipt all the same", async () => {
    line.dropAfter(month.buffer.length * 0.8);
    await page.getByRole("button", { name: "Submit as it is" }).click();
    await expect(page.getByText("The connection dropped")).toBeVisible();
    line.restore();

    await expect(page.getByText("The portal has your file")).toBeVisible();
    await expect(fact(page, "SHA-256")).toHaveText(createHash("sha256").update(month.buffer).digest("hex"));
    expect(offsets.at(-1), "the last try did not start again from the first byte").toBeGreaterThan(0);
    filePage = `/files/${await fact(page, "Receipt").innerText()}`;
  });

  await test.step("5. watches it reach Final, with counts that add up", async () => {
    await page.getByRole("link", { name: "Follow its progress" }).click();
    await expect(page.getByRole("list", { name: "Stages" }).locator("time")).toHaveCount(4, {
      timeout: 90_000,
    });
    await expect(counts.getByRole("row")).toHaveText([
      "OutcomeAt FinalToday",
      "Accepted2,9902,990",
      "Pended66",
      "Denied00",
      "Rejected44",
      "Total3,0003,000",
    ]);
    await expect(findings.locator("mark")).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("4 again. sends the same bytes, and is led to the first", async () => {
    await goTo(page, "Upload");
    await choose(page, { ...month, name: "month-again.edi" });
    await expect(panel(page, "month-again.edi")).toContainText("This file was already submitted");
    await expectAccessible(page);
    await page.getByRole("link", { name: "Open the first submission" }).click();
    await expect(page).toHaveURL(line.origin + filePage);
  });

  await test.step("6. downloads the responses and the original, and reads a response in plain words", async () => {
    const original = await download(page, page.getByRole("link", { name: "Download the original" }));
    expect(original.bytes.equals(month.buffer)).toBe(true);
    for (const [kind, holds] of [
      ["TA1", "TA1*"],
      ["999", "ST*999"],
      ["277CA", "005010X214"],
      ["277U encounter status", "ST*277"],
    ]) {
      const { bytes } = await download(
        page,
        page.getByRole("link", { name: new RegExp(`^Download.*${kind}`) }),
      );
      expect(bytes.toString()).toContain(holds);
    }

    await goTo(page, "Mailbox");
    await expect(page.getByRole("heading", { name: "Mailbox" })).toBeVisible();
    await expectAccessible(page);
    await page
      .getByRole("row", { name: /277CA.*month\.edi/ })
      .getByRole("link")
      .first()
      .click();
    await page.getByLabel("Outcome").selectOption("Problem");
    await page.getByRole("button", { name: "Apply" }).click();
    await expect(page).toHaveURL(/tone=bad/);
    await expect(page.getByRole("row", { name: /Claim.*Problem/ })).toHaveCount(4);
    await expectAccessible(page);
  });

  await test.step("7. corrects a birth date, and sees the encounter approved at once", async () => {
    await goTo(page, "Home");
    await expect(panel(page, "Pends by reason")).toBeVisible();
    await expectAccessible(page);
    await page.getByRole("link", { name: /birth date differs/ }).click();
    await expect(page.getByRole("table", { name: "Pends", exact: true })).toBeVisible();
    await open(
      page,
      `${line.origin}/pends?code=birth-date-mismatch&submission=${filePage.split("/").at(-1)}`,
    );
    await page.getByRole("table", { name: "Pends", exact: true }).locator("[data-opens]").click();

    const sent = (await panel(page, "Professional claim").locator("mark").innerText()).slice(0, 10);
    const use = page.getByRole("button", { name: /^Use / });
    const onFile = /[\d/]{10}/.exec(await use.innerText())[0];
    await expect(page.getByRole("figure").getByRole("row", { name: "Birth date" })).toContainText(
      sent + onFile,
    );
    await expectAccessible(page);

    await page.getByLabel("Member birth date").fill("2999-01-01");
    await page.getByLabel("Member birth date").press("Enter");
    await expect(page.getByLabel("Member birth date")).toHaveAccessibleDescription(/cannot be in the future/);

    await use.click();
    await page.getByLabel("Comment for the history").fill("Checked against the roster");
    await page.getByRole("button", { name: "Save and check again" }).click();
    await expect(page.getByText("Saved. The encounter is now approved.")).toBeVisible();
    const history = panel(page, "History");
    await expect(history.locator("del")).toHaveText(sent);
    await expect(history.locator("ins")).toHaveText(onFile);
    await expect(history).toContainText("Checked against the roster");
    await expectAccessible(page);
  });

  await test.step("7 again. finds that only a replacement clears H140", async () => {
    await page.getByRole("link", { name: "month.edi" }).click();
    await expect(counts.getByRole("row", { name: "Pended" })).toHaveText("Pended65");
    await panel(page, "Pended encounters")
      .getByRole("row", { name: /pick-up/i })
      .getByRole("link")
      .click();
    await expect(panel(page, "Why it is pended")).toContainText(/H140.*Only a replacement clears this pend/);
    await expect(page.getByRole("form", { name: "Correction" })).toHaveCount(0);
    await expectAccessible(page);

    await page.getByRole("link", { name: "See it in the original" }).click();
    await expect(page.locator("tr[aria-current]")).toContainText("CLM*");
    await expectAccessible(page);
  });

  line.close();
});
