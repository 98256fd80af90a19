import { describe, expect, test } from "vitest";
import { catalogue } from "@/lib/core/catalogue";
import { checkFile } from "@/lib/core/check";
import { companionGuide } from "@/lib/core/guide/guide";
import { fieldsOf } from "@/lib/core/guide/layout";
import { placesOfEdit } from "@/lib/core/guide/places";
import { reasonOf } from "@/lib/core/guide/reason";
import { sampleOf } from "@/lib/core/guide/samples";
import { searchGuide } from "@/lib/core/guide/search";
import { DEFAULT_PROGRAM_ID, loadProgram } from ".";
import { DEMOS } from "./testing/samples";

const NATIONAL = await loadProgram(DEFAULT_PROGRAM_ID);
const guideOf = async (id, settings?) => companionGuide(await loadProgram(id, settings), NATIONAL);
const placesIn = ({ sections }) =>
  sections.flatMap((section) => [section, ...section.parts.filter(({ name }) => name), ...fieldsOf(section)]);

describe.each(DEMOS)("$id's guide", ({ program, demo }) => {
  const guide = companionGuide(program, NATIONAL);

  test("has an entry for every edit, with a fix, a source and the types that raise it", () => {
    expect([...guide.entries.keys()].sort()).toEqual([...catalogue(program).keys()].sort());
    const wordings = [...guide.entries.values()].flatMap((entry) => entry.wordings);
    expect(wordings.filter(({ fix, sources }) => !fix || sources.has(""))).toEqual([]);
    for (const { id, edits } of program.fileTypes)
      expect(edits.filter(({ code }) => !guide.entries.get(code).types.includes(id))).toEqual([]);
  });

  test("lays out every type and each declared response, with an address of its own for each place", () => {
    expect(guide.types.filter(({ layouts }) => layouts.length === 0)).toEqual([]);
    for (const { kind, layouts } of guide.responses) {
      const declared = program.responseKinds.find((each) => each.kind === kind).layouts?.() ?? [];
      expect(layouts.length, kind).toBeGreaterThanOrEqual(declared.length);
    }
    for (const { title, layouts } of [...guide.types, ...guide.responses]) {
      expect(new Set(layouts.map(({ version }) => version)).size, title).toBe(layouts.length);
      for (const places of layouts.map(placesIn)) {
        const seen = new Set();
        expect(
          places.map(({ anchor }) => anchor).filter((each) => seen.size === seen.add(each).size),
          title,
        ).toEqual([]);
        expect(places.flatMap(({ edits }) => edits).filter((code) => !guide.entries.has(code))).toEqual([]);
      }
    }
  });

  test("lists places only for edits that there are", () => {
    const declared = program.fileTypes.flatMap(({ layouts }) => layouts?.() ?? []);
    const codes = declared.flatMap(({ places = {} }) => Object.keys(places));
    expect(codes.filter((code) => placesOfEdit(guide, code).length === 0)).toEqual([]);
  });

  test.each(program.fileTypes)("has samples of $id that check as promised", async (type) => {
    const asOf = "2026-03-09";
    const check = async (kind) => {
      const { name, pieces } = sampleOf(demo, type, kind).write(asOf);
      const bytes = [...pieces].map((piece) => Buffer.from(piece));
      return (await checkFile(program, bytes, { asOf, fileName: name })).report;
    };
    const [clean, faulty] = [await check("clean"), await check("errors")];
    expect(clean).toMatchObject({ type: type.id, verdict: "accepted", findings: [] });
    if (type.id in demo.samples) {
      expect(clean.counts.records).toBe(20);
      expect(faulty.counts).toMatchObject({ records: 20, rejected: 2 });
    } else expect(faulty.verdict).toBe("rejected");

    const [layout] = guide.types.find(({ id }) => id === type.id).layouts;
    for (const { code, field } of faulty.findings) {
      expect(guide.entries.get(code).types).toContain(type.id);
      if (field) expect(placesIn(layout).map(({ reference }) => reference.split("*")[0])).toContain(field);
    }
  });
});

test("an element has its name, usage and length, and the state's edit that names it", async () => {
  const guide = await guideOf("arizona");
  const at = (type, anchor) =>
    placesIn(guide.types.find(({ id }) => id === type).layouts[0]).find((place) => place.anchor === anchor);
  expect(at("837i", "2300-CLM02")).toMatchObject({ usage: "Required", form: "Decimal", length: "1–18" });
  expect(at("837i", "2300-CLM02").edits).toContain("az-non-covered-subtracted");
  expect(at("837p", "2300-CLM02").edits).not.toContain("az-non-covered-subtracted");
  expect(at("837p", "2300-CLM05-2").codes).toEqual([["B"]]);
  expect(at("837p", "2010BA-DMG03").codes).toContainEqual(["F", "Female"]);
  expect(at("837p", "2300-CLM05-3").codes).toContainEqual(["8", "Void"]);
  expect(at("837p", "2010BB").edits).toContain("az-payer");
  expect(at("ncpdp", "AM07-405-D5").usage).toBe("Required in B1 and B3");
  expect(placesOfEdit(guide, "az-receiver").map(({ reference }) => reference)).toEqual(["ISA08"]);
  expect(guide.entries.get("az-ncpdp-medicare").types).toEqual(["ncpdp"]);
  expect(guide.entries.get("H140").types).toEqual(["837p"]);
  expect(at("837p", "2310E").edits).toContain("H140");
  expect(at("837p", "2330B-REF-F8").edits).toContain("az-plan-claim-id");
});

