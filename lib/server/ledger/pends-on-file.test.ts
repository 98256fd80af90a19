import ExcelJS from "exceljs";
import { beforeAll, describe, expect, test } from "vitest";
import {
  CODES,
  encounter,
  fileOf,
  member,
  NDC,
  PROVIDERS,
} from "@/lib/programs/hawaii/ledger/testing/records";
import { db } from "../db/client";
import { loadRecords } from "../reference/load";
import { drainJobs } from "../testing/jobs";
import { addPlans, operator, otherPlan, plan } from "../testing/plans";
import { useTestPortal } from "../testing/portal";
import { getEncounter } from "./encounter-detail";

useTestPortal({ demo: false });
const MEMBERS = Array.from({ length: 30 }, (_, index) => `T${String(index).padStart(9, "0")}`);
const unused = [...MEMBERS];
/** A plan's token is also its partner ID and its plan ID. */
const idOf = (client) => client.account.token;

beforeAll(async () => {
  const program = "hawaii";
  await addPlans(program);
  const members = MEMBERS.map((id) => member(id, idOf(plan), idOf(otherPlan)));
  await loadRecords(program, "members", members);
  await loadRecords(program, "providers", PROVIDERS);
  for (const set of new Set(CODES.map(({ set }) => set))) {
    const codes = CODES.filter((code) => code.set === set);
    await loadRecords(program, set, codes);
  }
});

const WRONG = { header: { birthDate: "19800605" } };
const send = (encounters, query = "mode=test", from = plan) =>
  from.send(fileOf(idOf(from), encounters), `name=ZZ20240403.ENC&${query}`);
const crnOf = async (file, at = 0) => (await plan.encountersOf(file))[at].crn;

async function amend(crn, action, body = {}) {
  const { version } = await plan.get(`/encounters/${crn}`);
  const response = await plan.post(`/encounters/${crn}/${action}`, {
    version,
    comment: "As agreed",
    ...body,
  });
  expect(response.status, await response.clone().text()).toBe(200);
}
const cure = (crn) => amend(crn, "corrections", { changes: { "/member/birthDate": "1980-05-06" } });

/** Makes encounters of one member, whose record IDs are short for the test and unique in the ledger. */
function visits() {
  const memberId = unused.pop();
  const visit = (id, transaction = "N", cites = "", { kind = "visit", ...changes } = {}) =>
    encounter(kind, {
      memberId,
      recordId: `${memberId}-${id}`,
      transaction,
      originalId: cites && `${memberId}-${cites}`,
      ...changes,
    });
  return Object.assign(visit, { memberId });
}

/** A file is slow to take in, so the tests share theirs: the nth has the nth step of every story. */
const steps = [];
const files = [];
/** The plan's encounters after each file. */
const ledgers = [];
let rehearsed;
let theirs;

const readLedger = () =>
  db().encounter.findMany({ where: { partnerId: idOf(plan), mode: "test" }, orderBy: { crn: "asc" } });

/** One member's encounters, file by file. */
function story(tell) {
  const visit = visits();
  tell(visit).forEach((encounters, step) => (steps[step] ??= []).push(...encounters));
  const own = (ledger) => ledger.filter(({ memberId }) => memberId === visit.memberId);
  const statusesIn = (ledger) => own(ledger).map(({ status }) => status);
  return {
    visit,
    crn: (at) => String(own(ledgers.at(-1))[at].crn),
    after: (file) => statusesIn(ledgers[file - 1]),
    now: async () => statusesIn(await readLedger()),
    listed: async ({ id }) =>
      (await plan.all(`/submissions/${id}/findings`))
        .filter(({ severity, claimId }) => severity !== "warning" && claimId.startsWith(visit.memberId))
        .map(({ claimId, code }) => `${claimId.slice(11)} ${code}`),
  };
}

const alone = (encounter) => [encounter];
const twice = story((visit) => [[visit(1), visit(2)]]);
const paidElsewhere = story((visit) => [[visit(1)]]);
const pendedElsewhere = story((visit) => [[visit(1)]]);

beforeAll(async () => {
  theirs = await send(
    [paidElsewhere.visit("THEIRS"), pendedElsewhere.visit(1, "N", "", WRONG)],
    "mode=test",
    otherPlan,
  );
  rehearsed = await send(steps[0], "mode=test&dryRun=true");
  for (const encounters of steps) {
    files.push(await send(encounters));
    ledgers.push(await readLedger());
  }
});

