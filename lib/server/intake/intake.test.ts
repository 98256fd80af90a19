import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { checkFile } from "@/lib/core/check";
import { LIMITS } from "@/lib/core/limits";
import { sample, useDemoUsers } from "../api/testing/client";
import { db } from "../db/client";
import { planOf } from "../partners/partners";
import { currentProgram, dayIn } from "../partners/programs";
import { drainJobs } from "../testing/jobs";
import { listCauses } from "./findings";
import { sourceRows } from "./original";

const { submitter, otherPlan } = useDemoUsers();

const kindsOf = async ({ id }) =>
  (await submitter.all(`/responses?submission=${id}`)).map(({ kind }) => kind).sort();

describe("a sound file", () => {
  test("goes from upload to Final, with consecutive CRNs and every response", async () => {
    const file = sample({ records: 6, pends: 2 });
    const receipt = await submitter.upload(file);
    expect(receipt).toEqual({
      id: expect.any(String),
      sha256: createHash("sha256").update(file).digest("hex"),
      duplicate: false,
    });
    expect(await submitter.get(`/submissions/${receipt.id}`)).toMatchObject({
      name: "claims.837",
      stage: "uploaded",
      type: null,
      verdict: null,
      counts: null,
      waitingFor: null,
      disposition: null,
    });

    await drainJobs();
    const counts = { records: 6, accepted: 4, pended: 2, denied: 0, rejected: 0 };
    const done = await submitter.get(`/submissions/${receipt.id}`);
    expect(done).toMatchObject({
      type: "837p",
      mode: "production",
      stage: "final",
      verdict: "accepted",
      // The demo has no licensed code lists.
      skipped: ["codes"],
    });
    expect([done.counts, done.currentCounts]).toEqual([counts, counts]);
    const times = Object.values(done.times);
    expect(times).not.toContain(null);
    expect(times).toEqual(times.toSorted());

    const encounters = await submitter.encountersOf(done);
    expect(encounters.map(({ crn }) => crn)).toEqual([1, 2, 3, 4, 5, 6].map((n) => `10000000000${n}`));
    expect(await submitter.encountersOf(done, "pended")).toHaveLength(2);
    expect(await kindsOf(done)).toEqual(["277ca", "277u", "277u-supplemental", "999", "pends", "ta1"]);
    for (const kind of ["277ca", "277u"]) {
      const text = await submitter.responseText(done, kind);
      for (const { crn } of encounters) expect(text).toContain(crn);
    }
    expect(await (await submitter.fetch(`/submissions/${done.id}/original`)).text()).toBe(file);
  });

  test("of several batches keeps its records in order though cut off among them, and leaves nothing staged", async () => {
    const { id } = await submitter.upload(sample({ records: 2500, pends: 30, rejects: 20 }));
    await db()
      .$executeRaw`ALTER TABLE encounter ADD CONSTRAINT failing CHECK (record NOT BETWEEN 1500 AND 1600)`;
    await drainJobs({ allowFailures: true });
    await db().$executeRaw`ALTER TABLE encounter DROP CONSTRAINT failing`;
    expect(await db().encounter.count({ where: { submissionId: id, record: { gt: 2000 } } })).toBeGreaterThan(
      0,
    );
    // An earlier release could stop anywhere.
    await db().$executeRaw`
      WITH back AS (DELETE FROM encounter WHERE submission_id = ${id} AND record BETWEEN 900 AND 1000 RETURNING *)
      INSERT INTO staged_record
      SELECT (jsonb_populate_record(NULL::staged_record, to_jsonb(back) || jsonb_build_object('encounter_id', id, 'biller', ''))).*
      FROM back`;

    await drainJobs();
    const done = await submitter.get(`/submissions/${id}`);
    expect(done.counts).toEqual({ records: 2500, accepted: 2450, pended: 30, denied: 0, rejected: 20 });
    const encounters = await submitter.all(`/encounters?submission=${done.id}&limit=1000`);
    const first = BigInt(encounters[0].crn);
    expect(encounters.map(({ crn }) => BigInt(crn) - first)).toEqual([...Array(2480).keys()].map(BigInt));
    const records = encounters.map(({ record }) => record);
    expect(records).toEqual(records.toSorted((a, b) => a - b));
    expect(await db().stagedRecord.count()).toBe(0);
    const reported = new Set((await submitter.responseText(done, "277u")).match(/(?<=\*)1000000\d{5}/g));
    expect(encounters.filter(({ crn }) => !reported.has(crn))).toEqual([]);
  });
});

