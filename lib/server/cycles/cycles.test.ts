import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { sum } from "@/lib/core/values/money";
import { citing, sample, useDemoUsers } from "../api/testing/client";
import { db } from "../db/client";
import { actOnSubmission } from "../dispositions/act-on-file";
import { homeSummary } from "../home/summary";
import { listNotices } from "../notices/notices";
import { postNotice } from "../notices/post";
import { applySettings, settings } from "../settings";
import { drainJobs } from "../testing/jobs";
import { calendarsOf } from "./calendar-view";
import { listCycles } from "./cycles";
import { editCalendar, setDemoWaits } from "./edit-calendar";
import { finishIfDone } from "./finish";
import { submissionGrid } from "./grid";
import { keepCalendars } from "./schedule";
import { listTransmissions } from "./transmissions";

const { submitter, certifier, otherPlan, operator } = useDemoUsers({ demo: false });

/** On a clock in Arizona in 2040, when its first Thursdays are 01-05, 02-02, 03-01, 04-05, 05-03, 06-07 and 07-05. */
const at = (day, time = "17:01") => new Date(`2040-${day}T${time}-07:00`);

const cutOffs = async () =>
  (await db().cycle.findMany({ where: { cutOff: { not: null } }, orderBy: { serial: "asc" } })).map(
    ({ cutOff }) => cutOff,
  );
const latest = async () => (await operator.get("/cycles?limit=1")).items[0];
const row = ({ id }) => db().submission.findUniqueOrThrow({ where: { id } });
const receivedAt = ({ id }, uploadedAt) => db().submission.update({ where: { id }, data: { uploadedAt } });
const edit = async (change, now) => editCalendar(await operator.actor(), "arizona", change, now);

async function runNow() {
  const { id } = await (await operator.post("/cycles")).json();
  await drainJobs();
  return operator.get(`/cycles/${id}`);
}

async function resultsOf({ id }) {
  const text = await (await operator.fetch(`/cycles/${id}/results`)).text();
  return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
}

describe("the calendar", () => {
  test("owes a new portal nothing, and nothing until the cut-off", async () => {
    await keepCalendars(at("01-04"));
    await keepCalendars(at("01-05", "16:59"));
    expect(await db().cycle.count()).toBe(0);
  });

  test("starts one cycle however many workers try, with the files received by the cut-off", async () => {
    const [onTime, late] = [await submitter.send(sample()), await submitter.send(sample())];
    await receivedAt(onTime, at("01-05", "17:00"));
    await receivedAt(late, at("01-05", "17:00:00.001"));
    await Promise.all([1, 2, 3, 4].map(() => keepCalendars(at("01-05"))));
    await keepCalendars(at("01-05", "17:02"));
    expect(await cutOffs()).toEqual([at("01-05", "17:00")]);
    expect((await row(onTime)).basis).toHaveProperty("edition");

    await drainJobs();
    expect(await latest()).toMatchObject({ status: "finished", files: 1, recordsDone: 3 });
    expect(await row(onTime)).toMatchObject({ stage: "final" });
    expect(await row(late)).toMatchObject({ stage: "validated", waitingFor: "cycle", cycleId: null });
  });

  test("is not set back by a worker whose clock is slow", async () => {
    await keepCalendars(at("01-05", "16:50"));
    await keepCalendars(at("01-05", "17:05"));
    expect(await cutOffs()).toHaveLength(1);
  });

  test("runs once for all that were missed, up to the last of them", async () => {
    const [between, after] = [await submitter.send(sample()), await submitter.send(sample())];
    await receivedAt(between, at("03-20"));
    await receivedAt(after, at("04-06"));
    await keepCalendars(at("04-10"));
    await drainJobs();
    expect((await cutOffs()).slice(1)).toEqual([at("04-05", "17:00")]);
    expect(await latest()).toMatchObject({ status: "finished", files: 2 });
    expect(await row(after)).toMatchObject({ waitingFor: "cycle" });
    expect(await runNow()).toMatchObject({ status: "finished", cutOff: null, files: 1 });
  });

  test("takes a file that is still being read, and lets go of one that turns out not to need it", async () => {
    const real = await submitter.upload(sample());
    const rehearsal = await submitter.upload(sample(), "name=dry.837&dryRun=true");
    const trial = await submitter.upload(sample({ mode: "test" }));
    await submitter.upload("Not a claim file");
    await keepCalendars(at("05-03"));
    expect(await latest()).toMatchObject({ status: "running", files: 3 });
    expect((await operator.fetch(`/cycles/${(await latest()).id}/results`)).status).toBe(409);

    await drainJobs();
    const cycle = await latest();
    expect(cycle).toMatchObject({ status: "finished", files: 2, records: 3 });
    expect(await row(real)).toMatchObject({ stage: "final", cycleId: cycle.id });
    for (const file of [rehearsal, trial])
      expect(await row(file)).toMatchObject({ stage: "final", cycleId: null });
  });

  test("takes up work whose jobs were lost", async () => {
    const file = await submitter.send(sample());
    await operator.post("/cycles");
    await db().$executeRaw`SELECT graphile_worker.complete_jobs(array_agg(id)) FROM graphile_worker.jobs`;
    await keepCalendars(at("05-04"));
    await drainJobs();
    expect(await row(file)).toMatchObject({ stage: "final" });
    expect(await latest()).toMatchObject({ status: "finished", files: 1 });
  });
});

