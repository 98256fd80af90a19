import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { loadProgram, PORTAL_PROGRAM_IDS } from "@/lib/programs";

const read = (path) => readFileSync(path, "utf8");
const prose = (path) => read(path).replace(/^```[^]*?^```/gm, "");
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));

const PAGES = ["README.md", ...filesIn("docs").filter((path) => path.endsWith(".md"))];

const LINKS = PAGES.flatMap((page) =>
  [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
    page,
    target: file ? join(dirname(page), file) : page,
    anchor,
  })),
);

function anchorsOf(page) {
  return [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("every link of the manual leads to a file, and to a heading in it", () => {
  const broken = ({ target, anchor }) =>
    !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  expect(LINKS.filter(broken)).toEqual([]);
});

test("every page can be reached from the README", () => {
  const reached = new Set(["README.md"]);
  for (const from of reached) for (const { page, target } of LINKS) if (page === from) reached.add(target);
  expect(PAGES.filter((page) => !reached.has(page))).toEqual([]);
});

test("every page that the code names exists", () => {
  const named = ["app", "components", "deploy", "e2e", "lib", "scripts"]
    .flatMap(filesIn)
    .filter((path) => /\.(tsx?|js|yaml)$/.test(path))
    .flatMap((path) => read(path).match(/\bdocs\/[\w/-]+\.md/g) ?? []);
  expect(named.filter((page) => !PAGES.includes(page))).toEqual([]);
});

test.each(PORTAL_PROGRAM_IDS)("%s has a page that says what we chose", (id) => {
  expect(anchorsOf(`docs/programs/${id}.md`)).toContain("what-the-documents-leave-open-and-what-we-chose");
});

test("the tables on Ohio's member files have every code that those files can get", async () => {
  const page = read("docs/formats/ohio-member-files.md");
  const listed = new Set(
    [...page.matchAll(/(?<=\| )\d\d(?:, \d\d)*(?= +\|)|oh-[a-z-]+/g)].flatMap(([codes]) => codes.split(", ")),
  );
  const { fileTypes } = await loadProgram("ohio");
  expect(listed).toEqual(
    new Set(fileTypes.flatMap(({ tracking, edits }) => (tracking ? edits.map(({ code }) => code) : []))),
  );
});
