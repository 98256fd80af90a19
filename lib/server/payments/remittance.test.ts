import { beforeAll, describe, expect, test } from "vitest";
import { kindOf } from "@/lib/core/reference/kinds";
import { readBack } from "@/lib/core/x12/remittance/testing/read-back";
import { citing, Client, sample } from "../api/testing/client";
import { PORTICO } from "../audit/audit";
import { db, transaction } from "../db/client";
import { sendMailingNow } from "../mailings/schedule";
import { sendAgain } from "../mailings/send-again";
import { scheduledMailings } from "../mailings/view";
import { createPartner } from "../partners/partners";
import { changeOwnSettings, changeSettings, listSettings } from "../partners/settings";
import { currentEdition } from "../reference/editions";
import { importAtOnce } from "../reference/imports/at-once";
import { parseRequest } from "../reference/imports/options";
import { loadRecords } from "../reference/load";
import { recordsOf } from "../reference/records";
import { csvOf } from "../spreadsheets/testing/files";
import { drainJobs } from "../testing/jobs";
import { useTestPortal } from "../testing/portal";
import { seedMembersOf } from "../tracking/testing/seed";
import { countPayments, listPayments } from "./list";
import { CHECK, LINE } from "./testing/rows";

useTestPortal();

/** Sends the 835 now, and gives the new files by partner. */
async function send(operator: Client, work?: () => Promise<void>) {
  const known = (await operator.all("/responses?kind=835")).map(({ id }) => id);
  await (work?.() ?? sendMailingNow(await operator.actor(), { kind: "835" }));
  await drainJobs();
  const files = {};
  for (const { id, partnerId } of await db().response.findMany({
    where: { program: operator.account.program, kind: "835", id: { notIn: known } },
  }))
    files[partnerId] = { id, text: await (await operator.fetch(`/responses/${id}`)).text() };
  return files as any;
}

async function usersOf(program: string, files: string[]) {
  const { accounts } = await seedMembersOf(program, files.join());
  return ["submitter", "operator"].map((wanted) =>
    Object.assign(new Client(), { account: accounts.find(({ role }) => role === wanted) }),
  );
}

