import { describe, expect, test } from "vitest";
import { CODE_SETS } from "@/lib/core/encounter/reference";
import { kindOf, kindsOf } from "@/lib/core/reference/kinds";
import { loadDemo } from "@/lib/programs";
import { fileOf, useDemoUsers } from "../../api/testing/client";
import { db } from "../../db/client";
import { store } from "../../storage/store";
import { drainJobs } from "../../testing/jobs";
import { currentEdition } from "../editions";
import { loadRecords } from "../load";
import { downloadTemplate, listStates } from "../overview";
import { recordsOf } from "../records";
import { applyImport } from "./apply";
import { importAtOnce } from "./at-once";
import { tidyImport } from "./lifecycle";
import * as imports from "./operator";
import { fileKeyOf } from "./steps";

const { operator, submitter } = useDemoUsers();

const [plan] = (await loadDemo("arizona")).plans;
const planId = plan.identifiers.find(({ kind }) => kind === "plan-id").value;

const HEADINGS = "Member ID,Last name,First name,Birth date,Sex,Plan ID,Enrolled from,Enrolled to";
const person = (
  id,
  { name = "Reyes", born = "1980-02-13", plan = planId, from = "2020-01-01", to = "" } = {},
) => `${id},${name},Ana,${born},F,${plan},${from},${to}`;
const members = (...rows) => [HEADINGS, ...rows].join("\n");
const codes = (...rows) =>
  ["Code,Description,From", ...rows.map((code) => `${code},Kind ${code},2020-01-01`)].join("\n");

async function settled(id) {
  await drainJobs();
  return imports.getImport(await operator.actor(), id);
}

async function preview(text, query = {}) {
  const offer = { name: "list.csv", kind: "members", ...query };
  const { id } = await imports.startImport(await operator.actor(), offer, { chunks: [Buffer.from(text)] });
  return settled(id);
}

async function load({ id, reading }) {
  await imports.loadImport(await operator.actor(), id, reading);
  return settled(id);
}

const edition = () => currentEdition(db(), "arizona");
const stored = async (list, ...keys) => recordsOf("arizona", await edition(), list, keys);
const errorsOf = async ({ id }) => (await imports.listErrors(await operator.actor(), id)).items;

async function stagedRows({ id }) {
  const { serial: importSerial } = await db().referenceImport.findUnique({ where: { id } });
  const tables = [db().importRow, db().importChange, db().importError];
  return Promise.all(tables.map((table) => table.count({ where: { importSerial } })));
}

describe("a preview", () => {
  test("counts and describes each change, and changes nothing", async () => {
    await load(await preview(members(person("B1"), person("B2"))));
    const before = await edition();
    const file = await preview(members(person("B3"), person("B1"), person("B2", { to: "2024-06-30" })));
    expect(file.preview.counts).toEqual({ added: 1, changed: 1, unchanged: 1, removed: 0 });
    expect(file.preview.examples[0]).toEqual({
      change: "changed",
      key: "B2",
      name: "Reyes, Ana",
      facts: [
        {
          label: "Enrolled",
          before: `Jan 1, 2020 onward: plan ${planId}`,
          after: `Jan 1, 2020 to Jun 30, 2024: plan ${planId}`,
        },
      ],
    });
    const changes = [];
    for await (const each of await imports.exportChanges(await operator.actor(), file.id)) changes.push(each);
    expect(changes).toEqual(file.preview.examples);
    expect(await edition()).toBe(before);
    const audited = await db().auditEvent.findMany({ where: { subject: file.id }, orderBy: { id: "asc" } });
    expect(audited.map(({ action }) => action)).toEqual(["upload", "look-up", "export"]);
  });

  test("lists errors by line, those across rows too, and any one blocks the load", async () => {
    const file = await preview(
      members(person("C1"), person("C2", { plan: "999999" }), person("C1", { name: "Li" }), person("C3")),
    );
    expect(file).toMatchObject({ status: "faulty", preview: { errors: 2, counts: { added: 0 } } });
    expect(await errorsOf(file)).toMatchObject([
      { line: 3, column: "Plan ID" },
      { line: 4, column: "Last name" },
    ]);
    await expect(load(file)).rejects.toMatchObject({ status: 409 });
    expect((await stored("members", "C1", "C3")).size).toBe(0);
  });

  test("asks what the file leaves open, and reads it again with the answer", async () => {
    const file = await preview(members(person("D1", { born: "03/04/1980", from: "01/02/2020" })));
    expect(file).toMatchObject({ status: "faulty", preview: { asks: ["dateOrder"] } });
    await imports.readAgain(await operator.actor(), file.id, { kind: "members", dateOrder: "dmy" });
    const again = await settled(file.id);
    expect(await errorsOf(again)).toEqual([]);
    await load(again);
    expect((await stored("members", "D1")).get("D1").birthDate).toBe("1980-04-03");
  });

  test("says which kind a file seems to be, and never takes an empty one for an empty list", async () => {
    const wrong = await preview(members(person("E1")), { kind: "providers" });
    expect(wrong.status).toBe("faulty");
    expect(JSON.stringify([wrong.preview.notices, await errorsOf(wrong)])).toMatch(/Members/);
    expect((await preview(members(), { replace: "true" })).status).toBe("faulty");
  });

  test("brings together a member's rows, however far apart", async () => {
    const ids = Array.from({ length: 700 }, (_, index) => `F${index}`);
    const spans = [{ to: "2020-12-31" }, { from: "2022-01-01", to: "2022-12-31" }, { from: "2024-01-01" }];
    const file = await load(
      await preview(members(...spans.flatMap((span) => ids.map((id) => person(id, span))))),
    );
    expect(file.preview).toMatchObject({ rows: 2100, counts: { added: 700 } });
    const lengths = [...(await stored("members", ...ids)).values()].map(
      ({ enrollments }) => enrollments.length,
    );
    expect(lengths).toEqual(ids.map(() => 3));
  });
});

