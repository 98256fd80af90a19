import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

// These run the built command, so `npm run build` comes first.

const data = mkdtempSync(join(tmpdir(), "portico-"));
afterAll(() => rmSync(data, { recursive: true }));

function portico(args: string[], input?: string) {
  const options = { encoding: "utf8", input, env: { ...process.env, DATABASE_URL: "" } };
  return spawnSync(
    process.execPath,
    ["bin/portico.js", ...args, "--program", "ohio", "--data", data],
    options,
  );
}

test("loads a file with no portal running, and names the lines of one that has errors", () => {
  expect(portico(["add-operator", "--email", "operator@example.test"]).status).toBe(0);
  const template = portico(["import", "--kind", "providers", "--template", "csv"]).stdout;
  const args = ["import", "-", "--kind", "providers", "--apply"];

  const faulty = portico(args, template.replace("1234567893", "1234567890"));
  expect(faulty).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Line 2, NPI: [^]*Nothing was loaded/),
  });

  const sound = portico([...args, "--json"], template);
  expect(sound.status).toBe(0);
  expect(JSON.parse(sound.stdout)).toMatchObject({ result: "loaded", counts: { added: 2 }, errors: [] });
}, 300_000);

test.each([
  [["-", "--kind", "people"], "Give --kind members"],
  [["-", "--kind", "earlier-encounters", "--replace"], "--replace does not go with"],
  [["missing.csv", "--kind", "members"], "Cannot read missing.csv"],
])("refuses %j", (args, message) => {
  expect(portico(["import", ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
