import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { kindOf } from "@/lib/core/reference/kinds";
import { monthNumber } from "@/lib/core/values/month";
import { enrollmentOf } from "@/lib/programs/new-york/demo/sample";
import { HEALTH_HOME_ID, OTHER_HEALTH_HOME_ID, ROSTERS } from "@/lib/programs/new-york/demo/world";
import { ADD_CHANGE, DELETE, REJECTION } from "@/lib/programs/new-york/layouts";
import { Client } from "../api/testing/client";
import { keepCalendars } from "../cycles/schedule";
import { db } from "../db/client";
import { seedDemo } from "../demo/seed";
import { importAtOnce } from "../reference/imports/at-once";
import { downloadTemplate, listStates } from "../reference/overview";
import { Store } from "../storage/store";
import { drainJobs } from "../testing/jobs";
import { useTestPortal } from "../testing/portal";
import { seedMembersOf } from "../tracking/testing/seed";
import { keepMailings } from "./schedule";
import { scheduledMailings } from "./view";

useTestPortal();

const [plan, home, operator, ohioPlan, ohioOperator] = Array.from({ length: 5 }, () => new Client());
const [planMember] = ROSTERS[0].served;
const [homeMember, referred] = [
  ROSTERS[1].served[0],
  ROSTERS[1].served.find(({ assignment }) => !assignment),
];
const [unwanted] = ROSTERS[1].waiting;
const MARCH = monthNumber("2024-03-01");

beforeAll(async () => {
  const ids = [planMember, homeMember, referred, unwanted].map(({ member }) => member.id).join();
  [plan.account, home.account, operator.account] = (await seedMembersOf("new-york", ids)).accounts;
  [ohioPlan.account, , ohioOperator.account] = (await seedMembersOf("ohio", "")).accounts;
});

async function process(sender: Client, lines: string[], mode = "production") {
  const { id } = await sender.send(lines.join("\n"), `name=tracking.txt&mode=${mode}`);
  await operator.post("/cycles");
  await drainJobs();
  expect(await sender.get(`/submissions/${id}`)).toMatchObject({ stage: "final", counts: { rejected: 0 } });
  return id;
}

const copiesOf = (partner: Client) => partner.all("/responses?kind=assignment");

async function latestIds(partner: Client) {
  const [{ id }] = await copiesOf(partner);
  return (await (await partner.fetch(`/responses/${id}`)).text()).match(/^.{8}(?=.{1352}\r$)/gm) ?? [];
}

async function sendNow() {
  const { id } = await (await operator.post("/mailings")).json();
  await drainJobs();
  return id;
}

const importFile = (program, kind, text) =>
  importAtOnce(
    { id: null, email: "ops", channel: "command-line" },
    { program, kind: kindOf(kind), options: {}, name: "list.csv" },
    [Buffer.from(text)],
    true,
  );

