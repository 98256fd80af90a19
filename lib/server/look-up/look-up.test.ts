import { beforeAll, describe, expect, test } from "vitest";
import { serviceDates } from "@/lib/core/encounter/encounter";
import { ageOn } from "@/lib/core/encounter/periods";
import { identifiersOf } from "@/lib/core/plan";
import { addDays, clockIn } from "@/lib/core/values/day";
import { loadDemo } from "@/lib/programs";
import { fileOf, useDemoUsers } from "../api/testing/client";
import { db } from "../db/client";
import { walk } from "../paging";
import { loadRecords } from "../reference/load";
import { lookUpCodes } from "./codes";
import { lookUpMembers } from "./members";
import { partsWithin } from "./parts-within";
import { lookUpProviders } from "./providers";

const { submitter, certifier, otherPlan, operator } = useDemoUsers();
const demo = await loadDemo("arizona");
const [MINE, THEIRS] = demo.plans.map((plan) => identifiersOf(plan, "plan-id")[0]);
const ALWAYS = { from: "2015-10-01", to: null };

const member = (id, lastName, more = {}) => ({
  id,
  lastName,
  firstName: "Inés",
  birthDate: "1980-02-03",
  sex: "F",
  enrollments: [{ planId: MINE, ...ALWAYS }],
  ...more,
});

const MOVED = member("AZ0000001", "O'Zéddle", {
  enrollments: [
    { planId: MINE, from: "2020-01-01", to: "2021-06-30" },
    { planId: THEIRS, from: "2021-07-01", to: null, rateCell: "SECRET" },
  ],
  eligibility: [{ from: "2019-01-01", to: null, group: "T19" }],
  otherCoverage: [{ kind: "commercial", payerName: "Later Mutual", from: "2023-01-01", to: null }],
});

beforeAll(async () => {
  await loadRecords("arizona", "members", [
    MOVED,
    member("AZ0000002", "Ozeddle", { enrollments: [{ planId: THEIRS, ...ALWAYS }] }),
    member("AZ0000003", "Ozeddleby", { firstName: "Tam", birthDate: "1991-04-05" }),
    member("AZ0000004", "Ким"),
    ...Array.from({ length: 12 }, (_, index) => member(`AY00000${10 + index}`, "Zyxmany")),
  ]);
  const code = (set, code, description, span = ALWAYS) => ({ set, code, description, ...span });
  await loadRecords("arizona", "icd-10", [
    code("icd-10", "U901", "Invented fever, 100% made up", { from: "2016-10-01", to: "2020-09-30" }),
    code("icd-10", "U9010", "Invented fever of Ménière type"),
    code("icd-10", "S5150", "Looks like a procedure"),
  ]);
  await loadRecords("arizona", "hcpcs", [code("hcpcs", "S5150", "Respite")]);
  await loadRecords("arizona", "ndc", [code("ndc", "00002143380", "A drug")]);
  await loadRecords("arizona", "revenue", [code("revenue", "0128", "A room")]);
  await loadRecords("arizona", "procedure-rules", [
    { procedure: "S5150", maxDailyUnits: 48, ...ALWAYS },
    { procedure: "00999", sex: "F", ...ALWAYS },
  ]);
  await loadRecords("arizona", "providers", [
    {
      stateId: "999001",
      npi: "2999999990",
      name: "Zyx Clínica Norte",
      registrations: [{ from: "2020-01-01", to: "2020-12-31" }],
    },
    {
      stateId: "999002",
      npi: null,
      name: "Zyx Cabs 24",
      registrations: [ALWAYS],
      allowedServices: [{ first: "A0100", last: "A0130", ...ALWAYS }],
    },
  ]);
});

