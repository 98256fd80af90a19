import { describe, expect, test } from "vitest";
import { servicingProvider } from "@/lib/core/encounter/encounter";
import { kindOf } from "@/lib/core/reference/kinds";
import { formatCents } from "@/lib/core/values/money";
import { citing, sample, useDemoUsers } from "../api/testing/client";
import { db, transaction } from "../db/client";
import { actOnSubmission } from "../dispositions/act-on-file";
import { reserveCrns } from "../partners/counters";
import { planOf } from "../partners/partners";
import { currentProgram } from "../partners/programs";
import { importAtOnce } from "../reference/imports/at-once";
import { csvOf, read } from "../spreadsheets/testing/files";
import { tasks } from "../tasks";
import { drainJobs } from "../testing/jobs";
import { loadEarlier } from "./import";

const { submitter, otherPlan, operator } = useDemoUsers();

const planIdOf = async ({ account }) =>
  (await planOf(account.partner)).identifiers.find(({ kind }) => kind === "plan-id").value;

async function rowFor(plan, crn, changes = {}) {
  const claim = { "Claim number": `C${crn}`, "Member ID": "A1", "Billing NPI": "1234567893" };
  const line = {
    "Service from": "2025-03-17",
    Procedure: "97110",
    Units: "2",
    Charge: "90.00",
    Paid: "61.00",
  };
  return {
    CRN: String(crn),
    "Plan ID": await planIdOf(plan),
    Status: "Approved",
    ...claim,
    ...line,
    ...changes,
  };
}

async function load(rows) {
  const offer = {
    program: "arizona",
    kind: kindOf("earlier-encounters"),
    options: {},
    name: "all-plans.csv",
  };
  return importAtOnce(await operator.actor(), offer, [Buffer.from(csvOf(rows))], true);
}

/** A production file of one claim, which the state's last system has already processed under this CRN. */
async function importedClaim(crn: string, seed: number) {
  const [tried] = await submitter.encountersOf(
    await submitter.send(sample({ records: 1, seed, mode: "test" })),
  );
  const claim = await submitter.get(`/encounters/${tried.crn}`);
  const rows = claim.lines.map((line) =>
    rowFor(submitter, crn, {
      "Member ID": claim.member.id,
      "Billing NPI": claim.billingProvider.npi,
      "Rendering NPI": servicingProvider(claim, line).npi,
      "Service from": line.from,
      "Service to": line.to,
      Procedure: line.procedure,
      Modifiers: line.modifiers.join(" "),
      Units: String(line.units),
      Charge: formatCents(line.charge),
    }),
  );
  expect(await load(await Promise.all(rows))).toMatchObject({ result: "loaded", errors: [] });
  return sample({ records: 1, seed });
}

async function nextCrns(count) {
  const program = await currentProgram("arizona");
  return transaction((tx) => reserveCrns(tx, program, count));
}

describe("an imported encounter", () => {
  test("can be voided, which takes back all that it counted for", async () => {
    const crn = "250000000001";
    const file = await submitter.send(citing(await importedClaim(crn, 901), "8", [crn]));
    expect(file.counts).toMatchObject({ accepted: 1 });
    const { status, history } = await submitter.get(`/encounters/${crn}`);
    expect([status, ...history.map(({ cause }) => cause)]).toEqual(["voided", "imported", "superseded"]);

    const { id } = await db().encounter.findFirst({ where: { crn: BigInt(crn) } });
    const events = await db().ledgerEvent.findMany({ where: { encounterId: id }, orderBy: { id: "asc" } });
    expect(events.map(({ lines }) => lines[0].paid)).toEqual([6100, -6100]);
  });

  test("makes a duplicate of the same claim", async () => {
    const crn = "250000000002";
    const [sent] = await submitter.encountersOf(await submitter.send(await importedClaim(crn, 902)));
    const { status, findings } = await submitter.get(`/encounters/${sent.crn}`);
    expect(status).toBe("pended");
    expect(findings[0]).toMatchObject({ code: "duplicate-exact", message: expect.stringContaining(crn) });
  });

  test("is its own plan's alone, and so is all that its file shows", async () => {
    await load([
      await rowFor(submitter, 250000000011),
      await rowFor(submitter, 250000000011, { Status: "Denied" }),
      await rowFor(submitter, 250000000012, { Status: "Denied by the plan" }),
      await rowFor(otherPlan, 250000000013),
    ]);
    expect((await submitter.fetch("/encounters/250000000013")).status).toBe(404);
    expect(await submitter.get("/encounters/250000000011")).toMatchObject({
      status: "approved",
      lines: [{ status: "approved" }, { status: "denied" }],
    });
    const { submissionId: id } = await db().encounter.findFirst({ where: { crn: 250000000011n } });
    const counts = { records: 2, accepted: 1, pended: 0, denied: 1, rejected: 0 };
    const file = { name: "Earlier encounters", stage: "final", counts, currentCounts: counts };
    expect(await submitter.get(`/submissions/${id}`)).toMatchObject(file);
    expect(await (await submitter.fetch(`/submissions/${id}/original`)).text()).toMatch(/^The state loaded/);
  });
});