describe("a load", () => {
  test("clears the pends that waited for it, and is audited and announced without member data", async () => {
    const [member] = (await loadDemo("arizona")).members();
    const sent = await submitter.send(fileOf([{ memberId: member.id }]).replaceAll(member.id, "A00000077"));
    expect(sent.counts.pended).toBe(1);

    const row = `A00000077,${member.lastName},${member.firstName},${member.birthDate},${member.sex},${planId},2015-01-01,`;
    const file = await preview(members(row));
    expect(file.pends).toBe(1);
    expect(await load(file)).toMatchObject({ status: "loaded", pends: 1, loadedBy: operator.account.email });
    expect((await submitter.get(`/submissions/${sent.id}`)).currentCounts).toMatchObject({ accepted: 1 });

    const audited = await db().auditEvent.findMany({ where: { action: "import", subject: file.id } });
    expect(audited).toMatchObject([{ detail: "Members from list.csv: 1 added" }]);
    const notice = await db().notice.findFirst({ orderBy: { id: "desc" } });
    expect(notice.title).toBe("Members updated");
    expect(notice.text).not.toMatch(/\d/);
    expect(await stagedRows(file)).toEqual([0, 0, 0]);
  });

  test("replaces the whole list only when told to", async () => {
    const many = Array.from({ length: 2500 }, (_, index) => String(10000 + index));
    const options = { kind: "cpt", replace: "true" };
    await load(await preview(codes(...many), options));
    expect((await preview(codes("10000"), { kind: "cpt" })).preview.counts.removed).toBe(0);

    const kept = many.filter((_, index) => index % 2 === 1 && index < 2400);
    const file = await load(await preview(codes(...kept, "99999"), options));
    expect(file.preview.counts).toEqual({ added: 1, changed: 0, unchanged: 1200, removed: 1300 });
    expect([...(await stored("cpt", ...many)).keys()].sort()).toEqual(kept);
    const state = (await listStates(await operator.actor())).find(({ id }) => id === "cpt");
    expect(state).toMatchObject({ records: 1201, lastLoad: { by: operator.account.email } });
  });

  test("of a new release ends the codes that it lacks, and names them to the plans", async () => {
    await load(await preview(codes("D0120", "D0140"), { kind: "cdt", replace: "true" }));
    await load(await preview(codes("D0120"), { kind: "cdt", complete: "true", from: "2025-01-01" }));
    expect((await stored("cdt", "D0140")).get("D0140")).toMatchObject([{ to: "2024-12-31" }]);
    const notice = await db().notice.findFirst({ orderBy: { id: "desc" } });
    expect(notice.text).toContain("1 code changed: D0140.");
  });

  test("is put off for a new preview if its list changed first, but not if another did", async () => {
    const [first, second] = [
      await preview(members(person("G1"))),
      await preview(members(person("G1", { name: "Li" }))),
    ];
    await loadRecords("arizona", "ndc", [
      { set: "ndc", code: "00002143380", description: "", from: "2020-01-01", to: null },
    ]);
    expect((await load(first)).status).toBe("loaded");
    expect((await settled(second.id)).stale).toBe(true);

    const again = await load(second);
    expect(again).toMatchObject({ status: "ready", outdated: true, preview: { counts: { changed: 1 } } });
    await expect(load(second)).rejects.toMatchObject({ status: 409 });
    expect((await stored("members", "G1")).get("G1").lastName).toBe("Reyes");
    await load(again);
    expect((await stored("members", "G1")).get("G1").lastName).toBe("Li");
  });

  test("that fails at its last step shows nothing, and is done once when tried again", async () => {
    const file = await preview(members(person("H1")));
    await imports.loadImport(await operator.actor(), file.id, file.reading);
    await db().$executeRaw`ALTER TABLE notice ADD CONSTRAINT broken CHECK (false) NOT VALID`;
    await expect(applyImport(file.id)).rejects.toThrow();
    await db().$executeRaw`ALTER TABLE notice DROP CONSTRAINT broken`;
    expect(await imports.getImport(await operator.actor(), file.id)).toMatchObject({ stalled: true });
    expect((await stored("members", "H1")).size).toBe(0);

    await Promise.all([applyImport(file.id), applyImport(file.id)]);
    expect(await settled(file.id)).toMatchObject({ status: "loaded", stalled: false });
    expect((await stored("members", "H1")).size).toBe(1);
    expect(await db().auditEvent.count({ where: { action: "import", subject: file.id } })).toBe(1);
  });
});

