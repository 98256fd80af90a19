import { describe, expect, test } from "vitest";
import { citing, sample, useDemoUsers } from "../api/testing/client";
import { db } from "../db/client";
import { currentProgram } from "../partners/programs";
import { loadRecords } from "../reference/load";
import { tasks } from "../tasks";
import { drainJobs } from "../testing/jobs";
import { joinSpans } from "./past";
import { codesNeeding, recheckPends } from "./recheck";
import { groupLinked } from "./work-plan";

const { submitter, otherPlan, operator } = useDemoUsers({ demo: false });

const FIRST = { attempt: 1, lastAttempt: false };
const inTest = (options = {}) => sample({ mode: "test", ...options });
const statusesOf = async (file) => (await submitter.encountersOf(file)).map(({ status }) => status);
const detail = (crn) => submitter.get(`/encounters/${crn}`);

let lastControl = 0;

/** The same claims in an interchange of their own. */
function resent(file: string): string {
  const control = String(++lastControl).padStart(9, "0");
  return file.replaceAll(
    new RegExp(`\\*${file.slice(90, 99)}(?=\\*[01]\\*[PT]\\*|~\\s*$)`, "g"),
    `*${control}`,
  );
}

/** One file of two interchanges. */
const together = (...files: string[]) => files.map(resent).join("");

describe("the order of the ledger", () => {
  test("is that of receipt, even when a later file is validated first", async () => {
    const first = await submitter.upload(inTest());
    const second = await otherPlan.upload(inTest({ plan: 1 }));
    await tasks["take-in-file"](second, FIRST);
    await tasks["advance-ledger"]({ program: "arizona" });
    expect(await db().submission.findUnique({ where: { id: second.id } })).toMatchObject({
      stage: "validated",
      startedAt: null,
    });

    await drainJobs();
    const events = await db().ledgerEvent.findMany({ orderBy: { id: "asc" } });
    expect([...new Set(events.map(({ submissionId }) => submissionId))]).toEqual([first.id, second.id]);
  });

  test("puts a void before the resubmission that stands above it", async () => {
    const claim = inTest({ records: 1 });
    const [{ crn }] = await submitter.encountersOf(await submitter.send(claim));
    const file = await submitter.send(together(claim, citing(claim, "8", [crn])));
    expect(await statusesOf(file)).toEqual(["approved", "voided"]);
    expect(await submitter.all(`/submissions/${file.id}/findings`)).toEqual([]);
  });

  test("keeps a void behind a replacement of the same claim", async () => {
    const claim = inTest({ records: 1 });
    const [{ crn }] = await submitter.encountersOf(await submitter.send(claim));
    const file = await submitter.send(together(citing(claim, "7", [crn]), citing(claim, "8", [crn])));
    expect(await statusesOf(file)).toEqual(["approved", "pended"]);
  });

  test("keeps together all members whom links join", () => {
    const links = ["dc", "ba", "xy", "cb", "ad"].map(([member, other]) => ({ member, other }));
    expect(groupLinked(links)).toEqual({ b: "a", c: "a", d: "a", y: "x" });
  });
});

test("a member's history is read once, however many claims ask for it", () => {
  const spans = (...given: string[]) => given.map(([memberId, from, to]) => ({ memberId, from, to }));
  expect(joinSpans(spans("a35", "b24", "a13", "a22", "a78", "b24"))).toEqual(spans("a15", "b24", "a78"));
});

