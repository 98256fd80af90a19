import { describe, expect, test } from "vitest";
import type { Encounter } from "../../encounter/encounter";
import { MOST_FOUND, type ClaimSearch, type FoundClaim } from "../../responses/inquiry";
import {
  expectValidResponse,
  explain,
  OCCASION,
  reportedClaim,
  segmentsOf,
  stream,
  textOf,
} from "../acks/testing/responses";
import { fileOf } from "../guides/4010/testing/files";
import { check, programOf } from "../testing/check";
import { answerInquiries, STATUS_RESPONSE_KIND } from "./answer";
import { STATUS_REQUESTS } from "./index";

const LINE = {
  procedure: "99213",
  modifiers: ["25"],
  from: "2026-10-01",
  to: "2026-10-01",
  units: 1,
  charge: 6000,
  paid: 4000,
};

function claim(number: number, changes: object = {}, fields: object = {}): FoundClaim {
  const encounter = {
    form: "professional",
    patientAccount: "C1",
    medicalRecord: "MR1",
    member: { id: "M1", birthDate: "1980-02-03" },
    billingProvider: { npi: "1234567893", stateId: "7000002" },
    charge: 10_000,
    paid: 7000,
    lines: [LINE, { ...LINE, procedure: "81002", modifiers: [], charge: 4000, paid: 3000 }],
    ...fields,
  } as Encounter;
  return { ...reportedClaim(encounter, { crn: String(1e11 + number), ...changes }), since: "2026-11-02" };
}

const SPLIT = {
  lines: [
    { status: "approved", deniedBy: null },
    { status: "denied", deniedBy: "state" },
  ],
};

