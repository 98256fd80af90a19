import { beforeAll, expect, test } from "vitest";
import { loadProgram } from "@/lib/programs";
import { Client, fileOf, sample, useDemoUsers } from "../api/testing/client";
import { exportSheet } from "../bulk/sheet/export";
import { gatherWishes } from "../bulk/sheet/wishes";
import { seedDemo } from "../demo/seed";
import { listResends } from "../resend/list";
import { search } from "../search/search";

const { submitter } = useDemoUsers();
const ohio = new Client();
beforeAll(async () => {
  ohio.account = (await seedDemo(["ohio"])).find(({ role }) => role === "submitter");
});

const type = "ncpdp";
const NAME = "name=rx.txt";
const statusesOf = async (client, file) => (await client.encountersOf(file)).map(({ status }) => status);

test("Arizona's billings are rebilled and reversed by CRN, and each is in the 277U", async () => {
  const billed = await submitter.send(sample({ type, seed: 100, records: 3 }), NAME);
  expect(await submitter.all(`/responses?submission=${billed.id}&kind=bad`)).toEqual([]);
  const [first, second] = await submitter.encountersOf(billed);
  const { lines, paid, prescription } = await submitter.get(`/encounters/${first.crn}`);
  const report = await submitter.responseText(billed, "277u");
  for (const segment of ["TRN*2*NO DATA AVAILABLE", `REF*1K*${first.crn}01`, `REF*1K*${first.claimId}`])
    expect(report).toContain(`${segment}~`);
  expect(report).toContain(
    `SVC*ND|${lines[0].ndc}*${lines[0].charge / 100}*${paid / 100}****${lines[0].units}~`,
  );
  expect(report).not.toContain(prescription.number);

  const changes = fileOf(
    [
      { like: { seed: 100, record: 1 }, frequency: "7", cites: first.crn },
      { like: { seed: 100, record: 2 }, frequency: "8", cites: second.crn, claimId: "" },
    ],
    { type },
  );
  // The reversal has no more than its CRN and its prescription.
  const bare = changes.replace(/(51B2[^\x1e]*)\x1e\x1cAM04[^\x1e]*(\x1e\x1cAM01\x1cCY\d+)[^\x1d]*/, "$1$2");
  expect(bare).not.toBe(changes);
  const changed = await submitter.send(bare, NAME);
  expect(changed.counts).toMatchObject({ records: 2, accepted: 2 });
  expect(await statusesOf(submitter, billed)).toEqual(["replaced", "voided", "approved"]);
  expect(await submitter.responseText(changed, "277u")).toMatch(/REF\*1K\*HEALTH PLAN CRN NOT AVAILABLE~/);
  expect(await submitter.responseText(changed, "277u-supplemental")).toMatch(
    new RegExp(`pharmacy,.*${first.crn}"?,31,`),
  );
});

test("a rejected claim is in the .bad file, and on the list to resend until it comes again", async () => {
  const actor = await submitter.actor();
  const good = sample({ type, records: 2 });
  const file = await submitter.send(good.replace(/\x1cD5\d+/, "\x1cD50"), NAME);
  const [{ claimId }] = (await listResends(actor)).items;
  expect(await submitter.responseText(file, "bad")).toMatch(new RegExp(`^claim,1,.*${claimId}`, "m"));

  const again = await submitter.send(good, NAME);
  expect((await listResends(actor)).items).toEqual([]);
  expect(await statusesOf(submitter, again)).toEqual(["approved", "pended"]);
  expect(await submitter.responseText(again, "pends")).toMatch(/duplicate-exact.*401-D1.*Date filled/);
  const [{ crn }] = await submitter.encountersOf(again);
  expect(JSON.stringify(await search(actor, { text: claimId }))).toContain(crn);
});

test("a spreadsheet of pends names a pharmacy's fields, and reads them back", async () => {
  const file = await submitter.send(
    sample({ type, records: 1 }).replace(/(51B1.{11}01)\d{10}/, "$12000000002"),
    NAME,
  );
  const { rows } = await exportSheet(await submitter.actor(), { filter: { submission: file.id } });
  expect(rows).toMatchObject([
    { edit: "provider-not-registered", field: "Pharmacy NPI", present: "2000000002" },
  ]);

  const filled = (field, text) => ({
    crn: rows[0].crn,
    line: 2,
    version: 1,
    field,
    value: { text, type: "text" },
  });
  const { wishes } = gatherWishes(await loadProgram("arizona"), [
    filled(rows[0].field, "2000000010"),
    filled("Date filled", "2026-05-13"),
  ]);
  expect(wishes.get(rows[0].crn).amendment.changes).toEqual({
    "/billingProvider/npi": "2000000010",
    "/lines/0/from": "2026-05-13",
  });
});

test("without a field for the CRN, a rebill and a reversal find their fill", async () => {
  const options = { type, program: "ohio", mode: "test" };
  const send = (...frequencies) =>
    ohio.send(
      fileOf(
        frequencies.map((frequency) => ({ like: { seed: 200, record: 1 }, frequency })),
        options,
      ),
      NAME,
    );

  const early = await send("8");
  const billed = await send(undefined);
  const changed = await send("7", "8", undefined);
  expect(await statusesOf(ohio, billed)).toEqual(["replaced"]);
  expect(await statusesOf(ohio, changed)).toEqual(["voided", "voided", "approved"]);

  // A reversal that came before its fill ends nothing later, unless a person points it there.
  const [{ crn, status, version }] = await ohio.encountersOf(early);
  expect(status).toBe("pended");
  const changes = { "/originalClaim": (await ohio.encountersOf(changed))[2].crn };
  await ohio.post(`/encounters/${crn}/corrections`, { version, changes, comment: "The same fill" });
  expect(await statusesOf(ohio, changed)).toEqual(["voided", "voided", "voided"]);
});
