import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { byField, CHANGE_COLUMNS } from "@/components/resend/export-columns";
import { csvRows } from "@/components/exports/csv";
import { identifiersOf } from "@/lib/core/plan";
import { LIMITS } from "@/lib/core/limits";
import { loadDemo } from "@/lib/programs";
import { Client, fileOf, sample, useDemoUsers } from "../api/testing/client";
import { exportChanges } from "../changes/changes";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import { seedDemo } from "../demo/seed";
import { getEncounter } from "../ledger/encounter-detail";
import { postProviders } from "../search/provider-claims";
import { drainJobs } from "../testing/jobs";
import { totalResends } from "./list";

const { submitter, certifier, otherPlan, operator } = useDemoUsers();
const ohio = new Client();
const demo = await loadDemo("arizona");

beforeAll(async () => {
  ohio.account = (await seedDemo(["ohio"])).find(({ role }) => role === "submitter");
});
afterEach(() => void vi.useRealTimers());

const ofFile = ({ id }, user = submitter, query = "") => user.all(`/resends?submission=${id}&${query}`);
const ofClaim = (claimId, user = submitter) => user.all(`/resends?status=any&claimId=${claimId}`);
const audited = (action) => db().auditEvent.findMany({ where: { action }, orderBy: { id: "desc" } });

async function post(user, path, body) {
  const response = await user.post(path, body);
  return { http: response.status, ...(await response.json()) };
}

/** Its first claim's total no longer equals its lines'. */
const unbalanced = (file) => file.replace(/^(CLM\*[^*]*\*)[^*]*/m, "$19876.54");
const reject = (claimId, options?) => submitter.send(unbalanced(fileOf([{ claimId }], options)));

