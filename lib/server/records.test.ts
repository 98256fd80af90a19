import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { EVERY_DAY } from "@/lib/core/calendar/schedules";
import { LETTER_KIND } from "@/lib/core/certification/letter";
import { loadProgram } from "@/lib/programs";
import { ROUTES, sample, useDemoUsers } from "./api/testing/client";
import { importSheet } from "./bulk/sheet/import";
import { sendPaidList } from "./compliance/completeness/lists";
import { db } from "./db/client";
import { actOnSubmission } from "./dispositions/act-on-file";
import { publishFile } from "./mailbox/publish";
import { purgeMailboxes } from "./mailbox/purge";
import { removeResponse } from "./mailbox/remove";
import { listResponses } from "./mailbox/responses";
import { sendAgain } from "./mailings/send-again";
import { currentProgram } from "./partners/programs";
import { plainKey } from "./pgp/content";
import { startImport } from "./reference/imports/operator";
import { Scan } from "./scanning/clamd";
import { resumeScans } from "./scanning/intake";
import { MALWARE, startFakeClamd } from "./scanning/testing/clamd";
import { scannerVariables } from "./scanning/variables";
import { store } from "./storage/store";
import { drainJobs } from "./testing/jobs";

const { submitter, certifier, otherPlan, operator } = useDemoUsers();

const bodyOf = (text) => ({ chunks: [Buffer.from(text)] });
const publish = async (name, text) =>
  publishFile(await operator.actor(), { name, partner: "all" }, bodyOf(text));
const audited = (action, subject?) => db().auditEvent.count({ where: { action, subject } });

