import { afterEach, describe, expect, test, vi } from "vitest";
import { addDays, clockIn } from "@/lib/core/values/day";
import { loadDemo } from "@/lib/programs";
import { Client, fileOf, sample, useDemoUsers } from "../api/testing/client";
import { db } from "../db/client";
import { seedDemo } from "../demo/seed";
import { getEncounter } from "../ledger/encounter-detail";
import { listNotices } from "../notices/notices";
import { currentEdition, loadedLists } from "../reference/editions";
import { loadRecords } from "../reference/load";
import { recordsOf } from "../reference/records";
import { drainJobs } from "../testing/jobs";
import { recoursesFor } from "./recourse";
import { setRegistrationContact } from "./registration";
import { countStatePends } from "./state-queue";

const { submitter, certifier, otherPlan, operator } = useDemoUsers();

afterEach(() => vi.useRealTimers());

const today = clockIn("America/Phoenix", new Date()).day;
const daysAgo = (days) => addDays(today, -days);

async function post(user, path, body?) {
  const response = await user.post(path, body);
  return { ...(await response.json()), http: response.status };
}

async function send(user, claims, options = {}) {
  const file = await user.send(fileOf(claims, { plan: user === otherPlan ? 1 : 0, ...options }));
  return (await user.encountersOf(file)).map(({ crn }) => crn);
}

const visit = (procedure, placeOfService, ago = 30, rest = {}) => ({
  lines: [{ procedure }],
  placeOfService,
  day: daysAgo(ago),
  ...rest,
});
const ask = (crn, rest = {}, user = submitter) =>
  post(user, "/table-requests", { crn, code: "procedure-place", explanation: "It is usual.", ...rest });
const decide = ({ id }, decision = "approve", rest = {}, user = operator) =>
  post(user, `/table-requests/${id}/decision`, { decision, feedback: "Reviewed.", ...rest });
const statusOf = async (crn) => (await operator.get(`/encounters/${crn}`)).status;
const trail = async (subject) =>
  (
    await db().auditEvent.findMany({
      where: { subject, action: { not: "view-encounter" } },
      orderBy: { id: "asc" },
    })
  ).map(({ action, detail }) => `${action}: ${detail}`);
const stored = async (list, key) =>
  (await recordsOf("arizona", await currentEdition(db(), "arizona"), list, [key])).get(key);

async function recourse(user, crn) {
  const actor = await user.actor();
  return (await recoursesFor(actor, await getEncounter(actor, crn)))[0];
}

async function raised(procedure, place) {
  const [crn] = await send(submitter, [visit(procedure, place)]);
  return ask(crn);
}

