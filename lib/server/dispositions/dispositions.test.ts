import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { citing, Client, fileOf, sample, useDemoUsers } from "../api/testing/client";
import { db } from "../db/client";
import { seedDemo } from "../demo/seed";
import { earlierFiles } from "../intake/earlier-files";
import { asLatestReading, beginReading } from "../intake/reading";
import { Staging } from "../intake/staging";
import { latestSubmissions, listSubmissions } from "../intake/submissions";
import { validate } from "../intake/validate";
import { takeTurns } from "../ledger/turns";
import { listPlans, setApproval } from "../partners/approvals";
import { drainJobs } from "../testing/jobs";
import { clearFile } from "./clear-file";
import { submitDryRun } from "./dry-runs";

const { submitter, certifier, otherPlan, operator } = useDemoUsers({ demo: false });

/** The demo's users of two more programs, by role and in the order of their plans. */
const users = { tennessee: { submitter: [], operator: [] }, ohio: { submitter: [], operator: [] } };
beforeAll(async () => {
  for (const { program, role, token } of await seedDemo(["tennessee", "ohio"])) {
    users[program]?.[role]?.push(new Client(token));
  }
});

const REASON = { reason: "Sent twice by mistake" };
const read = ({ id }) => submitter.get(`/submissions/${id}`);
const ask = (user, { id }, what, body?) => user.post(`/submissions/${id}/${what}`, body);
const row = ({ id }) => db().submission.findUniqueOrThrow({ where: { id } });

async function done(user, file, what, body?) {
  const response = await ask(user, file, what, body);
  expect(response.status).toBe(200);
  return response.json();
}

async function startCycle() {
  const response = await operator.post("/cycles");
  expect(response.status).toBe(202);
  return response.json();
}

async function runCycle() {
  await startCycle();
  await drainJobs();
}

async function trailOf({ id }) {
  const events = await db().auditEvent.findMany({ where: { subject: id }, orderBy: { id: "asc" } });
  return events.map(({ action }) => action);
}

afterEach(async () => {
  await drainJobs();
  const [{ orphans }] = await db().$queryRaw`
    SELECT count(*)::int AS orphans FROM encounter_version WHERE encounter_id NOT IN (SELECT id FROM encounter)`;
  expect(orphans).toBe(0);
});

