import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { SEVERITY_WORDS } from "@/lib/core/edits/finding";
import { lateEdit } from "@/lib/core/encounter/edits/lateness";
import { referenceEdits } from "@/lib/core/encounter/reference-edits";
import { ncpdpReading } from "@/lib/core/ncpdp/file-type";
import { severityWords } from "@/lib/core/record-kinds";
import { loadProgram, PORTAL_PROGRAM_IDS } from "@/lib/programs";
import { ownEdits } from "./testing/own-edits";

/** The cells of the table under a heading. */
function tableIn(id: string, heading: string): string[][] {
  const manual = readFileSync(new URL(`../../docs/${id}.md`, import.meta.url), "utf8");
  const section = manual.split(/^## /m).find((text) => text.startsWith(`${heading}\n`)) ?? "";
  return section
    .split("\n")
    .filter((line) => line.startsWith("| `"))
    .map((line) => line.split(/ *\| */).slice(1, -1));
}

test("the page on adjudication lists the shared edits as they are declared", () => {
  expect(tableIn("adjudication", "Edits")).toEqual(
    [lateEdit(1), ...referenceEdits()].map(({ code, title, severity }) => [
      `\`${code}\``,
      title,
      SEVERITY_WORDS[severity],
    ]),
  );
});

test("the page on NCPDP lists the national edits as they are declared", () => {
  expect(tableIn("ncpdp", "Edits")).toEqual(
    ncpdpReading({}).edits.map(({ code, title, severity }) => [
      `\`${code}\``,
      title,
      SEVERITY_WORDS[severity],
    ]),
  );
});

test("the tables on Ohio's member files have every code that those files can get", async () => {
  const pages = ["ohio-member-files", "ohio-activity-reports"]
    .map((id) => readFileSync(new URL(`../../docs/${id}.md`, import.meta.url), "utf8"))
    .join("");
  const listed = new Set(
    [...pages.matchAll(/(?<=\| )\d\d(?:, \d\d)*(?= +\|)|oh-[a-z-]+/g)].flatMap(([codes]) =>
      codes.split(", "),
    ),
  );
  const { fileTypes } = await loadProgram("ohio");
  expect(listed).toEqual(
    new Set(fileTypes.flatMap(({ tracking, edits }) => (tracking ? edits.map(({ code }) => code) : []))),
  );
});

describe.each(PORTAL_PROGRAM_IDS)("the manual's page for %s", (id) => {
  test("lists its edits as they are declared", async () => {
    const program = await loadProgram(id);
    expect(tableIn(id, "Edits")).toEqual(
      ownEdits(program).map(({ code, title, severity }) => [
        `\`${code}\``,
        title,
        severityWords(severity, program.fileTypes[0].id),
      ]),
    );
  });
});
