import { expect, test } from "vitest";
import { catalogue } from "@/lib/core/catalogue";
import { checkFile } from "@/lib/core/check";
import { foldersOf } from "@/lib/core/folders";
import { loadDemo, loadProgram, PORTAL_PROGRAM_IDS } from ".";

const SENT_TO = {
  arizona: /^\/\d{3}\/Prod\/EDI-IN \/\d{3}\/Test\/EDI-IN$/,
  hawaii: /^\/Production\/Encounter\/In \/Test\/Encounter\/In$/,
  illinois: /^\/[A-Z]+\/PROD\/INCOMING \/[A-Z]+\/TEST\/INCOMING$/,
  "new-york": /^\/Production\/In \/Test\/In$/,
  ohio: /^\/Upload \/Test\/Upload$/,
  tennessee: /^\/Production\/In \/Test\/In$/,
};

const treeOf = async (id) => foldersOf(await loadProgram(id), (await loadDemo(id)).plans[0]).folders;

test.each(Object.entries(SENT_TO))("%s takes files of each mode in its own folder", async (id, paths) => {
  expect((await treeOf(id)).flatMap(({ incoming, path }) => (incoming ? path : [])).join(" ")).toMatch(paths);
});

test.each(PORTAL_PROGRAM_IDS)("the folders of %s hold each kind of response in one place", async (id) => {
  const program = await loadProgram(id);
  const held = (await treeOf(id)).flatMap(({ mode, kinds }) => (mode === "test" ? kinds : []));
  expect(held.sort()).toEqual(program.responseKinds.map(({ kind }) => kind).sort());
  for (const code of program.folders?.nameEdits ?? [])
    expect(catalogue(program).get(code)?.severity).toBe("warning");
});

test.each([
  ["arizona", "ncpdp"],
  ["hawaii", "hawaii-encounter"],
  ["illinois", "837p"],
  ["illinois", "ncpdp"],
  ["ohio", "837p"],
  ["ohio", "pcp"],
])("over SFTP, %s rejects a %s file for its name alone", async (id, type) => {
  const [program, demo] = [await loadProgram(id), await loadDemo(id)];
  const options = { records: 2, pends: 0, rejects: 0, seed: 1, asOf: "2026-11-02", mode: "production" };
  const bytes = [...demo.samples[type](options)].map((piece) => Buffer.from(piece));
  const context = { asOf: options.asOf, plan: demo.plans[0], rejectFor: program.folders.nameEdits };
  const check = async (fileName) => (await checkFile(program, bytes, { ...context, fileName })).report;
  expect((await check(demo.sampleName(type, options))).verdict).toBe("accepted");
  const { counts, causes } = await check("march.csv");
  expect(counts).toMatchObject({ records: 2, rejected: 2 });
  expect(causes.filter(({ severity }) => severity === "reject-file")).toHaveLength(1);
});