describe("Ohio's 835", () => {
  const ohio = (options) => sample({ program: "ohio", ...options });
  const like = (record) => ({ like: { seed: 835, record } });
  const VISITS = ohio({ records: 4, seed: 835 });
  const FILES = [
    ohio({ records: 3, pends: 1 }),
    ohio({ records: 2, type: "837i" }),
    ohio({ records: 2, type: "837d" }),
    // A duplicate of a visit, which is denied.
    ohio({ records: 1, choose: () => like(4) }),
  ];
  const TEST_FILE = ohio({ records: 2, mode: "test" });
  let plan, operator;
  beforeAll(async () => void ([plan, operator] = await usersOf("ohio", [VISITS, ...FILES, TEST_FILE])));

  async function process(file: string) {
    const submission = await plan.send(file);
    expect(submission).toMatchObject({ stage: "final", counts: { rejected: 0 } });
    return submission;
  }

  test("keeps step with the ledger through denials, pends, voids and replacements", async () => {
    const reported = [];
    async function week() {
      const claims = Object.values<any>(await send(operator)).flatMap(({ text }) => readBack(text)[0].claims);
      reported.push(...claims);
      const [{ paid }] = await db().$queryRaw<any>`
        SELECT sum((line ->> 'paid')::int)::int AS paid FROM ledger_event, json_array_elements(lines::json) AS line`;
      expect(paid).toBeGreaterThan(0);
      expect(reported.reduce((all, { adjusted }) => all + (adjusted["OA-23"] ?? 0), 0)).toBe(paid);
      return claims.map(({ status }) => status).join();
    }

    const visits = (await plan.encountersOf(await process(VISITS))).map(({ crn }) => crn).sort();
    const files = [];
    for (const file of FILES) files.push(await process(file));
    expect(await week()).toBe(`${"1,".repeat(10)}4`);
    expect(reported.at(-1).adjusted).toEqual({ "OA-18": reported.at(-1).charge });
    expect(await week()).toBe("");

    await plan.cure((await plan.encountersOf(files[0], "pended"))[0].crn);
    await process(citing(ohio({ records: 1, choose: () => like(1) }), "8", [visits[0]]));
    await process(citing(ohio({ records: 1, choose: () => like(2) }), "7", [visits[1]]));
    expect(await week()).toBe("22,22,1,1");
    const standing = new Map();
    for (const { crn, charge } of reported) standing.set(crn, (standing.get(crn) ?? 0) + charge);
    const live = await db().encounter.findMany({ where: { status: { in: ["approved", "denied"] } } });
    expect(new Map([...standing].filter(([, charge]) => charge !== 0))).toEqual(
      new Map(live.map(({ crn, charge }) => [String(crn), Number(charge)])),
    );
  });

  test("tells the operator alone what it lacks of the payer, until that is set", async () => {
    const unset = async (user) => (await scheduledMailings(await user.actor())).flatMap((each) => each.unset);
    const lacking = new Set(["agency tax ID", "street address", "ZIP code"]);
    const payer = { agencyStreet: "1 Sample Plaza", agencyZip: "43700", agencyTaxId: "96-0000314" };
    for (const wrong of [
      { agencyTaxId: "96" },
      { agencyZIP: "43700" },
      { agencyCity: "A\nB" },
      { testFiles: "x" },
    ])
      await expect(changeSettings(PORTICO, "ohio", { ...payer, ...wrong })).rejects.toMatchObject({
        status: 422,
      });
    expect([new Set(await unset(operator)), await unset(plan)]).toEqual([lacking, []]);

    await changeSettings(PORTICO, "ohio", { ...payer, mailboxDays: "5" });
    await changeSettings(PORTICO, "ohio", { mailboxDays: "" });
    expect(await unset(operator)).toEqual([]);
    expect(await listSettings("ohio")).toContainEqual(
      expect.objectContaining({ name: "mailboxDays", value: "30" }),
    );
  });

  test("a form of settings changes, and audits, only what the operator typed", async () => {
    const seen = { agencyStreet: "", nsfCheckDigit: "off" };
    const actor = await operator.actor();
    await expect(changeOwnSettings(actor, "ohio", { seen, wanted: { agencyTaxId: "12" } })).rejects.toThrow(
      /^Agency tax ID must be/,
    );
    await changeOwnSettings(actor, "ohio", { seen, wanted: { ...seen, nsfCheckDigit: "luhn" } });
    const values = Object.fromEntries((await listSettings("ohio")).map(({ name, value }) => [name, value]));
    expect(values).toMatchObject({ agencyStreet: "1 Sample Plaza", nsfCheckDigit: "luhn" });
    const rows = await db().auditEvent.findMany({
      where: { action: "change-setting", userId: actor.id },
    });
    expect(rows.map(({ detail }) => detail)).toEqual(["nsfCheckDigit: luhn"]);
  });

  test("answers a test file, even for a plan that has not elected it", async () => {
    await db().partner.update({ where: { id: plan.account.partner }, data: { elections: [] } });
    const text = await plan.responseText(await process(TEST_FILE), "835");
    expect(text).toMatch(/\*T\*:~[^]*\*1960000314~[^]*N3\*1 Sample Plaza~/);
    expect(readBack(text)).toMatchObject([{ amount: 0, claims: [{ status: "1" }, { status: "1" }] }]);
    await process(ohio({ records: 1, choose: () => like(3) }));
    expect(await send(operator)).toEqual({});
  });
});