describe("a partial file", () => {
  test("has the pre-check's findings, with the portal's own among them in file order", async () => {
    const file = sample({ records: 12, pends: 3, rejects: 3 });
    const done = await submitter.send(file);
    expect(done).toMatchObject({ verdict: "partial", counts: { accepted: 6, pended: 3, rejected: 3 } });

    const program = await currentProgram("arizona");
    const context = { asOf: dayIn(program, new Date()), plan: await planOf(submitter.account.partner) };
    const { report } = await checkFile(program, [Buffer.from(file)], context);
    const findings = await submitter.all(`/submissions/${done.id}/findings?limit=2`);
    expect(findings.filter(({ severity }) => severity !== "pend")).toEqual(report.findings);
    expect(findings.map(({ line }) => line)).toEqual(findings.map(({ line }) => line).sort((a, b) => a - b));

    const pends = findings.filter(({ severity }) => severity === "pend");
    const pended = await submitter.encountersOf(done, "pended");
    expect(pends.map(({ record }) => record)).toEqual(pended.map(({ record }) => record));
    const actor = await submitter.actor();
    const [row] = await sourceRows(actor, done.id, pends[0].segment, 1);
    expect(row).toMatchObject({ line: pends[0].line, text: expect.stringMatching(/^DMG\*/) });
    const { causes } = await listCauses(actor, done.id);
    expect(causes.at(-1)).toMatchObject({ code: "birth-date-mismatch", count: 3, listed: 3 });
  });

  test("keeps nothing of a set that is rejected at its trailer", async () => {
    const spoiled = sample({ records: 4 }).replace(/^SE\*\d+/m, "SE*7");
    const done = await submitter.send(sample({ records: 2 }) + spoiled + sample({ records: 1 }));
    expect(done).toMatchObject({ verdict: "partial", counts: { records: 7, accepted: 3, rejected: 4 } });
    const encounters = await submitter.encountersOf(done);
    expect(encounters.map(({ record }) => record)).toEqual([1, 2, 7]);
    expect(BigInt(encounters[2].crn) - BigInt(encounters[0].crn)).toBe(2n);
    expect(await submitter.responseText(done, "277ca")).toContain(encounters[2].crn);
    expect(await db().encounterVersion.count()).toBe(await db().encounter.count());
  });

  test("counts the portal's findings exactly past the cap on those listed", async () => {
    const limits = { ...LIMITS };
    Object.assign(LIMITS, { findings: 4, findingsOfLateCause: 2 });
    const done = await submitter
      .send(sample({ records: 20, pends: 6, rejects: 3 }))
      .finally(() => Object.assign(LIMITS, limits));
    const { items, findingsOmitted } = await submitter.get(`/submissions/${done.id}/findings`);
    expect([items.length, findingsOmitted, done.counts.pended]).toEqual([5, 4, 6]);
    const { causes } = await listCauses(await submitter.actor(), done.id);
    expect(causes.at(-1)).toMatchObject({ count: 6, listed: 2 });
  });
});

