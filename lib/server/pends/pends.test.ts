import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { addDays } from "@/lib/core/values/day";
import { citing, Client, sample, useDemoUsers } from "../api/testing/client";
import { createUser, hashSecrets, newSecrets } from "../auth/users";
import { db, transaction } from "../db/client";
import { homeSummary } from "../home/summary";
import { amend } from "../ledger/amend";
import { findEncounter } from "../ledger/encounters";
import { recheckPends } from "../ledger/recheck";
import { currentProgram } from "../partners/programs";
import { loadRecords } from "../reference/load";
import { drainJobs } from "../testing/jobs";
import { queueQuery, readQueue } from "./address";
import { pendFilter } from "./filter";
import { pendHref } from "./hrefs";
import { exportPends } from "./list";
import { neighbours } from "./neighbours";
import { expectPendsInStep } from "./testing/recount";
import { walkPends } from "./walk";

const { submitter, certifier, otherPlan, operator } = useDemoUsers();

async function post(client, path, body, status = 200) {
  const response = await client.post(path, body);
  const answer = await response.json();
  expect(response.status, JSON.stringify(answer)).toBe(status);
  return answer;
}
const search = async (query = {}, client = submitter) => (await post(client, "/pends/search", query)).items;
const crnsOf = (pends) => pends.map(({ crn }) => crn);
const groups = (filter = {}, client = submitter) => post(client, "/pends/groups", filter);
const assign = (request, client = submitter, status = 200) =>
  post(client, "/pends/assignments", request, status);

async function pended(count, options = {}, client = submitter) {
  const { id } = await client.send(sample({ records: count + 1, pends: count, ...options }));
  const filter = { submission: id, mode: options.mode };
  return { filter, pends: await search(filter, client) };
}

async function correct(crn, changes) {
  const { version } = await submitter.get(`/encounters/${crn}`);
  return post(submitter, `/encounters/${crn}/corrections`, { version, changes });
}

let aged = 0;

/** Makes all that is stored older, until the test ends. PGlite's timers spin if the clock itself is moved. */
async function age(days) {
  aged += days;
  await db().$executeRaw`UPDATE ledger_event SET at = at - ${days}::int * interval '24 hours'`;
  for (const table of ["pend", "pend_tally"])
    await db().$executeRawUnsafe(
      `UPDATE ${table} SET pended_on = to_char(pended_on::date - $1::int, 'YYYY-MM-DD')`,
      days,
    );
}
afterEach(() => aged && age(-aged));

let ours, theirs;
beforeAll(async () => {
  ours = await pended(9, { pendKinds: ["birth-date", "pick-up", "member-unknown"] });
  theirs = await pended(2, { plan: 1 }, otherPlan);
});

describe("the table and its tally equal a recount", () => {
  afterEach(expectPendsInStep);

  test("after files", async () => {
    expect(await expectPendsInStep()).toBe(11);
  });

  test("after a cure, and its undoing, which keeps the assignee and the age", async () => {
    const { filter, pends } = await pended(1);
    await assign({ filter, assignee: "me" });
    await submitter.cure(pends[0].crn);
    expect(await search(filter)).toEqual([]);
    await expectPendsInStep();

    await age(3);
    const actor = await submitter.actor();
    const { id, version } = await findEncounter(actor, pends[0].crn);
    const undo = { id, version, amendment: { kind: "undo" } };
    await amend({ actor, comment: "" }, await currentProgram("arizona"), [undo], async () => {});
    expect(await search(filter)).toMatchObject([{ ageDays: 3, assignee: { id: actor.id } }]);
  });

  test("after a correction that adds a cause, which counts in both groups and once in all", async () => {
    const { filter, pends } = await pended(1);
    await age(2);
    await correct(pends[0].crn, { "/billingProvider/npi": "1234567893" });
    const { total, groups: causes } = await groups(filter);
    const figures = { count: 1, charge: pends[0].charge, oldestDays: 2 };
    expect(total).toMatchObject(figures);
    expect(causes).toMatchObject([
      { code: "birth-date-mismatch", ...figures },
      { code: "provider-not-registered", ...figures },
    ]);
    expect(await search(filter)).toMatchObject([{ version: 2, ageDays: 2 }]);
  });

  test.each(["7", "8"])("after a file with frequency %s ends a pend", async (frequency) => {
    const { filter, pends } = await pended(2);
    await submitter.send(citing(sample({ records: 1 }), frequency, [pends[0].crn]));
    expect(crnsOf(await search(filter))).toEqual([pends[1].crn]);
  });

  test("after a recheck", async () => {
    const { filter, pends } = await pended(1, { pendKinds: ["member-unknown"] });
    const { member, submitterId } = await submitter.get(`/encounters/${pends[0].crn}`);
    const { id, lastName, firstName, birthDate, sex } = member;
    const enrollments = [{ planId: submitterId.slice(0, 6), from: "2016-01-01", to: null }];
    await loadRecords("arizona", "members", [{ id, lastName, firstName, birthDate, sex, enrollments }], {
      alongside: (tx) => recheckPends(tx, "arizona", ["member-unknown"]),
    });
    await drainJobs();
    expect(await search(filter)).toEqual([]);
  });

  test("when pends are assigned and cured at once", async () => {
    const { filter, pends } = await pended(4);
    await Promise.all(
      pends
        .slice(1)
        .flatMap(({ crn }, index) => [
          submitter.cure(crn),
          assign({ filter, assignee: index % 2 ? "nobody" : "me" }),
        ]),
    );
    expect(await search(filter)).toHaveLength(1);
  });
});

