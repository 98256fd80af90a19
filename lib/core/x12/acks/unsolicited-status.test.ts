import { expect, test } from "vitest";
import type { Encounter } from "../../encounter/encounter";
import type { Plan } from "../../plan";
import type { ReportedClaim } from "../../responses/response";
import {
  expectValidResponse,
  explain,
  OCCASION,
  reportedClaim,
  segmentsOf,
  written,
} from "./testing/responses";
import { UNSOLICITED_STATUS_KIND, unsolicitedStatus } from "./unsolicited-status";

const PLAN: Plan = { name: "The Plan", identifiers: [{ kind: "plan-id", value: "7000001" }], certifiers: [] };
const LINE = {
  procedure: "99213",
  modifiers: [],
  from: "2026-10-01",
  to: "2026-10-02",
  units: 1,
  charge: 10_000,
  paid: 7250,
};

function reported(changes: Partial<ReportedClaim> = {}, fields: object = {}): ReportedClaim[] {
  const encounter = {
    patientAccount: "ACCT1",
    submitterId: "7000001",
    member: { id: "910000000001", lastName: "MUÑOZ", firstName: "ADA", birthDate: "1980-02-03", sex: "F" },
    billingProvider: { npi: "1234567893", stateId: "", name: "CLINIC", firstName: "" },
    charge: 20_000,
    lines: [LINE, LINE],
    ...fields,
  } as Encounter;
  return [reportedClaim(encounter, changes)];
}

async function report(claims: ReportedClaim[]): Promise<string> {
  const [writer] = unsolicitedStatus(
    { name: "THE STATE", id: "STATE01" },
    { ...OCCASION, plan: PLAN, mode: "test" },
  );
  const text = written(writer, claims);
  expectValidResponse(text);
  return text;
}

test("a claim has one header, with its lines beneath", async () => {
  const line = (number: number) => [
    "SVC*HC:99213*100*72.5****1",
    "STC*F1:65*20261215",
    `REF*FJ*${number}`,
    "DTP*472*RD8*20261001-20261002",
  ];
  expect(segmentsOf(await report(reported())).slice(1, -3)).toEqual([
    "GS*HN*STATE01*7000001*20261215*0930*104*X*004010X070",
    "ST*277*0001",
    "BHT*0010*08*700000120261215104*20261215**NO",
    "HL*1**20*1",
    "NM1*PR*2*THE STATE*****PI*STATE01",
    "HL*2*1*21*1",
    "NM1*41*2*THE PLAN*****46*7000001",
    "HL*3*2*19*1",
    "NM1*1P*2*CLINIC*****XX*1234567893",
    "HL*4*3*22*0",
    "DMG*D8*19800203*F",
    "NM1*QC*1*MUNOZ*ADA****MI*910000000001",
    "TRN*2*ACCT1",
    "STC*F1:65*20261215**200",
    "REF*1K*100000000001",
    "DTP*232*RD8*20261001-20261002",
    ...line(1),
    ...line(2),
  ]);
});

test("an institutional claim has its bill type, and no lines", async () => {
  const text = await report(
    reported({}, { facility: { billType: "211", from: "2026-09-01", to: "2026-09-30" } }),
  );
  expect(segmentsOf(text, "REF", "DTP", "SVC")).toEqual([
    "REF*1K*100000000001",
    "REF*BLT*211",
    "DTP*232*RD8*20260901-20260930",
  ]);
});

test("a claim whose lines have different providers comes under each", async () => {
  const other = { ...LINE, renderingProvider: { npi: "", stateId: "123456", name: "CAB CO", firstName: "" } };
  const text = await report([0, 1].flatMap((at) => reported({ served: [at] }, { lines: [LINE, other] })));
  expect(segmentsOf(text, "TRN", "REF")).toEqual(
    [1, 2].flatMap((line) => ["TRN*2*ACCT1", "REF*1K*100000000001", `REF*FJ*${line}`]),
  );
});

test.each([
  ["pended", null, "P3:21", /^Pended/],
  ["approved", null, "F1:65", /^Approved/],
  ["voided", null, "F3:686", /^Voided/],
  ["replaced", null, "F3:0", /^Replaced/],
  ["denied", "state", "F2:0", /by the state/],
  ["denied", "plan", "F0:585", /by the plan/],
] as const)("%s (by %s) is %s", async (status, deniedBy, codes, words) => {
  expect(await explain(UNSOLICITED_STATUS_KIND, await report(reported({ status, deniedBy })))).toMatchObject([
    { subject: "Overall", text: `1 claim reported: 1 ${status}.` },
    {
      subject: "Claim ACCT1",
      text: expect.stringMatching(words),
      codes: `STC01 ${codes}`,
      crn: "100000000001",
    },
  ]);
});

const SPLIT = {
  lines: [
    { status: "approved", deniedBy: null },
    { status: "denied", deniedBy: "state" },
  ],
} as const;

test("a claim with a denied line is paid in part, and that line is paid nothing", async () => {
  const text = await report(reported(SPLIT));
  expect(segmentsOf(text, "STC", "SVC")).toEqual([
    "STC*F1:68*20261215**200",
    "SVC*HC:99213*100*72.5****1",
    "STC*F1:65*20261215",
    "SVC*HC:99213*100*0****1",
    "STC*F2:0*20261215",
  ]);
  expect(await explain(UNSOLICITED_STATUS_KIND, text)).toMatchObject([
    { text: "1 claim reported: 1 paid in part." },
    { subject: "Claim ACCT1", text: expect.stringMatching(/^Paid in part/) },
    { subject: "Claim ACCT1, line 1", tone: "good" },
    { subject: "Claim ACCT1, line 2", tone: "bad", crn: "100000000001" },
  ]);
});

test("an institutional claim that is paid in part lists its lines, by revenue code", async () => {
  const facility = { billType: "131", from: "2026-10-01", to: "2026-10-02" };
  const lines = [
    { ...LINE, revenueCode: "0510" },
    { ...LINE, procedure: "", revenueCode: "0250" },
  ];
  expect(segmentsOf(await report(reported(SPLIT, { facility, lines })), "SVC")).toEqual([
    "SVC*HC:99213*100*72.5*0510***1",
    "SVC*NU:0250*100*0****1",
  ]);
});

test("a stored report that says F0:0 still reads as approved", async () => {
  const text = (await report(reported())).replaceAll("F1:65", "F0:0");
  expect(await explain(UNSOLICITED_STATUS_KIND, text)).toMatchObject([
    { tone: "good" },
    { text: "Approved." },
  ]);
});