describe("a table request", () => {
  test("starts at the plan's earliest pend, and its approval clears those of every plan", async () => {
    const [latest, earliest, twoFaults, elsewhere] = await send(submitter, [
      visit("99213", "03", 20),
      visit("99213", "03", 60),
      visit("99213", "03", 40, { birthDate: "1950-05-05" }),
      visit("99213", "04", 90),
    ]);
    const [theirs, tooEarly] = await send(otherPlan, [visit("99213", "03", 30), visit("99213", "03", 70)]);

    const request = await ask(latest);
    expect(request).toMatchObject({
      title: "Allow place of service 03 for 99213",
      neededFrom: daysAgo(60),
      status: "open",
      dueOn: addDays(today, 30),
      daysLeft: 30,
    });
    const reach = async (user, query = "") =>
      (await user.get(`/table-requests/${request.id}/preview${query}`)).plans
        .map(({ covered, cleared }) => `${cleared} of ${covered}`)
        .sort();
    expect(await reach(operator)).toEqual(["1 of 1", "2 of 3"]);
    expect(await reach(operator, `?startsOn=${daysAgo(25)}`)).toEqual(["0 of 0", "1 of 1"]);
    expect(await reach(submitter)).toEqual(["2 of 3"]);

    expect(await decide(request)).toMatchObject({ status: "approved", pends: { covered: 3, waiting: 3 } });
    await drainJobs();
    const statuses = await Promise.all(
      [latest, earliest, theirs, twoFaults, elsewhere, tooEarly].map(statusOf),
    );
    expect(statuses).toEqual(["approved", "approved", "approved", "pended", "pended", "pended"]);
    await submitter.cure(twoFaults);
    expect(await submitter.get(`/table-requests/${request.id}`)).toMatchObject({
      feedback: "Reviewed.",
      startsOn: daysAgo(60),
      daysLeft: null,
      pends: { covered: 3, cleared: 2, waiting: 0 },
    });

    expect(
      (await stored("procedure-rules", "99213")).map(({ to, places }) => [to, places.includes("03")]),
    ).toEqual([
      [daysAgo(61), false],
      [null, true],
    ]);
    const [notice] = (await listNotices(await otherPlan.actor())).items;
    expect(notice.title).toBe(`Table updated: ${request.title}`);
    expect(JSON.stringify(notice)).not.toContain(request.partnerName);
    expect(await trail(request.id)).toEqual([
      `request: ${request.title}`,
      `decide: Approved from ${daysAgo(60)}: ${request.title}`,
    ]);
  });

  test("points a second one to the first, but only within the plan, and only while it is open", async () => {
    const [one, two] = await send(submitter, [visit("99214", "03"), visit("99214", "03")]);
    const both = await Promise.all([ask(one), ask(two)]);
    const [first, second] = both.sort((a, b) => a.http - b.http);
    expect([first.http, second.http]).toEqual([200, 409]);
    expect(second.detail).toContain(first.id);
    expect((await recourse(submitter, two)).request.id).toBe(first.id);

    const [theirs] = await send(otherPlan, [visit("99214", "03")]);
    expect((await recourse(otherPlan, theirs)).request).toBeUndefined();
    expect((await ask(theirs, {}, otherPlan)).http).toBe(200);

    expect((await post(submitter, `/table-requests/${first.id}/withdrawal`)).status).toBe("withdrawn");
    expect((await decide(first)).http).toBe(409);
    expect((await ask(two)).http).toBe(200);
  });

  test("is refused without an explanation, or with a start that misses its own pend", async () => {
    const [crn] = await send(submitter, [visit("99215", "03")]);
    const faults = [
      { explanation: " " },
      { neededFrom: daysAgo(29) },
      { neededFrom: "0026-01-01" },
      { code: "P353" },
    ];
    for (const fault of faults) expect((await ask(crn, fault)).http).toBe(422);
    expect(await submitter.all("/table-requests?words=99215")).toEqual([]);
  });

  test("is declined only with feedback, and then changes nothing", async () => {
    const request = await raised("99212", "03");
    const edition = await currentEdition(db(), "arizona");
    expect((await decide(request, "decline", { feedback: "" })).http).toBe(422);
    expect(await decide(request, "decline")).toMatchObject({
      status: "declined",
      feedback: "Reviewed.",
      pends: null,
    });
    await drainJobs();
    expect([await currentEdition(db(), "arizona"), await statusOf(request.crn)]).toEqual([edition, "pended"]);
  });

  test("is decided once, however many operators try", async () => {
    const request = await raised("99202", "03");
    const starts = [daysAgo(100), daysAgo(200)];
    const answers = await Promise.all(starts.map((startsOn) => decide(request, "approve", { startsOn })));
    expect(answers.map(({ http }) => http).sort()).toEqual([200, 409]);
    const { startsOn } = answers.find(({ http }) => http === 200);
    expect((await stored("procedure-rules", "99202")).at(-1).from).toBe(startsOn);
  });

  test("loses no change that another approval or a load made to the same rule", async () => {
    const requests = [await raised("99203", "03"), await raised("99203", "04")];
    const [rule] = await stored("procedure-rules", "99203");
    await loadRecords("arizona", "procedure-rules", [{ ...rule, places: ["11"], maxDailyUnits: 5 }]);
    await Promise.all(requests.map((request) => decide(request)));
    expect((await stored("procedure-rules", "99203")).at(-1)).toMatchObject({
      places: ["03", "04", "11"],
      maxDailyUnits: 5,
    });
  });

  test("adds a code to its list, but not to a list that has since been emptied", async () => {
    const cpt = { set: "cpt", code: "99211", description: "", from: "2020-01-01", to: null };
    await loadRecords("arizona", "cpt", [cpt]);
    const crns = await send(submitter, [visit("99204", "11"), visit("99213", "11")]);
    const [added, late] = await Promise.all(crns.map((crn) => ask(crn, { code: "procedure-invalid" })));
    await decide(added);
    await drainJobs();
    expect(await Promise.all(crns.map(statusOf))).toEqual(["approved", "pended"]);

    await loadRecords("arizona", "cpt", [], { replace: true });
    expect((await decide(late)).status).toBe("approved");
    expect((await loadedLists("arizona")).has("cpt")).toBe(false);
  });

  test("is overdue once its due date has ended in the program's zone", async () => {
    const { id } = await raised("99212", "04");
    const { dueOn } = await db().tableRequest.update({ where: { id }, data: { dueOn: today } });
    const overdue = async () =>
      (await operator.all("/table-requests?status=overdue&limit=2")).find((each) => each.id === id);
    vi.useFakeTimers({ toFake: ["Date"], now: new Date(`${dueOn}T23:59-07:00`) });
    expect(await overdue()).toBeUndefined();
    vi.setSystemTime(new Date(`${addDays(dueOn, 1)}T00:00-07:00`));
    expect((await overdue()).daysLeft).toBe(-1);
  });

  test("takes one file within the limit, and gives it back only as a download", async () => {
    const path = `/table-requests/${(await raised("99212", "13")).id}/attachment`;
    const attach = (body) => post(submitter, `${path}?name=../study.html`, body);
    expect((await submitter.fetch(path)).status).toBe(404);
    expect((await attach("")).http).toBe(400);
    expect((await attach(new Uint8Array(10 * 2 ** 20 + 1))).http).toBe(413);
    expect((await attach("<p>Study")).attachment).toEqual({ name: "study.html", size: 8 });
    expect((await attach("Another")).http).toBe(409);

    const download = await operator.fetch(path);
    expect(download.headers.get("Content-Type")).toBe("application/octet-stream");
    expect(download.headers.get("Content-Disposition")).toMatch(/^attachment/);
    expect(await download.text()).toBe("<p>Study");
    expect((await otherPlan.fetch(path)).status).toBe(404);
  });

  test("is not found by another plan, and is changed by no reader", async () => {
    const request = await raised("99212", "14");
    const path = `/table-requests/${request.id}`;
    const tries = (user) =>
      Promise.all([
        ask(request.crn, {}, user),
        post(user, `${path}/withdrawal`),
        post(user, `${path}/attachment?name=a.txt`, "a"),
      ]).then((answers) => answers.map(({ http }) => http));
    expect(await tries(otherPlan)).toEqual([404, 404, 404]);
    for (const reader of [certifier, operator]) expect(await tries(reader)).toEqual([403, 403, 403]);
    const decisions = await Promise.all(
      [otherPlan, certifier, submitter].map((user) => decide(request, "approve", {}, user)),
    );
    expect(decisions.map(({ http }) => http)).toEqual([404, 403, 403]);
    for (const read of [path, `${path}/preview`]) expect((await otherPlan.fetch(read)).status).toBe(404);
    expect((await otherPlan.all("/table-requests")).map(({ id }) => id)).not.toContain(request.id);
    expect({ ...(await certifier.get(path)), http: 200 }).toEqual(request);
  });

  test("is not offered for a provider, a member or a limit", async () => {
    const pendKinds = ["service-not-allowed", "birth-date", "limit"];
    const file = await submitter.send(sample({ records: 3, pends: 3, pendKinds }));
    const contact = "registration@state.example";
    await expect(setRegistrationContact(await submitter.actor(), "arizona", "x")).rejects.toMatchObject({
      status: 403,
    });
    await setRegistrationContact(await operator.actor(), "arizona", contact);
    const offered = {};
    for (const { crn } of await submitter.encountersOf(file)) {
      const [{ code }] = (await submitter.get(`/encounters/${crn}`)).findings;
      const { http, detail } = await ask(crn, { code });
      offered[code] = [
        http,
        detail.endsWith(`provider registration. Contact: ${contact}`),
        await recourse(submitter, crn),
      ];
    }
    expect(offered).toEqual({
      P353: [422, true, { kind: "registration", contact }],
      "birth-date-mismatch": [422, false, undefined],
      Z295: [422, false, undefined],
    });
  });

  test("from a denial changes the table for the claim that is sent again", async () => {
    const accounts = await seedDemo(["ohio"]);
    const [plan, state] = ["submitter", "operator"].map(
      (wanted) =>
        new Client(accounts.find(({ role, program }) => role === wanted && program === "ohio").token),
    );
    const sendOne = async () => (await send(plan, [visit("99213", "03")], { program: "ohio" }))[0];
    const crn = await sendOne();
    const request = await ask(crn, {}, plan);
    expect((await decide(request)).http).toBe(404);
    expect((await decide(request, "approve", {}, state)).pends.covered).toBe(0);
    await drainJobs();
    expect((await plan.get(`/encounters/${crn}`)).status).toBe("denied");
    expect((await recourse(plan, crn)).allowedNow).toBe(true);
    expect((await listNotices(await plan.actor())).items[0].text).toContain("stays denied");
    expect((await plan.get(`/encounters/${await sendOne()}`)).status).toBe("approved");
  });
});