describe("with a virus scanner", () => {
  let clamd;
  beforeAll(async () => void (clamd = await startFakeClamd()));
  beforeEach(() => {
    Object.assign(clamd, { down: false, streamLimit: Infinity, answer: undefined, scanned: [] });
    vi.stubEnv("PORTICO_CLAMD", clamd.address);
  });
  afterAll(() => {
    clamd.stop();
    vi.unstubAllEnvs();
  });

  const now = ({ id }) => submitter.get(`/submissions/${id}`);
  const original = async ({ id }, user = submitter) =>
    (await user.fetch(`/submissions/${id}/original`)).status;
  const findingsOf = ({ id }) => submitter.all(`/submissions/${id}/findings`);

  test("an infected file is rejected with the cause, and nobody can open it", async () => {
    const file = await submitter.send(sample() + MALWARE);
    expect(file).toMatchObject({ stage: "final", verdict: "rejected", waitingFor: null });
    expect(await findingsOf(file)).toMatchObject([
      { code: "file-infected", message: "The virus scanner found Test.Malware in the file." },
    ]);
    vi.stubEnv("PORTICO_CLAMD", "");
    expect([await original(file), await original(file, operator)]).toEqual([409, 409]);
    expect(await audited("scan", file.id)).toBe(1);
  });

  test.each([
    ["past clamd's stream limit", { streamLimit: 100 }, 2000],
    ["past another of its limits", { answer: "stream: Heuristics.Limits.Exceeded.MaxScanSize FOUND" }, 10],
  ])("a file %s is not taken for clean", async (_, state, size) => {
    Object.assign(clamd, state);
    const file = await submitter.send("x".repeat(size));
    expect(await findingsOf(file)).toMatchObject([{ code: "file-not-scanned" }]);
    expect(await original(file)).toBe(409);
  });

  test.each([
    [false, "unscannable"],
    [true, "clean"],
  ])("with AlertExceedsMax %s, an OK for a large file means %s", async (alertExceedsMax, verdict) => {
    Object.assign(clamd, { alertExceedsMax });
    const scan = new Scan();
    await scan.push(Buffer.alloc(25 * 2 ** 20 + 1, "x"));
    expect(await scan.finish()).toMatchObject({ verdict });
  });

  test("files wait while it is down, spend no tries, and then go on in order", async () => {
    clamd.down = true;
    const texts = [sample(), sample()];
    const first = await submitter.send(texts[0]);
    expect(first).toMatchObject({ stage: "uploaded", waitingFor: "scan" });
    expect(await original(first)).toBe(409);
    await resumeScans();
    const jobs = await db().$queryRaw`SELECT task_identifier AS task, attempts FROM graphile_worker.jobs`;
    expect(jobs).toEqual([{ task: "resume-scans", attempts: 0 }]);

    clamd.down = false;
    const second = await submitter.send(texts[1]);
    await resumeScans();
    await drainJobs();
    expect(clamd.scanned.map(String)).toEqual(texts);
    for (const file of [first, second])
      expect(await now(file)).toMatchObject({ stage: "final", verdict: "accepted" });
    expect(await original(first)).toBe(200);
  });

  test("a file that was withdrawn before its scan is scanned when it is asked for", async () => {
    const file = await submitter.upload(`Withdrawn ${MALWARE}`);
    await actOnSubmission(await submitter.actor(), file.id, "withdraw");
    await drainJobs();
    expect([await original(file), clamd.scanned.length]).toEqual([409, 1]);
  });

  test("what an encrypted file held is scanned too", async () => {
    const { id } = await submitter.upload("Unreadable to the scanner");
    const file = await db().submission.update({ where: { id }, data: { plainSize: 20, plainSha256: "0" } });
    await store().write(plainKey(file), [Buffer.from(MALWARE)]);
    await drainJobs();
    expect(await findingsOf(file)).toMatchObject([{ code: "file-infected" }]);
  });

  test("a file on which a running scanner fails is tried again like any other", async () => {
    clamd.answer = "stream: Can't allocate memory ERROR";
    const file = await submitter.upload("Unlucky");
    await drainJobs({ allowFailures: true });
    expect([(await now(file)).waitingFor, await original(file)]).toEqual(["retry", 409]);
    clamd.answer = undefined;
    await drainJobs();
    expect([(await now(file)).stage, await original(file)]).toEqual(["final", 200]);
  });

  test.each([
    ["a published file", (text) => publish("a.txt", text)],
    [
      "an import",
      async (text) => startImport(await operator.actor(), { name: "a", kind: "members" }, bodyOf(text)),
    ],
    [
      "a list of paid claims",
      async (text) => sendPaidList(await submitter.actor(), { name: "a" }, bodyOf(text)),
    ],
    ["a sheet of pends", async (text) => importSheet(await submitter.actor(), {}, bodyOf(text))],
  ])("%s is refused unless it is found clean", async (_, send) => {
    const counts = () =>
      Promise.all([db().response.count(), db().referenceImport.count(), db().paidList.count()]);
    const before = await counts();
    await expect(send(MALWARE)).rejects.toMatchObject({
      status: 422,
      message: expect.stringContaining("Test.Malware"),
    });
    clamd.streamLimit = 100;
    await expect(send("x".repeat(2000))).rejects.toThrow("larger than the virus scanner takes");
    clamd.down = true;
    await expect(send("Clean")).rejects.toMatchObject({ status: 503 });
    expect(await counts()).toEqual(before);
  });

  test("a wrong address is named", () => {
    vi.stubEnv("PORTICO_CLAMD", "clamd.sock");
    expect(scannerVariables).toThrow("PORTICO_CLAMD: Give the full path");
  });
});