describe("a pend is edited again", () => {
  test("when its duplicate is voided, the one that has waited longest first", async () => {
    const claim = inTest({ records: 1 });
    const [{ crn }] = await submitter.encountersOf(await submitter.send(claim));
    const twins = await submitter.send(together(claim, claim));
    expect(await statusesOf(twins)).toEqual(["pended", "pended"]);

    const voiding = await submitter.send(resent(citing(claim, "8", [crn])));
    const [cleared, left] = await Promise.all(
      (await submitter.encountersOf(twins)).map(({ crn }) => detail(crn)),
    );
    expect(cleared.history.at(-1)).toMatchObject({ cause: "rechecked", status: "approved" });
    expect(left).toMatchObject({
      status: "pended",
      findings: [{ message: expect.stringContaining(cleared.crn) }],
    });
    expect(await submitter.responseText(voiding, "277u")).toContain(cleared.crn);
  });

  async function unknownMember(options) {
    const file = await submitter.send(
      sample({ records: 1, pends: 1, pendKinds: ["member-unknown"], ...options }),
    );
    const pend = await detail((await submitter.encountersOf(file))[0].crn);
    const { id, lastName, firstName, birthDate, sex } = pend.member;
    const enrollments = [{ planId: pend.submitterId.slice(0, 6), from: "2016-01-01", to: null }];
    const codes = codesNeeding(await currentProgram("arizona"), ["members"]);
    const load = () =>
      loadRecords("arizona", "members", [{ id, lastName, firstName, birthDate, sex, enrollments }], {
        alongside: (tx) => recheckPends(tx, "arizona", codes),
      });
    return { file, crn: pend.crn, load };
  }

  test("when the reference data changes, with an event only if that matters to it", async () => {
    const [helped, other] = [await unknownMember({ mode: "test" }), await unknownMember({ mode: "test" })];
    await helped.load();
    await drainJobs();
    expect(await detail(helped.crn)).toMatchObject({ status: "approved", version: 1 });
    expect((await detail(other.crn)).history).toHaveLength(2);
    expect(await db().recheck.count()).toBe(0);
  });

  test("after its cycle has judged it by the data of the cycle's start", async () => {
    const { crn, load } = await unknownMember({});
    await operator.post("/cycles");
    await load();
    await drainJobs();
    expect((await detail(crn)).history).toMatchObject([
      { cause: "received" },
      { cause: "processed", status: "pended" },
      { cause: "rechecked", status: "approved" },
    ]);
  });
});

describe("a dry run", () => {
  const TABLES = ["encounter", "encounterVersion", "ledgerEvent", "stagedRecord", "workBatch", "response"];
  const stored = async () => ({
    rows: await Promise.all(TABLES.map((table) => db()[table].count())),
    counters: await db().counter.findMany({ orderBy: { name: "asc" } }),
    files: await db().submission.findMany({ where: { dryRun: false }, orderBy: { serial: "asc" } }),
  });
  const found = async ({ id }) =>
    (await submitter.all(`/submissions/${id}/findings`)).map(({ code, record, line }) => [
      code,
      record,
      line,
    ]);

  test("finds what the file would, and records nothing", async () => {
    const [kept, voided, fresh] = [1, 2, 3].map(() => inTest({ records: 1 }));
    const [, { crn }] = await submitter.encountersOf(await submitter.send(together(kept, voided)));
    const mixed = inTest({ records: 1100, pends: 6, rejects: 2 });
    const file = together(kept, voided, citing(voided, "8", [crn]), fresh, mixed, fresh);

    const before = await stored();
    const dry = await submitter.send(file, "name=claims.837&dryRun=true");
    expect(dry).toMatchObject({
      stage: "final",
      dryRun: true,
      counts: { records: 1105, pended: 8, rejected: 2 },
    });
    expect(await stored()).toEqual(before);

    const real = await submitter.send(file);
    expect(real.counts).toEqual(dry.counts);
    expect(await found(real)).toEqual(await found(dry));
  });

  test("of a production file does not wait for a cycle, and is never a duplicate upload", async () => {
    const file = sample();
    const [first, second] = [
      await submitter.send(file, "name=a.837&dryRun=true"),
      await submitter.send(file, "name=a.837&dryRun=true"),
    ];
    expect(second.id).not.toBe(first.id);
    expect(second).toMatchObject({ stage: "final", verdict: "accepted" });
  });
});
