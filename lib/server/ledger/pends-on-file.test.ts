import ExcelJS from "exceljs";
import { beforeAll, describe, expect, test } from "vitest";
import { identifiersOf } from "@/lib/core/plan";
import {
  CODES,
  encounter,
  fileOf,
  member,
  NDC,
  PROVIDERS,
} from "@/lib/programs/hawaii/ledger/testing/records";
import { Client } from "../api/testing/client";
import { db } from "../db/client";
import { seedDemo } from "../demo/seed";
import { planOf } from "../partners/partners";
import { loadRecords } from "../reference/load";
import { drainJobs } from "../testing/jobs";
import { useTestPortal } from "../testing/portal";
import { getEncounter } from "./encounter-detail";

useTestPortal({ demo: false });
const [plan, otherPlan, operator] = [new Client(), new Client(), new Client()];
const MEMBERS = Array.from({ length: 40 }, (_, index) => `T${String(index).padStart(9, "0")}`);
const newMember = () => MEMBERS.pop();

beforeAll(async () => {
  const accounts = await seedDemo(["hawaii"]);
  [plan.account, otherPlan.account] = accounts.filter(({ role }) => role === "submitter");
  operator.account = accounts.find(({ role }) => role === "operator");
  for (const client of [plan, otherPlan]) {
    const { id } = await db().partner.findFirstOrThrow({ where: { id: client.account.partner } });
    [client.planId] = identifiersOf(await planOf(id), "plan-id");
  }
  await loadRecords(
    "hawaii",
    "members",
    MEMBERS.map((id) => member(id, plan.planId, otherPlan.planId)),
  );
  await loadRecords("hawaii", "providers", PROVIDERS);
  for (const set of new Set(CODES.map(({ set }) => set))) {
    await loadRecords(
      "hawaii",
      set,
      CODES.filter((code) => code.set === set),
    );
  }
  for (const list of ["procedure-rules", "benefit-limits"])
    await loadRecords("hawaii", list, [], { replace: true });
});

const WRONG = { header: { birthDate: "19800605" } };
const send = (encounters, query = "mode=test", from = plan) =>
  from.send(fileOf(from.planId, encounters), `name=ZZ20240403.ENC&${query}`);
const statuses = async (...files) =>
  (await Promise.all(files.map((file) => plan.encountersOf(file)))).flat().map(({ status }) => status);
const crnOf = async (file, at = 0) => (await plan.encountersOf(file))[at].crn;
const listed = async ({ id }) =>
  (await plan.all(`/submissions/${id}/findings`))
    .filter(({ severity }) => severity !== "warning")
    .map(({ record, code }) => `${record} ${code}`)
    .sort();

async function amend(crn, action, body = {}) {
  const { version } = await plan.get(`/encounters/${crn}`);
  const response = await plan.post(`/encounters/${crn}/${action}`, {
    version,
    comment: "As agreed",
    ...body,
  });
  expect(response.status, await response.clone().text()).toBe(200);
  await drainJobs();
}
const cure = (crn) => amend(crn, "corrections", { changes: { "/member/birthDate": "1980-05-06" } });

/** Makes visits of one member, whose record IDs are short for the test and unique in the ledger. */
function visits() {
  const memberId = newMember();
  return (id, transaction = "N", cites = "", changes = {}) =>
    encounter("visit", {
      memberId,
      recordId: `${memberId}-${id}`,
      transaction,
      originalId: cites && `${memberId}-${cites}`,
      ...changes,
    });
}