describe("a duplicate", () => {
  test("within a file stays pended, is listed once, and clears when corrected; a dry run agrees", async () => {
    expect(rehearsed.counts).toEqual(files[0].counts);
    for (const file of [rehearsed, files[0]])
      expect(await twice.listed(file)).toEqual(["2 hi-duplicate-1500"]);
    expect(await twice.now()).toEqual(["approved", "pended"]);
    const { evidence, row } = await getEncounter(await plan.actor(), twice.crn(1));
    expect(evidence.grounds.find(Boolean).twin).toMatchObject({ crn: twice.crn(0), line: 0 });
    expect(row).toBe(4);
    await amend(twice.crn(1), "corrections", { changes: { "/lines/0/from": "2024-03-13" } });
    expect(await twice.now()).toEqual(["approved", "approved"]);
  });

  const behind = story((visit) =>
    [visit(1, "N", "", WRONG), visit(2), visit(3, "R", 1), visit(4, "A", 3), visit(5, "V", 4)].map(alone),
  );
  test("of a pend waits behind it and its replacements, and goes ahead when it is voided", async () => {
    expect(await behind.listed(files[1])).toEqual(["2 hi-duplicate-1500"]);
    expect(behind.after(4)).toEqual(["replaced", "pended", "replaced", "approved"]);
    expect(behind.after(5)).toEqual(["replaced", "approved", "replaced", "voided", "voided"]);
  });

  const [cured, voided] = [1, 2].map(() => story((visit) => [[visit(1, "N", "", WRONG), visit(2)]]));
  test("does not hold up the earlier pend, and clears if that is voided online", async () => {
    await cure(cured.crn(0));
    await amend(voided.crn(0), "void");
    await drainJobs();
    expect(await cured.now()).toEqual(["approved", "pended"]);
    expect(await voided.now()).toEqual(["voided", "approved"]);
  });

  test("of another plan's encounter names nothing of it, and its pends and record IDs are its own", async () => {
    expect(await paidElsewhere.listed(files[0])).toEqual(["1 duplicate-elsewhere"]);
    expect(pendedElsewhere.after(1)).toEqual(["approved"]);
    const [{ crn }] = await otherPlan.encountersOf(theirs);
    const shown = await getEncounter(await plan.actor(), paidElsewhere.crn(0));
    const reports = [await plan.responseText(files[0], "241"), await plan.responseText(files[0], "179")];
    expect(reports.map((report) => report.includes("duel"))).toEqual([true, true]);
    expect(JSON.stringify([shown, reports])).not.toMatch(new RegExp(`THEIRS|${crn}`));
  });
});

const [inFile, inLater] = [visits(), visits()];
const reused = story((visit) => {
  const recordId = `${visit.memberId}-1`;
  return [[visit(1), inFile(1, "N", "", { recordId })], [inLater(1, "N", "", { recordId })]];
});
test("a record ID that is used again pends, in its file or a later one, until it is corrected", async () => {
  for (const file of files.slice(0, 2)) expect(await reused.listed(file)).toEqual(["1 hi-record-id-reused"]);
  const bearers = ledgers[1].filter(({ claimId }) => claimId.startsWith(reused.visit.memberId));
  await amend(bearers[2].crn, "corrections", { changes: { "/claimId": "ONCE" } });
  await drainJobs();
  const now = (await readLedger()).filter(({ id }) => bearers.some((bearer) => bearer.id === id));
  expect(now.map(({ status }) => status)).toEqual(["approved", "pended", "approved"]);
});

describe("a resubmission", () => {
  const third = (cites, changes?) =>
    story((visit) =>
      [visit(1, "N", "", WRONG), visit(2, "R", 1, WRONG), visit(3, "R", cites, changes)].map(alone),
    );
  test.each([
    ["the first", third(1)],
    ["the second", third(2)],
    ["the first, and is of another form", third(1, { kind: "dental" })],
    ["the second, and is of another form", third(2, { kind: "dental" })],
  ])("that passes ends the pend and the failed attempt, though it cites only %s", (_, { after }) => {
    expect(after(2)).toEqual(["pended", "pended"]);
    expect(after(3)).toEqual(["replaced", "replaced", "approved"]);
  });

  const adjusted = story((visit) => [visit(1), visit(2, "A", 1, WRONG), visit(3, "R", 2, WRONG)].map(alone));
  test("of a pended adjustment ends that one's original, and an undo gives both back", async () => {
    expect(await adjusted.now()).toEqual(["approved", "pended", "pended"]);
    const crn = adjusted.crn(2);
    await cure(crn);
    const { chain } = await getEncounter(await plan.actor(), crn);
    expect(chain.map(({ status }) => status)).toEqual(["replaced", "replaced", "approved"]);
    await amend(crn, "undo");
    await drainJobs();
    expect(await adjusted.now()).toEqual(["approved", "pended", "pended"]);
    await cure(crn);
    await amend(crn, "void");
    await amend(crn, "undo");
    await drainJobs();
    expect(await adjusted.now()).toEqual(["replaced", "replaced", "approved"]);
  });
});