describe("the list to resend", () => {
  test("a rejected claim waits under the plan's number until a later file brings it in", async () => {
    const file = await submitter.send(unbalanced(fileOf([{ claimId: "R1" }, {}])));
    const [{ code, message }] = await submitter.all(`/submissions/${file.id}/findings`);
    expect(await ofFile(file)).toMatchObject([
      { claimId: "R1", kind: "rejected", status: "waiting", charge: 987654, age: 0, code, message },
    ]);
    expect(await totalResends(await submitter.actor(), { submission: file.id })).toMatchObject({
      count: 1,
      charge: 987654,
    });

    const later = await submitter.send(fileOf([{ claimId: "R1" }]));
    const [{ crn }] = await submitter.encountersOf(later);
    expect(await ofFile(file)).toEqual([]);
    expect(await ofClaim("R1")).toMatchObject([
      { status: "resent", resentIn: { submissionId: later.id, crn } },
    ]);
  });

  test("rejected again, it is one item with its first day, and a pend brings it in", async () => {
    await reject("R2");
    await db().resend.updateMany({ where: { claimId: "R2" }, data: { since: "2020-01-31" } });
    const again = await reject("R2");
    expect(await ofClaim("R2")).toMatchObject([{ since: "2020-01-31", attempts: 2, submissionId: again.id }]);
    expect(await submitter.all("/resends?olderThan=90")).toMatchObject([{ claimId: "R2" }]);

    const later = await submitter.send(fileOf([{ claimId: "R2", birthDate: "1950-01-01" }]));
    expect(later.counts.pended).toBe(1);
    expect(await ofClaim("R2")).toMatchObject([{ status: "resent" }]);
  });

  test("an earlier file, a test, a dry run, a withdrawn file and another plan bring nothing in", async () => {
    const claims = [{ claimId: "R3" }];
    await submitter.send(fileOf(claims));
    await reject("R3");
    await submitter.send(fileOf(claims, { mode: "test" }));
    await submitter.send(fileOf(claims), "name=a.837&dryRun=true");
    await otherPlan.send(fileOf(claims, { plan: 1 }));
    const { id } = await submitter.upload(fileOf(claims));
    expect(await post(submitter, `/submissions/${id}/withdrawal`, {})).toMatchObject({
      disposition: "withdrawn",
    });
    await submitter.send(sample({ records: 1 }));
    expect(await ofClaim("R3")).toMatchObject([{ status: "waiting" }]);
  });

  test("a dry run lists nothing, and a test file is listed apart", async () => {
    await submitter.send(unbalanced(fileOf([{ claimId: "R4" }])), "name=a.837&dryRun=true");
    const file = await reject("R4", { mode: "test" });
    expect(await ofClaim("R4")).toEqual([]);
    expect(await ofFile(file, submitter, "mode=test")).toMatchObject([{ claimId: "R4" }]);
  });

  test.each([
    [
      "a set's count",
      (text) => text.replace(/^SE\*\d+/m, "SE*1"),
      ["with-batch", "with-batch", "with-batch"],
    ],
    [
      "the trailer's number",
      (text) => text.replace(/^IEA\*1\*\d+/m, "IEA*1*000000000"),
      ["with-file", "with-file", "with-file"],
    ],
    [
      "the second claim's syntax",
      (text) => text.replace(/(^CLM[^]*?^CLM\*[^*]*\*)[^*]*/m, "$1ten"),
      ["with-batch", "rejected", "with-batch"],
    ],
  ])("a fault of %s lists every claim, with that fault", async (_, spoil, kinds) => {
    const claimIds = kinds.map(() => crypto.randomUUID().slice(0, 8).toUpperCase());
    const file = await submitter.send(spoil(fileOf(claimIds.map((claimId) => ({ claimId })))));
    const findings = await submitter.all(`/submissions/${file.id}/findings`);
    const { code } = findings.find(({ severity }) => severity.startsWith("reject"));
    const items = await ofFile(file);
    expect(claimIds.map((id) => items.find(({ claimId }) => claimId === id))).toMatchObject(
      kinds.map((kind) => ({ kind, code })),
    );
    expect(items).toHaveLength(3);
  });

  test("a charge too large to be one counts for nothing", async () => {
    const file = await submitter.send(unbalanced(fileOf([{}])).replace("9876.54", "9".repeat(18)));
    expect(await ofFile(file)).toMatchObject([{ kind: "rejected", charge: 0 }]);
  });

  test("a file that cannot be read is one item, until one of its name is processed", async () => {
    const file = await submitter.send("%PDF-1.7 not claims", "name=march.837");
    expect(await ofFile(file)).toMatchObject([{ kind: "file", claimId: null, charge: null }]);
    await submitter.send(sample(), "name=april.837");
    expect(await ofFile(file)).toHaveLength(1);
    await submitter.send(sample(), "name=march.837");
    expect(await ofFile(file, submitter, "status=resent")).toHaveLength(1);
  });

  test("the cap on listed findings does not limit it", async () => {
    const caps = { ...LIMITS };
    Object.assign(LIMITS, { findings: 1, findingsOfLateCause: 0 });
    const file = await submitter
      .send(sample({ records: 9, rejects: 8 }))
      .finally(() => Object.assign(LIMITS, caps));
    expect((await submitter.all(`/submissions/${file.id}/findings`)).length).toBeLessThan(8);
    expect(await ofFile(file, submitter, "limit=3&sort=charge")).toHaveLength(8);
  });

  test("a denied claim waits, and so does a denied line until its claim is replaced", async () => {
    const options = { program: "ohio" };
    const denied = await ohio.send(sample({ ...options, records: 1, pends: 0, seed: 7001 }));
    const [original] = await ohio.encountersOf(denied);
    const twice = await ohio.send(fileOf([{ like: { seed: 7001, record: 1 }, claimId: "D1" }], options));
    const [{ crn, deniedBy }] = await ohio.encountersOf(twice);
    expect([original.status, deniedBy]).toEqual(["approved", "state"]);
    expect(await ofFile(twice, ohio)).toMatchObject([{ claimId: "D1", kind: "denied", crn, lines: [] }]);
    await ohio.send(fileOf([{ claimId: "D1" }], options));
    expect(await ofClaim("D1", ohio)).toMatchObject([{ status: "resent" }]);

    const visit = { procedure: "99213", charge: 11100 };
    await ohio.send(fileOf([{ lines: [visit] }], { ...options, seed: 7002 }));
    const lines = [{ procedure: "36415" }, visit];
    const part = await ohio.send(
      fileOf([{ like: { seed: 7002, record: 1 }, claimId: "D2", lines }], options),
    );
    const [item] = await ofFile(part, ohio);
    expect(item).toMatchObject({ kind: "lines-denied", lines: [2], charge: 11100 });
    const replacement = await ohio.send(
      fileOf([{ claimId: "D3", frequency: "7", cites: item.crn }], options),
    );
    expect(await ofClaim("D2", ohio)).toMatchObject([
      { status: "resent", resentIn: { submissionId: replacement.id } },
    ]);
  });

  test("only the plan's submitter closes and reopens, with a reason that is audited", async () => {
    const file = await reject("C1");
    const [{ id }] = await ofFile(file);
    const request = { ids: [id], reason: "Billed in error" };
    const close = async (user, body = request) => (await post(user, "/resends/closure", body)).http;
    const reopen = async (user) => (await post(user, "/resends/reopening", { ids: [id] })).http;
    const byFilter = { filter: { submission: file.id }, reason: "All" };

    expect([
      await close(otherPlan),
      await close(otherPlan, byFilter),
      await close(certifier),
      await close(operator, byFilter),
    ]).toEqual([404, 404, 403, 403]);
    expect(await close(otherPlan, { filter: {}, reason: "All" })).toBe(409);
    expect((await otherPlan.fetch(`/resends?submission=${file.id}`)).status).toBe(404);
    for (const bad of [
      { ids: [id], reason: " " },
      { reason: "Why" },
      { filter: { claim: "C1" }, reason: "Why" },
    ])
      expect(await close(submitter, bad)).toBe(422);
    expect(await close(submitter, { ids: [id, "x"], reason: "Why" })).toBe(404);
    expect(await ofFile(file, operator)).toHaveLength(1);

    expect([await close(submitter), await close(submitter)]).toEqual([200, 409]);
    expect((await audited("close-resend"))[0].detail).toBe(`Closed 1 item (${id}): Billed in error`);
    expect([await reopen(otherPlan), await reopen(certifier)]).toEqual([404, 403]);
    expect(await ofClaim("C1")).toMatchObject([
      { status: "closed", closeReason: "Billed in error", closedBy: submitter.account.email },
    ]);
    expect(await reopen(submitter)).toBe(200);
    expect(await ofClaim("C1")).toMatchObject([{ status: "waiting", closeReason: null }]);

    expect(await post(submitter, "/resends/closure", byFilter)).toMatchObject({ count: 1 });
    await submitter.send(fileOf([{ claimId: "C1" }]));
    expect(await reopen(submitter)).toBe(200);
    expect(await ofClaim("C1")).toMatchObject([{ status: "resent" }]);
  });
});