describe("a duplicate across plans", () => {
  let lastDay = 100;

  /** The state moves a member to the first plan, back to a day for which the second has paid. */
  async function duplicate(ownFaults = {}) {
    const { plans, members } = await loadDemo("arizona");
    const [ours, theirs] = [...new Set([...members()].map(({ enrollments }) => enrollments[0].planId))];
    const member = [...members()].filter(({ enrollments }) => enrollments[0].planId === theirs)[++lastDay];
    const claim = visit("99213", "11", lastDay, { memberId: member.id });
    const [twin] = await send(otherPlan, [{ ...claim, claimId: `THEIRS${lastDay}` }]);
    await loadRecords("arizona", "members", [
      { ...member, enrollments: [{ ...member.enrollments[0], planId: ours }] },
    ]);
    const [crn] = await send(submitter, [{ ...claim, ...ownFaults }]);
    return { crn, other: { crn: twin, claimId: `THEIRS${lastDay}`, partnerName: plans[1].name } };
  }

  const settle = (crn, body, user = operator) =>
    post(user, `/state-pends/${crn}/decision`, { version: 1, comment: "Reviewed.", ...body });
  const queue = async (user, query = "") =>
    (await user.all(`/state-pends?limit=1${query}`)).map(({ crn }) => crn);

  test("waits for the operator, oldest first, who alone sees the other side", async () => {
    const [first, second] = [await duplicate(), await duplicate()];
    expect(await queue(operator)).toEqual([first.crn, second.crn]);
    expect(await queue(operator, "&direction=desc")).toEqual([second.crn, first.crn]);
    expect(await queue(submitter, "&sort=charge")).toHaveLength(2);
    expect(await queue(otherPlan)).toEqual([]);
    expect(await countStatePends(await operator.actor(), "waiting")).toBe(2);

    expect((await operator.get(`/state-pends/${first.crn}`)).disputes).toMatchObject([
      { other: first.other },
    ]);
    for (const [user, status] of [
      [submitter, 403],
      [certifier, 403],
      [otherPlan, 404],
    ]) {
      expect((await user.fetch(`/state-pends/${first.crn}`)).status).toBe(status);
      expect((await settle(first.crn, { decision: "uphold" }, user)).http).toBe(status);
    }
    expect(await recourse(submitter, first.crn)).toEqual({ kind: "state", upheld: null, canDecide: false });
  });

  test("is set aside for a reason, with a comment that tells nothing of the other claim", async () => {
    const { crn, other } = await duplicate();
    const setAside = { decision: "set-aside", reason: "60" };
    expect((await settle(crn, { decision: "set-aside" })).http).toBe(422);
    for (const told of Object.values(other))
      expect((await settle(crn, { ...setAside, comment: `See ${told.toLowerCase()}.` })).http).toBe(422);
    expect(await settle(crn, setAside)).toMatchObject({ status: "approved", version: 2 });
    expect(await queue(operator)).not.toContain(crn);
    expect((await settle(crn, { decision: "uphold", version: 2 })).http).toBe(409);
  });

  test("stays upheld through versions that leave the claim as it was", async () => {
    const { crn } = await duplicate();
    await settle(crn, { decision: "uphold" });
    const isUpheldAfter = async (call, body) => {
      expect((await post(submitter, `/encounters/${crn}/${call}`, body)).http).toBe(200);
      return (await queue(submitter, "&standing=upheld")).includes(crn);
    };
    expect(await isUpheldAfter("corrections", { version: 1, changes: {} })).toBe(true);
    expect(await isUpheldAfter("corrections", { version: 2, changes: { "/placeOfService": "22" } })).toBe(
      false,
    );
    expect(await isUpheldAfter("undo", { version: 3 })).toBe(true);
    await settle(crn, { decision: "set-aside", reason: "60", version: 4 });
  });

  test("is set aside until a field changes, and again once that is undone", async () => {
    const { crn } = await duplicate({ birthDate: "1950-01-01" });
    await settle(crn, { decision: "set-aside", reason: "60" });
    const severityAfter = async (call, body) => {
      const { findings } = await post(submitter, `/encounters/${crn}/${call}`, body);
      return findings.find(({ code }) => code === "duplicate-elsewhere").severity;
    };
    expect(await severityAfter("corrections", { version: 2, changes: { "/placeOfService": "22" } })).toBe(
      "pend",
    );
    expect(await severityAfter("undo", { version: 3 })).toBe("warning");
  });

  test("is upheld once, which lasts until the encounter changes", async () => {
    const { crn } = await duplicate();
    const answers = await Promise.all([1, 2].map(() => settle(crn, { decision: "uphold" })));
    expect(answers.map(({ http }) => http).sort()).toEqual([200, 409]);
    expect(await queue(operator)).not.toContain(crn);
    expect(await submitter.all("/state-pends?standing=upheld")).toMatchObject([
      { crn, comment: "Reviewed." },
    ]);
    expect((await recourse(submitter, crn)).upheld.comment).toBe("Reviewed.");
    expect(await trail(crn)).toEqual(["decide: Version 1: upheld duplicate-elsewhere"]);

    await post(submitter, `/encounters/${crn}/corrections`, {
      version: 1,
      changes: { "/placeOfService": "22" },
    });
    expect(await queue(operator)).toContain(crn);
    expect(await queue(submitter, "&standing=upheld")).toEqual([]);
    expect((await settle(crn, { decision: "uphold" })).http).toBe(409);
  });
});
