import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import type { SampleOptions } from "@/lib/core/demo";
import { clockIn } from "@/lib/core/values/day";
import { DEMOS, SAMPLES } from "@/lib/programs/testing/samples";
import { Client, fileOf } from "./api/testing/client";
import { db } from "./db/client";
import { seedDemo, type DemoAccount } from "./demo/seed";
import { getEarlierFiles } from "./intake/earlier-files";
import { getEncounter } from "./ledger/encounter-detail";
import { recheckPends } from "./ledger/recheck";
import { applySettings, settings } from "./settings";
import { Store } from "./storage/store";
import { drainJobs } from "./testing/jobs";
import { olderClaim } from "./testing/older-claim";
import { useTestPortal } from "./testing/portal";

useTestPortal();

let accounts: DemoAccount[];
beforeAll(async () => {
  accounts = await seedDemo();
});

function user(id: string, role = "submitter", plan = 0) {
  const client = new Client();
  client.account = accounts.filter((each) => each.program === id && each.role === role)[plan];
  return client;
}

let lastSeed = 0;

function sample(id: string, type: string, given: Partial<SampleOptions> = {}) {
  const { program, demo } = DEMOS.find((each) => each.id === id);
  const asOf = clockIn(program.timeZone, new Date()).day;
  const options = { records: 2, pends: 0, rejects: 0, seed: ++lastSeed, asOf, mode: "production", ...given };
  return { text: [...demo.samples[type](options)].join(""), name: demo.sampleName(type, options) };
}

function send(client: Client, { text, name }) {
  return client.send(text, `name=${encodeURIComponent(name)}`);
}

async function responsesTo(client: Client, { id }) {
  const items = await client.all(`/responses?submission=${id}`);
  return Object.fromEntries(items.map(({ kind, name }) => [kind, name]));
}

const codesOf = async (client: Client, { id }) =>
  (await client.all(`/submissions/${id}/findings`)).map(({ code }) => code);

const named = (name: string, ...kinds: string[]) =>
  Object.fromEntries(
    kinds.map((kind) => [kind, `${name}.${kind}${/pends|supplemental/.test(kind) ? ".csv" : ""}`]),
  );

const RESPONSES = {
  arizona: (name) => named(name, "ta1", "999", "277ca", "277u", "277u-supplemental", "pends"),
  illinois: (name) => ({ ...named(name, "ta1", "pends"), 999: name.replace(".MI.", ".MO.") }),
  ohio: (name) => named(name, "ta1", "999", "824", "277u", "pends"),
  tennessee: (name) => named(name, "ta1", "999", "277ca", "277u", "pends"),
};

test.each(SAMPLES.filter(({ id, type }) => id in RESPONSES && type.startsWith("837")))(
  "$id takes an $type to Final, and a pend in it is corrected",
  async ({ id, type }) => {
    const submitter = user(id);
    const sent = sample(id, type, { records: 8, pends: 2, rejects: 1 });
    const file = await send(submitter, sent);
    expect(file).toMatchObject({
      type,
      stage: "final",
      verdict: "partial",
      counts: { records: 8, accepted: 5, pended: 2, denied: 0, rejected: 1 },
    });
    // The demo has no licensed code lists, and only Arizona has benefit limits.
    expect(file.skipped).toEqual(id === "arizona" ? ["codes"] : ["codes", "limits"]);
    expect(file.missingLists).toContain({ "837p": "cpt", "837i": "revenue", "837d": "cdt" }[type]);
    expect(file.missingLists).not.toContain("icd-10");
    expect(await codesOf(submitter, file)).toHaveLength(3);
    expect(await responsesTo(submitter, file)).toEqual(RESPONSES[id](sent.name));

    const encounters = await submitter.encountersOf(file);
    expect(encounters).toHaveLength(7);
    for (const { crn } of encounters) {
      const { encounter, evidence } = await getEncounter(await submitter.actor(), crn);
      expect(await submitter.get(`/encounters/${crn}`)).toMatchObject(encounter);
      expect(evidence.member.id).toBe(encounter.member.id);
    }

    const [{ crn }] = await submitter.encountersOf(file, "pended");
    expect(await submitter.cure(crn)).toMatchObject({ status: "approved", version: 2, findings: [] });
    expect((await submitter.get(`/submissions/${file.id}`)).currentCounts.pended).toBe(1);
  },
);

