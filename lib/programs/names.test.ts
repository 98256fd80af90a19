import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { holdsClaims, typeLabel } from "@/lib/core/record-kinds";
import { defaultSettings, loadProgram, PORTAL_PROGRAM_IDS } from ".";

const ROOT = join(import.meta.dirname, "../..");
const NOT_SOURCE = /\.test\.|^lib\/.*\/(testing|generated)\/|^app\/access\//;

test("no state or agency is named outside lib/programs, even in a comment", async () => {
  const agencies = await Promise.all(
    PORTAL_PROGRAM_IDS.map(async (id) => (await defaultSettings(id)).agencyName ?? []),
  );
  const names = [
    ...PORTAL_PROGRAM_IDS.map((id) => id.replaceAll("-", "[ -]?")),
    ...agencies.flat().map((name) => `\\b${name}\\b`),
  ];
  const anyName = new RegExp(names.join("|"), "i");
  const sources = ["app", "components", "lib/cli", "lib/core", "lib/server"]
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
    )
    .filter((path) => /\.tsx?$/.test(path) && !NOT_SOURCE.test(path));
  expect(sources).toContain("lib/core/check.ts");
  const naming = sources.flatMap((path) =>
    [path, ...readFileSync(join(ROOT, path), "utf8").split("\n")]
      .filter((line) => anyName.test(line))
      .map((line) => `${path}: ${line.trim()}`),
  );
  expect(naming).toEqual([]);
});

test.each(PORTAL_PROGRAM_IDS)("the IDs of %s's own file types say whether they hold claims", async (id) => {
  const own = (await loadProgram(id)).fileTypes.filter(({ source }) => source.format !== "x12");
  expect(
    own.filter((type) => holdsClaims(type.id) === Boolean(type.tracking)).map((type) => type.id),
  ).toEqual([]);
});

test("a type's short name follows from its ID", () => {
  const ids = ["837p", "ncpdp", "ub92", "screening", "case-management", "hawaii-encounter"];
  expect(ids.map(typeLabel)).toEqual([
    "837P",
    "NCPDP",
    "UB-92",
    "Screening",
    "Case management",
    "Encounters",
  ]);
});