describe("the queue", () => {
  test("shows each pend's failing value and message", async () => {
    const [{ crn, faults }] = await search({ ...ours.filter, code: "birth-date-mismatch" });
    const [{ code, value, message }] = (await submitter.get(`/encounters/${crn}`)).findings;
    expect(faults).toMatchObject([{ code, value, message, count: 1 }]);
  });

  test.each([
    ["code", ({ faults }) => faults[0].code, ({ faults }, code) => faults.some((each) => each.code === code)],
    ["member", ({ memberId }) => memberId.toLowerCase(), (pend, id) => pend.memberId === id.toUpperCase()],
    ["provider", ({ providers }) => providers[0], ({ providers }, id) => providers.includes(id)],
    ["serviceFrom", ({ serviceTo }) => serviceTo, ({ serviceTo }, day) => serviceTo >= day],
    ["serviceTo", ({ serviceFrom }) => serviceFrom, ({ serviceFrom }, day) => serviceFrom <= day],
    ["pendedFrom", ({ pendedOn }) => addDays(pendedOn, 1), () => false],
    ["pendedTo", ({ pendedOn }) => pendedOn, () => true],
    ["form", () => "dental", () => false],
    ["settledBy", () => "state", () => false],
  ])("filters by %s, and its list, groups and walk agree", async (name, valueOf, matches) => {
    const value = valueOf(ours.pends[4]);
    const filter = { ...ours.filter, [name]: value };
    const wanted = ours.pends.filter((pend) => matches(pend, value));
    expect(crnsOf(await search(filter))).toEqual(crnsOf(wanted));
    expect((await groups(filter)).total).toMatchObject({
      count: wanted.length,
      charge: wanted.reduce((total, { charge }) => total + charge, 0),
    });
    const walked = [];
    for await (const batch of walkPends(await submitter.actor(), pendFilter.parse(filter)))
      walked.push(...batch);
    expect(walked.map(({ memberId }) => memberId)).toEqual(wanted.map(({ memberId }) => memberId).sort());
  });

  test.each(["pendedOn", "charge", "serviceFrom", "memberId"])("pages by %s across plans", async (sort) => {
    const all = await search({ sort, direction: "desc" }, operator);
    const values = all.map((pend) => pend[sort]);
    expect(values).toEqual(values.toSorted((a, b) => (a < b ? 1 : a > b ? -1 : 0)));
    expect(crnsOf(all)).toEqual(expect.arrayContaining(crnsOf([...ours.pends, ...theirs.pends])));
    const paged = [];
    for (let cursor; cursor !== null;) {
      const page = await post(operator, "/pends/search", { sort, direction: "desc", limit: 4, cursor });
      paged.push(...page.items);
      cursor = page.next;
      expect(Buffer.from(cursor ?? "", "base64url").toString()).not.toContain(page.items.at(-1).memberId);
    }
    expect(crnsOf(paged)).toEqual(crnsOf(all));
  });

  test.each([
    [112, "later"],
    [113, "soon"],
    [120, "soon"],
    [121, "overdue"],
  ])("after %i of Arizona's 120 days a pend is %s", async (days, due) => {
    await age(days);
    const [first] = await search({ ...ours.filter, due });
    expect(first).toMatchObject({ due, ageDays: days, dueOn: addDays(first.pendedOn, 120) });
    expect((await groups(ours.filter)).total).toMatchObject({
      overdue: due === "overdue" ? 9 : 0,
      dueSoon: due === "soon" ? 9 : 0,
    });
  });

  test("keeps test pends apart, and out of Home, whose bands lead to the same pends", async () => {
    const { pends } = await pended(1, { mode: "test" });
    const real = await search();
    expect(pends).toHaveLength(1);
    expect(crnsOf(real)).not.toContain(pends[0].crn);
    await age(8);
    const { count, byAge } = (await homeSummary(await submitter.actor())).pends;
    expect([count, ...byAge.map((band) => band.count)]).toEqual([real.length, 0, real.length, 0, 0]);
    for (const { pendedFrom, pendedTo, count } of byAge)
      expect(await search({ pendedFrom, pendedTo })).toHaveLength(count);
  });

  test.each([{ edit: "H140" }, { member: " " }, { pendedTo: "2026-02-30" }, { cursor: "x" }])(
    "refuses %j, and does not widen to everything",
    async (query) => {
      await post(submitter, "/pends/search", query, 400);
    },
  );

  test("audits an export", async () => {
    const exported = [];
    for await (const pend of await exportPends(await certifier.actor(), ours.filter)) exported.push(pend);
    expect(crnsOf(exported)).toEqual(crnsOf(ours.pends));
    expect(await db().auditEvent.count({ where: { action: "export", detail: "Pends" } })).toBe(1);
  });
});

