import pg from "pg";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { segmentsOf } from "@/lib/core/x12/acks/testing/responses";
import { Client, fileOf, sample, useDemoUsers } from "../api/testing/client";
import { createUser, hashSecrets, newSecrets } from "../auth/users";
import { db } from "../db/client";
import { changeEdit } from "../edits/change";
import { currentProgram } from "../partners/programs";
import { suggestionsFor } from "../reference/suggestions";
import { drainJobs } from "../testing/jobs";
import { amendEncounter } from "./correct";
import { getEncounter } from "./encounter-detail";

const { submitter, certifier, otherPlan, operator } = useDemoUsers();
const colleague = new Client();

const VOIDS_OPEN = "2026-03-20T12:00-07:00";
const VOIDS_CLOSED = "2026-03-04T17:00-07:00";

/** Fresh pends of each kind, taken as the tests need them. */
const stock = {};

beforeAll(async () => {
  const secrets = newSecrets();
  const grants = [{ program: "arizona", partnerId: submitter.account.partner, role: "submitter" }];
  await createUser(db(), { email: "colleague@plan.example", grants, ...(await hashSecrets(secrets)) });
  colleague.account = { token: secrets.token };

  const wanted = { "birth-date": 14, "other-coverage": 5, "member-unknown": 2, duplicate: 1, limit: 1 };
  for (const [kind, pends] of Object.entries(wanted)) {
    const file = await submitter.send(sample({ records: pends + 4, pends, pendKinds: [kind] }));
    stock[kind] = (await submitter.encountersOf(file, "pended")).map(({ crn }) => crn);
  }
});

const pend = (kind = "birth-date") => stock[kind].pop();
const read = (crn) => submitter.get(`/encounters/${crn}`);
const detailFor = async (user, crn) => getEncounter(await user.actor(), crn);

/** As if at `now`. Only the blackout is moved, since a clock that jumps by months can hang the embedded database. */
async function post(user, crn, call, body = {}, now = VOIDS_OPEN) {
  const program = await currentProgram("arizona");
  const blackout = program.voidBlackout(new Date(now));
  const spy = vi
    .spyOn(program, "voidBlackout")
    .mockImplementation((real) => ({ ...blackout, from: new Date(+real + (blackout.from - new Date(now))) }));
  const response = await user.post(`/encounters/${crn}/${call}`, { version: 1, comment: "Why", ...body });
  spy.mockRestore();
  return { http: response.status, ...(await response.json()) };
}

async function sent(user, choice, options = {}) {
  return (await user.encountersOf(await user.send(fileOf([choice], options))))[0].crn;
}

async function trail(crn) {
  const where = { subject: crn, action: { not: "view-encounter" } };
  const rows = await db().auditEvent.findMany({ where, orderBy: { id: "asc" } });
  return rows.map(({ action, detail }) => `${action}: ${detail}`);
}

async function queriesOf(work) {
  const spy = vi.spyOn(pg.Client.prototype, "query");
  await work();
  const { length } = spy.mock.calls;
  spy.mockRestore();
  return length;
}

const OVERRIDE = { codes: ["other-coverage"], reason: "40" };

describe("a suggestion", () => {
  test.each([
    ["birth-date", "/member/birthDate"],
    ["member-unknown", "/member/id"],
  ])("for %s is on the finding, is not applied, and clears the pend", async (kind, path) => {
    const crn = pend(kind);
    const { findings, version } = await read(crn);
    expect([version, findings[0].suggestion.path]).toEqual([1, path]);
    const changes = { [path]: findings[0].suggestion.value };
    expect(await post(submitter, crn, "corrections", { changes })).toMatchObject({ status: "approved" });
  });

  test("is never another plan's member, and a thousand take the queries of one", async () => {
    const { encounter, findings } = await detailFor(submitter, pend("member-unknown"));
    const program = await currentProgram("arizona");
    const of = ({ account }) => ({ partnerId: account.partner, encounter, findings });
    const [own, foreign] = await suggestionsFor(program, [of(submitter), of(otherPlan)]);
    expect([own.length, foreign.length]).toEqual([1, 0]);

    const forOne = await queriesOf(() => suggestionsFor(program, [of(submitter)]));
    expect(forOne).toBeGreaterThan(0);
    expect(await queriesOf(() => suggestionsFor(program, Array(1000).fill(of(submitter))))).toBe(forOne);
  });
});

