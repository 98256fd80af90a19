import { expect, test } from "vitest";
import { runFile } from "@/lib/core/tracking/testing/run-file";
import { loadProgram } from "../..";
import {
  add,
  AGENCY_ID,
  ALWAYS,
  AS_OF,
  change,
  ended,
  fileOf,
  HOME,
  HOME_ID,
  IN_PLAN,
  newState,
  OTHER_HOME_ID,
  OTHER_PLAN_ID,
  PLAN,
  PLAN_ID,
  PLAN_MEMBER,
  program,
  REFERRED,
  rejection,
  remove,
  TRANSFERRED_IN,
} from "../testing/records";

const FROM_PLAN = { plan: PLAN, ...PLAN_MEMBER };
const IN_OTHER_PLAN = { member: { enrollments: [{ planId: OTHER_PLAN_ID, ...ALWAYS }] } };
const ANOTHERS = { assignment: { providerId: OTHER_HOME_ID } };
const UNASSIGNED = { assignment: null };
const LAPSED = { registrations: [{ from: "2020-01-01", to: "2026-04-30" }] };
const eligibleTo = (to) => ({ member: { eligibility: [{ from: "2020-01-01", to }] } });

async function screened(line, lists) {
  const { validated } = await newState().send([line], lists);
  return validated.findings;
}

test.each([
  ["an assigned member", add(), {}],
  ["a plan's member", add(IN_PLAN), FROM_PLAN],
  ["a referral", add(REFERRED), UNASSIGNED],
  ["a plan's referral", add(IN_PLAN, REFERRED), { ...FROM_PLAN, ...UNASSIGNED }],
  [
    "a referral that the state assigned afterwards",
    add(REFERRED),
    { assignment: { assignedOn: "2026-08-04" } },
  ],
  ["a transfer from another Health Home", add(TRANSFERRED_IN), ANOTHERS],
  ["a begin on the day of assignment", add(), { assignment: { assignedOn: "2026-05-01" } }],
  ["a segment that ended with eligibility", add(ended("06302026")), eligibleTo("2026-06-30")],
  [
    "a member who joined a plan later",
    add(),
    { member: { enrollments: [{ planId: PLAN_ID, from: "2026-05-15", to: null }] } },
  ],
  ["a Rejection", rejection({ suggestedId: OTHER_HOME_ID }), {}],
  [
    "a Health Home of any spelling",
    rejection({ suggestedId: AGENCY_ID }),
    { providers: { [AGENCY_ID]: { type: "HEALTH-HOME" } } },
  ],
])("%s passes", async (_, line, lists) => {
  expect(await screened(line, lists)).toEqual([]);
});

test.each([
  ["001@2", add({ memberId: "ZZ99999Z" }), {}],
  ["001@2", remove({ memberId: "ZZ99999Z" }), {}],
  ["001@2", rejection({ memberId: "ZZ99999Z" }), {}],
  ["003@10", add({ birthDate: "09031971" }), {}],
  ["004@18", add({ gender: "M" }), {}],
  ["005@2", add(), UNASSIGNED],
  ["005@2", add(IN_PLAN), { ...FROM_PLAN, ...UNASSIGNED }],
  ["005@2", rejection(), UNASSIGNED],
  ["006@2", add(), ANOTHERS],
  ["006@2", add(REFERRED), ANOTHERS],
  ["006@2", rejection(), ANOTHERS],
  ["007@2", add(), PLAN_MEMBER],
  ["007@2", rejection(), PLAN_MEMBER],
  ["008@36", add(IN_PLAN), { plan: PLAN, ...IN_OTHER_PLAN }],
  ["009@36", add(IN_PLAN), { plan: PLAN }],
  ["017@62", add(REFERRED), {}],
  ["020@19", add({ firstContact: "05012026" }), { assignment: { assignedOn: "2026-05-02" } }],
  ["021@52", add({ agencyId: "03999999" }), {}],
  ["021@52", add(), { providers: { [AGENCY_ID]: LAPSED } }],
  ["022@44", add(IN_PLAN, { healthHomeId: "02999999" }), FROM_PLAN],
  ["022@44", add(IN_PLAN, { healthHomeId: AGENCY_ID }), FROM_PLAN],
  ["022@89", add(ended("05312026", "01"), { transferId: "02999999" }), {}],
  ["022@12", rejection({ suggestedId: AGENCY_ID }), {}],
  ["023@36", add(IN_PLAN), { ...FROM_PLAN, providers: { [PLAN_ID]: LAPSED } }],
  ["024@2", add(), eligibleTo("2026-04-30")],
  ["024@2", add(), eligibleTo("2026-11-30")],
  ["024@2", add(), { member: { deathDate: "2026-10-02" } }],
  ["027@97", add({ firstContact: "01052026" }), {}],
])("the state's lists give %s alone (%#)", async (fault, line, lists) => {
  expect((await screened(line, lists)).map(({ code, column }) => `${code}@${column}`)).toEqual([fault]);
});