describe.each([
  { version: "4010", transaction: STATUS_REQUESTS[0], role: "QC", period: "232" },
  { version: "5010", transaction: STATUS_REQUESTS[1], role: "IL", period: "472" },
])("in version $version", ({ version, transaction, role, period }) => {
  const is5010 = version === "5010";
  const DATES = `DTP*${period}*RD8*20261001-20261001`;
  const REQUEST = ["TRN*1*C1", "AMT*T3*100", DATES];
  const ABOVE = [
    "HL*1**20*1",
    "NM1*PR*2*THE STATE*****PI*STATE01",
    "HL*2*1*21*1",
    "NM1*41*2*THE PLAN*****46*PLAN01",
    "HL*3*2*19*1",
  ];
  const PROVIDER = "NM1*1P*2*CLINIC*****XX*1234567893";
  const MEMBER = `NM1*${role}*1*ASHENBECK*ADA****MI*M1`;

  function fileWith(
    requests: string[],
    provider = PROVIDER,
    subscriber = ["HL*4*3*22*0", "DMG*D8*19800203*F", MEMBER],
  ): string {
    const header = is5010 ? "BHT*0010*13*R1*20261201*0900" : "BHT*0010*13**20261201";
    return `${fileOf(transaction.guide, [header, ...ABOVE, provider, ...subscriber, ...requests]).join("~\n")}~\n`;
  }

  /** Every search finds all of `found`, so that what is left to the matching shows. */
  async function answer(file: string, found: FoundClaim[], searches: ClaimSearch[] = []): Promise<string> {
    const notes: unknown[] = [];
    check(file, { program: programOf(transaction), listener: { note: (note) => notes.push(note) } });
    const [response] = answerInquiries({
      ...OCCASION,
      notes: () => stream(notes),
      search(asked) {
        searches.push(...asked);
        return stream(asked.map(() => found));
      },
    });
    const text = await textOf(response);
    expectValidResponse(text);
    return text;
  }

  const statuses = (text: string) => segmentsOf(text, "STC").map((stc) => stc.split("*")[1]);
  const crns = (text: string) => [...text.matchAll(/^REF\*1K\*(\d+)/gm)].map(([, crn]) => Number(crn) - 1e11);

  test("a claim is answered under the request's own levels and trace number", async () => {
    const searches = [];
    const text = await answer(fileWith(REQUEST), [claim(1)], searches);
    expect(searches).toEqual([
      {
        memberId: "M1",
        claimNumber: "",
        from: "2026-10-01",
        to: "2026-10-01",
        charge: 10_000,
        likelyClaimId: "C1",
      },
    ]);
    expect(segmentsOf(text, "GS")[0]).toContain(transaction.guide.version);
    expect(segmentsOf(text).slice(4, -3)).toEqual([
      ...ABOVE,
      PROVIDER,
      "HL*4*3*22*0",
      ...(is5010 ? [] : ["DMG*D8*19800203*F"]),
      MEMBER,
      "TRN*2*C1",
      "STC*F1:65*20261102**100*70*20261102",
      "REF*1K*100000000001",
      is5010 ? "REF*EJ*C1" : "REF*EA*MR1",
      DATES,
    ]);
  });

  test("no claim is said to be not found", async () => {
    const text = await answer(fileWith(REQUEST), []);
    expect(statuses(text)).toEqual(["A4:35"]);
    expect(await explain(STATUS_RESPONSE_KIND, text)).toMatchObject([
      { tone: "bad", text: "Nothing reported. 1 request found nothing." },
      { subject: "Request C1", text: expect.stringMatching(/^Not found/), crn: undefined },
    ]);
  });

  const OWN_KEY = is5010 ? "REF*EJ*C" : "REF*EA*MR";
  test.each([
    ["a state provider ID", [], "NM1*1P*2*CLINIC*****SV*7000002", [1]],
    ["another provider", [], "NM1*1P*2*CLINIC*****SV*7000003", []],
    ["another provider, even with the CRN", ["REF*1K*100000000001"], "NM1*1P*2*CLINIC*****SV*7000003", []],
    ["its bill type", ["REF*BLT*0131"], PROVIDER, [1]],
    ["another bill type", ["REF*BLT*111"], PROVIDER, []],
    ["its own number", [`${OWN_KEY}1`], PROVIDER, [1]],
    ["another's number", [`${OWN_KEY}2`], PROVIDER, []],
    ["its CRN and a wrong bill type", ["REF*1K*100000000001", "REF*BLT*111"], PROVIDER, [1]],
  ])("a request with %s", async (_, references, provider, expected) => {
    const facility = { billType: "131", from: "2026-10-01", to: "2026-10-01" };
    const text = await answer(fileWith(REQUEST.toSpliced(1, 0, ...references), provider), [
      claim(1, {}, { facility }),
    ]);
    expect(statuses(text)).toEqual([expected.length > 0 ? "F1:65" : "A4:35"]);
  });

  test("the trace number narrows the claims only where it is one's CLM01", async () => {
    const found = [claim(2, {}, { patientAccount: "C2" }), claim(1)];
    expect(crns(await answer(fileWith(REQUEST), found))).toEqual([1]);
    expect(crns(await answer(fileWith(REQUEST.with(0, "TRN*1*OURS")), found))).toEqual([1, 2]);
  });

  test("each claim of a chain has its own status, and only an approved one is paid", async () => {
    const chain = ["replaced", "voided", "pended", "received"].map((status, at) => claim(at + 1, { status }));
    const text = await answer(fileWith(REQUEST), chain);
    expect(segmentsOf(text, "STC")).toEqual([
      "STC*F3:0*20261102**100*0*20261102",
      "STC*F3:686*20261102**100*0*20261102",
      "STC*P3:21*20261102**100*0",
      "STC*P1:20*20261102**100*0",
    ]);
    const statements = await explain(STATUS_RESPONSE_KIND, text);
    expect(statements.slice(1).map(({ crn }) => crn)).toEqual(chain.map(({ crn }) => crn));
    expect(statements.at(-1).text).toMatch(/^Received/);
  });

  test("a claim that is paid in part comes with its lines, and is paid what they count for", async () => {
    const text = await answer(fileWith(REQUEST), [claim(1, SPLIT)]);
    expect(statuses(text)).toEqual(["F1:68", "F1:65", "F2:0"]);
    expect(text).toContain("STC*F1:68*20261102**100*40*");
  });

  test("lines that are asked about are answered alone, each under its control number", async () => {
    const line = (service: string, control: string) => [
      `SVC*HC:${service}*40*****1`,
      `REF*FJ*${control}`,
      "DTP*472*RD8*20261001-20261001",
    ];
    const file = fileWith([...REQUEST.slice(0, 2), ...line("81002", "L2"), ...line("81003", "L3")]);
    const text = await answer(file, [claim(1, SPLIT), claim(2, {}, { lines: [LINE] })]);
    expect(statuses(text)).toEqual(["F1:68", "F2:0", "A4:35"]);
    expect(segmentsOf(text, "REF").slice(-2)).toEqual(["REF*FJ*L2", "REF*FJ*L3"]);
    expect((await explain(STATUS_RESPONSE_KIND, text)).slice(2)).toMatchObject([
      { subject: "Request C1, service 81002", tone: "bad", crn: "100000000001" },
      { subject: "Request C1, service 81003", text: "The claim has no such line." },
    ]);
  });

  test("a dependent is not answered with the subscriber's claims", async () => {
    const under = (born: string) => [
      "HL*4*3*22*1",
      MEMBER.replace("QC", "IL"),
      "HL*5*4*23",
      `DMG*D8*${born}*F`,
      "NM1*QC*1*ASHENBECK*IVY",
    ];
    expect(statuses(await answer(fileWith(REQUEST, PROVIDER, under("20100101")), [claim(1)]))).toEqual([
      "A4:35",
    ]);
    expect(statuses(await answer(fileWith(REQUEST, PROVIDER, under("19800203")), [claim(1)]))).toEqual([
      "F1:65",
    ]);
  });

  test("a search that is too wide is told so, unless the trace number settles it", async () => {
    const many = Array.from({ length: MOST_FOUND }, (_, at) => claim(at + 2, {}, { patientAccount: "C2" }));
    expect(crns(await answer(fileWith(REQUEST), [claim(1), ...many]))).toEqual([1]);
    expect(statuses(await answer(fileWith(REQUEST), [many[0], ...many]))).toEqual(["D0:485"]);
  });

  test("a rejected request is not searched for, and a rejected set is not answered", async () => {
    const reversed = REQUEST.with(2, `DTP*${period}*RD8*20261002-20261001`);
    const [header, set, trailer] = fileWith([...reversed, ...REQUEST]).split(/^(?=ST\*|GE\*)/m);
    const spoiled = set.replaceAll("*0001", "*0002").replace(/^SE\*\d+/m, "SE*999");
    const searches = [];
    const text = await answer(header + spoiled + set + trailer.replace("GE*1", "GE*2"), [claim(1)], searches);
    expect(statuses(text)).toEqual(["E0:187", "F1:65"]);
    expect(searches).toHaveLength(1);
  });
});
