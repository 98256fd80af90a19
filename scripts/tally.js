import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { attemptAlongside, attemptQuietly } from "./run.js";

/** Runs checks and test suites, each whatever became of the last, and counts what passed and failed. */
export class Tally {
  #passed = 0;
  #failed = 0;
  #failures = [];

  /** Commands that each count as one check, by name. They run side by side, since each uses one core. */
  async checks(commands) {
    const running = Object.entries(commands).map(async ([name, [command, ...args]]) => {
      const { succeeded, output } = await attemptQuietly(command, args);
      console.log(`\n== ${name}\n${output}`.trimEnd());
      if (succeeded) this.#passed += 1;
      else this.fail(name);
    });
    await Promise.all(running);
  }

  vitest(name, filters = [], env = {}) {
    return this.#suite(
      name,
      (file) =>
        attemptAlongside(
          "vitest",
          ["run", ...filters, "--reporter=default", "--reporter=json", `--outputFile=${file}`],
          env,
        ),
      (report) => [report.numPassedTests, report.numFailedTests],
    );
  }

  playwright(name, env) {
    return this.#suite(
      name,
      (file) =>
        attemptAlongside("playwright", ["test", "--reporter=list,json"], {
          ...env,
          PLAYWRIGHT_JSON_OUTPUT_FILE: file,
        }),
      ({ stats }) => [stats.expected, stats.unexpected + stats.flaky],
    );
  }

  fail(name, count = 1) {
    this.#failed += count;
    this.#failures.push(name);
  }

  /** Prints the last line and sets the exit code. */
  finish() {
    console.log();
    for (const name of this.#failures) console.log(`Failed: ${name}`);
    console.log(`${this.#passed} passed, ${this.#failed} failed`);
    process.exitCode = this.#failed > 0 ? 1 : 0;
  }

  async #suite(name, runWithReport, countsOf) {
    console.log(`\n== ${name}`);
    const folder = mkdtempSync(join(tmpdir(), "portico-"));
    const file = join(folder, "report.json");
    const succeeded = await runWithReport(file);
    const [passed, failed] = existsSync(file) ? countsOf(JSON.parse(readFileSync(file, "utf8"))) : [0, 0];
    rmSync(folder, { recursive: true });
    this.#passed += passed;
    // A suite can fail with no failed test: a file that does not load, or a server that does not start.
    if (failed > 0 || !succeeded || passed === 0) this.fail(name, Math.max(failed, 1));
  }
}