const drug = story((visit) => {
  const ids = { recordId: "RX-1", planClaimId: "INTERNAL-1" };
  return [[visit(1, "N", "", { kind: "drug", ...ids, details: [{ ndc: "99999040401" }] })]];
});
test("a pharmacy pend is found by its form and both its IDs, and is corrected through a workbook", async () => {
  const crn = drug.crn(0);
  const found = async (user, path, body) =>
    JSON.stringify(await (await user.post(path, body)).json()).includes(crn);
  for (const text of ["rx-1", "internal-1"]) {
    expect([await found(plan, "/search", { text }), await found(otherPlan, "/search", { text })]).toEqual([
      true,
      false,
    ]);
  }
  const pends = { filter: { submission: files[0].id, mode: "test", form: "pharmacy" } };
  const workbook = await new ExcelJS.Workbook().xlsx.load(
    await (await plan.post("/pend-sheets/export", pends)).arrayBuffer(),
  );
  const sheet = workbook.getWorksheet("Pends");
  sheet.getRow(2).getCell(sheet.getRow(1).values.indexOf("New value")).value = NDC;
  const bulk = await (
    await plan.post("/pend-sheets/import?name=fixes", await workbook.xlsx.writeBuffer())
  ).json();
  await drainJobs();
  await plan.post(`/bulk-changes/${bulk.id}/confirmation`, { comment: "As on the package" });
  await drainJobs();
  expect(await drug.now()).toEqual(["approved"]);
});

test("three cycles: each file's reports and each close's follow files and online changes", async () => {
  const reportsOf = async (responses) => {
    const text = async (kind) =>
      (await plan.fetch(`/responses/${responses.find((each) => each.kind === kind).id}`)).text();
    const rows = async (kind, shape) =>
      [...(await text(kind)).matchAll(shape)].map((row) => row.slice(1).join(" "));
    return {
      errors: await rows("241", /^.{20}\w+-(\w+) .*(?<=^.{75})([a-z]{4})/gm),
      duplicates: await rows("179", /^[a-z]{4} \w+-(\w+)/gm),
      year: (await rows("947", /TOTAL +(\d+) +\S+ +(\d+) +\S+ +(\d+) +\S+ +(\d+) +\S+ +(\d+)/g)).at(-1),
    };
  };
  async function cycle(encounters) {
    const before = new Set((await plan.all("/responses")).map(({ id }) => id));
    const file = encounters && (await send(encounters, "mode=production"));
    if (file) expect(file.waitingFor).toBe("cycle");
    expect((await operator.post("/cycles", {})).status).toBe(202);
    await drainJobs();
    const fresh = await db().response.findMany({
      where: { id: { notIn: [...before] }, mode: "production", partnerId: idOf(plan) },
    });
    const own = fresh.filter(({ submissionId }) => submissionId);
    return {
      file,
      own: file && (await reportsOf(own)),
      close: await reportsOf(fresh.filter(({ submissionId }) => !submissionId)),
    };
  }
  const [a, b, c, d, e, f, g] = Array.from({ length: 7 }, visits);
  const toResend = async () =>
    (await plan.all("/resends?mode=production")).map(({ claimId }) => claimId.slice(11));

  const first = await cycle([
    ...[a("A1"), a("A2"), b("B1", "N", "", WRONG), c("C1", "N", "", WRONG), d("D1"), e("E1")],
    f("F1", "N", "", { details: [{ statusReason: "31" }] }),
    g("G1", "N", "", { details: [{ from: "20241312" }] }),
  ]);
  expect(first.own).toEqual({
    errors: ["A2 dumd", "B1 mbbd", "C1 mbbd"],
    duplicates: ["A2"],
    year: "3 3 1 0 7",
  });
  expect(first.close).toEqual(first.own);
  expect(await toResend()).toEqual(["G1"]);

  const second = await cycle([b("B2", "R", "B1"), d("D2", "V", "D1"), e("E2", "A", "E1"), g("G1")]);
  expect(second.own).toEqual({ errors: [], duplicates: [], year: "4 2 1 1 8" });
  expect(second.close).toEqual({ errors: ["A2 dumd", "C1 mbbd"], duplicates: ["A2"], year: "4 2 1 1 8" });
  expect(await toResend()).toEqual([]);
  expect(await plan.get(`/submissions/${first.file.id}`)).toMatchObject({
    counts: { pended: 3 },
    currentCounts: { pended: 2 },
  });

  await amend(await crnOf(first.file, 1), "void");
  await cure(await crnOf(first.file, 3));
  expect((await cycle()).close).toEqual({ errors: [], duplicates: [], year: "5 0 1 2 8" });
});
