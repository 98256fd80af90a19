import { withPostgres } from "./postgres.js";
import { attempt } from "./run.js";
import { installIfNeeded } from "./set-up.js";
import { runTests } from "./suites.js";
import { Tally } from "./tally.js";

/** Every browser test runs on the embedded database too. All the server tests would not fit twice. */
const ALSO_EMBEDDED = [
  "lib/server/db/migrate",
  "lib/server/jobs/",
  "lib/server/upgrade",
  "lib/server/ledger/order",
];

installIfNeeded();
const tally = new Tally();

// The build generates the types that the checks read.
if (!attempt("node", ["scripts/prepare.js"])) tally.fail("Build");
await tally.checks({
  Prettier: ["prettier", "--check", "."],
  ESLint: ["eslint", "--max-warnings=0"],
  Types: ["tsc"],
  "Schema drift": ["node", "scripts/db-drift.js"],
});

await withPostgres((url) => runTests(tally, { DATABASE_URL: url })).catch((error) =>
  tally.fail(`Tests on PostgreSQL: ${error.message}`),
);
await tally.vitest("Server tests on the embedded database", ALSO_EMBEDDED);
tally.finish();