describe("the assignment file", () => {
  test("a program is offered only its own lists", async () => {
    const kinds = async (user) => (await listStates(await user.actor())).map(({ id }) => id);
    expect(await kinds(operator)).toEqual(["members", "providers", "assignments"]);
    expect(await kinds(ohioOperator)).not.toContain("assignments");
    await expect(importFile("ohio", "assignments", "")).rejects.toThrow("does not use the list Assignments");
    await expect(downloadTemplate(await operator.actor(), "icd-10.csv")).rejects.toMatchObject({
      status: 404,
    });
  });

  test("each partner gets its own members, and only the operator can send it", async () => {
    expect((await plan.post("/mailings")).status).toBe(403);
    expect((await ohioOperator.post("/mailings")).status).toBe(400);
    const { id } = await (await operator.post("/mailings")).json();
    expect(await sendNow()).toBe(id);

    expect(await operator.get(`/mailings/${id}`)).toMatchObject({ status: "sent", delivered: 2, omitted: 0 });
    expect(await latestIds(plan)).toEqual([planMember.member.id]);
    expect(await latestIds(home)).toEqual([homeMember.member.id, unwanted.member.id].sort());
    expect((await home.fetch(`/responses/${(await copiesOf(plan))[0].id}`)).status).toBe(404);
    expect((await ohioOperator.fetch(`/mailings/${id}/omissions`)).status).toBe(404);
    expect((await home.fetch(`/mailings/${id}/omissions`)).status).toBe(403);
    expect((await plan.get("/mailings")).items).toMatchObject([{ kind: "assignment", latest: null }]);
  });

  test("an assignment that was rejected in production is never made again, even if it is imported anew", async () => {
    const memberId = unwanted.member.id;
    const rejection = REJECTION.write({
      type: "R",
      memberId,
      reason: "02",
      suggestedId: OTHER_HEALTH_HOME_ID,
    });
    await process(home, [rejection], "test");
    await sendNow();
    expect(await latestIds(home)).toContain(memberId);

    await process(home, [rejection, ""]);
    const again = `Member ID,Assigned on,Plan ID,Provider ID\n${memberId},2024-01-09,,${HEALTH_HOME_ID}`;
    const { result, preview } = await importFile("new-york", "assignments", again);
    expect(result).toBe("loaded");
    expect(preview.examples[0].facts).toEqual([
      { label: "Assigned on", before: "Jan 1, 2012", after: "Jan 9, 2024" },
    ]);
    const id = await sendNow();
    expect(await latestIds(home)).toEqual([homeMember.member.id]);
    expect(await operator.all(`/mailings/${id}/omissions?reason=died`)).toEqual([]);
    expect(await operator.all(`/mailings/${id}/omissions?reason=rejected`)).toEqual([
      {
        memberId,
        partnerName: "Sedgewater Health Home",
        reason: expect.stringContaining("02 Left the service county"),
        suggestedId: OTHER_HEALTH_HOME_ID,
        suggestedName: "LINNET VALLEY HEALTH HOME",
      },
    ]);
  });

  test("a copy that fails holds up no other, and each partner ends with one", async () => {
    const counts = async () => [(await copiesOf(plan)).length, (await copiesOf(home)).length];
    const before = await counts();
    const failure = vi.spyOn(Store.prototype, "write").mockRejectedValueOnce(new Error("The disk is full"));
    onTestFinished(() => failure.mockRestore());
    const { id } = await (await operator.post("/mailings")).json();
    await drainJobs({ allowFailures: true });
    expect(await operator.get(`/mailings/${id}`)).toMatchObject({ status: "failing", delivered: 1 });
    await drainJobs();
    expect(await operator.get(`/mailings/${id}`)).toMatchObject({ status: "sent", delivered: 2, omitted: 1 });
    expect(await counts()).toEqual(before.map((count) => count + 1));
  });

  test("it goes once for each due day by the program's clock, and once after downtime, behind the cycle that is owed", async () => {
    await db().mailingSchedule.deleteMany();
    const scheduled = { program: "new-york", sentBy: null };
    const sentBy = async (instant: string) => {
      const now = new Date(instant);
      await keepCalendars(now);
      await drainJobs();
      await Promise.all([keepMailings(now), keepMailings(now)]);
      await drainJobs();
      const sent = await db().mailing.findMany({ where: scheduled, orderBy: { serial: "asc" } });
      return sent.map(({ day }) => day).join();
    };
    const nextDay = async (instant) =>
      (await scheduledMailings(await plan.actor(), undefined, new Date(instant)))[0].nextDay;

    expect(await sentBy("2025-06-02T12:00Z")).toBe("");
    expect(await sentBy("2025-06-10T03:59Z")).toBe("");
    expect(await nextDay("2025-06-10T04:00Z")).toBe("2025-06-10");
    expect(await sentBy("2025-06-10T04:00Z")).toBe("2025-06-10");
    expect(await nextDay("2025-06-10T04:01Z")).toBe("2025-07-08");
    expect(await sentBy("2025-06-10T04:01Z")).toBe("2025-06-10");
    await keepMailings(new Date("2025-09-20T12:00Z"));
    expect(await db().mailing.count({ where: scheduled })).toBe(1);
    expect(await sentBy("2025-09-20T12:01Z")).toBe("2025-06-10,2025-09-20");
    expect(await nextDay("2025-09-20T12:02Z")).toBe("2025-10-07");
  });
});

