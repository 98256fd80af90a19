import { findOrInstallChromium, INSTALL_CHROMIUM } from "./chromium.js";
import { attempt } from "./run.js";

/** What `npm test` runs, once the dependencies are installed. */
export async function runTests(tally, env = {}) {
  if (!attempt("node", ["scripts/prepare.js"])) return tally.fail("Build");
  // Side by side, since the browser tests alone leave a core idle for much of their time.
  await Promise.all([tally.vitest("Unit and server tests", [], env), runBrowserTests(tally)]);
}

async function runBrowserTests(tally) {
  const chromium = await findOrInstallChromium();
  if (!chromium) return tally.fail(`Browser tests, which need Chromium. Run: ${INSTALL_CHROMIUM}`);
  // The browser tests run the demo, which must not settle in a database that was meant for something else.
  await tally.playwright("Browser tests", { CHROMIUM_PATH: chromium, DATABASE_URL: "" });
}
