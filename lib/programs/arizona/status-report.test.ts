import { expect, test } from "vitest";
import type { Encounter, ServiceLine } from "@/lib/core/encounter/encounter";
import type { ReportedClaim } from "@/lib/core/responses/response";
import {
  expectValidResponse,
  explain,
  OCCASION,
  reportedClaim,
  segmentsOf,
  written,
} from "@/lib/core/x12/acks/testing/responses";
import demo from "./demo";
import { DEFAULT_SETTINGS } from "./settings";
import { STATUS_REPORT_KIND, statusReport } from "./status-report";
import { describeStatus } from "./status-report-codes";
import { supplemental, SUPPLEMENTAL_KIND } from "./supplemental";

const PLAN = {
  ...demo.plans[0],
  identifiers: [...demo.plans[0].identifiers, { kind: "plan-id" as const, value: "930999" }],
};
const CLINICIAN = { npi: "1234567893", stateId: "", name: "BRIARHOLT", firstName: "NOOR" };
const MEMBER = { id: "A00000001", lastName: "ASHENBECK", firstName: "ADA", middleName: "" };
const LINE = {
  procedure: "99213",
  modifiers: ["25"],
  from: "2026-10-01",
  to: "2026-10-01",
  units: 1,
  charge: 10_000,
  paid: 7250,
  renderingProvider: null,
} as ServiceLine;

function reported(changes: Partial<ReportedClaim> = {}, fields: object = {}): ReportedClaim {
  const encounter = {
    form: "professional",
    originalClaim: "",
    claimId: "PLAN1",
    patientAccount: "ACCT1",
    medicalRecord: "",
    submitterId: "9301145012",
    member: MEMBER,
    billingProvider: { npi: "", stateId: "123456", name: "CAB CO", firstName: "" },
    renderingProvider: CLINICIAN,
    charge: 20_000,
    lines: [LINE, LINE],
    ...fields,
  } as Encounter;
  return reportedClaim(encounter, { crn: "263490000001", served: [0], ...changes });
}

const REPORT = { ...OCCASION, plan: PLAN, mode: "test" } as const;

async function report(claims: ReportedClaim[], settings = DEFAULT_SETTINGS): Promise<string> {
  const [response] = statusReport(settings, REPORT);
  expect(response).toMatchObject({ kind: "277u", name: "claims.x12.277u" });
  const text = written(response, claims);
  if (text) expectValidResponse(text);
  return text;
}

function supplementalRows(claims: ReportedClaim[]): string[] {
  return written(supplemental("claims"), claims).split("\r\n").slice(1, -1);
}

test("an approved line has two headers, each with its service line", async () => {
  const header = (claimNumber: string) => [
    "TRN*2*ACCT1",
    "STC*F0|0*261215*NA*200",
    `REF*1K*${claimNumber}`,
    "REF*EA*MR7",
    "SVC*HC|99213|25*100*72.5****1",
    "STC*F0|0",
    "REF*FJ*02",
    "DTP*472*RD8*20261001-20261001",
  ];
  expect(segmentsOf(await report([reported({ served: [1] }, { medicalRecord: "MR7" })]))).toEqual([
    "ISA*00*          *00*          *ZZ*AHCCCS866004791*ZZ*960318452      *261215*0930*U*00307*000000104*0*T*|",
    "GS*HN*AHCCCS866004791*930114*20261215*0930*104*X*003070X070",
    "ST*277*0001",
    "BHT*0010*08*93011450120261215104*20261215**TH",
    "HL*1**20*1",
    "NM1*PR*2*AHCCCS*****FI*866004791",
    "HL*2*1*21*1",
    "NM1*41*2*SALTBUSH HEALTH PLAN*****46*930114501",
    "HL*3*2*19*1",
    "NM1*1P*2*BRIARHOLT, NOOR*****XX*1234567893",
    "HL*4*3*22*0",
    "NM1*QC*1*ASHENBECK*ADA*NOT AVAILABLE***MI*A00000001",
    ...header("26349000000102"),
    ...header("PLAN1"),
    "SE*27*0001",
    "GE*1*104",
    "IEA*1*000000104",
  ]);
});

