// Runs the parts of the benchmark, and fails if one misses a target. See docs/performance.md.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { bundle } from "../../scripts/bundle.js";
import { withPostgres } from "../../scripts/postgres.js";
import { ROOT } from "../../scripts/run.js";
import { benchBrowser } from "./browser/index.js";
import { benchCheck } from "./check.js";
import { benchReaders } from "./readers.js";

const USAGE = `npm run bench -- [check] [readers] [browser] [ledger] [workbench] [remittance] [options]
  --quick          One run, a tenth of the claims and of the stored encounters
  --claims N       The claims in each file, a multiple of 40 (100000)
  --runs N         How often each command is timed (5)
  --database NAME  postgresql or embedded (both). The workbench is measured on PostgreSQL alone
  --stored N       The encounters that the database grows to (ten times the claims on PostgreSQL, and 0 on the
                   embedded database). With 0, the ledger's second file is left out`;

const DATABASES = ["postgresql", "embedded"];

const SERVED_PARTS = ["ledger", "workbench", "remittance"];
const PARTS = ["check", "readers", "browser", ...SERVED_PARTS];

/** The day of the command's samples, so that they are the same in every run. */
const AS_OF = "2026-12-15";

/** What starts a portal, and invents a world larger than the demo's, needs the TypeScript source. */
async function importBundled(path) {
  const outdir = join(ROOT, ".cache", "bench");
  await bundle([join(import.meta.dirname, `${path}.ts`)], outdir);
  return import(pathToFileURL(join(outdir, `${basename(path)}.js`)));
}

async function benchParts(options) {
  const { parts } = options;
  const met = [];
  if (parts.includes("check")) met.push(await benchCheck({ ...options, asOf: AS_OF }));
  if (parts.includes("readers")) met.push(benchReaders({ ...options, asOf: AS_OF }));
  if (parts.includes("browser")) met.push(await benchBrowser(await importBundled("ledger/portal"), options));
  if (parts.some((name) => SERVED_PARTS.includes(name)))
    met.push(await (await importBundled("served")).benchServed(options));
  return met.every(Boolean);
}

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
const parts = positionals.length > 0 ? positionals : PARTS;
const options = {
  parts,
  claims: whole("claims") || (values.quick ? 10_000 : 100_000),
  runs: whole("runs") || (values.quick ? 1 : 5),
  stored: whole("stored"),
  databases: DATABASES.filter((name) => name === (values.database ?? name)),
};
if (options.claims % 40 > 0 || options.databases.length === 0) refuse();
if (!parts.every((name) => PARTS.includes(name))) refuse();
if (positionals.includes("workbench") && (values.database === "embedded" || options.stored === 0)) refuse();

console.log(`Node ${process.version}; ${cpus().length} x ${cpus()[0].model}`);
const folder = mkdtempSync(join(tmpdir(), "portico-bench-"));
try {
  if (!(await benchParts({ ...options, folder, withPostgres }))) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
