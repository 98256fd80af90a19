import { beforeAll, describe, expect, test } from "vitest";
import { identifiersOf } from "@/lib/core/plan";
import { Book } from "@/lib/core/tracking/book";
import { runFile } from "@/lib/core/tracking/testing/run-file";
import { loadDemo } from "@/lib/programs";
import { Client, sample } from "../api/testing/client";
import { BATCH } from "../batches";
import { db } from "../db/client";
import { advanceLedger } from "../ledger/schedule";
import { tabulateResponse } from "../mailbox/open-response";
import { walk } from "../paging";
import { planOf } from "../partners/partners";
import { currentProgram, dayIn } from "../partners/programs";
import { loadRecords } from "../reference/load";
import { tasks } from "../tasks";
import { drainJobs } from "../testing/jobs";
import { useTestPortal } from "../testing/portal";
import { seedMembersOf } from "./testing/seed";

useTestPortal();

const [plan, other, operator] = [new Client(), new Client(), new Client()];
const REJECTS = 200;
const FAULTY = sample({ program: "ohio", type: "screening", records: REJECTS + 5, rejects: REJECTS });
const SCREENINGS = sample({ program: "ohio", type: "screening", records: 70 });
const CASES = sample({ program: "ohio", type: "case-management", records: 2 });
const row = ({ id }) => db().submission.findUniqueOrThrow({ where: { id } });
let members;

beforeAll(async () => {
  const seeded = await seedMembersOf("ohio", FAULTY + SCREENINGS + CASES);
  [plan.account, other.account, operator.account] = seeded.accounts;
  ({ members } = seeded);
});

test("each file's report is as it left the members", async () => {
  const lines = SCREENINGS.trimEnd().split("\n");
  const [trackingId] = lines[0].match(/CASETRACKID\|[^~]*/);
  // Only its alias leads from the last record to the first, which is another member's and in another batch.
  const texts = [
    [
      ...lines.slice(0, 60),
      ...Array(BATCH).fill(lines[59]),
      lines[60].replace(/CASETRACKID\|[^~]*/, trackingId),
    ],
    lines.slice(61),
  ].map((each) => each.join("\n"));

  // Test mode has a history of its own, which no other test has written to.
  const dryRun = await plan.send(texts[0], "name=screening&mode=test&dryRun=true");
  const files = [
    await plan.upload(texts[0], "name=screening&mode=test"),
    await plan.upload(texts[1], "name=screening&mode=test"),
  ];
  await drainJobs({ tasks: { ...tasks, "report-file": async () => {} } });
  expect(await row(files[1])).toMatchObject({ stage: "processed" });
  await advanceLedger(db(), "ohio");
  await drainJobs();

  const program = await currentProgram("ohio");
  const { partnerId } = await row(dryRun);
  const sending = {
    book: new Book(),
    asOf: dayIn(program, new Date()),
    fileName: "screening",
    partner: partnerId,
    mode: "test",
  };
  const timeless = (report) => report.replace(/^.?Written.*/m, "");
  for (const [place, file] of files.entries()) {
    const expected = await runFile(program, texts[place], {
      ...sending,
      plan: await planOf(partnerId),
      reference: { members },
    });
    expect(expected.counts.rejected).toBe(place === 0 ? 1 : 0);
    expect(await plan.get(`/submissions/${file.id}`)).toMatchObject({
      counts: expected.counts,
      fileOfRecord: null,
    });
    expect(timeless(await plan.responseText(file, "activity"))).toBe(timeless(expected.responses[0].text));
  }
  expect(dryRun.counts).toMatchObject({ accepted: BATCH + 60, rejected: 1 });
});

test("what only the cycle finds is in the report, across files and members", async () => {
  const [first, second] = CASES.split("\n");
  await plan.send(`${first}\n`, "name=first.txt");
  const withFirstId = second.replace(/^[^~]*/, first.split("~")[0]);
  const file = await plan.send([first, withFirstId, second].join("\n"), "name=second.txt");
  expect(file).toMatchObject({ stage: "final", verdict: "partial", counts: { accepted: 1, rejected: 2 } });
  expect((await plan.responseText(file, "activity")).match(/^\d +\| \d\d/gm)).toEqual([
    "1       | 75",
    "2       | 71",
  ]);
});