test.each([
  ["pended", null, "11", "P1|02", "waiting", /^Pended/],
  ["approved", null, "31", "F0|0", "good", /^Approved/],
  ["voided", null, "32", "F3|686", "neutral", /^Voided/],
  ["replaced", null, "33", "F3|0", "neutral", /^Replaced/],
  ["denied", "state", "41", "F2|23", "bad", /by the state/],
  ["denied", "plan", "43", "F0|585", "neutral", /by the plan/],
] as const)(
  "%s (by %s) is %s, and %s in the 277U",
  async (status, deniedBy, stateCode, codes, tone, words) => {
    const claim = reported({ status, deniedBy });
    expect(supplementalRows([claim])[0].split(",")[6]).toBe(stateCode);
    expect(describeStatus(claim.encounter, claim)[0].value).toMatch(new RegExp(`^${stateCode} [^;]+$`));
    const text = await report([claim]);
    expect(new Set(segmentsOf(text, "STC").map((stc) => stc.split("*")[1]))).toEqual(new Set([codes]));
    expect(segmentsOf(text, "SVC")).toHaveLength(status === "pended" ? 0 : 2);
    expect(await explain(STATUS_REPORT_KIND, text)).toMatchObject([
      { subject: "Overall", text: `1 service line reported: 1 ${status}.` },
      { tone, subject: "Claim PLAN1, line 1", text: expect.stringMatching(words), crn: "263490000001" },
    ]);
  },
);

test("an institutional encounter has one pair of headers, with its bill type and dates, and no line", async () => {
  const fields = {
    form: "institutional",
    facility: { billType: "111", from: "2026-09-28", to: "2026-10-01" },
  };
  const text = await report([reported({}, fields), reported({ served: [1] }, fields)]);
  expect(segmentsOf(text).slice(12, -3)).toEqual(
    ["26349000000100", "PLAN1"].flatMap((claimNumber) => [
      "TRN*2*ACCT1",
      "STC*F0|0*261215*NA*200",
      `REF*1K*${claimNumber}`,
      "REF*BLT*111",
      "DTP*472*RD8*20260928-20261001",
    ]),
  );
  expect(await explain(STATUS_REPORT_KIND, text)).toMatchObject([
    { text: "1 institutional claim reported: 1 approved." },
    { subject: "Claim PLAN1", crn: "263490000001" },
  ]);
});

test("a dental line has the qualifier AD, and may have no dates", async () => {
  const lines = [{ ...LINE, procedure: "D0120", modifiers: [], from: "", to: "" }];
  const text = await report([reported({}, { form: "dental", lines })]);
  expect(segmentsOf(text, "SVC", "DTP")).toEqual(Array(2).fill("SVC*AD|D0120*100*72.5****1"));
});

test("levels are numbered in sequence, one for each provider and each of its members", async () => {
  const other = { ...MEMBER, id: "A00000002" };
  const text = await report([
    reported({}, { renderingProvider: null }),
    reported(),
    reported({ served: [1] }),
    reported({}, { member: other }),
  ]);
  expect(segmentsOf(text, "HL").slice(2)).toEqual([
    "HL*3*2*19*1",
    "HL*4*3*22*0",
    "HL*5*2*19*1",
    "HL*6*5*22*0",
    "HL*7*5*22*0",
  ]);
  expect(text).toContain("NM1*1P*2*CAB CO*****SV*12345601~");
});

test("each plan ID and submitter number gets its own group", async () => {
  const text = await report([reported(), reported({}, { submitterId: "9309995012" })]);
  expect(segmentsOf(text, "GS").map((gs) => gs.split("*")[3])).toEqual(["930114", "930999"]);
});

test("a behavioral health authority is answered under its own plan ID", async () => {
  expect(await report([reported({}, { submitterId: "0799995012" })])).toContain("*46*930114501~");
});

test("what is not known has the guide's own words in its place", async () => {
  const nobody = { npi: "", stateId: "", name: "", firstName: "" };
  const member = { id: "", lastName: "", firstName: "|", middleName: "" };
  const fields = { claimId: "", patientAccount: "", submitterId: "", renderingProvider: nobody, member };
  const text = await report([reported({ status: "pended", crn: "" }, fields)]);
  expect(segmentsOf(text, "NM1", "TRN", "REF").slice(1)).toEqual([
    "NM1*41*2*SALTBUSH HEALTH PLAN*****46*930114501",
    "NM1*1P*2*NO NAME AVAILABLE*****SV*NOT FOUND",
    "NM1*QC*1*NOT AVAILABLE*NOT AVAILABLE*NOT AVAILABLE***MI*NOT AVAILABLE",
    "TRN*2*NO DATA AVAILABLE",
    "REF*1K*AHCCCS CRN NOT AVAILABLE",
    "TRN*2*NO DATA AVAILABLE",
    "REF*1K*HEALTH PLAN CRN NOT AVAILABLE",
  ]);
});