describe("the evidence", () => {
  test("of a duplicate is the plan's own twin", async () => {
    const { findings, evidence } = await detailFor(submitter, pend("duplicate"));
    const [{ twin }] = evidence.grounds;
    expect(twin.payer).toBe("own-plan");
    expect(findings[0].message).toContain(`CRN ${twin.crn}`);
  });

  test("of a limit is a total of what others paid", async () => {
    const [{ limits }] = (await detailFor(submitter, pend("limit"))).evidence.grounds;
    expect(limits).toMatchObject([{ most: 15, used: 15, own: [], elsewhere: 15 }]);
  });

  test("of another plan's twin is for the operator, who alone can settle it", async () => {
    const first = await sent(submitter, {}, { seed: 9001 });
    // No sample gives two plans one service, so the first is handed to the other plan.
    const partnerId = otherPlan.account.partner;
    await db().encounter.updateMany({ where: { crn: BigInt(first) }, data: { partnerId } });
    const crn = await sent(submitter, { like: { seed: 9001, record: 1 }, claimId: "SECOND" });

    const seen = await detailFor(submitter, crn);
    expect(seen.evidence.grounds[0]).toEqual({ kind: "duplicate", line: 0, twin: null });
    expect(JSON.stringify(seen)).not.toContain(first);
    const [{ twin }] = (await detailFor(operator, crn)).evidence.grounds;
    expect(twin).toMatchObject({ payer: "other-plan", crn: first });

    const settle = { codes: ["duplicate-elsewhere"], reason: 60 };
    expect((await post(submitter, crn, "overrides", settle)).http).toBe(403);
    expect((await post(operator, crn, "overrides", settle)).status).toBe("approved");
  });
});

describe("an override", () => {
  test("approves the encounter, and its reason is in the history and the trail", async () => {
    const crn = pend("other-coverage");
    const { status, findings, history, overrideReasons } = await post(submitter, crn, "overrides", OVERRIDE);
    expect(status).toBe("approved");
    expect(findings).toMatchObject([{ code: "other-coverage", severity: "warning", overridden: true }]);
    expect(history.at(-1)).toMatchObject({
      cause: "overridden",
      comment: "Why",
      override: { codes: OVERRIDE.codes, reason: overrideReasons.find(({ code }) => code === "40") },
    });
    expect(await trail(crn)).toEqual(["override: Version 2: other-coverage, for reason 40"]);
  });

  test("does not lift the denial of a line on a claim that pends for something else", async () => {
    const schedule = [{ from: null, effect: "deny" }];
    await changeEdit(await operator.actor(), { code: "duplicate-line", seen: null, schedule });
    const lines = Array(2).fill({ procedure: "99213", units: 1, charge: 9000, paid: 5000 });
    const crn = await sent(submitter, { lines, birthDate: "1950-01-01" });
    const answer = await post(submitter, crn, "overrides", { codes: ["duplicate-line"], reason: "10" });
    await db().programSetting.deleteMany();

    expect(answer).toMatchObject({ http: 422, detail: "duplicate-line does not pend this encounter." });
    const { status, findings } = await read(crn);
    expect(status).toBe("pended");
    expect(findings.find(({ code }) => code === "duplicate-line")).toMatchObject({
      severity: "deny",
      overridable: false,
    });
  });

  test("needs a listed reason, a comment, and an edit that pends and allows it", async () => {
    const crn = pend("other-coverage");
    for (const fault of [{ reason: "7" }, { comment: " " }, { codes: [] }, { codes: ["duplicate-near"] }]) {
      expect((await post(submitter, crn, "overrides", { ...OVERRIDE, ...fault })).http).toBe(422);
    }
    const { detail } = await post(submitter, pend(), "overrides", {
      ...OVERRIDE,
      codes: ["birth-date-mismatch"],
    });
    expect(detail).toContain("cannot be overridden");
    expect(await read(crn)).toMatchObject({ version: 1, status: "pended" });
  });
});

describe("an online void", () => {
  test("ends a pend, once, and needs a comment", async () => {
    const crn = pend();
    expect((await post(submitter, crn, "void", { comment: "" })).http).toBe(422);
    expect(await post(submitter, crn, "void", { status: "pended" })).toMatchObject({
      status: "voided",
      version: 2,
      findings: [],
    });
    expect((await post(submitter, crn, "void", { version: 2 })).http).toBe(409);
    expect(await trail(crn)).toEqual(["void: Version 2: voided"]);
  });

  test("of an approved encounter clears its duplicate, and undone it is the duplicate", async () => {
    const first = await sent(submitter, {}, { seed: 9002 });
    const second = await sent(submitter, { like: { seed: 9002, record: 1 }, claimId: "AGAIN" });
    expect((await read(second)).status).toBe("pended");
    await post(submitter, first, "void");
    await drainJobs();
    expect((await read(second)).status).toBe("approved");
    // Someone who still sees it as the duplicate must not void the only one that is left.
    expect((await post(submitter, second, "void", { status: "pended" })).http).toBe(409);
    const { findings } = await post(submitter, first, "undo", { version: 2 });
    expect(findings[0].code).toBe("duplicate-exact");
  });

  test("is refused in the blackout, as is its undoing, with the time when that ends", async () => {
    const crn = pend();
    const refusal = { http: 409, detail: expect.stringContaining("2026-03-11 at 06:00, Arizona time") };
    expect(await post(submitter, crn, "void", {}, VOIDS_CLOSED)).toMatchObject(refusal);
    expect(await post(submitter, crn, "void", {}, "2026-03-04T16:59-07:00")).toMatchObject({
      status: "voided",
      voidBlackout: { from: expect.any(String), until: "2026-03-11T13:00:00.000Z" },
    });
    expect(await post(submitter, crn, "undo", { version: 2 }, VOIDS_CLOSED)).toMatchObject(refusal);
    expect((await post(submitter, crn, "undo", { version: 2 }, "2026-03-11T06:00-07:00")).status).toBe(
      "pended",
    );
  });
});