describe("a change to the calendar", () => {
  const MONDAYS = {
    change: "rule",
    rule: { kind: "weekly", weekday: "Monday" },
    cutOff: "09:30",
    onHoliday: "skip",
  };

  test("neither forgives a cycle that was owed nor owes one for the past", async () => {
    await edit(MONDAYS, at("06-20"));
    await keepCalendars(at("06-21"));
    expect((await cutOffs()).slice(3)).toEqual([at("06-07", "17:00")]);
    await keepCalendars(at("06-25", "09:31"));
    expect((await cutOffs()).slice(4)).toEqual([at("06-25", "09:30")]);
  });

  test("skips and adds days, and each is audited and announced to the plans", async () => {
    await edit({ change: "skip-day", day: "2040-07-02" }, at("06-26"));
    await edit({ change: "add-day", day: "2040-07-03" }, at("06-26"));
    await keepCalendars(at("07-02"));
    await keepCalendars(at("07-03"));
    await drainJobs();
    expect((await cutOffs()).slice(5)).toEqual([at("07-03", "09:30")]);

    const plan = await submitter.actor();
    const { items } = await listNotices(plan, { subject: "calendar" });
    expect(items.map(({ title, text }) => `${title}. ${text}`)).toEqual([
      "A cycle will run on Tuesday, July 3, 2040. The next cut-off is Tuesday, July 3, 2040, at 9:30 AM.",
      "No cycle will run on Monday, July 2, 2040. The next cut-off is Monday, July 9, 2040, at 9:30 AM.",
      expect.stringContaining("Cycles run every Monday, with a cut-off at 9:30 AM."),
    ]);
    expect(await db().auditEvent.count({ where: { action: "change-calendar" } })).toBe(3);
    const [view] = await calendarsOf(plan, 1, at("07-04"));
    expect(view).toMatchObject({ demoWaits: null, cutOffs: [{ at: at("07-09", "09:30").toISOString() }] });
  });

  test.each([
    [{ ...MONDAYS, cutOff: "24:00" }, "Give the cut-off as HH:MM"],
    [{ ...MONDAYS, rule: { kind: "monthly", weekday: "Monday", weeks: [] } }, "Choose at least one week"],
    [{ change: "add-day", day: "2041-02-30" }, "Give a date as YYYY-MM-DD"],
    [{ change: "add-holiday", day: "2040-08-01", name: " " }, "Give the holiday a name"],
    [{ change: "add-day", day: "2040-07-01" }, "has passed"],
  ])("is refused with its cause: %j", async (change, cause) => {
    await expect(edit(change, at("07-04"))).rejects.toMatchObject({
      status: 422,
      message: expect.stringContaining(cause),
    });
  });

  test("cannot stop real files from waiting", async () => {
    await expect(setDemoWaits(await operator.actor(), "arizona", false)).rejects.toMatchObject({
      status: 409,
    });
  });
});

