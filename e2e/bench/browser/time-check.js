// One visit: a file is chosen and checked, and fixed if it has errors.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { watchScripts } from "../../testing/loaded-programs.js";
import { installStopwatch } from "./stopwatch.js";

const PATIENCE_MS = 300_000;
/** The least that a person takes to pick a file. The page loads the rules meanwhile. */
const CHOOSING_MS = 1000;

export async function openPage(context, address) {
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  await page.goto(address);
  await page.locator("next-route-announcer").waitFor({ state: "attached" });
  return page;
}

async function cpuSeconds(session) {
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

/** Unlike `evaluate`, this gives up in the end. */
async function inPage(page, work, argument) {
  return (await page.waitForFunction(work, argument)).jsonValue();
}

async function timeCheck(page, { path, counts }) {
  await page.evaluate((isFaulty) => {
    const { shown } = window.stopwatch;
    // A finding is on screen once its value is marked in the file's text.
    window.times = Promise.all([
      shown("p.sr-only[role=status]", ": "),
      isFaulty ? shown("#findings mark") : 0,
    ]);
  }, counts.rejected > 0);
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByText("Choose files").click(),
  ]);
  await sleep(CHOOSING_MS);
  await chooser.setFiles(path);
  const [elapsed, firstFindings] = await inPage(page, () => window.times);
  return { elapsed, firstFindings };
}

async function fixAll(page) {
  await inPage(page, async () => {
    const { press, shown } = window.stopwatch;
    await press("Fix all");
    await press("Change ");
    return shown("tbody td", "No findings");
  });
}

/** The context is new, so nothing is cached or compiled. `storageState` holds a session, if there is to be one. */
export async function visit(browser, { address, storageState, file }) {
  const context = await browser.newContext({ storageState, viewport: { width: 1280, height: 900 } });
  const session = await browser.newBrowserCDPSession();
  try {
    const loaded = watchScripts(context);
    await context.addInitScript(installStopwatch);
    const page = await openPage(context, address);
    const cpuBefore = await cpuSeconds(session);
    const times = await timeCheck(page, file);
    const seconds = (await cpuSeconds(session)) - cpuBefore;

    const { records, rejected } = file.counts;
    const row = await page.$eval("tbody tr", ({ textContent }) => textContent);
    const count = records.toLocaleString("en-US");
    assert.ok(row.includes(rejected ? `rejected${count} findings` : "PassesNo findings"), row);
    assert.ok(row.includes(`${count}Remove`), row);
    if (rejected) await fixAll(page);
    const longestTask = await page.evaluate(() => window.stopwatch.longestTask());
    return { figures: { ...times, seconds, longestTask }, ...(await loaded()) };
  } finally {
    await session.detach();
    await context.close();
  }
}