describe("the search", () => {
  let file, text, newest, detail;
  const groupsOf = async (text, user = submitter, more = {}) =>
    (await post(user, "/search", { text, ...more })).groups;
  const found = async (kind, text, user?) =>
    (await groupsOf(text, user, { kind, limit: 100 }))[0]?.items ?? [];

  beforeAll(async () => {
    text = fileOf([1, 2, 3].map(() => ({ lines: [{ procedure: "99213" }] })));
    file = await submitter.send(text, "name=Saguaro_100%25.837");
    newest = (await submitter.encountersOf(file)).at(-1);
    detail = await getEncounter(await submitter.actor(), newest.crn);
  });

  test("finds an encounter by each key, newest first, and for its own plan only", async () => {
    const { member, billingProvider, renderingProvider } = await submitter.get(`/encounters/${newest.crn}`);
    const registered = [...demo.providers()].find(({ npi }) => npi === renderingProvider.npi);
    const keys = {
      crn: [newest.crn, `${newest.crn}01`],
      claim: [newest.claimId.toLowerCase()],
      member: [
        member.id,
        member.lastName,
        `${member.lastName}, ${member.firstName}`,
        `${member.firstName} ${member.lastName}`.toLowerCase(),
      ],
      provider: [billingProvider.npi, renderingProvider.npi, registered.stateId, registered.name],
    };
    for (const [kind, texts] of Object.entries(keys)) {
      for (const each of texts) {
        expect((await found(kind, each))[0], `${kind} ${each}`).toMatchObject({ crn: newest.crn });
        expect((await found(kind, each, otherPlan)).map(({ crn }) => crn)).not.toContain(newest.crn);
      }
    }
    expect(await groupsOf(newest.crn, operator)).toMatchObject([{ kind: "crn" }]);
    expect(await groupsOf(newest.crn, ohio)).toEqual([]);
  });

  test("pages through a provider's encounters, across its blocks", async () => {
    const busy = await submitter.send(fileOf(Array(130).fill({ lines: [{ procedure: "99213" }] })));
    const crns = (await submitter.encountersOf(busy)).map(({ crn }) => crn).reverse();
    const { billingProvider } = await submitter.get(`/encounters/${crns[0]}`);
    const seen = [];
    for (let cursor; cursor !== null;) {
      const [group] = await groupsOf(billingProvider.npi, submitter, { kind: "provider", limit: 17, cursor });
      seen.push(...group.items.map(({ crn }) => crn));
      cursor = group.next;
    }
    expect(seen.slice(0, 130)).toEqual(crns);
    expect(new Set(seen).size).toBe(seen.length);
  });

  test("finds a corrected encounter under its new provider", async () => {
    const [{ crn }] = await submitter.encountersOf(await submitter.send(sample({ records: 1, pends: 1 })));
    const changes = { "/billingProvider/npi": "1234567893" };
    expect((await post(submitter, `/encounters/${crn}/corrections`, { version: 1, changes })).http).toBe(200);
    expect(await found("provider", "1234567893")).toMatchObject([{ crn }]);
  });

  test("loses none when a later batch of corrections ends with the same encounter", async () => {
    const [partnerId, submission_id] = [submitter.account.partner, file.id];
    const stored = await db().encounter.findMany({
      where: { submissionId: file.id },
      orderBy: { id: "desc" },
    });
    for (const batch of [stored.slice(0, 1), stored]) {
      await db().$executeRaw(
        postProviders(Prisma.sql`
          SELECT unnest(${batch.map(({ id }) => String(id))}::bigint[]) AS id, ${submission_id}::text AS submission_id,
            ${partnerId}::text AS partner_id, '{}'::text[] AS providers, 'MOVED1'::text AS biller`),
      );
    }
    expect((await found("provider", "MOVED1")).map(({ crn }) => BigInt(crn))).toEqual(
      stored.map(({ crn }) => crn),
    );
  });

  test("does not tell the name of another plan's member whose ID a claim bears", async () => {
    const [planId] = identifiersOf(demo.plans[0], "plan-id");
    const stranger = [...demo.members()].find(({ enrollments }) =>
      enrollments.every((each) => each.planId !== planId),
    );
    const [{ crn }] = await submitter.encountersOf(await submitter.send(fileOf([{ memberId: stranger.id }])));
    const name = `${stranger.lastName}, ${stranger.firstName}`;
    expect(await found("member", stranger.id)).toMatchObject([{ crn }]);
    expect((await found("member", name)).map((each) => each.crn)).not.toContain(crn);
    expect((await found("member", name, operator)).map((each) => each.crn)).toContain(crn);
  });

  test("finds a file by its name or control numbers, and a rejected claim by its number", async () => {
    const interchange = text.split("*")[13];
    const group = /^GS(?:\*[^*]*){5}\*(\d+)/m.exec(text)[1];
    for (const each of ["saguaro_100%", interchange, `0${interchange}`, group]) {
      expect(await found("file", each), each).toMatchObject([{ id: file.id }]);
      expect(await found("file", each, otherPlan)).toEqual([]);
    }
    await reject("S1");
    expect(await found("resend", "s1")).toMatchObject([{ claimId: "S1" }]);
    expect(await found("resend", "S1", otherPlan)).toEqual([]);
  });

  test("takes any text as text, and audits none of it", async () => {
    for (const each of ["%%", "\0\ud800", "'; --", "9".repeat(40), ",", "李 明", "\\"])
      expect(await groupsOf(each), each).toEqual([]);
    for (const bad of [{ text: " " }, { text: "a", cursor: "x" }])
      expect((await post(submitter, "/search", bad)).http).toBe(422);
    await groupsOf(detail.memberId);
    expect((await audited("search"))[0].detail).toMatch(/^\d+ by member$/);
  });
});

