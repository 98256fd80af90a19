import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { addDays, clockIn } from "@/lib/core/values/day";
import { expectValidResponse, segmentsOf } from "@/lib/core/x12/acks/testing/responses";
import { loadDemo } from "@/lib/programs";
import { citing, Client, fileOf, sample } from "../api/testing/client";
import { db } from "../db/client";
import { seedDemo, type DemoAccount } from "../demo/seed";
import { readingKey } from "../intake/keys";
import { explainResponse } from "../mailbox/open-response";
import { currentProgram } from "../partners/programs";
import { applySettings, settings } from "../settings";
import { NotStored } from "../storage/backend";
import { Store, store } from "../storage/store";
import { tasks } from "../tasks";
import { drainJobs } from "../testing/jobs";
import { useTestPortal } from "../testing/portal";
import { newId } from "../text";
import { chooseEvents } from "./choose-events";
import { reportOutstanding } from "./outstanding";
import { reportedClaims } from "./reported-claims";

useTestPortal();

let accounts: DemoAccount[];
beforeAll(async () => {
  accounts = await seedDemo(["arizona", "ohio", "illinois"]);
});

function user(program: string, plan = 0, role = "submitter") {
  const client = new Client();
  client.account = accounts.filter((each) => each.program === program && each.role === role)[plan];
  return client;
}

const crnsIn = (csv: string) => [...new Set([...csv.matchAll(/^"'(\d{12})"/gm)].map(([, crn]) => crn))];
const crnsOf = (encounters) => encounters.map(({ crn }) => crn).sort();
const statusesIn = (x12: string) => segmentsOf(x12, "STC").map((stc) => stc.split("*")[1]);

/** The text of what a cycle's close sent to a plan, by kind. No kind may come twice. */
async function sentAtClose(client: Client, cycleId: string, mode = "production") {
  const where = { partnerId: client.account.partner, mode, report: { cycleId } };
  const texts = {};
  for (const { id, kind, submissionId } of await db().response.findMany({ where })) {
    expect([texts[kind], submissionId]).toEqual([undefined, null]);
    texts[kind] = await (await client.fetch(`/responses/${id}`)).text();
  }
  return texts;
}

async function close(program: string) {
  const cycleId = newId();
  await reportOutstanding(await currentProgram(program), cycleId);
  return cycleId;
}

describe("the pend file", () => {
  test.each(["arizona", "illinois"])(
    "of %s has all the plan's open pends in that mode, and no others",
    async (program) => {
      const submitter = user(program);
      await user(program, 1).send(sample({ program, plan: 1, pends: 1 }));
      await submitter.send(sample({ program, pends: 1, mode: "test" }));
      const first = await submitter.send(sample({ program, pends: 2 }));
      const [cured, left] = await submitter.encountersOf(first, "pended");
      await submitter.cure(cured.crn);
      const second = await submitter.send(sample({ program, pends: 1 }));

      const text = await submitter.responseText(second, "pends");
      expect(crnsIn(text)).toEqual(crnsOf([left, ...(await submitter.encountersOf(second, "pended"))]));
      const [{ code, field, value, message }] = (await submitter.get(`/encounters/${left.crn}`)).findings;
      const today = clockIn((await currentProgram(program)).timeZone, new Date()).day;
      const row = text.split("\r\n").find((each) => each.includes(left.crn));
      for (const cell of [left.claimId, code, field, value, message, today]) expect(row).toContain(cell);

      const [{ id }] = await submitter.all(`/responses?submission=${second.id}&kind=pends`);
      const { items } = await explainResponse(await submitter.actor(), id);
      expect(items[0].text).toBe(`2 encounters pended, the oldest since ${today}.`);
    },
  );

  test("comes once in a cycle, at its close", async () => {
    const inDemo = settings();
    applySettings({ ...inDemo, demo: false });
    onTestFinished(() => applySettings(inDemo));
    const submitter = user("arizona");
    const files = [await submitter.send(sample({ pends: 1 })), await submitter.send(sample({ pends: 1 }))];
    const { id } = await (await user("arizona", 0, "operator").post("/cycles")).json();
    await drainJobs();

    const { pends } = await sentAtClose(submitter, id);
    for (const file of files) {
      const kinds = (await submitter.all(`/responses?submission=${file.id}`)).map(({ kind }) => kind);
      expect(kinds.sort()).toEqual(["277ca", "277u", "277u-supplemental", "999", "ta1"]);
      expect(pends).toContain((await submitter.encountersOf(file, "pended"))[0].crn);
    }
  });
});

