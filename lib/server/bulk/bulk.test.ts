import { afterEach, describe, expect, test, vi } from "vitest";
import { fileOf, sample, useDemoUsers } from "../api/testing/client";
import { db } from "../db/client";
import * as ledger from "../ledger/amend";
import { drainJobs } from "../testing/jobs";
import { batchesByMember } from "./items";
import { BULK_LIMITS } from "./limits";
import { offerFor } from "./offer";
import { BULK_TASKS } from "./tasks";
import { csv, useBulkSteps } from "./testing/steps";
import { exportBulkItems, getBulkProgress } from "./view";

vi.mock("../ledger/amend", { spy: true });
// Small batches, so that a few claims make several.
vi.mock("../batches", async (original) => ({ ...(await original()), BATCH: 4 }));
// The blackout comes when a test says. Moving the clock would move the embedded database's too.
const voids = vi.hoisted(() => ({ closed: false }));
vi.mock("../partners/programs", async (original) => {
  const programs = await original();
  const voidBlackout = (now) => ({
    from: new Date(+now + (voids.closed ? -60_000 : 60_000)),
    until: new Date(+now + 120_000),
    reason: "Reinsurance is being paid.",
  });
  return {
    ...programs,
    currentProgram: async (id) => ({ ...(await programs.currentProgram(id)), voidBlackout }),
  };
});

const { submitter, certifier, otherPlan, operator } = useDemoUsers();
const { pendsOf, settled, preview, ask, confirm, undo, itemsOf, counts, states, encounter, importing } =
  useBulkSteps(submitter);

afterEach(() => setVoids("open"));

function setVoids(state: "open" | "closed") {
  voids.closed = state === "closed";
}

const SUGGESTED = { kind: "suggested" };