describe("a rejected file", () => {
  test("goes straight to Final with its acknowledgment, and uses no CRN", async () => {
    const before = await submitter.encountersOf(await submitter.send(sample({ records: 1 })));
    const done = await submitter.send(sample().replace(/^IEA\*1\*\d+/m, "IEA*1*000000000"));
    expect(done).toMatchObject({ stage: "final", verdict: "rejected", counts: { records: 3, rejected: 3 } });
    expect(await submitter.encountersOf(done)).toEqual([]);
    expect(await kindsOf(done)).toEqual(["ta1"]);
    expect(await db().encounterVersion.count()).toBe(await db().encounter.count());
    const after = await submitter.encountersOf(await submitter.send(sample({ records: 1 })));
    expect(BigInt(after[0].crn)).toBe(BigInt(before[0].crn) + 1n);
  });

  test.each([
    ["empty", ""],
    ["a PDF", "%PDF-1.7\n1 0 obj"],
    ["binary", new Uint8Array(3000).map((_, index) => index * 7)],
    ["cut short", sample().slice(0, 900)],
    [
      "holding NULs",
      sample().replace("NM1*41*2*", "NM1*41*2*\0").replace("\nDMG", "\nD\0G").replace("*P*", "*\0*"),
    ],
    ["another plan's", sample({ plan: 1 })],
  ])("that is %s gets a finding", async (_, file) => {
    const done = await submitter.send(file);
    expect(done).toMatchObject({ stage: "final", verdict: "rejected", waitingFor: null });
    const findings = await submitter.all(`/submissions/${done.id}/findings`);
    expect(findings.map(({ severity }) => severity)).toContain("reject-file");
  });
});

describe("mode", () => {
  test("is the file's own, and a file that disagrees with a stated one is rejected", async () => {
    expect(await submitter.send(sample({ mode: "test" }))).toMatchObject({
      mode: "test",
      verdict: "accepted",
    });
    const agreeing = await submitter.send(sample({ mode: "test" }), "name=a&mode=test");
    expect(agreeing).toMatchObject({ mode: "test", verdict: "accepted" });
    expect(await submitter.send(sample(), "name=a&mode=test")).toMatchObject({ verdict: "rejected" });
    expect(await submitter.send("no flag here", "name=a&mode=test")).toMatchObject({ mode: "test" });
  });
});

describe("the same bytes", () => {
  test("answer with the first ID, even when they arrive together", async () => {
    const file = sample();
    const receipts = await Promise.all([1, 2, 3, 4].map((n) => submitter.upload(file, `name=copy-${n}`)));
    expect(new Set(receipts.map(({ id }) => id)).size).toBe(1);
    expect(receipts.filter(({ duplicate }) => !duplicate)).toHaveLength(1);
    await drainJobs();
    expect(await submitter.upload(file)).toEqual({ ...receipts[0], duplicate: true });
    expect(await (await submitter.fetch(`/submissions/${receipts[0].id}/original`)).text()).toBe(file);
    expect(await otherPlan.upload(file)).toMatchObject({ duplicate: false });
  });

  test("are a new file once the first was rejected", async () => {
    const file = sample();
    const first = await submitter.send(file, "name=a&mode=test");
    const second = await submitter.send(file);
    expect([first.verdict, second.verdict]).toEqual(["rejected", "accepted"]);
  });
});

describe("an upload is refused, and nothing is kept,", () => {
  const dropping = () => new ReadableStream({ pull: (controller) => controller.error(new Error("reset")) });
  test.each([
    ["past the limit", 413, "name=a", "x", { "Content-Length": String(LIMITS.fileBytes + 1) }],
    ["shorter than it said", 400, "name=a", "x", { "Content-Length": "2" }],
    ["when the connection drops", 400, "name=a", dropping(), {}],
    ["as a form", 415, "name=a", new FormData(), {}],
    ["with no name", 400, "", "x", {}],
    ["with a name that is only a folder", 400, "name=../", "x", {}],
    ["with too long a name", 400, `name=${"n".repeat(256)}`, "x", {}],
    ["with an unknown mode", 400, "name=a&mode=live", "x", {}],
  ])("%s", async (_, status, query, body, headers) => {
    const before = await db().submission.count();
    expect((await submitter.post(`/submissions?${query}`, body, headers)).status).toBe(status);
    expect(await db().submission.count()).toBe(before);
  });
});

test("a file's name stays text in the list and in the download's header", async () => {
  const done = await submitter.send(
    sample(),
    `name=${encodeURIComponent('C:\\out/../año "1"\r\n\0\u202e.837')}`,
  );
  expect(done.name).toBe('año "1"____.837');
  const { headers } = await submitter.fetch(`/submissions/${done.id}/original`);
  expect(headers.get("Content-Disposition")).toBe(
    `attachment; filename="a_o _1_____.837"; filename*=UTF-8''a%C3%B1o%20%221%22____.837`,
  );
  expect(headers.get("Cache-Control")).toBe("no-store");
});