describe("a cycle's close", () => {
  async function corrected(options = {}) {
    const submitter = user("arizona");
    const file = await submitter.send(sample({ pends: 1, ...options }));
    const [{ crn }] = await submitter.encountersOf(file, "pended");
    await submitter.cure(crn);
    return { submitter, file, crn };
  }

  test("reports a correction once, to its plan alone, even when it runs twice at once and again", async () => {
    const { submitter, crn } = await corrected();
    const [program, cycleId] = [await currentProgram("arizona"), newId()];
    await Promise.all([1, 2].map(() => reportOutstanding(program, cycleId)));
    await reportOutstanding(program, cycleId);

    const sent = await sentAtClose(submitter, cycleId);
    expectValidResponse(sent["277u"]);
    expect(new Set(statusesIn(sent["277u"]))).toEqual(new Set(["F0|0"]));
    expect(crnsIn(sent["277u-supplemental"])).toEqual([crn]);
    expect(sent.pends).not.toContain(crn);
    expect(Object.keys(await sentAtClose(user("arizona", 1), cycleId))).toEqual(["pends"]);
    expect(Object.keys(await sentAtClose(submitter, await close("arizona")))).toEqual(["pends"]);
    expect(await submitter.responseText(await submitter.send(sample()), "277u")).not.toContain(crn);
  });

  test.each(["production", "test"])("loses nothing in %s when it fails half way", async (mode) => {
    const { submitter, crn } = await corrected({ mode });
    const [program, cycleId] = [await currentProgram("arizona"), newId()];
    const { create } = Store.prototype;
    const failing = vi.spyOn(Store.prototype, "create").mockImplementation(function (key) {
      return key.endsWith("status/2") ? Promise.reject(new Error("ENOSPC")) : create.call(this, key);
    });
    await expect(reportOutstanding(program, cycleId)).rejects.toThrow("ENOSPC");
    failing.mockRestore();
    expect(await sentAtClose(submitter, cycleId, mode)).toEqual({});
    await reportOutstanding(program, cycleId);
    expect((await sentAtClose(submitter, cycleId, mode))["277u"]).toContain(crn);
  });

  test("reports a change to an encounter whose file never had a report, as imported history has none", async () => {
    const { submitter, file, crn } = await corrected();
    await db().response.deleteMany({ where: { submissionId: file.id } });
    await db().statusReport.delete({ where: { submissionId: file.id } });
    expect((await sentAtClose(submitter, await close("arizona")))["277u"]).toContain(crn);
  });

  test("does not report a correction after the void that ended its encounter", async () => {
    const { submitter, file, crn } = await corrected({ records: 1 });
    const waiting = await db().unreportedEvent.findFirstOrThrow({ orderBy: { eventId: "desc" } });
    await db().unreportedEvent.delete({ where: { eventId: waiting.eventId } });
    const original = await (await submitter.fetch(`/submissions/${file.id}/original`)).text();
    await submitter.send(citing(original, "8", [crn]));
    expect((await submitter.get(`/encounters/${crn}`)).status).toBe("voided");
    await db().unreportedEvent.create({ data: waiting });
    expect(Object.keys(await sentAtClose(submitter, await close("arizona")))).toEqual(["pends"]);
    expect(await db().unreportedEvent.count({ where: { eventId: waiting.eventId } })).toBe(0);
  });

  test("sends Illinois its pend file alone", async () => {
    expect(Object.keys(await sentAtClose(user("illinois"), await close("illinois")))).toEqual(["pends"]);
  });
});

test("a denied line that does not say by whom was denied by whoever denied its claim", async () => {
  const file = await user("arizona").send(sample({ records: 1 }));
  await db().$executeRaw`
    UPDATE ledger_event SET status = 'denied', denied_by = 'plan', lines = '[{"status": "denied"}]'
    WHERE submission_id = ${file.id}`;
  const row = await db().submission.findUniqueOrThrow({ where: { id: file.id } });
  const lines = [];
  for await (const claims of reportedClaims(await chooseEvents(row, { submissionId: file.id })))
    lines.push(...claims.flatMap((claim) => claim.lines));
  expect(new Set(lines.map(({ status, deniedBy }) => `${status} ${deniedBy}`))).toEqual(
    new Set(["denied plan"]),
  );
});