test.each([
  [["001"], add({ memberId: "1" })],
  [["003"], add({ birthDate: "13131971" })],
  [["015"], add({ gender: "U" })],
  [["021"], add({ agencyId: "3" })],
  [["011"], add({ begin: "01022026" })],
  [["025"], add({ memberId: "ZZ99999Z" }).trimEnd()],
  [["016"], add({ type: "X", memberId: "ZZ99999Z" })],
  [["003", "014"], add({ birthDate: "09031971", status: "X" })],
])("reading's finding %j is not made twice, and hides no other", async (codes, line) => {
  expect((await screened(line, {})).map(({ code }) => code)).toEqual(codes);
});

test("the date of birth is given for the sender's own member", async () => {
  expect(await screened(add({ birthDate: "09031971" }), {})).toMatchObject([{ expected: "03091971" }]);
});

test.each([
  ["006", [], ANOTHERS],
  ["005", [], UNASSIGNED],
  ["007", [], IN_OTHER_PLAN],
  ["008", [IN_PLAN], { plan: PLAN, ...IN_OTHER_PLAN }],
  ["003", [REFERRED], UNASSIGNED],
  ["003", [TRANSFERRED_IN], ANOTHERS],
])("%s tells nothing more of a member who is not the sender's", async (code, changes, lists) => {
  const line = add(...changes, { birthDate: "01011950", gender: "M" });
  const findings = await screened(line, { ...lists, member: { ...lists.member, deathDate: "2026-02-02" } });
  expect(findings).toMatchObject([{ code }]);
  expect(JSON.stringify(findings)).not.toMatch(new RegExp(`1971|02-02|${OTHER_HOME_ID}|${OTHER_PLAN_ID}`));
});

test("a segment on file can be ended, whatever has become of its member and providers", async () => {
  const state = newState();
  await state.send([add()]);
  const since = {
    ...ANOTHERS,
    member: { eligibility: [], deathDate: "2026-06-02" },
    providers: { [AGENCY_ID]: LAPSED },
  };
  expect((await state.send([change(ended("06302026", "04"))], since)).codes).toEqual([]);
  expect(state.segments()).toEqual(["E 2026-05-01 2026-06-30"]);
});

test("with no list loaded, only shapes are checked", async () => {
  const run = await runFile(program, fileOf(add(), rejection({ memberId: "ZZ99999Z" })), {
    plan: HOME,
    asOf: AS_OF,
  });
  expect(run).toMatchObject({ counts: { accepted: 2 }, findings: [] });
});

test("a partner is a Health Home whatever its type, and with no type set any provider is", async () => {
  expect(await screened(add(), { providers: { [HOME_ID]: { type: "265" } } })).toEqual([]);
  const state = newState(await loadProgram("new-york", { healthHomeType: "" }));
  expect((await state.send([rejection({ suggestedId: AGENCY_ID })])).codes).toEqual([]);
});
