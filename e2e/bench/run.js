// Runs the parts of the benchmark, and fails if one misses a target. See docs/performance.md.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { bundle } from "../../scripts/bundle.js";
import { withPostgres } from "../../scripts/postgres.js";
import { ROOT } from "../../scripts/run.js";
import { benchCheck } from "./check.js";

const USAGE = `npm run bench -- [check] [ledger] [options]
  --quick          One run, a tenth of the claims and of the stored encounters
  --claims N       The claims in each file, a multiple of 40 (100000)
  --runs N         How often each command is timed (5)
  --database NAME  For the ledger: postgresql or embedded (both)
  --stored N       For the ledger's second file: the encounters stored before it, or 0 to leave it out
                   (ten times the claims on PostgreSQL, and 0 on the embedded database)`;

const DATABASES = ["postgresql", "embedded"];

const PARTS = {
  check: benchCheck,
  async ledger(options) {
    // It invents a world larger than the demo's, for which it needs the TypeScript source.
    const outdir = join(ROOT, ".cache", "bench");
    await bundle([join(import.meta.dirname, "ledger", "index.ts")], outdir);
    const { benchLedger } = await import(pathToFileURL(join(outdir, "index.js")));
    return benchLedger({ ...options, withPostgres });
  },
};

function refuse() {
  console.error(USAGE);
  process.exit(2);
}

function readArguments() {
  const text = { type: "string" };
  const options = { quick: { type: "boolean" }, claims: text, runs: text, database: text, stored: text };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch {
    return refuse();
  }
}

const { values, positionals } = readArguments();
const whole = (name) => values[name] && (/^\d+$/.test(values[name]) ? Number(values[name]) : refuse());
const names = positionals.length > 0 ? positionals : Object.keys(PARTS);
const options = {
  claims: whole("claims") || (values.quick ? 10_000 : 100_000),
  runs: whole("runs") || (values.quick ? 1 : 5),
  stored: whole("stored"),
  databases: DATABASES.filter((name) => name === (values.database ?? name)),
};
if (options.claims % 40 > 0 || options.databases.length === 0) refuse();
if (!names.every((name) => Object.hasOwn(PARTS, name))) refuse();

console.log(`Node ${process.version}; ${cpus().length} x ${cpus()[0].model}`);
const folder = mkdtempSync(join(tmpdir(), "portico-bench-"));
try {
  for (const name of names) {
    if (!(await PARTS[name]({ ...options, folder }))) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