describe("Ohio's 277", () => {
  const program = "ohio";
  let lastSeed = 5000;
  let lastControl = 900_000_000;

  /** Ohio takes an interchange number once a day. */
  const renumbered = (file: string) => file.replace(/(?<=^ISA.{87}|^IEA\*1\*)\d{9}/gm, String(++lastControl));

  /** Some claims, which are sent, and the 276 that asks after them. */
  async function sent(options = {}) {
    const given = { program, seed: ++lastSeed, ...options };
    const claims = sample(given);
    const encounters = await user(program).encountersOf(await user(program).send(claims));
    return { claims, crns: crnsOf(encounters), requests: sample({ ...given, type: "276", pends: 0 }) };
  }

  async function ask(requests: string, client = user(program)) {
    const text = await client.responseText(await client.send(renumbered(requests)), "277");
    expectValidResponse(text);
    return text;
  }

  const crnsFound = (text: string) => [...text.matchAll(/^REF\*1K\*(\d+)/gm)].map(([, crn]) => crn);
  const withCrn = (requests: string, crn: string) =>
    requests.replace(/^AMT/m, `REF*1K*${crn}~\nAMT`).replace(/(?<=^SE\*)\d+/m, (count) => `${+count + 1}`);

  test("gives each claim's status as it is now, across more than one batch of requests", async () => {
    const { requests, crns } = await sent({ records: 1100, pends: 1 });
    const text = await ask(requests);
    expect(crnsFound(text)).toEqual(crns);
    expect(statusesIn(text).filter((status) => status === "P3:21")).toHaveLength(1);
  });

  test("answers what its validation accepted, whatever changes after it, and then keeps no notes", async () => {
    const { requests, crns } = await sent({ records: 2 });
    const client = user(program);
    const file = await client.upload(renumbered(requests));
    await tasks["take-in-file"](file, { attempt: 1, lastAttempt: false });
    const where = { partnerId: client.account.partner };
    const identifiers = await db().partnerIdentifier.findMany({ where });
    await db().partnerIdentifier.deleteMany({ where });
    await drainJobs().finally(() => db().partnerIdentifier.createMany({ data: identifiers }));
    expect(crnsFound(await client.responseText(file, "277"))).toEqual(crns);
    await expect(store().size(readingKey({ ...file, reading: 1 }, "notes"))).rejects.toThrow(NotStored);
  });

  test("finds nothing when one key is wrong, unless the CRN is given", async () => {
    const { requests, crns } = await sent({ records: 1 });
    const dearer = requests.replace("AMT*T3*", "AMT*T3*1");
    for (const wrong of [
      dearer,
      requests.replace(/(\*MI\*)\d/, "$10"),
      requests.replace(/RD8\*[\d-]+/, "RD8*20200101-20200131"),
      withCrn(requests, "1"),
    ])
      expect(statusesIn(await ask(wrong))).toEqual(["A4:35"]);
    expect(crnsFound(await ask(withCrn(dearer, crns[0])))).toEqual(crns);
    expect(crnsFound(await ask(requests.replace(/RD8\*\d+/, "RD8*20200101")))).toEqual(crns);
  });

  test("tells nothing of another plan's claims, or of the other mode's", async () => {
    const { requests, crns } = await sent({ records: 1 });
    const body = /^HL\*3\*[^]*?(?=^SE\*)/m;
    for (const [options, client] of [
      [{ plan: 1 }, user(program, 1)],
      [{ mode: "test" }, user(program)],
    ]) {
      const theirs = sample({ program, type: "276", records: 1, ...options }).replace(
        body,
        body.exec(requests)[0],
      );
      for (const file of [theirs, withCrn(theirs, crns[0])])
        expect(statusesIn(await ask(file, client))).toEqual(["A4:35"]);
    }
  });

  test("gives an original and its replacement each its own status", async () => {
    const { claims, requests, crns } = await sent({ records: 1 });
    await user(program).send(renumbered(citing(claims, "7", crns)));
    expect(statusesIn(await ask(requests))).toEqual(["F3:0", "F1:65"]);
    expect(statusesIn(await ask(withCrn(requests, crns[0])))).toEqual(["F3:0"]);
  });

  test("and the 277U agree that a claim with one denied line is paid in part", async () => {
    const day = addDays(clockIn("UTC", new Date()).day, -200);
    const lines = [{ procedure: "99212" }, { procedure: "81002" }];
    const [{ id: memberId }] = (await loadDemo(program)).members();
    await user(program).send(fileOf([{ memberId, day, lines: lines.slice(1) }], { program }));
    const given = { program, seed: ++lastSeed, records: 1, choose: () => ({ memberId, day, lines }) };
    const file = await user(program).send(fileOf([given.choose()], given));
    const expected = ["F1:68", "F1:65", "F2:0"];
    expect(statusesIn(await user(program).responseText(file, "277u"))).toEqual(expected);
    expect(statusesIn(await ask(sample({ ...given, type: "276" })))).toEqual(expected);
  });
});
