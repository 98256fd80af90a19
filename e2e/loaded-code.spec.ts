import { expect } from "@playwright/test";
import { loadDemo, PORTAL_PROGRAM_IDS } from "@/lib/programs";
import { watchScripts } from "./testing/loaded-programs.js";
import { choose, open, panel, signIn, test } from "./testing/portal";
import { sample } from "./testing/samples";

/** The form for a fix comes from a second worker, which loads the program again. */
async function checkFaultyFile(page, program) {
  const [type] = Object.keys((await loadDemo(program)).samples);
  await choose(page, await sample("faulty.txt", { program, type, records: 20, rejects: 1 }));
  await expect(panel(page, "Fix it here").getByRole("button").first()).toBeVisible();
}

for (const program of PORTAL_PROGRAM_IDS) {
  test(`the public check for ${program} loads no other program's code`, async ({ page }) => {
    const loaded = watchScripts(page.context());
    await open(page, `/check?program=${program}`);
    await checkFaultyFile(page, program);
    expect((await loaded()).programs).toEqual([program]);
  });
}

test("the upload page loads only the code of the plan's program", async ({ page }) => {
  const loaded = watchScripts(page.context());
  await signIn(page, "/upload", "submitter", 0, "tennessee");
  await checkFaultyFile(page, "tennessee");
  expect((await loaded()).programs).toEqual(["tennessee"]);
});

test("the rules are loaded while a file is being chosen, by the worker that then checks it", async ({
  page,
}) => {
  const loaded = watchScripts(page.context());
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  await open(page, "/check?program=arizona");
  expect((await loaded()).programs).toEqual([]);
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByText("Choose files").click(),
  ]);
  await expect.poll(async () => (await loaded()).programs).toEqual(["arizona"]);
  await chooser.setFiles(await sample("clean.edi"));
  await expect(page.getByRole("row", { name: "clean.edi" })).toContainText("Passes");
  expect(workers).toHaveLength(1);
});