describe("codes", () => {
  const find = async (query) => (await certifier.get(`/look-up/codes?${new URLSearchParams(query)}`)).items;

  test.each([
    ["u90.1", ["U901", "U9010"]],
    [" U90.10 ", ["U9010"]],
    ["FEVER invented", ["U901", "U9010"]],
    ["invented meniere", ["U9010"]],
    ["100%", ["U901"]],
    ["inv_nted", []],
    ["nul\0", []],
    ["0002-1433-80", ["00002143380"]],
    ["128", ["0128"]],
  ])("%j finds %j", async (search, codes) => {
    expect((await find({ search })).map(({ code }) => code)).toEqual(codes);
  });

  test("are valid from their first day through their last", async () => {
    const days = ["2016-09-30", "2016-10-01", "2020-09-30", "2020-10-01"];
    const valid = await Promise.all(days.map(async (on) => (await find({ search: "U901", on }))[0].valid));
    expect(valid).toEqual([false, true, true, false]);
    expect((await certifier.fetch("/look-up/codes?on=2020-02-30")).status).toBe(400);
  });

  test("a procedure comes once with its rules and limits, which a diagnosis of the same spelling lacks", async () => {
    expect(await find({ search: "S5150" })).toMatchObject([
      { set: "hcpcs", rules: [{ maxDailyUnits: 48 }], limits: [{ most: 2400 }] },
      { set: "icd-10", rules: [], limits: [] },
    ]);
    expect(await find({ search: "S5150", set: "icd-10" })).toHaveLength(1);
  });

  test("a procedure that no set lists is found by its rule or its limit", async () => {
    expect(await find({ search: "00999" })).toMatchObject([
      { set: null, valid: null, rules: [{ sex: "F" }] },
    ]);
    expect(await find({ search: "97011" })).toMatchObject([{ set: null, limits: [{ most: 15 }] }]);
  });
});

describe("providers", () => {
  test.each([
    ["2999999990", ["999001"]],
    ["99900", ["999002", "999001"]],
    ["clinica zyx", ["999001"]],
    ["cabs 24", ["999002"]],
  ])("%j finds %j", async (search, ids) => {
    const { items } = await submitter.get(`/look-up/providers?search=${search}`);
    expect(items.map(({ stateId }) => stateId)).toEqual(ids);
  });

  test("show their registration on the day, and their services", async () => {
    expect((await submitter.get("/look-up/providers?search=zyx&on=2021-01-01")).items).toMatchObject([
      { registered: true, allowedServices: [{ first: "A0100", last: "A0130" }] },
      { registered: false, registrations: [{ to: "2020-12-31" }] },
    ]);
  });
});

test.each([
  [{ sort: "code", search: "S" }, lookUpCodes],
  [{ sort: "description", direction: "desc", search: "S" }, lookUpCodes],
  [{ sort: "npi", search: "ra" }, lookUpProviders],
  [{ sort: "name", direction: "desc", search: "ra" }, lookUpProviders],
])("pages of %j lose and repeat nothing", async (query, list) => {
  const actor = await submitter.actor();
  const { items } = await list(actor, { ...query, limit: 1000 });
  const paged = [];
  for await (const item of walk(({ cursor }) => list(actor, { ...query, cursor, limit: 7 })))
    paged.push(item);
  expect(items.length).toBeGreaterThan(7);
  expect(paged).toEqual(items);
});