describe("an import of history", () => {
  test("changes nothing the second time, and nothing at all if one encounter differs", async () => {
    const [first, second] = [await rowFor(submitter, 250000000021), await rowFor(submitter, 250000000022)];
    await load([first]);
    const stored = () =>
      Promise.all([db().encounter.count(), db().submission.count(), db().ledgerEvent.count()]);
    const before = await stored();

    expect((await load([first])).preview.counts).toMatchObject({ added: 0, unchanged: 1 });
    for (const change of [{ Units: "3" }, { Status: "Denied" }, { "Plan ID": await planIdOf(otherPlan) }]) {
      const { errors } = await load([second, { ...first, ...change }]);
      expect(errors).toMatchObject([
        { line: 3, column: "CRN", message: expect.stringMatching(/other details/) },
      ]);
    }
    expect(await stored()).toEqual(before);
  });

  test("refuses a CRN that was acknowledged for a file since withdrawn", async () => {
    const file = await submitter.upload(sample({ records: 2 }));
    await tasks["take-in-file"](file, { attempt: 1, lastAttempt: false });
    const [, { crn }] = await submitter.encountersOf(file);
    await actOnSubmission(await submitter.actor(), file.id, "withdraw");
    await drainJobs();
    const { errors } = await load([await rowFor(submitter, crn)]);
    expect(errors).toMatchObject([{ message: expect.stringMatching(/already given/) }]);
  });

  test("refuses a CRN that the portal has given out, or has only reserved", async () => {
    const file = await submitter.send(sample({ records: 1 }));
    const [{ crn }] = await submitter.encountersOf(file);
    const reserved = await nextCrns(1);
    await db().submission.update({ where: { id: file.id }, data: { firstCrn: reserved } });
    const { errors } = await load([await rowFor(submitter, crn), await rowFor(submitter, reserved)]);
    expect(errors.map(({ message }) => message)).toEqual(
      Array(2).fill(expect.stringMatching(/already given/)),
    );
  });

  async function loadInBatches(crns, between) {
    const context = { today: "2026-12-01", planIds: new Set([await planIdOf(submitter)]), crnDigits: 12 };
    const rows = await Promise.all(crns.map((crn) => rowFor(submitter, crn)));
    const { records } = await read("earlier-encounters", csvOf(rows), {}, context);
    let pass = 0;
    async function* batches() {
      pass++;
      for (const record of Object.values(records)) {
        yield [{ line: 2, record }];
        await between(pass);
      }
    }
    return loadEarlier({ program: "arizona", importId: `of-${crns[0]}`, userId: null }, batches);
  }

  test("that is cut off finishes when it is run again", async () => {
    const crns = [250000000031n, 250000000032n];
    const stored = () => db().encounter.findMany({ where: { crn: { in: crns } }, orderBy: { crn: "asc" } });
    const crash = (pass) => pass === 2 && Promise.reject(new Error("Cut off"));
    await expect(loadInBatches(crns, crash)).rejects.toThrow("Cut off");
    expect(await stored()).toHaveLength(1);

    expect(await loadInBatches(crns, () => {})).toEqual({ added: 1, errors: [] });
    const [first, second] = await stored();
    expect(second).toMatchObject({ submissionId: first.submissionId, record: 2 });
    expect((await submitter.get(`/submissions/${first.submissionId}`)).counts.records).toBe(2);
  });

  test("keeps its CRNs from the files that arrive while it is written", async () => {
    const last = await nextCrns(1);
    const crns = [last + 1n, last + 2n, last + 3n];
    const given = [];
    expect(
      await loadInBatches(crns, async (pass) => pass === 2 && given.push(await nextCrns(1))),
    ).toMatchObject({ added: 3 });
    expect(given.map((crn) => crn > crns[2])).toEqual([true, true, true]);
  });

  test("loads nothing if a file takes one of its CRNs after that was checked", async () => {
    const last = await nextCrns(1);
    let sent;
    const { errors } = await loadInBatches([last + 1n, 250000000041n], async () => {
      sent ??= await submitter.send(sample({ records: 1 }));
    });
    expect(errors).toMatchObject([{ message: expect.stringMatching(/already given/) }]);
    expect(await db().encounter.count({ where: { crn: 250000000041n } })).toBe(0);
  });

  test("is stepped over when the portal's own CRNs reach it", async () => {
    const start = 260000000000n;
    await load(await Promise.all([2n, 3n, 6n, 10n].map((step) => rowFor(submitter, start + step))));
    const where = { program_name: { program: "arizona", name: "crn" } };
    await db().counter.update({ where, data: { issued: start - 100000000001n } });
    const firsts = [await nextCrns(2), await nextCrns(3), await nextCrns(1)];
    expect(firsts.map((crn) => crn - start)).toEqual([0n, 7n, 11n]);
  });
});