describe("an activity report on screen", () => {
  let report;
  let actor;

  beforeAll(async () => {
    actor = await plan.actor();
    const file = await plan.send(FAULTY, "name=screenings.txt");
    const responses = await plan.all(`/responses?submission=${file.id}`);
    expect(responses).toHaveLength(1);
    report = { ...responses[0], text: await plan.responseText(file, "activity") };
  });

  test("every table has its count and first rows, however long an earlier one is", async () => {
    const tables = await tabulateResponse(actor, report.id, { limit: 3 });
    const byId = Object.fromEntries(tables.map((table) => [table.id, table]));
    expect(tables).toHaveLength(7);
    expect(byId.rejected).toMatchObject({ count: REJECTS, items: { length: 3 }, next: expect.any(String) });
    expect(byId["screening-not-sent"].items).toHaveLength(3);
    expect(byId["assessment-no-results"]).toMatchObject({ count: 0, items: [], next: null });
    expect(report.text).toMatch(
      new RegExp(`^Outstanding screenings: not sent +\\| ${byId["screening-not-sent"].count}$`, "m"),
    );
  });

  test("a chosen table's pages hold each of its rows once", async () => {
    const rows = [];
    const pageAt = async ({ cursor }) =>
      (await tabulateResponse(actor, report.id, { table: "rejected", cursor, limit: 50 }))[1];
    for await (const [record, code] of walk(pageAt)) rows.push([record, code]);
    expect(rows).toHaveLength(REJECTS);
    expect(rows).toEqual([...report.text.matchAll(/^(\d+) +\| (\d\d) /gm)].map((match) => match.slice(1)));
  });

  test("reading is audited, and another plan's report or an unknown table is not found", async () => {
    const views = () => db().auditEvent.count({ where: { action: "view-response" } });
    const before = await views();
    await tabulateResponse(actor, report.id);
    expect(await views()).toBe(before + 1);
    await expect(tabulateResponse(await other.actor(), report.id)).rejects.toMatchObject({ status: 404 });
    await expect(tabulateResponse(actor, report.id, { table: "none" })).rejects.toMatchObject({
      status: 404,
    });
  });
});

describe("a member whom two plans have had", () => {
  const id = "900000000001";
  let first;
  let second;
  const timeline = async (user, month) => (await user.post("/look-up/timeline", { id, month })).json();
  const codesOf = async (user, lines) => {
    const file = await user.send(lines.join("\r\n"), "name=members.txt");
    const findings = await user.all(`/submissions/${file.id}/findings`);
    const codes = findings.flatMap(({ record, code }) => (record ? `${code} on ${record}` : []));
    return { codes, report: await user.responseText(file, "activity") };
  };

  beforeAll(async () => {
    [first, second] = (await loadDemo("ohio")).plans.map((each) => identifiersOf(each, "plan-id")[0]);
    const enrollments = [
      { planId: first, from: "2024-01-01", to: "2024-06-30" },
      { planId: second, from: "2024-07-01", to: null },
    ];
    const person = { lastName: "Tansy", firstName: "Ada", birthDate: "1980-01-01", sex: "F" };
    await loadRecords("ohio", "members", [{ id, ...person, enrollments }]);
  });

  test("has a PCP overlaid by month and carried forward, and each plan sees only what it sent", async () => {
    const pcp = (month, planId, providerId) =>
      `ENROLLMONTH|${month}~MCPMEDPROVNO|${planId}~MEDRECIPIENTID|${id}~PCPSTATUS|2~PCPMEDICAIDID|${providerId}~PAYARRANGE|1~`;
    const lines = [
      pcp("02/2024", first, "7000003"),
      pcp("07/2024", first, "7000001"),
      pcp("02/2024", first, "7000001"),
    ];
    expect((await codesOf(plan, lines)).codes).toEqual(["67 on 2"]);
    expect((await codesOf(other, [pcp("07/2024", second, "7000002")])).codes).toEqual([]);

    const own = await timeline(plan, "2024-05");
    expect(own.sections[0].answer).toMatch(/7000001, carried forward from 02\/2024/);
    expect(own.history).toMatchObject([
      { title: "Primary care for 02/2024", versions: [{ line: 1 }, { line: 3 }] },
    ]);
    expect(JSON.stringify(own)).not.toMatch(new RegExp(`7000002|${second}`));
    expect((await timeline(plan, "2024-08")).sections[0].answer).toMatch(/^No enrollment/);
    expect((await timeline(operator, "2025-01")).sections[0].answer).toContain("7000002");
  });

  test("is listed with an open span until the plan that they left ends it, and to that plan alone", async () => {
    const managed = (planId, enrolledOn, span) =>
      `CASETRACKID|T1~MCPMEDPROVNO|${planId}~MEDRECIPIENTID|${id}~MCPENROLLDATE|${enrolledOn}~DISENROLLDATE|~CMDATA|${span}~`;
    const ours = (span) => managed(first, "01/01/2024", span);
    const opened = await codesOf(
      plan,
      ["1,A,07,,02/01/24,", "2,A,07,,03/01/24,", "3,C,24,,03/01/24,"].map(ours),
    );
    expect(opened.codes).toEqual(["28 on 2", "77 on 3"]);
    expect(opened.report).toMatch(new RegExp(`^${id} .* 06/30/2024 .* T1 `, "m"));

    const theirs = await codesOf(other, [managed(second, "07/01/2024", "1,A,07,,07/05/24,")]);
    expect(theirs.codes).toEqual([]);
    expect(theirs.report).not.toContain(id);

    const ended = await codesOf(plan, [ours("1,C,07,,02/01/24,06/30/24")]);
    expect(ended.codes).toEqual([]);
    expect(ended.report).not.toContain(id);
  });
});