describe("withdrawing", () => {
  test("ends a waiting file, hides its encounters at once, and frees its bytes", async () => {
    const text = sample({ records: 4, pends: 1, rejects: 1 });
    const file = await submitter.send(text);
    const [{ crn }] = await submitter.encountersOf(file, "received");

    expect(await done(submitter, file, "withdrawal")).toMatchObject({
      stage: "final",
      disposition: "withdrawn",
      waitingFor: null,
      counts: file.counts,
      times: { processed: null },
    });
    expect(await submitter.encountersOf(file)).toEqual([]);
    expect((await operator.fetch(`/encounters/${crn}`)).status).toBe(404);
    expect((await earlierFiles((await row(file)).partnerId, "production")).map(({ id }) => id)).not.toContain(
      file.id,
    );

    const again = await submitter.send(text);
    await runCycle();
    expect(await db().encounter.count({ where: { submissionId: file.id } })).toBe(0);
    expect((await read(again)).counts).toEqual({
      records: 4,
      accepted: 2,
      pended: 1,
      denied: 0,
      rejected: 1,
    });
    expect(await trailOf(file)).toEqual(["upload", "withdraw"]);
    expect(await (await submitter.fetch(`/submissions/${file.id}/original`)).text()).toBe(text);
  });

  test("clears more than one batch, and can do so twice", async () => {
    const file = await submitter.send(sample({ records: 1100 }));
    await done(submitter, file, "withdrawal");
    await Promise.all([clearFile(file), clearFile(file)]);
    expect(await db().encounter.count({ where: { submissionId: file.id } })).toBe(0);
  });

  test("keeps a file that has not been read from ever being read", async () => {
    const file = await submitter.upload(sample());
    await done(submitter, file, "withdrawal");
    await drainJobs();
    expect(await read(file)).toMatchObject({ stage: "final", verdict: null, counts: null });
    expect(await submitter.all(`/responses?submission=${file.id}`)).toEqual([]);
  });

  test("stops a reading that is under way, and removes what it had staged", async () => {
    const model = await submitter.send(sample({ records: 1 }));
    const [{ crn }] = await submitter.encountersOf(model);
    const claim = { encounter: await submitter.get(`/encounters/${crn}`), origins: "[]" };
    const file = await submitter.upload(sample());
    const reading = await beginReading(file.id);
    const staging = await Staging.begin(reading);
    staging.add({ number: 1, outcome: "accepted", claim });
    await staging.write(10);

    await done(submitter, file, "withdrawal");
    await expect(asLatestReading(reading, { verdict: "accepted" }, async () => {})).rejects.toThrow();
    await drainJobs();
    expect(await db().stagedRecord.count({ where: { submissionId: file.id } })).toBe(0);
  });

  test("is too late once the cycle has started", async () => {
    const file = await submitter.send(sample());
    await startCycle();
    const refusal = await ask(submitter, file, "withdrawal");
    expect([refusal.status, (await refusal.json()).detail]).toEqual([
      409,
      expect.stringContaining("cycle has started"),
    ]);
  });

  test("against a cycle's start, either wins whole", async () => {
    for (const lead of [0, 2, 5, 10, 20]) {
      const file = await submitter.send(sample());
      const later = new Promise((resolve) => setTimeout(resolve, lead));
      const [{ status }] = await Promise.all([ask(submitter, file, "withdrawal"), later.then(startCycle)]);
      await drainJobs();
      const statuses = (await submitter.encountersOf(file)).map((each) => each.status);
      expect([
        [200, "withdrawn", false, []],
        [409, null, true, ["approved", "approved", "approved"]],
      ]).toContainEqual([
        status,
        (await read(file)).disposition,
        (await row(file)).cycleId !== null,
        statuses,
      ]);
    }
  });
});

describe("the operator", () => {
  test("holds a file out of a cycle, and releases it to the next", async () => {
    const file = await submitter.send(sample());
    await done(operator, file, "hold", REASON);
    await runCycle();
    expect(await read(file)).toMatchObject({
      stage: "validated",
      waitingFor: "operator",
      held: true,
      ...REASON,
    });

    expect(await done(operator, file, "release")).toMatchObject({
      waitingFor: "cycle",
      held: false,
      reason: null,
    });
    await runCycle();
    expect((await read(file)).stage).toBe("final");
    expect(await trailOf(file)).toEqual(["upload", "hold", "release"]);
  });

  test.each(["hold", "exclusion"])(
    "takes a file out of a running cycle by %s, and the cycle ends",
    async (what) => {
      const [file, other] = [await submitter.send(sample()), await submitter.send(sample())];
      const cycle = await startCycle();
      await done(operator, file, what, REASON);
      await drainJobs();
      expect(await row(file)).toMatchObject({ cycleId: null, basis: null, startedAt: null });
      expect((await read(other)).stage).toBe("final");
      expect((await operator.get(`/cycles/${cycle.id}`)).status).toBe("finished");
    },
  );

  test("releases a test file at once, since no cycle takes it", async () => {
    const file = await submitter.upload(sample({ mode: "test" }));
    await validate(file.id);
    await done(operator, file, "hold");
    await drainJobs();
    expect((await read(file)).stage).toBe("validated");
    await done(operator, file, "release");
    await drainJobs();
    expect((await read(file)).stage).toBe("final");
  });

  test("excludes a file only with a reason, which the plan reads", async () => {
    const file = await submitter.send(sample());
    for (const body of [undefined, "null", {}, { reason: " " }, { reason: "x".repeat(501) }]) {
      expect((await ask(operator, file, "exclusion", body)).status).toBe(422);
    }
    await done(operator, file, "exclusion", REASON);
    expect(await read(file)).toMatchObject({ stage: "final", disposition: "excluded", ...REASON });
    const accepted = await listSubmissions(await submitter.actor(), { verdict: "accepted" });
    expect(accepted.items.map(({ id }) => id)).not.toContain(file.id);
  });

  test("cannot stop a file whose turn has come", async () => {
    const file = await submitter.upload(sample({ mode: "test" }));
    await validate(file.id);
    await takeTurns({ program: "arizona" });
    expect((await ask(operator, file, "hold")).status).toBe(409);
    expect((await ask(operator, file, "exclusion", REASON)).status).toBe(409);
    expect((await ask(submitter, file, "withdrawal")).status).toBe(409);
  });

  test("cannot release a file that waits for a cycle, or for a retry", async () => {
    const file = await submitter.send(sample());
    expect((await ask(operator, file, "release")).status).toBe(409);
    await db().submission.update({
      where: { id: file.id },
      data: { waitingFor: "operator", failure: "It failed." },
    });
    expect((await ask(operator, file, "release")).status).toBe(409);
    await done(operator, file, "exclusion", REASON);
  });
});