describe("a mailbox", () => {
  const DAY_MS = 86_400_000;
  const named = async (user, name) => (await user.all("/responses")).find((each) => each.name === name);
  const fetched = (user, { id }) => user.fetch(`/responses/${id}`);
  const row = ({ id }) => db().response.findUniqueOrThrow({ where: { id } });
  const ago = (days) => new Date(Date.now() - days * DAY_MS);
  const change = ({ id }, data) => db().response.update({ where: { id }, data });
  const purge = () => purgeMailboxes().then(() => drainJobs());
  async function published(name) {
    await publish(name, name);
    return [await named(submitter, name), await named(otherPlan, name)];
  }

  test("does not count a HEAD as a download", async () => {
    const [{ id }] = await published("head");
    const headers = { Authorization: `Bearer ${submitter.account.token}` };
    const ask = (method) =>
      ROUTES["/responses/{id}"].GET(new Request("http://127.0.0.1/", { method, headers }), {
        params: { id },
      });
    const state = async () => [await audited("download", id), (await row({ id })).readAt !== null];
    expect([(await ask("HEAD")).status, await state()]).toEqual([200, [0, false]]);
    expect([await (await ask("GET")).text(), await state()]).toEqual(["head", [1, true]]);
  });

  test("keeps what the plan's submitter clears from its pick-up folder", async () => {
    const [response] = await published("picked");
    const remove = async (user) => removeResponse(await user.actor(), response.id);
    await expect(remove(otherPlan)).rejects.toMatchObject({ status: 404 });
    for (const user of [certifier, operator])
      await expect(remove(user)).rejects.toMatchObject({ status: 403 });
    for (let time = 0; time < 2; time++) await remove(submitter);
    expect([(await row(response)).removedAt, await audited("remove-response")]).toEqual([
      expect.any(Date),
      1,
    ]);
    expect(await (await fetched(submitter, response)).text()).toBe("picked");
  });

  test("keeps everything unless its program has a period", async () => {
    expect((await loadProgram("ohio")).mailboxDays).toBe(30);
    expect((await loadProgram("arizona")).mailboxDays).toBeUndefined();
    const [response] = await published("old");
    await change(response, { createdAt: ago(4000) });
    await purge();
    expect(await named(submitter, "old")).toMatchObject({ keptUntil: null, purged: false });
    await db().programSetting.create({ data: { program: "arizona", name: "mailboxDays", value: "10" } });
  });

  test("says when a file will go, and erases shared bytes with the last response to need them", async () => {
    const [mine, theirs] = await published("shared");
    expect(Date.parse(mine.keptUntil) - Date.parse(mine.createdAt)).toBe(10 * DAY_MS);
    await change(mine, { createdAt: ago(10) });
    await change(theirs, { createdAt: ago(9.99) });
    await purge();
    const refusal = await fetched(submitter, mine);
    expect([refusal.status, (await refusal.json()).detail]).toEqual([
      410,
      expect.stringContaining("was purged on"),
    ]);
    expect(await named(submitter, "shared")).toBeUndefined();
    const { items } = await listResponses(await submitter.actor(), { purged: "true" });
    expect(items[0]).toMatchObject({ id: mine.id, purged: true, available: false, unread: false });
    expect(await (await fetched(otherPlan, theirs)).text()).toBe("shared");

    await change(theirs, { createdAt: ago(10) });
    await purge();
    await expect(store().size((await row(mine)).storeKey)).rejects.toThrow("Nothing is stored");
    expect(await audited("purge", mine.id)).toBe(1);
  });

  test("gives what an upgrade found its whole period, and then only hides it from the plan", async () => {
    const pair = await published("inherited");
    const age = (days) =>
      Promise.all(pair.map((each) => change(each, { createdAt: ago(400), inheritedAt: ago(days) })));
    await age(9).then(purge);
    expect((await fetched(submitter, pair[0])).status).toBe(200);
    await age(10).then(purge);
    expect((await fetched(submitter, pair[0])).status).toBe(410);
    expect(await (await fetched(operator, pair[0])).text()).toBe("inherited");
  });

  test("keeps letters and originals, and a purged scheduled file can be sent again", async () => {
    const [letter] = await published("letter");
    await change(letter, { kind: LETTER_KIND.kind });
    const text = sample();
    const file = await submitter.send(text);
    const arizona = await currentProgram("arizona");
    const { mailings, responseKinds } = arizona;
    onTestFinished(() => void Object.assign(arizona, { mailings, responseKinds }));
    const write = () => [{ kind: "daily", name: "daily.txt", text: ["Daily"] }];
    arizona.mailings = [
      { kinds: [{ kind: "daily", title: "Daily", purpose: "" }], schedule: EVERY_DAY, write },
    ];
    arizona.responseKinds = [...responseKinds, ...arizona.mailings[0].kinds];
    await operator.post("/mailings");
    await drainJobs();
    const scheduled = await db().response.findFirstOrThrow({
      where: { partnerId: submitter.account.partner, copyId: { not: null } },
    });
    await db().response.updateMany({ data: { createdAt: ago(11) } });
    await purge();

    expect(await submitter.all("/responses")).toMatchObject([{ id: letter.id, keptUntil: null }]);
    expect(await (await fetched(submitter, letter)).text()).toBe("letter");
    expect(await (await submitter.fetch(`/submissions/${file.id}/original`)).text()).toBe(text);
    expect((await submitter.all(`/responses?submission=${file.id}`))[0].purged).toBe(true);

    await sendAgain(await operator.actor(), scheduled.id);
    await drainJobs();
    expect(await named(submitter, scheduled.name)).toMatchObject({ sha256: scheduled.sha256, purged: false });
  });
});
