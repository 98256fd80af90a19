import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { catalogue } from "@/lib/core/catalogue";
import { HISTORY_TYPE } from "@/lib/core/record-kinds";
import { addDays, clockIn } from "@/lib/core/values/day";
import { check } from "@/lib/core/x12/testing/check";
import { loadProgram } from "@/lib/programs";
import { fileOf, sample, useDemoUsers } from "../api/testing/client";
import { db } from "../db/client";
import { uploadTargets } from "../partners/upload-targets";
import { loadRecords } from "../reference/load";
import { drainJobs } from "../testing/jobs";
import { changeEdit } from "./change";
import { getEdit, listEdits } from "./edits";
import { previewEdit } from "./preview";

const { submitter, certifier, otherPlan, operator } = useDemoUsers();

const BIRTH = "birth-date-mismatch";
const today = clockIn("America/Phoenix", new Date()).day;
const tomorrow = addDays(today, 1);

const periods = (...texts) =>
  texts.map((text) => text.split(" ").reverse()).map(([effect, from = null]) => ({ from, effect }));

/** A change as the operator's page would send it. */
async function asked(code, schedule, more = {}) {
  const { setting } = await getEdit(await operator.actor(), code);
  return [await operator.actor(), { code, seen: setting?.seen ?? null, schedule, ...more }];
}
const set = async (code, ...texts) => changeEdit(...(await asked(code, periods(...texts))));
const preview = async (code, ...texts) => previewEdit(...(await asked(code, periods(...texts))));
const statuses = async (user, file) => (await user.encountersOf(file)).map(({ status }) => status).sort();

afterEach(() => db().programSetting.deleteMany());

describe("a preview", () => {
  let mine, theirs, names;
  beforeAll(async () => {
    mine = await submitter.send(sample({ records: 10, pends: 3 }));
    theirs = await otherPlan.send(
      sample({ records: 4, pends: 2, plan: 1, pendKinds: ["birth-date", "diagnosis"] }),
    );
    await submitter.send(sample({ records: 2, pends: 2, mode: "test" }));
    const old = await submitter.send(sample({ records: 1, pends: 1 }));
    const receivedAt = new Date(Date.now() - 91 * 86_400_000);
    await db().encounter.updateMany({ where: { submissionId: old.id }, data: { receivedAt } });
    const imported = await submitter.send(sample({ records: 1 }));
    await db().submission.update({ where: { id: imported.id }, data: { type: HISTORY_TYPE } });
    names = await Promise.all(
      [submitter, otherPlan].map(async (user) => (await user.actor()).grants[0].partnerName),
    );
  });
  const byPlan = (moves) => names.map((name) => moves.filter(({ partnerName }) => partnerName === name));

  test("counts recent production encounters by plan, and writes nothing", async () => {
    const events = await db().ledgerEvent.count();
    const { moves, ...rest } = await preview(BIRTH, "warning");
    expect(rest).toEqual({ days: 90, recent: 14, examined: 14, faulty: 4, forecasts: [], openPends: 5 });
    expect(byPlan(moves)).toMatchObject([
      [{ from: "pended", to: "approved", count: 3, onSaving: 3 }],
      [{ from: "pended", to: "approved", count: 1, onSaving: 1 }],
    ]);
    expect([await db().ledgerEvent.count(), await db().programSetting.count()]).toEqual([events, 0]);
  });

  test("of a change from tomorrow moves nothing, and says what it would have done", async () => {
    const { moves, forecasts } = await preview(BIRTH, "pend", `${tomorrow} deny`);
    expect([moves, forecasts.map(({ from }) => from)]).toEqual([[], [tomorrow]]);
    expect(byPlan(forecasts[0].moves)).toMatchObject([
      [{ to: "denied", count: 3, onSaving: 0 }],
      [{ to: "denied", count: 1, onSaving: 0 }],
    ]);
  });

  test("past its bound shares the sample among the plans, and says so", async () => {
    const request = await asked(BIRTH, periods("off"));
    const { recent, examined, moves } = await previewEdit(...request, 9);
    expect([recent, examined, byPlan(moves)[1][0].count]).toEqual([14, 9, 1]);
  });

  test("foretells what saving does: open pends move, and approved encounters stay", async () => {
    await set(BIRTH, "pend", `${today} off`);
    await drainJobs();
    expect(await statuses(submitter, mine)).toEqual(Array(10).fill("approved"));
    expect(await statuses(otherPlan, theirs)).toEqual(["approved", "approved", "approved", "pended"]);

    const back = await asked(BIRTH, null);
    const { moves, openPends } = await previewEdit(...back);
    expect(byPlan(moves)[0]).toMatchObject([{ from: "approved", to: "pended", count: 3, onSaving: 0 }]);
    // The one that was received before the change.
    expect(openPends).toBe(1);
    await changeEdit(...back);
    await drainJobs();
    expect(await statuses(submitter, mine)).toEqual(Array(10).fill("approved"));
  });

  test("does not fail a replacement for the original that it has itself ended", async () => {
    const [{ crn }] = await submitter.encountersOf(await submitter.send(sample({ records: 1 })));
    const replacement = await submitter.send(fileOf([{ frequency: "7", cites: crn }]));
    expect(await statuses(submitter, replacement)).toEqual(["approved"]);
    expect(await preview("original-not-found", "deny")).toMatchObject({ faulty: 0, moves: [] });
  });
});