test.each([
  ["withdrawal", [certifier, operator]],
  ["hold", [submitter, certifier]],
  ["release", [submitter, certifier]],
  ["exclusion", [submitter, certifier]],
])("%s is forbidden to other roles, and not found for another plan", async (what, others) => {
  const file = await submitter.upload(sample());
  for (const user of others) expect((await ask(user, file, what, REASON)).status).toBe(403);
  expect((await ask(otherPlan, file, what, REASON)).status).toBe(404);
  expect(await trailOf(file)).toEqual(["upload"]);
});

describe("approvals", () => {
  test("a plan that is not approved for production has each file released, until it is", async () => {
    const actor = await operator.actor();
    const { partnerId } = (await submitter.actor()).grants[0];
    await setApproval(actor, partnerId, "production", false);
    await setApproval(actor, partnerId, "production", false);
    const file = await submitter.send(sample());
    expect(file).toMatchObject({ waitingFor: "operator", held: false, failure: null });
    expect((await listPlans(actor, { production: "testing" })).items).toMatchObject([
      { id: partnerId, filesWaiting: 1 },
    ]);
    expect((await done(operator, file, "release")).waitingFor).toBe("cycle");

    await setApproval(actor, partnerId, "production", true);
    expect((await submitter.send(sample())).waitingFor).toBe("cycle");
    expect(await db().auditEvent.count({ where: { action: "change-approval", partnerId } })).toBe(2);
  });

  test("approving a plan for replacements clears the one that pended for want of it", async () => {
    const [, plan] = users.tennessee.submitter;
    const [state] = users.tennessee.operator;
    const options = { program: "tennessee", plan: 1 };
    await plan.send(fileOf([{ claimId: "FIRST" }], options));
    const file = await plan.send(fileOf([{ claimId: "SECOND", frequency: "7", cites: "FIRST" }], options));
    await state.post("/cycles");
    await drainJobs();
    const [{ crn }] = await plan.encountersOf(file, "pended");

    const { partnerId } = (await plan.actor()).grants[0];
    await expect(setApproval(await operator.actor(), partnerId, "replacements", true)).rejects.toMatchObject({
      status: 404,
    });
    await setApproval(await state.actor(), partnerId, "replacements", true);
    await drainJobs();
    expect(await plan.get(`/encounters/${crn}`)).toMatchObject({
      status: "approved",
      history: [{ cause: "received" }, { status: "pended" }, { cause: "rechecked" }],
      chain: [
        { claimId: "FIRST", live: false },
        { claimId: "SECOND", live: true },
      ],
    });
  });

  test("only the program's operator changes one, and only one that the program has", async () => {
    const { partnerId } = (await submitter.actor()).grants[0];
    const change = async (user, approval) => setApproval(await user.actor(), partnerId, approval, true);
    await expect(change(submitter, "production")).rejects.toMatchObject({ status: 403 });
    await expect(change(otherPlan, "production")).rejects.toMatchObject({ status: 404 });
    await expect(change(operator, "anything")).rejects.toMatchObject({ status: 404 });
    await expect(listPlans(await submitter.actor())).rejects.toMatchObject({ status: 403 });
  });
});