describe("a bulk correction", () => {
  test("changes nothing until it is confirmed, then does what the preview said", async () => {
    const { file, crns, pends } = await pendsOf(3);
    const before = await Promise.all(crns.map(encounter));
    const bulk = await preview(pends, SUGGESTED);
    const charge = before.reduce((total, each) => total + each.charge, 0);
    expect(bulk).toMatchObject({ status: "ready", done: 3, total: 3 });
    expect(bulk.summary).toEqual({ outcomes: [{ outcome: "approved", count: 3, charge }], edits: [] });
    expect((await itemsOf(bulk)).map(({ changes, applied }) => [changes, applied])).toEqual(
      before.map(({ findings: [{ path, value, expected }] }) => [
        [{ path, before: value, after: expected }],
        false,
      ]),
    );
    expect(await states(file)).toEqual(Array(3).fill("pended 1"));

    expect(await confirm(bulk)).toMatchObject({ status: "done", done: 3, summary: bulk.summary });
    expect(await states(file)).toEqual(Array(3).fill("approved 2"));
    expect((await ask(bulk, "confirmation")).status).toBe(409);
    expect(await db().correction.count({ where: { bulkId: bulk.id, comment: "As agreed" } })).toBe(3);
    const trail = await db().auditEvent.findMany({
      where: { subject: { in: [bulk.id, crns[0]] }, action: { not: "view-encounter" } },
      orderBy: { id: "asc" },
    });
    expect(trail.map(({ action, channel, detail }) => `${action} ${channel} ${detail}`)).toEqual([
      "bulk-change api Previewed, 3 encounters: Take the suggested fixes",
      "bulk-change api Confirmed, 3 encounters: Take the suggested fixes",
      `correction api Version 2, in bulk change ${bulk.id}: Member birth date`,
    ]);
  });

  test("says which stay, by edit, and why the rest cannot be changed", async () => {
    const { crns, pends } = await pendsOf(3, ["birth-date", "birth-date", "pick-up"]);
    const claims = await Promise.all(crns.map(encounter));
    const [first] = claims.find(({ findings }) => findings[0].path).findings;
    const ride = claims.find(({ findings }) => !findings[0].path).findings[0].code;
    const set = (change) =>
      preview(pends, { kind: "set", edit: first.code, value: first.expected, ...change });

    const bulk = await set({});
    expect(counts(bulk)).toEqual({ approved: 1, pended: 1, "no-match": 1 });
    expect(bulk.summary.edits).toMatchObject([{ code: first.code, count: 1 }]);
    expect(await itemsOf(bulk, `code=${first.code}`)).toMatchObject([{ outcome: "pended" }]);
    expect(counts(await set({ where: first.value.replaceAll("-", "") }))).toEqual({
      approved: 1,
      "no-match": 2,
    });
    expect(counts(await set({ where: first.value, value: first.value }))).toEqual({
      "same-value": 1,
      "no-match": 2,
    });
    expect(counts(await set({ edit: ride }))).toEqual({ "not-correctable": 1, "no-match": 2 });

    const bad = await set({ edit: undefined, field: "/lines/*/from", value: "2020-02-30" });
    expect(counts(bad)).toEqual({ "bad-value": 3 });
    expect((await itemsOf(bad))[0].message).toMatch(/^Line 1 first date of service: Enter a real date/);
    expect((await ask(bad, "confirmation")).status).toBe(409);
    expect((await submitter.get(`/bulk-changes/${bad.id}`)).status).toBe("ready");
  });

  test("foresees duplicates among claims that it moves to one member", async () => {
    const [visit] = await submitter.encountersOf(await submitter.send(sample({ records: 1, seed: 900 })));
    const { member } = await encounter(visit.crn);
    const like = { seed: 900, record: 1 };
    let serial = 0;
    const twins = fileOf(Array.from({ length: 6 }, (_, index) => ({ like, claimId: `TWIN${index}` })));
    const text = twins.replaceAll(member.id, () => `A${99_000_000 + serial++}`);
    await submitter.post(`/encounters/${visit.crn}/void`, { version: 1, comment: "Sent again" });
    expect((await encounter(visit.crn)).status).toBe("voided");

    const { pends } = await pendsOf(6, [], text);
    const change = { kind: "set", field: "/member/id", value: member.id.toLowerCase() };
    const bulk = await preview(pends, change);
    expect(counts(bulk)).toEqual({ approved: 1, pended: 5 });
    Object.assign(BULK_LIMITS, { ofOneMember: 5 });
    expect(counts(await preview(pends, change))).toEqual({ approved: 1, pended: 4, "too-many": 1 });
    expect((await confirm(bulk)).summary).toEqual(bulk.summary);
  });

  test("batches never split a member", () => {
    expect([...batchesByMember([["1"], ["2", "3"], ["4", "5"], [..."abcde"], ["6"]])].map(String)).toEqual([
      "1,2,3",
      "4,5",
      "a,b,c,d,e",
      "6",
    ]);
  });

  test("skips what has changed since the preview", async () => {
    const { file, crns, pends } = await pendsOf(3);
    const bulk = await preview({ ...pends, crns: crns.slice(0, 2) }, SUGGESTED);
    await submitter.cure(crns[0]);
    expect(counts(await confirm(bulk))).toEqual({ approved: 1, "changed-since": 1 });
    expect(await itemsOf(bulk, "outcome=changed-since")).toMatchObject([{ crn: crns[0], applied: false }]);
    expect(await states(file)).toEqual(["approved 2", "approved 2", "pended 1"]);
  });

  test("resumes after a crash, and does nothing twice", async () => {
    const { file, pends } = await pendsOf(10);
    const bulk = await preview(pends, SUGGESTED);
    const { amend } = await vi.importActual("../ledger/amend");
    vi.mocked(ledger.amend)
      .mockImplementationOnce(amend)
      .mockImplementationOnce((author, program, requests, alongside) =>
        amend(author, program, requests, async (...written) => {
          await alongside(...written);
          throw new Error("The worker died.");
        }),
      );
    await ask(bulk, "confirmation");
    await drainJobs({ allowFailures: true });
    const stopped = await submitter.get(`/bulk-changes/${bulk.id}`);
    expect(stopped).toMatchObject({ status: "running", stalled: true });
    expect((await states(file)).filter((state) => state === "approved 2")).toHaveLength(stopped.done);
    expect(stopped.done).toBeGreaterThan(0);
    expect(stopped.done).toBeLessThan(10);

    await Promise.all([1, 2].map(() => BULK_TASKS["run-bulk-change"](bulk)));
    expect(await submitter.get(`/bulk-changes/${bulk.id}`)).toMatchObject({
      done: 10,
      stalled: false,
      summary: bulk.summary,
    });
    expect(await states(file)).toEqual(Array(10).fill("approved 2"));
    expect(await db().auditEvent.count({ where: { detail: { contains: bulk.id } } })).toBe(10);
  });

  test("stops at once if its author loses the role", async () => {
    const { file, pends } = await pendsOf(2);
    const bulk = await preview(pends, SUGGESTED);
    await ask(bulk, "confirmation");
    const where = { userId: (await submitter.actor()).id };
    await db().grant.updateMany({ where, data: { role: "viewer" } });
    await drainJobs();
    await db().grant.updateMany({ where, data: { role: "submitter" } });
    expect(counts(await submitter.get(`/bulk-changes/${bulk.id}`))).toEqual({ "not-permitted": 2 });
    expect(await states(file)).toEqual(["pended 1", "pended 1"]);
  });

  test("is undone as a whole, except where it has changed since", async () => {
    const { file, crns, pends } = await pendsOf(3);
    const { member } = await encounter(crns[1]);
    const bulk = await confirm(
      await preview(pends, { kind: "set", field: "/member/birthDate", value: "1901-01-01" }),
    );
    await submitter.cure(crns[0]);
    const back = await undo(bulk);
    expect(counts(back)).toEqual({ pended: 2, "changed-since": 1 });
    expect(await states(file)).toEqual(["approved 3", "pended 2", "pended 2"]);
    await confirm(back);
    expect(await states(file)).toEqual(["approved 3", "pended 3", "pended 3"]);
    expect((await encounter(crns[1])).member).toEqual(member);
    expect(await itemsOf(await undo(bulk))).toMatchObject([{ crn: crns[0], outcome: "changed-since" }]);
    expect((await ask(back, "undo")).status).toBe(409);
  });

  test("is cleared when it is discarded or abandoned, but not once confirmed", async () => {
    const { pends } = await pendsOf(1);
    const [discarded, abandoned, kept] = [
      await preview(pends, SUGGESTED),
      await preview(pends, SUGGESTED),
      await preview(pends, SUGGESTED),
    ];
    await settled(await ask(discarded, "discard"));
    await confirm(kept);
    await db().$executeRaw`
      SELECT graphile_worker.reschedule_jobs(array_agg(id), run_at => now()) FROM graphile_worker.jobs
      WHERE task_identifier = 'tidy-bulk-change' AND run_at > now() + interval '23 hours'`;
    await drainJobs();
    const left = [discarded, abandoned, kept].map(({ id }) => db().bulkItem.count({ where: { bulkId: id } }));
    expect(await Promise.all(left)).toEqual([0, 0, 1]);
    expect((await ask(abandoned, "confirmation")).status).toBe(409);
    expect((await ask(kept, "discard")).status).toBe(409);
    const done = await submitter.all("/bulk-changes?status=done&kind=suggested&limit=2");
    expect(done[0].id).toBe(kept.id);
    expect(new Set(done.map(({ kind, status }) => `${kind} ${status}`))).toEqual(new Set(["suggested done"]));
  });

  test("refuses what cannot be done, or is too large", async () => {
    const { pends } = await pendsOf(2);
    const refusal = async (change, chosen = pends) => {
      const { status, detail } = await (
        await submitter.post("/bulk-changes", { pends: chosen, change })
      ).json();
      return `${status} ${detail}`;
    };
    expect(await refusal({ kind: "set", field: "/charge", value: "1" })).toMatch(
      /^422 \/charge cannot be corrected/,
    );
    expect(await refusal({ kind: "set", value: "1" })).toBe("422 Name either a field or an edit.");
    expect(await refusal({ kind: "set", field: "/member/sex", value: "F", were: "M" })).toMatch(
      /^422 .*"were"/,
    );
    expect(await refusal({ kind: "override", codes: ["H140"], reason: "10" })).toMatch(/^422 H140 is not/);
    expect(await refusal({ kind: "override", codes: ["other-coverage"], reason: "7" })).toMatch(
      /^422 Give a reason/,
    );
    expect(await refusal(SUGGESTED, { filter: { member: "NOBODY" } })).toMatch(/^422 No open pend/);
    Object.assign(BULK_LIMITS, { encounters: 1 });
    expect(await refusal(SUGGESTED)).toMatch(/^413 This takes at most 1 pend/);
  });
});