describe("an import that is not loaded", () => {
  test("frees its rows and its file when discarded, even after Load was pressed", async () => {
    const file = await preview(members(person("J1")));
    expect(await stagedRows(file)).toEqual([1, 1, 0]);
    await imports.loadImport(await operator.actor(), file.id, file.reading);
    await imports.giveUpImport(await operator.actor(), file.id);
    expect(await settled(file.id)).toMatchObject({ status: "discarded", preview: null });
    expect((await stored("members", "J1")).size).toBe(0);
    expect(await stagedRows(file)).toEqual([0, 0, 0]);
    await expect(store().size(fileKeyOf(file))).rejects.toThrow();
  });

  test("is discarded after a week untouched, and no sooner", async () => {
    const file = await preview(members(person("K1", { born: "never" })));
    await tidyImport(file.id);
    expect(await stagedRows(file)).toEqual([0, 0, 1]);
    await db()
      .$executeRaw`UPDATE reference_import SET touched_at = now() - interval '7 days 1 minute' WHERE id = ${file.id}`;
    await tidyImport(file.id);
    expect((await settled(file.id)).status).toBe("discarded");
    expect(await stagedRows(file)).toEqual([0, 0, 0]);
  });
});

test("only the program's operator reaches its imports", async () => {
  const { id, reading } = await preview(members(person("L1")));
  const own = await operator.actor();
  const foreign = { ...own, grants: [{ ...own.grants[0], program: "ohio" }] };
  const calls = [
    (actor) => imports.getImport(actor, id),
    (actor) => imports.getImportProgress(actor, id),
    (actor) => imports.listErrors(actor, id),
    (actor) => imports.exportErrors(actor, id),
    (actor) => imports.exportChanges(actor, id),
    (actor) => imports.downloadImported(actor, id),
    (actor) => imports.readAgain(actor, id, { kind: "members" }),
    (actor) => imports.loadImport(actor, id, reading),
    (actor) => imports.giveUpImport(actor, id),
    (actor) => imports.listImports(actor, { program: "arizona" }),
    (actor) => imports.startImport(actor, { program: "arizona", name: "a", kind: "members" }, { chunks: [] }),
    (actor) => listStates(actor, "arizona"),
  ];
  for (const call of calls) {
    await expect(call(foreign)).rejects.toMatchObject({ status: 404 });
    await expect(call(await submitter.actor())).rejects.toMatchObject({ status: 403 });
  }
  expect((await imports.listImports(foreign)).items).toEqual([]);
});

test("the command's way needs no worker, and loads only when told to", async () => {
  const who = { id: null, email: "ops", channel: "command-line" };
  const offer = { program: "arizona", kind: kindOf("members"), options: {}, name: "a.csv" };
  const run = async (text, apply) => (await importAtOnce(who, offer, [Buffer.from(text)], apply)).result;
  expect(await run(members(person("M1")), false)).toBe("previewed");
  expect(await run(members(person("M1"), person("M2", { born: "" })), true)).toBe("faulty");
  expect((await stored("members", "M1")).size).toBe(0);
  expect(await run(members(person("M1")), true)).toBe("loaded");
  expect((await stored("members", "M1")).size).toBe(1);
});

// The code sets differ only in how a code is read, so one stands for them all.
const KINDS = kindsOf({})
  .map(({ id }) => id)
  .filter((id) => id === "icd-9" || !CODE_SETS.includes(id));

test.each(KINDS)("the template for %s loads, and then changes nothing", async (kind) => {
  const chunks = [];
  for await (const chunk of (await downloadTemplate(await operator.actor(), `${kind}.csv`)).bytes)
    chunks.push(chunk);
  const who = { id: null, email: "ops", channel: "command-line" };
  const offer = { program: "arizona", kind: kindOf(kind), options: {}, name: "template.csv" };
  const { result, errors, preview: first } = await importAtOnce(who, offer, chunks, true);
  expect({ result, errors }).toEqual({ result: "loaded", errors: [] });
  expect(first.examples[0].facts[0].label).not.toBe("Other details");
  expect(JSON.stringify(first.examples)).not.toMatch(/undefined|NaN/);
  expect((await importAtOnce(who, offer, chunks, false)).preview.counts).toMatchObject({
    added: 0,
    changed: 0,
  });
});