describe("a dry run", () => {
  const DRY = "name=tried.837&dryRun=true";

  test("is listed apart, and is submitted once however often it is asked", async () => {
    const tried = await submitter.send(sample({ pends: 1 }), DRY);
    expect(tried).toMatchObject({ dryRun: true, stage: "final", counts: { accepted: 2, pended: 1 } });
    const actor = await submitter.actor();
    const ids = (items) => items.map(({ id }) => id);
    expect(ids(await submitter.all("/submissions?dryRun=true"))).toEqual([tried.id]);
    expect(ids(await submitter.all("/submissions"))).not.toContain(tried.id);
    expect(ids((await latestSubmissions(actor, {}, 5)).items)).not.toContain(tried.id);

    await expect(submitDryRun(await operator.actor(), tried.id)).rejects.toMatchObject({ status: 403 });
    await expect(submitDryRun(await otherPlan.actor(), tried.id)).rejects.toMatchObject({ status: 404 });
    const receipt = await submitDryRun(actor, tried.id);
    expect(await submitDryRun(actor, tried.id)).toEqual({
      id: receipt.id,
      sha256: tried.sha256,
      duplicate: true,
    });
    await drainJobs();
    await runCycle();
    expect(await read(receipt)).toMatchObject({ dryRun: false, name: "tried.837", counts: tried.counts });
  });

  test("cannot be withdrawn, and a misspelt flag submits nothing", async () => {
    expect((await ask(submitter, await submitter.upload(sample(), DRY), "withdrawal")).status).toBe(409);
    const before = await db().submission.count();
    expect((await submitter.post("/submissions?name=a.837&dryRun=yes", sample())).status).toBe(400);
    expect(await db().submission.count()).toBe(before);
  });
});

test("a chain reads the same from each of its encounters, and has a live version until it is voided", async () => {
  const crns = [];
  const send = async (text) => {
    const [{ crn }] = await submitter.encountersOf(await submitter.send(text));
    crns.push(crn);
  };
  const one = () => sample({ records: 1, mode: "test" });
  const expectChain = async (links) => {
    for (const crn of crns) {
      const { chain } = await submitter.get(`/encounters/${crn}`);
      expect(chain.map((link) => [link.crn, link.kind, link.status, link.live])).toEqual(
        links.map((link, place) => [crns[place], ...link]),
      );
    }
  };

  await send(one());
  await expectChain([]);
  await send(citing(one(), "7", crns.slice(-1)));
  await send(citing(one(), "7", crns.slice(-1)));
  const ended = [
    ["original", "replaced", false],
    ["replacement", "replaced", false],
  ];
  await expectChain([...ended, ["replacement", "approved", true]]);
  await send(citing(one(), "8", crns.slice(-1)));
  await expectChain([...ended, ["replacement", "voided", false], ["void", "voided", false]]);
});

test("an encounter with one line denied is paid in part, and each line has its own outcome", async () => {
  const [plan] = users.ohio.submitter;
  const line = { procedure: "99213", units: 1, charge: 9000, paid: 6000 };
  const lines = [line, line];
  const [item] = await plan.encountersOf(
    await plan.send(fileOf([{ lines }], { program: "ohio", mode: "test" })),
  );
  expect(item).toMatchObject({ status: "approved", paidInPart: true });
  expect((await plan.get(`/encounters/${item.crn}`)).lines).toMatchObject([
    { status: "approved", deniedBy: null },
    { status: "denied", deniedBy: "state" },
  ]);
});
