import { beforeAll, expect, test } from "vitest";
import { Client, sample } from "../api/testing/client";
import { seedDemo } from "../demo/seed";
import { useTestPortal } from "../testing/portal";

useTestPortal();
const plan = new Client();

beforeAll(async () => {
  plan.account = (await seedDemo(["ohio"])).find(({ role }) => role === "submitter");
});

const nsf = (options) => sample({ program: "ohio", type: "nsf", mode: "test", ...options });
const send = (file) => plan.send(file, "name=claims.txt");
const statuses = async (file) => (await plan.encountersOf(file)).map(({ status }) => status);

async function editReports({ id }) {
  const responses = await plan.all(`/responses?submission=${id}&kind=edits`);
  const read = async ({ id, name }) => [name, await (await plan.fetch(`/responses/${id}`)).text()];
  return Object.fromEntries(await Promise.all(responses.map(read)));
}

test("an NSF file goes to Final, its pend is corrected, and a claim is taken back once", async () => {
  const text = nsf({ seed: 1, records: 40, pends: 1, rejects: 1 });
  const file = await send(text);
  expect(file).toMatchObject({
    type: "nsf",
    stage: "final",
    counts: { records: 40, accepted: 38, pended: 1, denied: 0, rejected: 1 },
  });
  const [{ crn }] = await plan.encountersOf(file, "approved");
  const [pend] = await plan.encountersOf(file, "pended");
  const reports = await editReports(file);
  expect(reports["claims.txt.edits.txt"]).toContain("Missing Diagnosis Code");
  expect(reports["claims.txt.edits.txt"]).toContain(crn);
  expect(reports["claims.txt.processed.edits.txt"]).toMatch(
    new RegExp(`^${pend.crn} .*Pended.*CA0:59-66`, "m"),
  );
  expect(await plan.cure(pend.crn)).toMatchObject({ status: "approved" });

  const again = await send(text.replaceAll("\r\n", ""));
  expect(again.verdict).toBe("rejected");
  expect((await editReports(again))["claims.txt.edits.txt"]).toContain("Batch Already Processed");

  const choose = () => ({ like: { seed: 1, record: 1 }, frequency: "8", cites: crn });
  const takeBacks = await send(nsf({ seed: 2, records: 2, choose }));
  expect(await statuses(takeBacks)).toEqual(["voided", "pended"]);
  expect(await plan.get(`/encounters/${crn}`)).toMatchObject({ status: "voided" });
  expect((await editReports(takeBacks))["claims.txt.processed.edits.txt"]).toMatch(
    /Invalid take back claim - no previous payment.*has already been voided/,
  );
});

test("a UB-92 file goes to Final, its pend is corrected, and its claims are taken back and replaced", async () => {
  const ub92 = (options) => sample({ program: "ohio", type: "ub92", mode: "test", ...options });
  const file = await send(ub92({ seed: 1, records: 40, pends: 1, rejects: 1 }));
  expect(file).toMatchObject({
    type: "ub92",
    stage: "final",
    counts: { records: 40, accepted: 38, pended: 1, denied: 0, rejected: 1 },
  });
  const [stay, visit, kept] = await plan.encountersOf(file, "approved");
  const [pend] = await plan.encountersOf(file, "pended");
  const reports = await editReports(file);
  expect(reports["claims.txt.edits.txt"]).toContain(stay.crn);
  expect(reports["claims.txt.processed.edits.txt"]).toMatch(new RegExp(`^${pend.crn} .*20:56-63`, "m"));
  expect(await plan.cure(pend.crn)).toMatchObject({ status: "approved" });

  const cited = [stay, visit, kept];
  const choose = (at) => ({ like: { seed: 1, record: at + 1 }, frequency: "87D"[at], cites: cited[at].crn });
  const changes = await send(ub92({ seed: 2, records: 3, choose }).replaceAll("\r\n", ""));
  expect(await statuses(changes)).toEqual(["voided", "approved", "denied"]);
  expect((await statuses(file)).slice(0, 3)).toEqual(["voided", "replaced", "approved"]);
});