describe("an undo", () => {
  test("puts back a correction, for its author alone, and is not itself undone", async () => {
    const crn = pend();
    const { member } = await read(crn);
    expect((await post(submitter, crn, "undo")).http).toBe(409);
    await submitter.cure(crn);
    expect([(await detailFor(submitter, crn)).canUndo, (await detailFor(colleague, crn)).canUndo]).toEqual([
      true,
      false,
    ]);
    expect((await post(colleague, crn, "undo", { version: 2 })).http).toBe(403);
    expect(await post(submitter, crn, "undo", { version: 2 })).toMatchObject({ status: "pended", member });
    expect((await post(submitter, crn, "undo", { version: 3 })).http).toBe(409);
    expect((await trail(crn)).at(-1)).toBe("undo: Version 3: put back Member birth date");
  });

  test("of an override lets the edit pend again", async () => {
    const crn = pend("other-coverage");
    await post(submitter, crn, "overrides", OVERRIDE);
    expect((await post(submitter, crn, "undo", { version: 2 })).findings).toMatchObject([
      { severity: "pend" },
    ]);
  });

  test("is refused once a file has replaced the encounter", async () => {
    const crn = pend();
    await submitter.cure(crn);
    await sent(submitter, { frequency: "7", cites: crn });
    expect((await post(submitter, crn, "undo", { version: 2 })).http).toBe(409);
  });

  test("of a replacement's correction gives back its original, and breaks the chain", async () => {
    const original = await sent(submitter, {});
    const crn = await sent(submitter, { frequency: "7", cites: original, birthDate: "1950-01-01" });
    expect((await submitter.cure(crn)).chain).toHaveLength(2);
    expect((await post(submitter, crn, "undo", { version: 2 })).chain).toEqual([]);
    expect(await read(original)).toMatchObject({ status: "approved", chain: [] });
    expect((await post(submitter, original, "void")).chain).toEqual([]);
  });
});

test("of two users who correct at once, one is told, and can then save on top of the other", async () => {
  const crn = pend();
  const drafts = [
    [submitter, { "/member/birthDate": "1950-01-01" }],
    [colleague, { "/placeOfService": "49" }],
  ];
  const answers = await Promise.all(
    drafts.map(([user, changes]) => user.post(`/encounters/${crn}/corrections`, { version: 1, changes })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  const [user, changes] = drafts[answers.findIndex(({ status }) => status === 409)];
  const saved = await post(user, crn, "corrections", { version: 2, changes });
  expect(saved).toMatchObject({ version: 3, member: { birthDate: "1950-01-01" }, placeOfService: "49" });
  expect(new Set(saved.history.slice(-2).map(({ by }) => by)).size).toBe(2);
});

test("another plan gets 404, a reader 403 and a stale version 409, and nothing changes", async () => {
  const crn = pend("other-coverage");
  const before = await read(crn);
  for (const call of ["corrections", "overrides", "void", "undo"]) {
    const status = async (user, version = 1) =>
      (await post(user, crn, call, { ...OVERRIDE, changes: {}, version })).http;
    const statuses = [await status(otherPlan), await status(certifier), await status(operator)];
    expect([...statuses, await status(submitter, 2)], call).toEqual([404, 403, 403, 409]);
  }
  expect(await read(crn)).toEqual(before);
  expect(await trail(crn)).toEqual([]);
});

test("each kind of change is in the next 277U once, and in no later one", async () => {
  const next277u = async () => submitter.responseText(await submitter.send(sample({ records: 1 })), "277u");
  const [corrected, overridden, voided, undone] = [pend(), pend("other-coverage"), pend(), pend()];
  await submitter.cure(undone);
  await next277u();

  await submitter.cure(corrected);
  await post(submitter, overridden, "overrides", OVERRIDE);
  await post(submitter, voided, "void");
  await post(submitter, undone, "undo", { version: 2 });
  const timesIn = (report) =>
    [corrected, overridden, voided, undone].map(
      (crn) => segmentsOf(report, "REF").filter((ref) => ref.startsWith(`REF*1K*${crn}01`)).length,
    );
  expect(timesIn(await next277u())).toEqual([1, 1, 1, 1]);
  expect(timesIn(await next277u())).toEqual([0, 0, 0, 0]);
});

test("a save and a reading each take a few queries", async () => {
  const [actor, crn] = [await submitter.actor(), pend()];
  const reading = await queriesOf(() => getEncounter(actor, crn));
  const request = { version: 1, changes: { "/member/birthDate": "1950-01-01" } };
  const saving = await queriesOf(() => amendEncounter(actor, "correction", crn, request));
  expect(Math.max(reading, saving)).toBeLessThanOrEqual(40);
});