describe("a cycle's results", () => {
  test("have each event once, so that their sums are what is approved now", async () => {
    const first = await submitter.send(sample({ records: 5, pends: 2 }));
    const one = await runNow();
    expect(one.totals.outcomes).toMatchObject([
      { cause: "processed", status: "approved", encounters: 3 },
      { cause: "processed", status: "pended", encounters: 2, charge: 0, paid: 0 },
    ]);

    const [pend] = await submitter.encountersOf(first, "pended");
    const [voided, replaced] = await submitter.encountersOf(first, "approved");
    await submitter.cure(pend.crn);
    await submitter.send(citing(sample({ records: 1 }), "8", [voided.crn]));
    await submitter.send(citing(sample({ records: 1 }), "7", [replaced.crn]));
    const two = await runNow();
    const rows = await resultsOf(two);
    const causes = (crn) => [
      ...new Set(rows.filter((each) => each.crn === crn).map(({ cause, status }) => `${cause} ${status}`)),
    ];
    expect([pend, voided, replaced].map(({ crn }) => causes(crn))).toEqual([
      ["corrected approved"],
      ["superseded voided"],
      ["superseded replaced"],
    ]);
    expect(sum(rows, (each) => Number(each.charge_change_cents))).toBe(two.totals.charge);
    expect(sum(rows, (each) => Number(each.paid_change_cents))).toBe(two.totals.paid);
    expect(await operator.get(`/cycles/${one.id}`)).toEqual(one);

    const all = (await Promise.all((await operator.all("/cycles")).map(resultsOf))).flat();
    const live = await db().encounter.aggregate({
      where: { mode: "production", status: "approved" },
      _sum: { charge: true },
    });
    expect(sum(all, (each) => Number(each.charge_change_cents))).toBe(Number(live._sum.charge));
    expect(await resultsOf(await runNow())).toEqual([]);
    expect(await db().auditEvent.count({ where: { action: "export", subject: two.id } })).toBe(2);
  });

  test("keep a formula as text, and every row of a long file", async () => {
    const file = await submitter.send(sample({ records: 1100 }).replace(/^REF\*F8\*/m, "$&=1+"));
    const rows = await resultsOf(await runNow());
    const formula = rows.find(({ claim_id }) => claim_id.includes("=1+"));
    expect(formula).toMatchObject({
      claim_id: expect.stringMatching(/^'=/),
      crn: expect.stringMatching(/^\d{12}$/),
      file_id: file.id,
    });
    expect(rows.filter(({ line }) => line === "1")).toHaveLength(1100);
  });

  test("are not changed by the job's running again", async () => {
    const cycle = await latest();
    const responses = await db().response.count();
    await Promise.all([finishIfDone(cycle.id), finishIfDone(cycle.id)]);
    expect([await latest(), await db().response.count()]).toEqual([cycle, responses]);
  });
});

describe("the operator's lists", () => {
  const send = async (client, name, file, query = "") => {
    const sent = await client.send(file, `name=${name}${query}`);
    await receivedAt(sent, at("07-05"));
    return sent;
  };

  test("the transmission summary gives both statuses, and each filter agrees with them", async () => {
    const state = await operator.actor();
    await send(submitter, "loaded", sample());
    await actOnSubmission(state, (await send(submitter, "held", sample())).id, "hold");
    await runNow();
    await send(submitter, "waiting", sample({ type: "837i" }));
    await send(submitter, "dry", sample({ type: "837d" }), "&dryRun=true");
    await send(submitter, "trial", sample({ type: "837d", mode: "test" }));
    await send(otherPlan, "failed", sample({ plan: 1 }).replace(/^IEA\*1/m, "IEA*2"));
    const { id } = await send(otherPlan, "excluded", sample({ plan: 1, type: "837i" }));
    await actOnSubmission(state, id, "exclude", { reason: "Sent twice" });
    await receivedAt(await submitter.upload(sample(), "name=unread"), at("07-05"));

    const list = async (query) => (await listTransmissions(state, { period: "open", ...query })).items;
    const all = await list({});
    expect(
      all.map(({ name, fileStatus, stagingStatus }) => `${name}: ${fileStatus} ${stagingStatus}`),
    ).toEqual([
      "unread: unprocessed waiting",
      "excluded: loaded excluded",
      "failed: failed null",
      "trial: loaded loaded",
      "waiting: loaded waiting",
      "held: loaded hold",
      "loaded: loaded loaded",
    ]);
    expect(all[5]).toMatchObject({ planId: "930114", actions: ["release", "exclude"] });
    for (const column of ["fileStatus", "stagingStatus"]) {
      for (const status of new Set(all.flatMap((each) => each[column] ?? []))) {
        expect(await list({ [column]: status })).toEqual(all.filter((each) => each[column] === status));
      }
    }
    const home = await homeSummary(state);
    expect(home.recentFiles.total).toBe(await db().submission.count({ where: { dryRun: false } }));
  });

  test("the grid says who has sent what, period by period", async () => {
    const state = await operator.actor();
    const grid = async (query) => {
      const { rows } = await submissionGrid(state, query);
      const cellsOf = ({ account }) => rows.find(({ partnerId }) => partnerId === account.partner)?.cells;
      return [submitter, otherPlan].map((plan) =>
        cellsOf(plan)?.map(({ type, status, records }) => `${type} ${status} ${records}`),
      );
    };
    expect(await grid({})).toEqual([
      ["837p received 6", "837i received 3", "837d missing 0", "ncpdp missing 0", "null received 0"],
      ["837p rejected 0", "837i missing 0", "837d missing 0", "ncpdp missing 0"],
    ]);
    await db().submission.updateMany({ where: { name: "waiting" }, data: { waitingFor: "signature" } });
    expect(await grid({ status: "unsigned" })).toEqual([
      expect.arrayContaining(["837i unsigned 3"]),
      undefined,
    ]);

    const april = await db().cycle.findFirstOrThrow({ where: { cutOff: at("04-05", "17:00") } });
    expect((await grid({ period: april.id }))[0][0]).toBe("837p received 6");
    await expect(grid({ period: "none" })).rejects.toMatchObject({ status: 404 });
  });
});

describe("access", () => {
  test.each([
    ["submitter", submitter],
    ["certifier", certifier],
  ])("a %s sees the calendar and nothing else of cycles", async (_, client) => {
    const actor = await client.actor();
    const change = { change: "add-day", day: "2040-08-01" };
    for (const call of [
      listCycles,
      listTransmissions,
      submissionGrid,
      (who) => editCalendar(who, "arizona", change),
      (who) => setDemoWaits(who, "arizona", true),
    ]) {
      await expect(call(actor)).rejects.toMatchObject({ status: 403 });
    }
    expect((await client.fetch(`/cycles/${(await latest()).id}/results`)).status).toBe(404);
    expect(await calendarsOf(actor, 1)).toMatchObject([{ program: "arizona" }]);
  });

  test("nothing crosses from one program to another", async () => {
    const arizona = await operator.actor();
    const ohio = { ...arizona, grants: [{ ...arizona.grants[0], program: "ohio" }] };
    await postNotice(db(), { program: "ohio", subject: "table", title: "For Ohio", text: "" });
    expect((await listNotices(ohio)).items).toMatchObject([{ title: "For Ohio" }]);
    expect((await listNotices(arizona, { words: "ohio" })).items).toEqual([]);
    expect((await listCycles(ohio, { program: "arizona" })).items).toEqual([]);
    expect((await listTransmissions(ohio, { cycle: (await latest()).id })).items).toEqual([]);
    await expect(submissionGrid(ohio, { program: "arizona" })).rejects.toMatchObject({ status: 404 });
    await expect(editCalendar(ohio, "arizona", {})).rejects.toMatchObject({ status: 404 });
  });
});

test("the demo's files wait only while the operator says so, and none is left behind", async () => {
  applySettings({ ...settings(), demo: true });
  const state = await operator.actor();
  const atOnce = await submitter.send(sample());
  expect(atOnce.stage).toBe("final");
  await setDemoWaits(state, "arizona", true);
  const waiting = await submitter.send(sample());
  expect(waiting.waitingFor).toBe("cycle");

  await setDemoWaits(state, "arizona", false);
  await drainJobs();
  const files = (await resultsOf(await latest())).map(({ file_id }) => file_id);
  expect(files).toEqual(expect.arrayContaining([atOnce.id, waiting.id]));
});
