// Measures the pre-check in Chromium, on the built portal, beside `portico check` on the same file.
import { join } from "node:path";
import { findOrInstallChromium, INSTALL_CHROMIUM } from "../../../scripts/chromium.js";
import { inTurns, measureCheck } from "../measure.js";
import { MAIN, withBadDates, writeSample } from "../samples.js";
import { inCode, inMilliseconds, inSeconds, report } from "../table.js";
import { openPage, visit } from "./time-check.js";

const MOST_OF_COMMAND = 1.5;
const FIRST_FINDINGS_SECONDS = 1;
const LONGEST_TASK_SECONDS = 0.1;

async function signIn(browser, portal) {
  const { email, password } = portal.accountOf("submitter");
  const context = await browser.newContext();
  const page = await openPage(context, `${portal.origin}/upload`);
  await page.getByLabel("Email address").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
  await page.getByRole("button", { name: "Sign out" }).waitFor();
  return context.storageState().finally(() => context.close());
}

async function compare(browser, title, plan, runs) {
  const programs = new Set();
  async function timePage() {
    const visited = await visit(browser, plan);
    for (const program of visited.programs) programs.add(program);
    return { ...visited.figures, bytes: visited.bytes };
  }
  const measures = { command: () => measureCheck(plan.file), page: timePage };
  const { command, page } = await inTurns(runs, measures, ["longestTask"]);
  const ratio = page.elapsed / command.elapsed;
  return {
    File: title,
    Browser: inSeconds(page.elapsed),
    Command: inSeconds(command.elapsed),
    Ratio: ratio.toFixed(2),
    "Ratio of CPU": (page.seconds / command.seconds).toFixed(2),
    "First findings": page.firstFindings ? inSeconds(page.firstFindings) : "",
    // The browser reports no shorter task.
    "Longest task": page.longestTask ? inMilliseconds(page.longestTask) : "Under 50 ms",
    Scripts: `${(page.bytes / 1e6).toFixed(1)} MB`,
    Programs: [...programs].map(inCode).join(", "),
    met:
      ratio <= MOST_OF_COMMAND &&
      page.firstFindings <= FIRST_FINDINGS_SECONDS &&
      page.longestTask <= LONGEST_TASK_SECONDS &&
      [...programs].join() === plan.file.program,
  };
}

async function benchOn(browser, portal, options) {
  // The page checks as of today, and so these files are today's.
  const clean = writeSample({ ...MAIN, records: options.claims }, options);
  const address = `${portal.origin}/check?program=${MAIN.program}`;
  const signedIn = { address: `${portal.origin}/upload`, storageState: await signIn(browser, portal) };
  const plans = {
    Clean: { address, file: clean },
    "Clean, signed in": { ...signedIn, file: clean },
    "An error in every claim": { address, file: withBadDates(clean) },
  };
  const rows = [];
  for (const [title, plan] of Object.entries(plans))
    rows.push(await compare(browser, title, plan, options.runs));
  return report(
    `At most ${MOST_OF_COMMAND} times the command's time, the first findings in ${FIRST_FINDINGS_SECONDS} s, ` +
      `no task over ${inMilliseconds(LONGEST_TASK_SECONDS)}, and one program's code`,
    rows,
  );
}

/** Says whether every target was met. */
export async function benchBrowser({ startPortal }, options) {
  const executablePath = await findOrInstallChromium();
  if (!executablePath) throw new Error(`The browser part needs Chromium. Run: ${INSTALL_CHROMIUM}`);
  const { chromium } = await import("@playwright/test");

  async function benchWith(databaseUrl) {
    const portal = await startPortal(join(options.folder, "browser"), databaseUrl, MAIN.program);
    let browser;
    try {
      // With no graphics card, Chromium would emulate one, at a cost in CPU.
      browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
      console.log(
        `\nChecking ${options.claims} claims in Chromium ${browser.version()}: median of ${options.runs}`,
      );
      return await benchOn(browser, portal, options);
    } finally {
      await browser?.close();
      await portal.stop();
    }
  }
  return options.databases.includes("postgresql") ? options.withPostgres(benchWith) : benchWith("");
}