describe("a duplicate", () => {
  test("within a file stays pended, is listed once, and clears when corrected; a dry run agrees", async () => {
    const visit = visits();
    const twice = [visit(1), visit(2)];
    const rehearsed = await send(twice, "mode=test&dryRun=true");
    const file = await send(twice);
    for (const each of [rehearsed, file]) {
      expect(each.counts).toMatchObject({ accepted: 1, pended: 1 });
      expect(await listed(each)).toEqual(["2 hi-duplicate-1500"]);
    }
    const crn = await crnOf(file, 1);
    const { evidence, row } = await getEncounter(await plan.actor(), crn);
    expect(evidence.grounds.find(Boolean).twin).toMatchObject({ crn: await crnOf(file), line: 0 });
    expect(row).toBe(4);
    await amend(crn, "corrections", { changes: { "/lines/0/from": "2024-03-13" } });
    expect(await statuses(file)).toEqual(["approved", "approved"]);
  });

  test("of a pend waits behind it and its replacements, and goes ahead when it is voided", async () => {
    const visit = visits();
    const files = [await send([visit(1, "N", "", WRONG)]), await send([visit(2)])];
    expect(await listed(files[1])).toEqual(["1 hi-duplicate-1500"]);
    files.push(await send([visit(3, "R", 1)]), await send([visit(4, "A", 3)]));
    expect(await statuses(...files)).toEqual(["replaced", "pended", "replaced", "approved"]);
    files.push(await send([visit(5, "V", 4)]));
    expect(await statuses(...files)).toEqual(["replaced", "approved", "replaced", "voided", "voided"]);
  });

  test("does not hold up the earlier pend, and clears if that is voided online", async () => {
    const [one, other] = [visits(), visits()];
    const file = await send([one(1, "N", "", WRONG), one(2), other(1, "N", "", WRONG), other(2)]);
    await cure(await crnOf(file));
    await amend(await crnOf(file, 2), "void");
    expect(await statuses(file)).toEqual(["approved", "pended", "voided", "approved"]);
  });

  test("of another plan's encounter names nothing of it, and its pends and record IDs are its own", async () => {
    const [paid, pended] = [visits(), visits()];
    const theirs = await send([paid("THEIRS"), pended(1, "N", "", WRONG)], "mode=test", otherPlan);
    const file = await send([paid(1), pended(1)]);
    expect(await listed(file)).toEqual(["1 duplicate-elsewhere"]);
    const [{ crn }] = await otherPlan.encountersOf(theirs);
    const shown = await getEncounter(await plan.actor(), await crnOf(file));
    const reports = [await plan.responseText(file, "241"), await plan.responseText(file, "179")];
    expect(reports.map((report) => report.includes("duel"))).toEqual([true, true]);
    expect(JSON.stringify([shown, reports])).not.toMatch(new RegExp(`THEIRS|${crn}`));
  });
});

test("a record ID that is used again pends, in its file or a later one, until it is corrected", async () => {
  const visit = (recordId) => encounter("visit", { recordId, memberId: newMember() });
  const [first, second] = [await send([visit("TWICE"), visit("TWICE")]), await send([visit("TWICE")])];
  expect([await listed(first), await listed(second)]).toEqual([
    ["2 hi-record-id-reused"],
    ["1 hi-record-id-reused"],
  ]);
  await amend(await crnOf(second), "corrections", { changes: { "/claimId": "ONCE" } });
  expect(await statuses(first, second)).toEqual(["approved", "pended", "approved"]);
});

describe("a resubmission", () => {
  test.each([1, 2])(
    "that passes ends the pend and the failed attempt, though it cites only number %i",
    async (cited) => {
      const visit = visits();
      const files = [await send([visit(1, "N", "", WRONG)]), await send([visit(2, "R", 1, WRONG)])];
      expect(await statuses(...files)).toEqual(["pended", "pended"]);
      files.push(await send([visit(3, "R", cited)]));
      expect(await statuses(...files)).toEqual(["replaced", "replaced", "approved"]);
      expect(await plan.get(`/submissions/${files[0].id}`)).toMatchObject({
        counts: { pended: 1 },
        currentCounts: { pended: 0 },
      });
    },
  );

  test("of a pended adjustment ends that one's original, and an undo gives both back", async () => {
    const visit = visits();
    const files = [
      await send([visit(1)]),
      await send([visit(2, "A", 1, WRONG)]),
      await send([visit(3, "R", 2, WRONG)]),
    ];
    expect(await statuses(...files)).toEqual(["approved", "pended", "pended"]);
    const crn = await crnOf(files[2]);
    await cure(crn);
    const { chain } = await getEncounter(await plan.actor(), crn);
    expect(chain.map(({ status }) => status)).toEqual(["replaced", "replaced", "approved"]);
    await amend(crn, "undo");
    expect(await statuses(...files)).toEqual(["approved", "pended", "pended"]);
    await cure(crn);
    await amend(crn, "void");
    await amend(crn, "undo");
    expect(await statuses(...files)).toEqual(["replaced", "replaced", "approved"]);
  });
});

test("a pharmacy pend is found by its form and both its IDs, and is corrected through a workbook", async () => {
  const drug = encounter("drug", {
    recordId: "RX-1",
    planClaimId: "INTERNAL-1",
    memberId: newMember(),
    details: [{ ndc: "99999040401" }],
  });
  const file = await send([drug]);
  const crn = await crnOf(file);
  const found = async (user, path, body) =>
    JSON.stringify(await (await user.post(path, body)).json()).includes(crn);
  for (const text of ["rx-1", "internal-1"]) {
    expect([await found(plan, "/search", { text }), await found(otherPlan, "/search", { text })]).toEqual([
      true,
      false,
    ]);
  }
  const pends = { filter: { submission: file.id, mode: "test", form: "pharmacy" } };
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
  expect(await statuses(file)).toEqual(["approved"]);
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
      where: { id: { notIn: [...before] }, mode: "production", partnerId: plan.account.partner },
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

  await amend(await crnOf(first.file, 1), "void");
  await cure(await crnOf(first.file, 3));
  expect((await cycle()).close).toEqual({ errors: [], duplicates: [], year: "5 0 1 2 8" });
});