describe("overrides and voids", () => {
  test("an override clears the pends that have its edit, and can be undone", async () => {
    const { file, pends } = await pendsOf(2, ["other-coverage", "birth-date"]);
    const bulk = await confirm(
      await preview(pends, { kind: "override", codes: ["other-coverage"], reason: "40" }),
    );
    expect(counts(bulk)).toEqual({ approved: 1, "no-match": 1 });
    expect(await db().correction.findMany({ where: { bulkId: bulk.id } })).toMatchObject([
      { codes: ["other-coverage"], reason: "40" },
    ]);
    await confirm(await undo(bulk));
    expect((await states(file)).sort()).toEqual(["pended 1", "pended 3"]);
    expect((await ask(bulk, "undo")).status).toBe(409);
  });

  test("a void waits out the blackout, and so does its undo", async () => {
    const { file, pends } = await pendsOf(2);
    setVoids("closed");
    const closed = await preview(pends, { kind: "void" });
    expect(counts(closed)).toEqual({ blackout: 2 });
    expect((await itemsOf(closed))[0].message).toMatch(/open again on/);
    setVoids("open");
    const bulk = await confirm(await preview(pends, { kind: "void" }));
    expect(await states(file)).toEqual(["voided 2", "voided 2"]);
    setVoids("closed");
    expect(counts(await undo(bulk))).toEqual({ blackout: 2 });
    setVoids("open");
    await confirm(await undo(bulk));
    expect(await states(file)).toEqual(["pended 3", "pended 3"]);
  });

  test("a pend that cleared by itself after the preview is not voided", async () => {
    const [visit] = await submitter.encountersOf(await submitter.send(sample({ records: 1, seed: 901 })));
    const twin = fileOf([{ like: { seed: 901, record: 1 }, claimId: "AGAIN" }]);
    const { file, pends } = await pendsOf(1, [], twin);
    const bulk = await preview(pends, { kind: "void" });
    await submitter.post(`/encounters/${visit.crn}/void`, { version: 1, comment: "Sent twice" });
    await drainJobs();
    expect(await states(file)).toEqual(["approved 1"]);
    expect(counts(await confirm(bulk))).toEqual({ "changed-since": 1 });
    expect(await states(file)).toEqual(["approved 1"]);
  });
});

