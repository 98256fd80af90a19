import { afterEach, describe, expect, test, vi } from "vitest";
import { citing, sample, useDemoUsers } from "./api/testing/client";
import { db } from "./db/client";
import { homeSummary } from "./home/summary";
import { retrySubmission } from "./intake/retry";
import { Store } from "./storage/store";
import { tasks } from "./tasks";
import { drainJobs } from "./testing/jobs";

const { submitter, otherPlan, operator } = useDemoUsers({ demo: false });

const FIRST = { attempt: 1, lastAttempt: false };
const look = ({ id }, client = submitter) => client.get(`/submissions/${id}`);
const stored = ({ id }) => db().submission.findUnique({ where: { id } });
const runCycle = async () => (await operator.post("/cycles")).json();

/** Makes the store refuse the keys that match, as a full disk would. */
function failStore(keys: RegExp) {
  const { create } = Store.prototype;
  return vi.spyOn(Store.prototype, "create").mockImplementation(function (key) {
    return keys.test(key) ? Promise.reject(new Error("ENOSPC /secret/path")) : create.call(this, key);
  });
}

/** Makes the database refuse a file's outcomes, or one member's, until the function returned is called. */
async function failLedger({ id }, member = "%") {
  const rule = `submission_id <> '${id}' OR member_id NOT LIKE '${member}' OR status = 'received'`;
  await db().$executeRawUnsafe(`ALTER TABLE encounter ADD CONSTRAINT failing CHECK (${rule})`);
  return () => db().$executeRaw`ALTER TABLE encounter DROP CONSTRAINT failing`;
}

async function expectWhole(file, records: number, pends: number) {
  expect(await look(file)).toMatchObject({
    stage: "final",
    waitingFor: null,
    failure: null,
    counts: { records, accepted: records - pends, pended: pends },
  });
  const where = { submissionId: file.id };
  const rows = [db().encounter, db().ledgerEvent, db().finding].map((table) => table.count({ where }));
  expect(await Promise.all(rows)).toEqual([records, records, pends]);
  const kinds = (await db().response.findMany({ where })).map(({ kind }) => kind);
  expect(kinds).toEqual(expect.arrayContaining(["ta1", "999", "277ca", "277u"]));
  expect(kinds).toEqual([...new Set(kinds)]);
  expect(await db().encounterVersion.count()).toBe(await db().encounter.count());
}

afterEach(() => vi.restoreAllMocks());