describe("a member's timeline", () => {
  const ask = (user: Client, id: string, more = {}) => user.post("/look-up/timeline", { id, ...more });
  const timeline = async (user, id, more?) => (await ask(user, id, more)).json();
  const found = async (user, id) => (await (await user.post("/look-up/members", { id })).json()).items;

  test("it answers for a month, and has each version with its line, a deleted one too", async () => {
    const { id } = homeMember.member;
    const march = enrollmentOf(homeMember, MARCH);
    const june = enrollmentOf(homeMember, MARCH + 3);
    const first = await process(home, [ADD_CHANGE.write(march)]);
    const ended = { ...march, type: "C", end: "04302024", endReason: "03" };
    const second = await process(home, [ADD_CHANGE.write(june), "", ADD_CHANGE.write(ended)]);
    await process(home, [DELETE.write({ ...june, type: "D" })]);

    const { sections, history } = await timeline(home, id.toLowerCase(), { month: "2024-04" });
    expect(sections[0].answer).toMatch(/the member was enrolled/);
    expect(sections[0].rows).toMatchObject([{ span: { from: "2024-03-01", to: "2024-04-30" } }]);
    expect(history).toMatchObject([
      {
        title: "Segment from 03/01/2024",
        versions: [
          { change: "added", submissionId: first, line: 1 },
          {
            change: "changed",
            submissionId: second,
            line: 3,
            facts: [{ label: "Ends", before: "Open", after: "04/30/2024" }, { label: "Why it ended" }],
          },
        ],
      },
      { title: "Segment from 06/01/2024", versions: [{ change: "added" }, { change: "removed" }] },
    ]);
    expect((await timeline(operator, id)).history).toEqual(history);
    expect((await timeline(home, id, { mode: "test" })).history).toEqual([]);
    expect((await ask(home, id, { month: "2024-13" })).status).toBe(422);

    const audited = await db().auditEvent.findMany({ where: { action: "view-timeline" } });
    expect(audited.map(({ email }) => email)).toEqual(
      [home, operator, home].map(({ account }) => account.email),
    );
    expect(JSON.stringify(audited, ["detail", "subject"])).not.toContain(id);
  });

  test("another partner's member is not found, even where a plan's segment names the Health Home", async () => {
    await process(plan, [
      ADD_CHANGE.write({ ...enrollmentOf(planMember, MARCH), healthHomeId: HEALTH_HOME_ID }),
    ]);
    const nobody = await timeline(home, "ZZ99999Z");
    expect(nobody.status).toBe(404);
    expect(await timeline(home, planMember.member.id)).toEqual(nobody);
    expect(await timeline(plan, homeMember.member.id)).toEqual(nobody);
    expect(await found(home, planMember.member.id)).toEqual([]);
    expect(await found(home, homeMember.member.id)).toMatchObject([
      { assignment: { to: "Sedgewater Health Home" } },
    ]);
  });

  test("a referral makes a member the Health Home's in production, and not in test", async () => {
    const { id } = referred.member;
    const line = ADD_CHANGE.write(enrollmentOf(referred, MARCH));
    await process(home, [line], "test");
    expect(await found(home, id)).toEqual([]);
    expect((await ask(home, id)).status).toBe(404);
    expect((await timeline(home, id, { mode: "test" })).history).toHaveLength(1);
    await process(home, [line, ""]);
    expect(await found(home, id)).toMatchObject([{ id, assignment: null, enrollments: [] }]);
  });
});

test("a demo that exists gains the identifiers that it lacks, and keeps the operator's lists", async () => {
  const where = { partnerId: ohioPlan.account.partner, kind: "submitter-number" };
  const { count } = await db().partnerIdentifier.deleteMany({ where });
  const editions = await db().referenceEdition.count();
  await seedDemo(["new-york", "ohio"]);
  expect([count, await db().partnerIdentifier.count({ where })]).toEqual([1, 1]);
  expect(await db().referenceEdition.count()).toBe(editions);
});