test("another plan finds nothing, and a reader changes nothing", async () => {
  const { file, crns, pends } = await pendsOf(2);
  const done = await confirm(await preview({ ...pends, crns: [crns[0]] }, SUGGESTED));
  const ready = await preview(pends, SUGGESTED);
  const writes = (user) =>
    Promise.all(
      [
        user.post("/bulk-changes", { pends, change: SUGGESTED }),
        user.post("/bulk-changes", { pends: { filter: {}, crns }, change: SUGGESTED }),
        ask(ready, "confirmation", user),
        ask(ready, "discard", user),
        ask(done, "undo", user),
        user.actor().then((actor) => offerFor(actor, pends.filter).catch((refusal) => refusal)),
      ].map(async (response) => (await response).status),
    );
  expect(await writes(otherPlan)).toEqual(Array(6).fill(404));
  for (const path of [`/bulk-changes/${done.id}`, `/bulk-changes/${done.id}/encounters`]) {
    expect((await otherPlan.fetch(path)).status).toBe(404);
    expect((await operator.fetch(path)).status).toBe(200);
  }
  expect((await otherPlan.post("/pend-sheets/export", pends)).status).toBe(404);
  for (const read of [getBulkProgress, exportBulkItems]) {
    await expect(read(await otherPlan.actor(), done.id, {})).rejects.toMatchObject({ status: 404 });
  }
  expect(await otherPlan.all("/bulk-changes")).toEqual([]);
  const answerTo = async (crn) =>
    (await (await importing(csv(`${crn},1,,,,,yes`), otherPlan)).text()).replace(crn, "");
  expect(await answerTo(crns[1])).toBe(await answerTo("999999999999"));

  for (const reader of [certifier, operator]) {
    expect(await writes(reader)).toEqual(Array(6).fill(403));
    expect((await importing(csv(`${crns[1]},1,,,,,yes`), reader)).status).toBe(403);
  }
  await drainJobs();
  expect(await states(file)).toEqual(["approved 2", "pended 1"]);
  expect((await submitter.get(`/bulk-changes/${ready.id}`)).status).toBe("ready");
});
