import { unzipSync } from "fflate";
import { beforeAll, expect, test } from "vitest";
import type { SampleOptions } from "@/lib/core/demo";
import { asSent } from "@/lib/core/synthetic/as-sent";
import { clockIn } from "@/lib/core/values/day";
import { loadDemo } from "@/lib/programs";
import { Client } from "../api/testing/client";
import { seedDemo } from "../demo/seed";
import { getEncounter } from "../ledger/encounter-detail";
import { explainResponse } from "../mailbox/open-response";
import { useTestPortal } from "../testing/portal";
import { sourceRows } from "./original";

useTestPortal();

const demo = await loadDemo("illinois");
const asOf = clockIn("America/Chicago", new Date()).day;
const submitter = new Client();

beforeAll(async () => {
  submitter.account = (await seedDemo(["illinois"])).find(({ role }) => role === "submitter");
});

/** `sequence` is the one in its name. */
function send(sequence: number, given: Partial<SampleOptions>, spoil = (zip) => zip) {
  const options = { records: 3, pends: 0, rejects: 0, seed: 1, asOf, mode: "production", ...given };
  const name = demo.sampleName("ncpdp", { ...options, seed: sequence });
  const zip = Buffer.concat([...asSent(name, demo.samples.ncpdp(options), asOf)]);
  return submitter.send(spoil(zip), `name=${name}`);
}

const findingsOf = ({ id }) => submitter.all(`/submissions/${id}/findings`);
const codesOf = async (file) => (await findingsOf(file)).map(({ code }) => code);
const statusesOf = async (file) => (await submitter.encountersOf(file)).map(({ status }) => status);

test("a zip goes to Final, is viewed as its text, and is answered with a zip", async () => {
  const file = await send(1, { records: 8, pends: 1, rejects: 2 });
  expect(file).toMatchObject({
    type: "ncpdp",
    stage: "final",
    counts: { accepted: 5, pended: 1, rejected: 2 },
  });

  const actor = await submitter.actor();
  for (const { segment, line, column, value } of await findingsOf(file)) {
    const [row] = await sourceRows(actor, file.id, segment, 1);
    expect([row.line, row.text.slice(column - 1)]).toEqual([
      line,
      expect.stringContaining(value.replaceAll("-", "")),
    ]);
  }

  const responses = await submitter.all(`/responses?submission=${file.id}`);
  expect(responses.map(({ kind }) => kind).sort()).toEqual(["ncpdp", "pends"]);
  const { id, name } = responses.find(({ kind }) => kind === "ncpdp");
  expect(name).toBe(file.name.replace("_S.", "_R."));
  const download = await submitter.fetch(`/responses/${id}`);
  expect(download.headers.get("content-type")).toBe("application/zip");
  expect(Object.keys(unzipSync(new Uint8Array(await download.arrayBuffer())))).toHaveLength(1);
  const { items } = await explainResponse(actor, id);
  expect(items.filter(({ tone }) => tone === "bad")).toHaveLength(2);
  expect(items.flatMap(({ crn }) => crn ?? [])).toEqual(
    (await submitter.encountersOf(file)).map(({ crn }) => crn),
  );
});

test("a sequence number is used once in each mode, and not by a rejected file", async () => {
  const damaged = await send(20, { seed: 20, records: 200 }, (zip) => zip.subarray(0, -5));
  expect([damaged.verdict, await codesOf(damaged)]).toEqual(["rejected", ["zip-damaged"]]);
  expect(await submitter.encountersOf(damaged)).toEqual([]);
  expect(await submitter.all(`/responses?submission=${damaged.id}`)).toEqual([]);

  expect(await codesOf(await send(20, { seed: 20 }))).toEqual([]);
  expect(await codesOf(await send(20, { seed: 21 }))).toEqual(["il-ncpdp-sequence-repeated"]);
  expect(await codesOf(await send(20, { seed: 21, mode: "test" }))).toEqual([]);
  expect(await codesOf(await send(19, { seed: 21 }))).toEqual(["il-ncpdp-sequence-lower"]);
});

test("a claim is corrected by its reversal and a new billing in one file", async () => {
  const first = await send(30, { seed: 30, records: 1 });
  const [{ crn }] = await submitter.encountersOf(first);
  expect(await getEncounter(await submitter.actor(), crn)).toMatchObject({
    described: [{ value: "Pharmacy" }],
    howToReplace: expect.not.stringContaining("B3"),
  });
  const like = { seed: 30, record: 1 };
  const claims = [{ like, frequency: "8" }, { like }, { frequency: "8" }];
  const second = await send(31, { seed: 31, choose: (index) => claims[index] });
  expect(await statusesOf(first)).toEqual(["voided"]);
  expect((await statusesOf(second)).slice(1)).toEqual(["approved", "pended"]);
  expect(await codesOf(second)).toEqual(["original-not-found"]);
});