describe("members", () => {
  const answer = async (user, request) => (await user.post("/look-up/members", request)).json();
  const ids = async (user, request) => (await answer(user, request)).items.map(({ id }) => id);

  test.each([
    [{ id: " az0000001 " }, ["AZ0000001"]],
    [{ id: "AZ000000" }, []],
    [{ lastName: "ozed" }, ["AZ0000001", "AZ0000003"]],
    [{ lastName: "O’Zeddle", firstName: "ines" }, ["AZ0000001"]],
    [{ lastName: "ozed", birthDate: "1991-04-05" }, ["AZ0000003"]],
    [{ lastName: "ким" }, ["AZ0000004"]],
  ])("%j finds %j", async (request, found) => {
    expect(await ids(submitter, request)).toEqual(found);
  });

  test("come a few at a time, and never without an ID or a name", async () => {
    const first = await answer(submitter, { lastName: "zyxm" });
    const second = await answer(submitter, { lastName: "zyxm", cursor: first.next });
    expect([first.items.length, second.items.length, second.next]).toEqual([10, 2, null]);
    for (const request of [{}, { lastName: "z" }, { lastName: "%%" }, { birthDate: "1980-02-03" }]) {
      expect((await answer(submitter, request)).status).toBe(422);
    }
  });

  test("another plan's is answered exactly as one who does not exist", async () => {
    expect(await answer(submitter, { id: "AZ0000002" })).toEqual(
      await answer(submitter, { id: "AZ9999999" }),
    );
    expect(await ids(otherPlan, { id: "AZ0000002" })).toEqual(["AZ0000002"]);
    expect((await answer(operator, { id: "AZ0000002", program: "ohio" })).status).toBe(404);
  });

  test("one who has moved shows nothing of the days with the other plan", async () => {
    const [seen] = (await answer(submitter, { id: MOVED.id, on: "2024-01-01" })).items;
    expect(seen).toMatchObject({
      enrolled: false,
      enrollments: [MOVED.enrollments[0]],
      eligibility: [{ from: "2020-01-01", to: "2021-06-30" }],
      otherCoverage: [],
      limits: [],
    });
    expect(JSON.stringify(seen)).not.toMatch(new RegExp(`${THEIRS}|SECRET|2021-07-01`));
    expect((await answer(submitter, { id: MOVED.id, on: "2021-06-30" })).items[0].limits).toHaveLength(3);
  });

  test("a vendor sees each of its plans' members, and an operator all", async () => {
    const [own, other] = [await submitter.actor(), await otherPlan.actor()];
    for (const actor of [{ ...own, grants: [...own.grants, ...other.grants] }, await operator.actor()]) {
      const { items } = await lookUpMembers(actor, { lastName: "ozed" });
      expect(items.map(({ id }) => id)).toEqual(["AZ0000001", "AZ0000002", "AZ0000003"]);
      expect(items[0].enrollments.map(({ planName }) => planName)).toEqual(
        demo.plans.map(({ name }) => name),
      );
    }
  });

  test("each search is audited, without what was typed or found", async () => {
    await answer(certifier, { lastName: "Ozeddle", birthDate: "1980-02-03" });
    const events = await db().auditEvent.findMany({ where: { email: certifier.account.email } });
    expect(events).toMatchObject([
      { action: "look-up", partnerId: certifier.account.partner, subject: null, detail: "By name: 1 found" },
    ]);
  });

  test("use of a limit follows approved production visits, and a void gives one back", async () => {
    const on = addDays(clockIn("America/Phoenix", new Date()).day, -40);
    const { id } = [...demo.members()].find(
      ({ enrollments: [{ planId, to }], birthDate, pseudo, otherCoverage, deathDate }) =>
        planId === MINE && !to && !pseudo && !otherCoverage && !deathDate && ageOn(on, birthDate) > 21,
    );
    const used = async () =>
      (await answer(submitter, { id, on })).items[0].limits.find(({ most }) => most === 15).used;
    const visit = { memberId: id, day: on, lines: [{ procedure: "97110" }] };
    const before = await used();
    await submitter.send(fileOf([visit], { mode: "test" }));
    await submitter.send(fileOf([{ ...visit, birthDate: "1950-01-01" }]));
    expect(await used()).toBe(before);
    const [{ crn }] = await submitter.encountersOf(await submitter.send(fileOf([visit])));
    expect(await used()).toBe(before + 1);
    await submitter.send(fileOf([{ ...visit, frequency: "8", cites: crn }]));
    expect(await used()).toBe(before);
  });

  test("use of a limit counts what the state paid itself", async () => {
    const [paid] = demo.feeForService();
    const [{ limits }] = (await answer(operator, { id: paid.member.id, on: serviceDates(paid).from })).items;
    expect(limits.find(({ most }) => most === 15).used).toBe(15);
  });
});

test("a span within enrollments keeps its gaps, and joins those that touch", () => {
  const enrollments = [
    { from: "2022-01-01", to: null },
    { from: "2020-01-01", to: "2020-06-30" },
    { from: "2020-07-01", to: "2020-12-31" },
    { from: "2010-01-01", to: "2010-12-31" },
  ];
  expect(partsWithin({ from: "2020-03-01", to: "2023-01-01" }, enrollments)).toEqual([
    { from: "2020-03-01", to: "2020-12-31" },
    { from: "2022-01-01", to: "2023-01-01" },
  ]);
});