test("a pipe or an accent in a value stays out, and the agency's identifiers are settings", async () => {
  const settings = {
    ...DEFAULT_SETTINGS,
    receiverId: "AGENCY1",
    agencyName: "AGENCIA Ñ",
    agencyTaxId: "970000009",
  };
  const text = await report([reported({}, { patientAccount: "É|1*2~3:4" })], settings);
  expect(text).toContain("TRN*2*E 1 2 3:4~");
  expect(text).toContain("NM1*PR*2*AGENCIA N*****FI*970000009~");
  expect(text).not.toContain("AHCCCS");
});

test("a status that we never write still reads in words", async () => {
  const text = (await report([reported({ status: "pended" })])).replaceAll("P1|02", "P5|41");
  const [, line] = await explain(STATUS_REPORT_KIND, text);
  expect(line).toMatchObject({ tone: "waiting", text: "Still with the state, under status code 41." });
});

test("with no lines there is no text", async () => {
  expect(await report([])).toBe("");
  expect(written(supplemental("claims"), [])).toBe("");
});

const MIXED = {
  status: "pended",
  served: [0, 1, 2],
  lines: [
    { status: "approved", deniedBy: null },
    { status: "pended", deniedBy: null },
    { status: "denied", deniedBy: "state" },
  ],
  findings: [
    { code: "P353", severity: "pend", pointer: "/lines/1/procedure" },
    { code: "Z295", severity: "pend", pointer: "/lines/1/units" },
    { code: "duplicate", severity: "deny", pointer: "/lines/2" },
    { code: "late", severity: "warning", pointer: "/lines/0/from" },
  ],
} as Partial<ReportedClaim>;
const THREE = { lines: [LINE, LINE, LINE] };

test("each line has its own status, and only a pended one lacks its service line", async () => {
  const claim = reported(MIXED, THREE);
  const text = await report([claim]);
  const twice = (...ids: string[]) => [...ids, ...ids];
  expect(segmentsOf(text, "STC", "SVC").map((each) => each.split("*")[1])).toEqual([
    ...twice("F0|0", "HC|99213|25", "F0|0"),
    ...twice("P1|02"),
    ...twice("F2|23", "HC|99213|25", "F2|23"),
  ]);
  expect(describeStatus(claim.encounter, claim)[0].value).toBe(
    "11 (In process); line 1: 31 (Approved); line 3: 41 (Denied by the state)",
  );
});

test("the supplemental file gives each line's own edits, and those of the whole claim on every line", async () => {
  expect(supplementalRows([reported(MIXED, THREE)])).toEqual([
    `"'263490000001",1,"PLAN1","A00000001",professional,,31,Approved,,`,
    `"'263490000001",2,"PLAN1","A00000001",professional,,11,In process,"P353 Z295",`,
    `"'263490000001",3,"PLAN1","A00000001",professional,,41,Denied by the state,,"duplicate"`,
  ]);
  const findings = [{ code: "member-unknown", severity: "pend", pointer: "/member/id" }];
  const claim = reported({ status: "pended", served: [0, 1], findings } as never, { claimId: "=1+1" });
  const text = written(supplemental("claims"), [claim]);
  expect(text).toContain(`,"'=1+1",`);
  const line = {
    tone: "waiting",
    text: expect.stringContaining("It failed member-unknown."),
    codes: "Status 11",
    crn: "263490000001",
  };
  expect(await explain(SUPPLEMENTAL_KIND, text)).toMatchObject([
    { text: "2 service lines reported: 2 pended." },
    { ...line, subject: "Claim =1+1, line 1" },
    { ...line, subject: "Claim =1+1, line 2" },
  ]);
});

test("an invoice has one status whatever its lines', and the supplemental file names the lines at fault", async () => {
  const facility = { billType: "131", from: "2026-10-01", to: "2026-10-01" };
  const claim = reported(MIXED, { ...THREE, form: "institutional", facility });
  expect(segmentsOf(await report([claim]), "STC", "SVC")).toEqual(Array(2).fill("STC*P1|02*261215*NA*200"));
  expect(supplementalRows([claim]).map((row) => row.replace(/,"PLAN1.*al,/, ""))).toEqual([
    `"'263490000001",,11,In process,"P353 Z295","duplicate"`,
    `"'263490000001",2,11,In process,"P353 Z295",`,
    `"'263490000001",3,41,Denied by the state,,"duplicate"`,
  ]);
  const [overall] = await explain(SUPPLEMENTAL_KIND, written(supplemental("claims"), [claim]));
  expect(overall.text).toBe("1 institutional claim reported: 1 pended.");
});