describe("Arizona's 835", () => {
  let plan, operator;
  beforeAll(async () => void ([plan, operator] = await usersOf("arizona", [])));

  const row = (number, providerId, more = {}) => ({
    ...CHECK,
    ...LINE,
    "Payment number": number,
    "Provider ID": providerId,
    ...more,
  });
  const load = (...rows) =>
    importAtOnce(
      { id: null, email: "ops", channel: "command-line" },
      { program: "arizona", kind: kindOf("payments"), options: {}, name: "payments.csv" },
      [Buffer.from(csvOf(rows))],
      true,
    );
  const addRetriever = (id, value) =>
    transaction((tx) =>
      createPartner(tx, {
        id,
        program: "arizona",
        name: id,
        identifiers: [{ kind: "provider-id", value }],
        approvedForProduction: true,
      }),
    );
  const sentTraces = async () =>
    Object.entries<any>(await send(operator)).map(([to, { text }]) => [
      to,
      ...readBack(text).map(({ trace }) => trace),
    ]);
  const statuses = async (query = {}) =>
    (await listPayments(await operator.actor(), { direction: "asc", ...query })).items.map(
      ({ key, status, partnerName }) => [key, status, partnerName],
    );

  test("has each payment once, and keeps one that no partner retrieves until one does", async () => {
    await addRetriever("first", "100200");
    const { preview } = await load(row("01", "100200"), row("02", "100300"), row("03", "100200"));
    expect(preview.notices).toEqual([
      expect.stringContaining("No partner retrieves the 835s of provider 100300."),
    ]);
    await load(row("03", "100200", { Withdrawn: "yes" }));
    expect(await statuses()).toEqual([
      ["Check 1", "waiting", "first"],
      ["Check 2", "unretrieved", null],
      ["Check 3", "withdrawn", null],
    ]);
    expect(await sentTraces()).toEqual([["first", "01"]]);
    expect((await load(row("01", "100200"))).preview).toMatchObject({ errors: 0, counts: { unchanged: 1 } });
    expect(await sentTraces()).toEqual([]);

    await db().partnerIdentifier.updateMany({ where: { partnerId: "first" }, data: { value: "100300" } });
    await addRetriever("second", "100200");
    await load(row("04", "100200"));
    expect((await sentTraces()).sort()).toEqual([
      ["first", "02"],
      ["second", "04"],
    ]);
    expect(await countPayments(await operator.actor())).toEqual({ sent: 3, withdrawn: 1 });
    expect(await plan.all("/responses?kind=835")).toEqual([]);
  });

  test.each([{ "Member ID": "A00000002" }, { Withdrawn: "yes" }, { "Payment number": "1" }])(
    "refuses %j for a payment that was sent",
    async (change) => {
      const { errors } = await load(row("01", "100200", change));
      expect(errors).toEqual([
        { line: 2, message: expect.stringContaining("Check 1 went out in the 835 of") },
      ]);
    },
  );

  test("gives one error for a faulty row, and none for the balance that it upsets", async () => {
    const whole = { "Payment amount": "140" };
    const { errors } = await load(row("09", "100200", whole), row("09", "100200", { ...whole, Paid: "x" }));
    expect(errors).toMatchObject([{ line: 3, column: "Paid" }]);
  });

  test("shows a change that slipped past its sending, and neither sends it nor lets it alter the file", async () => {
    await load(row("05", "100200"));
    const { second } = await send(operator);
    const stored = await recordsOf("arizona", await currentEdition(db(), "arizona"), "payments", ["Check 5"]);
    await loadRecords("arizona", "payments", [{ ...stored.get("Check 5"), fundingSource: "L" }]);
    expect(await statuses({ status: "changed" })).toEqual([["Check 5", "changed", "second"]]);
    expect(await sentTraces()).toEqual([]);
    const again = await send(operator, async () => sendAgain(await operator.actor(), second.id));
    expect(again.second.text).toBe(second.text);
    await load(row("05", "100200"));
    expect(await statuses({ words: "check 5" })).toEqual([["Check 5", "sent", "second"]]);
  });

  test("is listed for the operator alone, a page at a time, and the list cannot be replaced", async () => {
    const { items, next } = await listPayments(await operator.actor(), { limit: 2 });
    expect(items[0]).toMatchObject({ day: "2026-11-20", amount: 7_000, providerName: "Sample Clinic" });
    const rest = await statuses({ direction: "desc", cursor: next });
    expect([...items.map(({ key }) => key), ...rest.map(([key]) => key)].join()).toBe(
      "Check 5,Check 4,Check 3,Check 2,Check 1",
    );
    await expect(listPayments(await plan.actor())).rejects.toMatchObject({ status: 403 });
    await expect(listPayments(await operator.actor(), { program: "ohio" })).rejects.toMatchObject({
      status: 404,
    });
    expect(() => parseRequest({ kind: "payments", replace: "true" })).toThrow("does not apply");
  });
});