test.each([
  ["claim-total", /^A claim’s amounts must balance\. The rule is from: The national/],
  ["member-deceased", /^What is sent must agree with the state’s records of members/],
  ["H140", /^This program’s own rule, from: AHCCCS Encounter Manual, chapter 6\.$/],
])("the reason for %s says what kind of rule it is, and whose", async (code, reason) => {
  expect(reasonOf((await guideOf("arizona")).entries.get(code))).toMatch(reason);
});

test("a fixed-width field has its columns", async () => {
  const [{ layouts }] = (await guideOf("new-york")).types;
  const birthDate = placesIn(layouts[0]).find(({ anchor }) => anchor === "3-AC");
  expect(birthDate).toMatchObject({ name: "Date of birth", columns: "10–17", edits: ["003"] });
});

test("an edit is not shown at a field that only shares words with its title", async () => {
  const guide = await guideOf("ohio");
  const shownAt = (code) => placesOfEdit(guide, code).map(({ reference }) => reference);
  expect(shownAt("oh-nsf-birth-date")).toEqual(["CA0:59-66"]);
  expect(shownAt("oh-nsf-batch-provider")).toEqual([]);
});

test("a flat type that declares no layouts gets them from its source format", async () => {
  const ohio = await loadProgram("ohio");
  const fileTypes = ohio.fileTypes
    .filter(({ id }) => id === "pcp" || id === "ub92")
    .map((type) => ({ ...type, layouts: undefined }));
  const { types } = companionGuide({ ...ohio, fileTypes }, NATIONAL);
  expect(types.map(({ layouts: [{ sections }] }) => fieldsOf(sections[0])[0].reference)).toEqual([
    "01:1-2",
    "ENROLLMONTH",
  ]);
});

test("the operator's settings reach the entries", async () => {
  const settings = { receiverId: "ELSEWHERE", "edit:H140": "warning, 2031-01-01 deny" };
  const { entries } = await guideOf("arizona", settings);
  expect(entries.get("az-receiver").wordings[0].fix).toBe("Send ELSEWHERE in ISA08.");
  expect(entries.get("H140").schedule.at(-1)).toEqual({ from: "2031-01-01", effect: "deny" });
  expect(entries.get("H140").byDefault.at(-1).effect).toBe("pend");
});

test.each([
  ["arizona", "clm02", "/guide/arizona/files/837p?version=005010X222A1#2300-CLM02"],
  ["arizona", "2300 REF*F8", "/guide/arizona/files/837p?version=005010X222A1#2300-REF-F8"],
  ["arizona", " H140 ", "/guide/arizona/edits/H140"],
  ["arizona", "277CA", "/guide/arizona/responses/277ca"],
  ["new-york", "003", "/guide/new-york/edits/003"],
  ["ohio", "SCREENDATE", "/guide/ohio/files/screening#SCREENDATE"],
])("in %s, the best hit for %j is %s", async (id, words, href) => {
  expect(searchGuide(await guideOf(id), words)[0].hits[0].href).toBe(href);
});

test("a member is found by what each format calls one, and what a plan sends comes before responses", async () => {
  const fields = searchGuide(await guideOf("arizona"), "member ID").find(({ title }) => title === "Fields");
  expect(fields.hits.slice(0, 3).map(({ reference }) => reference)).toEqual(
    expect.arrayContaining(["NM109", "302-C2"]),
  );
});

test("words are found in any order, among edits and fields alike", async () => {
  const guide = await guideOf("new-york");
  const best = searchGuide(guide, "birth date").map(({ title, hits }) => `${title}: ${hits[0].name}`);
  expect(best).toEqual([
    "Fields: Date of birth",
    "Edits: The date of birth is not valid",
    "In responses: Date of birth",
  ]);
  for (const nothing of ["", " *( ", "zebra"]) expect(searchGuide(guide, nothing)).toEqual([]);
});

test.each([
  ["arizona", "dex-supplemental", "Trailer records"],
  ["illinois", "remit", "Total paid"],
])("%s's %s is laid out down to its trailer", async (id, kind, field) => {
  const { responses } = companionGuide(await loadProgram(id), NATIONAL);
  const last = responses.find((each) => each.kind === kind).layouts[0].sections.at(-1);
  expect([last.name, JSON.stringify(last)]).toEqual(["Trailer", expect.stringContaining(field)]);
});
