import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Script } from "node:vm";
import { build } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { PROGRAM_IDS, programName } from "@/lib/programs";
import { bundleChecks } from "@/scripts/bundle-checks.js";
import { AS_OF, body, enveloped, toText, withElement } from "@/lib/core/x12/testing/files";

const folder = mkdtempSync(join(tmpdir(), "portico-check-"));
const spool = mkdtempSync(join(folder, "tmp-"));
const command = join(folder, "portico.mjs");
afterAll(() => rmSync(folder, { recursive: true }));

// Leaving the server out shows that `check` needs none of it.
const main = join(import.meta.dirname, "main.ts");
await build({
  entryPoints: [main],
  outfile: command,
  plugins: [
    {
      name: "other commands",
      setup: ({ onResolve }) =>
        onResolve({ filter: /./ }, ({ importer, kind, path }) =>
          importer === main && kind === "dynamic-import" && path !== "./check"
            ? { external: true }
            : undefined,
        ),
    },
  ],
  bundle: true,
  format: "esm",
  platform: "node",
});
await bundleChecks(join(folder, "check"));

function portico(args: string[], input?: string) {
  const env = { ...process.env, TMPDIR: spool };
  return spawnSync(process.execPath, [command, ...args], { cwd: folder, encoding: "utf8", input, env });
}

function saved(name: string, segments: string[]): string {
  writeFileSync(join(folder, name), toText(segments));
  return name;
}

const check = (...args: string[]) => portico(["check", "--as-of", AS_OF, ...args]);
const read = (name: string) => readFileSync(join(folder, name), "utf8");

const CLEAN = saved("clean.x12", enveloped());
const UNBALANCED = saved("unbalanced.x12", enveloped(withElement(body(), "CLM", 2, "100", 2)));

test("a clean file exits 0", () => {
  expect(check(CLEAN)).toMatchObject({ status: 0, stdout: expect.stringContaining("3 records: 3 accepted") });
});

test("--json gives the report, and a partial file exits 1", () => {
  const { status, stdout } = check(UNBALANCED, "--json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    type: "837p",
    verdict: "partial",
    counts: { records: 3, accepted: 2, pended: 0, denied: 0, rejected: 1 },
    findings: [
      {
        severity: "reject-record",
        record: 2,
        line: 52,
        column: 8,
        segment: 52,
        field: "CLM02",
        value: "100",
        expected: "150.30",
      },
    ],
    findingsOmitted: 0,
    skipped: expect.arrayContaining(["members", "providers", "history"]),
  });
});

test("the plain report gives the place and the fix, and no control character of the file", () => {
  const { stdout } = check(saved("escape.x12", enveloped(withElement(body(), "CLM", 1, "C\x1b[2J"))));
  expect(stdout).toMatch(/line 20, column 5.*\n {2}Fix: /);
  expect(stdout).not.toContain("\x1b");
});

test.each(PROGRAM_IDS)("%s has a bundle of its own, with bytecode that Node takes", (id) => {
  const cachedData = readFileSync(join(folder, "check", `${id}.bytecode`));
  // A changed text is compiled afresh, rather than found among those of this process.
  const source = read(`check/${id}.js`).replace("module", "MODULE");
  expect(new Script(source, { cachedData }).cachedDataRejected).toBe(false);
  expect(check(CLEAN, "--program", id).stdout).toContain(`Program: ${programName(id)},`);
});

test("- is standard input", () => {
  const { stdout } = portico(["check", "-", "--json", "--as-of", AS_OF], read(UNBALANCED));
  expect(stdout).toBe(check(UNBALANCED, "--json").stdout);
});

test("--as-of is the day of the check", () => {
  expect(portico(["check", CLEAN, "--as-of", "2026-10-01"]).stdout).toContain("service-date-future");
});

test("--ack writes the TA1 and the 999, and leaves nothing behind", () => {
  check(saved("bad-code.x12", enveloped(withElement(body(), "CLM", 7, "Z", 2))), "--ack", "out.999");
  expect(read("out.999")).toMatch(
    /TA1\*000000001\*261207\*0900\*A\*000~[^]*IK3\*CLM\*50\*2300\*8~\s+CTX\*CLM01:C2~[^]*AK9\*R/,
  );
  expect(read("out.999")).not.toContain("ST*277");
  expect(readdirSync(spool)).toEqual([]);
});

test.each([
  [[], /one file/],
  [[CLEAN, CLEAN], /one file/],
  [["absent.x12"], /Cannot read absent.x12: no such file/],
  [["."], /folder/],
  [[CLEAN, "--program", "constructor"], /--program takes/],
  [[CLEAN, "--type", "nsf"], /--type takes 837p/],
  [[CLEAN, "--as-of", "2026-02-30"], /YYYY-MM-DD/],
  [[CLEAN, "--colour"], /--colour/],
  [[CLEAN, "--ack", "no/such/folder"], /Cannot write/],
  [[CLEAN, "--ack", `./${CLEAN}`], /overwrite/],
])("check %j is a wrong call", (args, reason) => {
  expect(portico(["check", ...args])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(reason),
  });
  expect(read(CLEAN)).toBe(toText(enveloped()));
});

test("an unknown command gives the usage", () => {
  expect(portico(["chekc"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("portico check FILE"),
  });
  expect(portico(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("portico serve") });
});
