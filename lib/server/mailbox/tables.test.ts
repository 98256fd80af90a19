import { beforeAll, expect, test } from "vitest";
import { Client, sample } from "../api/testing/client";
import { db } from "../db/client";
import { seedDemo } from "../demo/seed";
import { walk } from "../paging";
import { useTestPortal } from "../testing/portal";
import { tabulateResponse } from "./open-response";

useTestPortal();

const [plan, other] = [new Client(), new Client()];
const REJECTS = 1100;
let report;
let actor;

beforeAll(async () => {
  [plan.account, other.account] = (await seedDemo(["ohio"])).filter(({ role }) => role === "submitter");
  actor = await plan.actor();
  const file = await plan.send(
    sample({ program: "ohio", type: "screening", records: REJECTS + 5, rejects: REJECTS }),
    "name=screenings.txt",
  );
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
    (await tabulateResponse(actor, report.id, { table: "rejected", cursor, limit: 275 }))[1];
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
  await expect(tabulateResponse(actor, report.id, { table: "none" })).rejects.toMatchObject({ status: 404 });
});

test("what only the cycle finds is in the report, across files and members", async () => {
  const [first, second] = sample({ program: "ohio", type: "case-management", records: 2 }).split("\n");
  await plan.send(`${first}\n`, "name=first.txt");
  const withFirstId = second.replace(/^[^~]*/, first.split("~")[0]);
  const file = await plan.send([first, withFirstId, second].join("\n"), "name=second.txt");
  expect(file).toMatchObject({ stage: "final", verdict: "partial", counts: { accepted: 1, rejected: 2 } });
  expect((await plan.responseText(file, "activity")).match(/^\d +\| \d\d/gm)).toEqual([
    "1       | 75",
    "2       | 71",
  ]);
});