describe("previous and next", () => {
  const around = async (href) => {
    const { pathname, searchParams } = new URL(href, "http://portal");
    const encounter = { crn: pathname.split("/").pop(), program: "arizona" };
    return neighbours(await submitter.actor(), encounter, searchParams.get("queue") ?? undefined);
  };

  test("follow the queue's order, though the pend is moved or cleared, and go round at the end", async () => {
    const { filter } = await pended(3);
    const query = { submission: filter.submission, sort: "memberId" };
    const pends = await search(query);
    const [first, second, third] = pends.map((pend) => pendHref(pend, query));
    const between = { previous: first, next: third, back: `/pends?${new URLSearchParams(query)}` };
    expect(await around(second)).toEqual(between);
    expect(await around(first)).toMatchObject({ previous: null, next: second });
    expect(await around(third)).toMatchObject({ next: first });

    await correct(pends[1].crn, { "/member/id": "AZZZZZZZZ" });
    expect(await around(second)).toEqual(between);
    await correct(pends[1].crn, { "/member/id": pends[1].memberId });
    await submitter.cure(pends[1].crn);
    expect(await around(second)).toEqual(between);
    await submitter.cure(pends[0].crn);
    expect(await around(third)).toMatchObject({ previous: null, next: null });
  });

  test.each(["", "&queue=sort%3Dnonsense"])(
    "without a usable queue, keep to the file (%s)",
    async (queue) => {
      const { next } = await around(`/encounters/${ours.pends[0].crn}?program=arizona${queue}`);
      expect(next).toContain(ours.pends[1].crn);
      expect(next).toContain(ours.filter.submission);
    },
  );
});

describe("views", () => {
  test("a member is in an address only as a key, which serves no other user", async () => {
    const [{ memberId: member }] = ours.pends;
    const actor = await submitter.actor();
    const queue = { filter: pendFilter.parse({ member }), sort: "charge", direction: "asc" };
    const query = await queueQuery(actor, queue);
    expect(JSON.stringify(query)).not.toContain(member);
    expect(await readQueue(actor, query)).toEqual({ ...queue, query });
    expect((await readQueue(actor, { member })).query).toEqual({});
    await expect(readQueue(await certifier.actor(), query)).rejects.toMatchObject({ status: 400 });
  });

  test("are saved by name, for their user alone", async () => {
    await post(certifier, "/pends/views", { name: "Big", filter: {} });
    const view = { name: "Big", filter: { member: "A1", mode: "test" }, sort: "charge", direction: "desc" };
    const { id } = await post(certifier, "/pends/views", view);
    expect(await submitter.all("/pends/views")).toEqual([]);
    await post(otherPlan, `/pends/views/${id}/removal`, {}, 404);
    expect(await certifier.all("/pends/views")).toEqual([{ id, ...view }]);
    await post(certifier, `/pends/views/${id}/removal`, {});
    expect(await certifier.all("/pends/views")).toEqual([]);
  });
});

