import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { checkVariables, VARIABLE_NAMES } from "./check-variables";
import { log } from "./log";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test("names every wrong variable at once, and no value", () => {
  const wrong = ["DATABASE_URL", "LOG_LEVEL", "NEXTAUTH_URL", "PORTICO_KEYS", "PORTICO_WORKER_TIMEOUT"];
  for (const name of wrong) vi.stubEnv(name, "hunter2");
  for (const name of wrong) expect(checkVariables).toThrow(name);
  expect(checkVariables).toThrow(/^(?![^]*hunter2)/);
});

test("warns once of a variable that it does not know, and goes on", () => {
  const warn = vi.spyOn(log, "warn");
  vi.stubEnv("PORTICO_S3_BUKCET", "files");
  checkVariables();
  checkVariables();
  expect(warn.mock.calls).toEqual([
    [{ unknown: expect.arrayContaining(["PORTICO_S3_BUKCET"]) }, expect.any(String)],
  ]);
});

test("every declared variable is checked at start, and is in the manual", () => {
  const sources = import.meta.glob(["./**/*.ts", "!**/*.test.ts", "!**/generated/**"]);
  const declared = Object.keys(sources)
    .map((path) => readFileSync(new URL(path, import.meta.url), "utf8"))
    .filter((text) => text.includes("= variables("))
    .flatMap((text) => text.match(/PORTICO_\w+(?=:)/g) ?? []);
  expect(declared).toContain("PORTICO_S3_BUCKET");
  expect(declared.filter((name) => !VARIABLE_NAMES.includes(name))).toEqual([]);

  const manual = readFileSync("docs/running/installing.md", "utf8");
  const families = [...manual.matchAll(/`(PORTICO_\w+_)\*`/g)].map(([, start]) => start);
  const isTold = (name) => manual.includes(`\`${name}\``) || families.some((start) => name.startsWith(start));
  expect(VARIABLE_NAMES.filter((name) => !isTold(name))).toEqual([]);
});