describe("outside the demo", () => {
  test("a production file waits for a cycle, and a test file does not", async () => {
    const file = await submitter.send(sample({ records: 4, pends: 1 }));
    expect(file).toMatchObject({ stage: "validated", waitingFor: "cycle", verdict: "accepted" });
    expect(await submitter.encountersOf(file, "received")).toHaveLength(4);
    expect(await submitter.send(sample({ mode: "test" }))).toMatchObject({ stage: "final" });
    expect((await homeSummary(await operator.actor())).waitingForCycle.total).toBe(1);

    const answer = await operator.post("/cycles");
    expect(answer.status).toBe(202);
    const { id } = await answer.json();
    expect(await operator.get(`/cycles/${id}`)).toMatchObject({
      status: "running",
      files: 1,
      recordsDone: 0,
    });
    const late = await submitter.send(sample());
    expect(await operator.get(`/cycles/${id}`)).toMatchObject({
      status: "finished",
      filesDone: 1,
      recordsDone: 4,
    });
    await expectWhole(file, 4, 1);
    expect(late).toMatchObject({ stage: "validated", waitingFor: "cycle" });
  });

  test("a plan that is not approved for production has its file held for the operator", async () => {
    await db().partner.update({
      where: { id: otherPlan.account.partner },
      data: { approvedForProduction: false },
    });
    const file = await otherPlan.send(sample({ plan: 1 }));
    await db().partner.updateMany({ data: { approvedForProduction: true } });
    await runCycle();
    await drainJobs();
    expect(await look(file, otherPlan)).toMatchObject({ stage: "validated", waitingFor: "operator" });
  });

  test("a failing file holds back its own plan's later files, and another plan's only at first", async () => {
    const first = await submitter.send(sample({ records: 1 }));
    const [{ crn }] = await submitter.encountersOf(first);
    const second = await submitter.send(citing(sample({ records: 1 }), "8", [crn]));
    const foreign = await otherPlan.send(sample({ plan: 1 }));
    const mend = await failLedger(first);
    const cycle = await runCycle();
    await drainJobs({ allowFailures: true });
    expect(await stored(foreign)).toMatchObject({ stage: "validated", startedAt: null });
    for (let again = 0; again < 3; again++) await drainJobs({ allowFailures: true });
    await mend();
    expect(await operator.get(`/cycles/${cycle.id}`)).toMatchObject({
      status: "failing",
      files: 3,
      filesDone: 1,
    });
    expect(await stored(second)).toMatchObject({ stage: "validated", startedAt: null });
    expect(await look(foreign, otherPlan)).toMatchObject({ stage: "final" });

    await drainJobs();
    expect(await submitter.get(`/encounters/${crn}`)).toMatchObject({ status: "voided" });
  });

  test("a cycle shows Failing while one plan's closing reports do, and the other plans get theirs", async () => {
    const failing = failStore(/^reports\//);
    const { id } = await runCycle();
    await drainJobs({ allowFailures: true });
    const listed = async (status) => (await operator.all(`/cycles?status=${status}`)).map(({ id }) => id);
    expect([await listed("failing"), await listed("running")]).toEqual([[id], []]);

    const [first, second] = await db().statusReport.findMany({
      where: { cycleId: id },
      orderBy: { id: "asc" },
    });
    failing.mockRestore();
    const failingOne = failStore(new RegExp(`^reports/${first.id}/`));
    await drainJobs({ allowFailures: true });
    expect(await db().response.count({ where: { reportId: second.id } })).toBeGreaterThan(0);
    expect(await operator.get(`/cycles/${id}`)).toMatchObject({ status: "failing" });

    failingOne.mockRestore();
    await drainJobs();
    expect(await operator.get(`/cycles/${id}`)).toMatchObject({ status: "finished" });
  });
});

describe("a job", () => {
  test("run again after it is done changes nothing", async () => {
    const file = await submitter.send(sample({ records: 5, pends: 2, mode: "test" }));
    for (const task of ["take-in-file", "process-file", "post-lane", "report-file"])
      await tasks[task]({ ...file, lane: 0 }, { attempt: 10, lastAttempt: true });
    expect(await look(file)).toEqual(file);
    await expectWhole(file, 5, 2);
  });

  test("run twice at once does the work once", async () => {
    const file = await submitter.upload(sample({ records: 1500, pends: 10, mode: "test" }));
    const twice = (task, payload) => Promise.all([1, 2].map(() => tasks[task](payload, FIRST)));
    await Promise.allSettled([1, 2].map(() => tasks["take-in-file"](file, FIRST)));
    await twice("advance-ledger", { program: "arizona" });
    await twice("process-file", file);
    await Promise.all([0, 1].map((lane) => twice("post-lane", { id: file.id, lane })));
    await twice("process-file", file);
    await twice("report-file", file);
    await expectWhole(file, 1500, 10);
    await drainJobs();
    await expectWhole(file, 1500, 10);
  });

  test.each([
    ["uploaded", /\/index$/],
    ["uploaded", /\/responses\//],
    ["processed", /\/status-/],
  ])("that fails at %s on %s shows so, and recovers with no gap in the CRNs", async (stage, keys) => {
    const { _max } = await db().encounter.aggregate({ _max: { crn: true } });
    const file = await submitter.upload(sample({ records: 5, pends: 1, mode: "test" }));
    const failing = failStore(keys);
    await drainJobs({ allowFailures: true });
    await drainJobs({ allowFailures: true });
    const seen = await look(file);
    expect(seen).toMatchObject({ stage, waitingFor: "retry", failure: { attempts: 2 } });
    expect(seen.failure.message).not.toContain("secret");
    expect(await submitter.encountersOf(file)).toHaveLength(stage === "uploaded" ? 0 : 5);

    failing.mockRestore();
    await drainJobs();
    await expectWhole(file, 5, 1);
    expect(BigInt((await submitter.encountersOf(file))[0].crn)).toBe(_max.crn + 1n);
  });

  test("that fails between batches goes on from there", async () => {
    const file = await submitter.send(sample({ records: 1200, pends: 12 }));
    const { _max } = await db().encounter.aggregate({
      where: { submissionId: file.id },
      _max: { memberId: true },
    });
    const mend = await failLedger(file, _max.memberId);
    await runCycle();
    await drainJobs({ allowFailures: true });
    await mend();
    const left = (await submitter.encountersOf(file, "received")).length;
    expect(left).toBeGreaterThan(0);
    expect(left).toBeLessThanOrEqual(200);
    await drainJobs();
    await expectWhole(file, 1200, 12);
  });

  test("that has used its attempts waits for the operator, who can retry it", async () => {
    const file = await submitter.upload(sample({ mode: "test" }));
    await db().$executeRaw`
      SELECT graphile_worker.reschedule_jobs(array_agg(id), max_attempts => 1)::text FROM graphile_worker.jobs`;
    const failing = failStore(/\/index$/);
    await drainJobs({ allowFailures: true });
    failing.mockRestore();
    await drainJobs();
    expect(await look(file)).toMatchObject({ stage: "uploaded", waitingFor: "operator" });
    expect((await homeSummary(await submitter.actor())).failingFiles.items).toMatchObject([{ id: file.id }]);

    await expect(retrySubmission(await submitter.actor(), file.id)).rejects.toMatchObject({ status: 403 });
    await retrySubmission(await operator.actor(), file.id);
    await drainJobs();
    await expectWhole(file, 3, 0);
    await expect(retrySubmission(await operator.actor(), file.id)).rejects.toMatchObject({ status: 409 });
  });
});