describe("assignment and notes", () => {
  test("one, then all that match, are assigned and audited", async () => {
    const { filter, pends } = await pended(3);
    const [me, ...others] = await submitter.all("/pends/assignees");
    expect([me.email, others]).toEqual([submitter.account.email, []]);
    expect(await assign({ filter, crns: [pends[1].crn], assignee: me.id })).toEqual({ assigned: 1 });
    expect(crnsOf(await search({ ...filter, assignee: "me" }))).toEqual([pends[1].crn]);
    expect(await assign({ filter: { ...filter, assignee: "nobody" }, assignee: "me" })).toEqual({
      assigned: 2,
    });
    expect((await groups({ ...filter, assignee: "me" })).total.count).toBe(3);
    expect(
      await db().auditEvent.findFirst({ where: { action: "assign", subject: pends[1].crn } }),
    ).toMatchObject({
      detail: `1 pend to ${me.email}`,
    });
    await expectPendsInStep();
  });

  test("a note is kept as written, and its text stays out of the audit trail", async () => {
    const { filter, pends } = await pended(1);
    const path = `/encounters/${pends[0].crn}/notes`;
    const text = `<b>${pends[0].memberId}</b>\nasked the provider`;
    await post(submitter, path, { text });
    await post(submitter, path, { text: " " }, 422);
    expect(await operator.all(path)).toMatchObject([{ text, by: submitter.account.email }]);
    expect(await search(filter)).toMatchObject([{ notes: 1 }]);
    expect(await db().auditEvent.findMany({ where: { action: "note" } })).toMatchObject([
      { subject: pends[0].crn, detail: "" },
    ]);
  });
});

describe("what is refused changes nothing", () => {
  const stored = () => Promise.all([db().pend.findMany(), db().encounterNote.count(), db().pendView.count()]);
  let before;
  beforeAll(async () => {
    before = await stored();
  });
  afterEach(async () => expect(await stored()).toEqual(before));

  test("another plan finds nothing of ours", async () => {
    const [{ crn, memberId }] = ours.pends;
    expect(crnsOf(await search({}, otherPlan))).toEqual(crnsOf(theirs.pends));
    expect((await groups({ member: memberId }, otherPlan)).total.count).toBe(0);
    for (const filter of [ours.filter, { partner: submitter.account.partner }, { program: "ohio" }]) {
      await post(otherPlan, "/pends/search", filter, 404);
      await post(otherPlan, "/pends/groups", filter, 404);
      await post(otherPlan, "/pends/views", { name: "Theirs", filter }, 404);
      await assign({ filter, assignee: "me" }, otherPlan, 404);
    }
    await assign({ filter: {}, crns: [theirs.pends[0].crn, crn], assignee: "me" }, otherPlan, 404);
    await post(otherPlan, `/encounters/${crn}/notes`, { text: "Hello" }, 404);
    for (const path of [`/encounters/${crn}/notes`, `/pends/assignees?partner=${submitter.account.partner}`])
      expect((await otherPlan.fetch(path)).status).toBe(404);
    const { next: cursor } = await post(submitter, "/pends/search", { limit: 1 });
    await post(otherPlan, "/pends/search", { cursor }, 400);
    await expect(neighbours(await otherPlan.actor(), { crn, program: "arizona" }, "")).rejects.toMatchObject({
      status: 404,
    });
  });

  test("a vendor's pends of two plans go to a submitter of both, or not at all", async () => {
    const secrets = newSecrets();
    const grants = [submitter, otherPlan].map(({ account }) => ({
      program: "arizona",
      partnerId: account.partner,
      role: "submitter",
    }));
    const hashes = await hashSecrets(secrets);
    await transaction((tx) => createUser(tx, { email: "vendor@example.test", grants, ...hashes }));
    for (const client of [submitter, otherPlan])
      await assign({ filter: {}, assignee: (await client.actor()).id }, new Client(secrets.token), 422);
  });

  test("a reader neither assigns nor leaves notes, and is no assignee", async () => {
    for (const reader of [certifier, operator]) {
      await assign({ filter: {}, assignee: "nobody" }, reader, 403);
      await post(reader, `/encounters/${ours.pends[0].crn}/notes`, { text: "Hello" }, 403);
    }
    for (const outsider of [certifier, otherPlan])
      await assign({ filter: ours.filter, assignee: (await outsider.actor()).id }, submitter, 422);
  });
});