test("a dental claim with no date of service and no diagnosis reaches Final", async () => {
  const submitter = user("tennessee");
  const { text, name } = sample("tennessee", "837d", { records: 1, pends: 1 });
  const segments = text.split(/(?<=~)\s*/).filter((each) => !/^(DTP\*472|HI)\*/.test(each));
  const length = segments.findIndex((each) => each.startsWith("SE*")) - 1;
  const asked = segments
    .join("")
    .replace(/~(CLM\*[^~]*)/, (_, clm) => `~${clm}${"*".repeat(20 - clm.split("*").length)}PB`)
    .replace(/~SE\*\d+/, `~SE*${length}`);
  const file = await send(submitter, { text: asked, name });
  expect(await codesOf(submitter, file)).toEqual(["birth-date-mismatch"]);
  expect(await responsesTo(submitter, file)).toHaveProperty("277u");

  const [{ crn }] = await submitter.encountersOf(file);
  const cured = await submitter.cure(crn);
  expect(cured).toMatchObject({ status: "approved", diagnoses: [] });
  expect(cured.lines[0]).toMatchObject({ from: "", to: "" });
});

test("in Tennessee, a void that found nothing never ends the claim that later took its number", async () => {
  const submitter = user("tennessee");
  const claims = [{ claimId: "REUSED", frequency: "8", cites: "REUSED" }, { claimId: "REUSED" }];
  const file = await submitter.send(fileOf(claims, { program: "tennessee", seed: 7001 }));
  await recheckPends(db(), "tennessee", ["original-not-found"]);
  await drainJobs();
  expect(await submitter.encountersOf(file)).toMatchObject([{ status: "pended" }, { status: "approved" }]);
});

test("a program with no status report keeps nothing waiting for one", async () => {
  const submitter = user("illinois");
  const file = await send(submitter, sample("illinois", "837i", { pends: 1 }));
  const [{ crn }] = await submitter.encountersOf(file, "pended");
  await submitter.cure(crn);
  expect(await db().unreportedEvent.count({ where: { partnerId: submitter.account.partner } })).toBe(0);
  expect(await db().statusReport.count({ where: { submissionId: file.id } })).toBe(0);
  expect((await getEncounter(await submitter.actor(), crn)).described).toMatchObject([
    { label: "Claim type" },
  ]);
});