describe("a setting", () => {
  test.each([
    [["warning", `${tomorrow} pend`], "warning", "approved"],
    [["warning", `${today} deny`], "deny", "denied"],
  ])("%j gives the pre-check, the file and the ledger one answer", async (texts, severity, status) => {
    await set("H140", ...texts);
    const text = sample({ records: 1, pends: 1, pendKinds: ["pick-up"] });
    const [{ program, settings, plan }] = await uploadTargets(await submitter.actor());
    const precheck = check(text, { program: await loadProgram(program, settings), plan, asOf: today });
    const file = await submitter.send(text);
    expect(precheck.findings).toMatchObject([{ code: "H140", severity }]);
    expect(await submitter.all(`/submissions/${file.id}/findings`)).toMatchObject([
      { code: "H140", severity },
    ]);
    expect([file.counts, await statuses(submitter, file)]).toEqual([precheck.counts, [status]]);
  });

  test("of an edit that needs the state's records is the severity of its cause", async () => {
    await set(BIRTH, "warning");
    const file = await submitter.send(sample({ records: 1, pends: 1 }));
    const causes = await db().cause.findMany({ where: { submissionId: file.id } });
    expect(causes.map(({ json }) => JSON.parse(json))).toMatchObject([{ code: BIRTH, severity: "warning" }]);
    expect(file.counts.accepted).toBe(1);
  });

  test("is audited and announced, and so is going back to the default", async () => {
    await changeEdit(
      ...(await asked("H141", periods("warning", "2030-11-01 pend"), { note: "See the newsletter." })),
    );
    await set("H141", "pend");
    const texts = [
      "Now: warning, then pends the claim if received from 2030-11-01. Before: pends the claim. See the newsletter.",
      "Back to its default: pends the claim. Before: warning, then pends the claim if received from 2030-11-01.",
    ];
    const orderBy = { id: "asc" };
    expect(await db().notice.findMany({ where: { title: { contains: "H141" } }, orderBy })).toMatchObject(
      texts.map((text) => ({ program: "arizona", subject: "edit", text })),
    );
    expect(await db().auditEvent.findMany({ where: { subject: "H141" }, orderBy })).toMatchObject(
      texts.map((detail) => ({ action: "change-edit", email: operator.account.email, detail })),
    );
    expect(await db().programSetting.count()).toBe(0);
  });

  test.each([
    ["the default", [], ["warning", "deny"]],
    ["an earlier setting", ["off"], ["warning", "pend"]],
  ])("made twice at once on %s is saved once", async (_, earlier, effects) => {
    if (earlier.length > 0) await set("P353", ...earlier);
    const notices = await db().notice.count();
    const requests = await Promise.all(effects.map((effect) => asked("P353", periods(effect))));
    const results = await Promise.allSettled(requests.map((request) => changeEdit(...request)));
    expect(results.map(({ reason }) => reason?.status ?? "saved").sort()).toEqual([409, "saved"]);
    expect(await db().notice.count()).toBe(notices + 1);
    await expect(previewEdit(...requests[0])).rejects.toMatchObject({ status: 409 });
  });

  test.each([
    ["original-not-found", ["pend", "2030-01-01 warning"], /must pend or deny/],
    ["H140", ["off"], /cannot be off/],
    ["claim-total", ["warning"], /file's own edits/],
    ["P353", ["pend"], /set already/],
    ["P353", ["reject-file"], /schedule.0.effect/],
  ])("of %s to %j is refused", async (code, texts, message) => {
    await expect(set(code, ...texts)).rejects.toMatchObject({
      status: 422,
      message: expect.stringMatching(message),
    });
  });

  test("is the operator's alone, and only in their own program", async () => {
    const request = { code: "P353", seen: null, schedule: periods("off") };
    for (const work of [previewEdit, changeEdit]) {
      for (const user of [submitter, certifier]) {
        await expect(work(await user.actor(), request)).rejects.toMatchObject({ status: 403 });
      }
      for (const other of [{ program: "ohio" }, { code: "no-such-edit" }]) {
        await expect(work(await operator.actor(), { ...request, ...other })).rejects.toMatchObject({
          status: 404,
        });
      }
    }
    expect((await getEdit(await submitter.actor(), "P353")).setting).toBeNull();
  });
});

describe("the catalogue", () => {
  const codes = async (query) =>
    (await listEdits(await certifier.actor(), query)).items.map(({ code }) => code);

  test("lists every edit once, over several pages", async () => {
    const listed = (await certifier.all("/edits?limit=70")).map(({ code }) => code);
    expect(listed.sort()).toEqual([...catalogue(await loadProgram("arizona")).keys()].sort());
  });

  test("shows today's effect and what is coming, and filters by them", async () => {
    await set("H140", "warning", `${tomorrow} pend`);
    await set("P353", "pend", `${today} off`);
    expect((await certifier.get("/edits?search=h140+transport")).items).toMatchObject([
      { code: "H140", ours: false, effect: "warning", schedule: periods("warning", `${tomorrow} pend`) },
    ]);
    expect(await codes({ show: "coming" })).toEqual(["H140"]);
    expect(await codes({ effect: "off" })).toEqual(["P353"]);
    expect(await codes({ show: "changed", sort: "code", direction: "desc" })).toEqual(["P353", "H140"]);
  });

  test("says which edits lack their data", async () => {
    expect(await codes({ show: "skipped" })).not.toContain("P353");
    await loadRecords("arizona", "providers", [], { replace: true });
    expect(await codes({ show: "skipped" })).toContain("P353");
    expect((await getEdit(await certifier.actor(), "procedure-invalid")).codeSets).toEqual(["icd-10"]);
  });
});