describe("keeping in step", () => {
  async function pend(kind) {
    const file = await submitter.send(sample({ records: 5, pends: 1, pendKinds: [kind] }));
    return (await submitter.encountersOf(file, "pended"))[0];
  }

  async function at(now, crn, call, body) {
    vi.useFakeTimers({ toFake: ["Date"], now: new Date(now) });
    expect(await post(submitter, `/encounters/${crn}/${call}`, { comment: "=Why", ...body })).toMatchObject({
      http: 200,
    });
    vi.useRealTimers();
  }

  test("a period has every kind of change made on its days in the state's zone", async () => {
    const [wrong, covered] = [await pend("birth-date"), await pend("other-coverage")];
    const [{ path, value, expected }] = (await submitter.get(`/encounters/${wrong.crn}`)).findings;
    const [{ code }] = (await submitter.get(`/encounters/${covered.crn}`)).findings;
    await at("2040-03-20T06:59:59Z", wrong.crn, "corrections", { version: 1, changes: {} });
    await at("2040-03-20T07:00:00Z", wrong.crn, "corrections", { version: 2, changes: { [path]: expected } });
    await at("2040-03-20T08:00:00Z", wrong.crn, "undo", { version: 3 });
    await at("2040-03-20T08:00:00Z", covered.crn, "overrides", { version: 1, codes: [code], reason: "40" });
    await at("2040-03-21T06:59:59Z", covered.crn, "void", { version: 2 });
    await at("2040-03-21T07:00:00Z", wrong.crn, "void", { version: 4 });
    await drainJobs();

    const period = "/changes?from=2040-03-20&to=2040-03-20";
    expect(await certifier.all(`${period}&limit=1`)).toMatchObject([
      {
        kind: "correction",
        claimId: wrong.claimId,
        by: submitter.account.email,
        status: "approved",
        changes: [{ path, before: value, after: expected }],
      },
      {
        kind: "undo",
        status: "pended",
        codes: ["birth-date-mismatch"],
        changes: [{ before: expected, after: value }],
      },
      { kind: "override", overridden: [code], reason: { code: "40" }, comment: "=Why" },
      { kind: "void", crn: covered.crn, status: "voided" },
    ]);
    expect([await otherPlan.all(period), await submitter.all(`${period}&mode=test`)]).toEqual([[], []]);
    expect((await otherPlan.fetch(`${period}&partner=${submitter.account.partner}`)).status).toBe(404);
    expect((await submitter.fetch("/changes?from=2040-03-21&to=2040-03-20")).status).toBe(400);

    const rows = [];
    for await (const row of byField(
      await exportChanges(await operator.actor(), { from: "2040-03-20", to: "2040-03-20" }),
    ))
      rows.push(row);
    expect(rows).toHaveLength(4);
    expect(csvRows(CHANGE_COLUMNS, [rows[0]])).toMatch(
      new RegExp(`"${value}","${expected}".*"'=Why".*"2040-03-20 00:00"`),
    );
    expect((await audited("export"))[0]).toMatchObject({
      detail: "Online changes",
      email: operator.account.email,
    });
  });

  test("a pend needs a replacement only if nothing online can clear it, and until one comes", async () => {
    const stuck = await pend("pick-up");
    await pend("birth-date");
    await pend("other-coverage");
    const needed = async (user = submitter) =>
      (await user.all("/replacements-needed")).filter(({ crn }) => crn >= stuck.crn);
    expect(await needed()).toMatchObject([
      { crn: stuck.crn, faults: [{ code: expect.stringMatching(/^H14/) }] },
    ]);
    expect(await needed(otherPlan)).toEqual([]);
    await submitter.send(fileOf([{ frequency: "7", cites: stuck.crn }]));
    expect(await needed()).toEqual([]);
  });
});