describe("in Ohio", () => {
  test("a 276 is answered, and uses no CRN and no status report", async () => {
    const submitter = user("ohio");
    const before = await send(submitter, sample("ohio", "837p", { records: 1, pends: 1 }));
    const [{ crn }] = await submitter.encountersOf(before);
    await submitter.cure(crn);

    const sent = sample("ohio", "276", { records: 5, rejects: 2 });
    const file = await send(submitter, sent);
    expect(file).toMatchObject({
      type: "276",
      stage: "final",
      verdict: "partial",
      skipped: [],
      counts: { records: 5, accepted: 3, pended: 0, denied: 0, rejected: 2 },
    });
    expect(await submitter.encountersOf(file)).toEqual([]);
    expect(await responsesTo(submitter, file)).toEqual(named(sent.name, "ta1", "997", "277"));

    const after = await send(submitter, sample("ohio", "837p"));
    expect((await submitter.encountersOf(after))[0].crn).toBe(String(Number(crn) + 1));
    expect(await submitter.responseText(after, "277u")).toContain(crn);
  });

  test("a 276 whose set is rejected at its trailer counts every request as rejected", async () => {
    const { text, name } = sample("ohio", "276");
    const file = await send(user("ohio"), { text: text.replace(/^SE\*\d+/m, "SE*999"), name });
    expect(file).toMatchObject({ stage: "final", verdict: "rejected", counts: { records: 2, rejected: 2 } });
  });

  test("outside the demo, claims wait for a cycle and a 276 does not", async () => {
    const inDemo = settings();
    applySettings({ ...inDemo, demo: false });
    onTestFinished(() => applySettings(inDemo));
    const submitter = user("ohio", "submitter", 1);
    expect((await send(submitter, sample("ohio", "837i", { plan: 1 }))).waitingFor).toBe("cycle");
    expect((await send(submitter, sample("ohio", "276", { plan: 1 }))).stage).toBe("final");
  });

  test("a file that is read a second time does not repeat itself", async () => {
    const submitter = user("ohio");
    const { id } = await submitter.upload(sample("ohio", "837p").text);
    const { create } = Store.prototype;
    const failing = vi.spyOn(Store.prototype, "create").mockImplementation(function (key) {
      return key.includes("responses") ? Promise.reject(new Error("ENOSPC")) : create.call(this, key);
    });
    await drainJobs({ allowFailures: true });
    failing.mockRestore();
    await drainJobs();
    expect(await db().submission.findUnique({ where: { id } })).toMatchObject({
      reading: 2,
      verdict: "accepted",
    });
  });

  test("a 4010 claim gets a 997, a CRN and a 277U", async () => {
    const submitter = user("ohio");
    const file = await send(submitter, { text: await olderClaim(), name: "older.837" });
    expect(file).toMatchObject({ type: "837p", stage: "final", verdict: "accepted" });
    expect(Object.keys(await responsesTo(submitter, file)).sort()).toEqual(["277u", "997", "pends", "ta1"]);
    expect(await submitter.encountersOf(file)).toHaveLength(1);
  });

  test("a name off the convention is a warning that gives the right one", async () => {
    const submitter = user("ohio");
    const { text, name } = sample("ohio", "837d");
    const file = await send(submitter, { text, name: `X${name.slice(1)}` });
    expect(file.verdict).toBe("accepted");
    expect(await submitter.all(`/submissions/${file.id}/findings`)).toMatchObject([
      { code: "oh-file-name", severity: "warning", expected: name },
    ]);
  });

  test("an interchange number is used once a day, by one plan in one mode", async () => {
    const submitter = user("ohio");
    const seed = ++lastSeed;
    const first = sample("ohio", "837p", { seed });
    const spoiled = { ...first, text: first.text.replace(/^SE\*\d+/m, "SE*999") };
    expect((await send(submitter, spoiled)).verdict).toBe("rejected");
    const file = await send(submitter, first);
    expect(file.verdict).toBe("accepted");
    expect(await submitter.upload(first.text)).toMatchObject({ id: file.id, duplicate: true });

    const again = await send(submitter, sample("ohio", "837p", { seed, records: 3 }));
    expect(await codesOf(submitter, again)).toEqual(["oh-interchange-repeated"]);
    expect(await submitter.responseText(again, "ta1")).toContain("*R*025");

    expect((await send(submitter, sample("ohio", "837p", { seed, mode: "test" }))).verdict).toBe("accepted");
    const otherPlan = user("ohio", "submitter", 1);
    expect((await send(otherPlan, sample("ohio", "837p", { seed, plan: 1 }))).verdict).toBe("accepted");

    const isa = first.text.split("*");
    const { production } = await getEarlierFiles(await submitter.actor(), submitter.account.partner);
    expect(production[0]).toEqual({
      id: file.id,
      name: file.name,
      sha256: file.sha256,
      interchanges: [`${isa[9]}:${isa[13]}`],
    });
    await expect(getEarlierFiles(await otherPlan.actor(), submitter.account.partner)).rejects.toMatchObject({
      status: 404,
    });
  });
});

test("programs share CRNs, and their users see nothing of one another", async () => {
  const [illinois, tennessee] = [user("illinois"), user("tennessee")];
  const theirs = await send(illinois, sample("illinois", "837p"));
  const ours = await send(tennessee, sample("tennessee", "837p"));
  const [{ crn }] = await illinois.all("/encounters");
  const [first] = await tennessee.all("/encounters");
  expect(first.crn).toBe(crn);
  const [response] = await illinois.all("/responses");
  const theirFiles = (await illinois.all("/submissions")).map(({ id }) => id);

  for (const outsider of [tennessee, user("tennessee", "operator")]) {
    expect((await outsider.get(`/encounters/${crn}`)).submissionId).toBe(first.submissionId);
    for (const path of [
      `/encounters/${crn}?program=illinois`,
      `/encounters?submission=${theirs.id}`,
      `/submissions/${theirs.id}`,
      `/submissions/${theirs.id}/findings`,
      `/responses/${response.id}`,
    ]) {
      expect((await outsider.fetch(path)).status, path).toBe(404);
    }
    const seen = [...(await outsider.all("/encounters")), ...(await outsider.all("/responses"))];
    expect(seen.filter(({ submissionId }) => theirFiles.includes(submissionId))).toEqual([]);
    expect(seen.map(({ submissionId }) => submissionId)).toContain(ours.id);
  }
});

test.each(["pcp", "screening", "case-management"])(
  "ohio takes a %s sample to Final, with one report",
  async (type) => {
    const submitter = user("ohio");
    const sent = sample("ohio", type, { records: 8, rejects: 1 });
    const file = await send(submitter, sent);
    expect(file).toMatchObject({ type, stage: "final", counts: { records: 8, accepted: 7, rejected: 1 } });
    expect(await codesOf(submitter, file)).toHaveLength(1);
    expect(await submitter.all(`/responses?submission=${file.id}`)).toMatchObject([{ kind: "activity" }]);
  },
);
