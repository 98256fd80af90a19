import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";

import { recognize } from "@/lib/core/reading/recognize";
import { sampleOf } from "@/lib/core/synthetic/testing/samples";
import { stream } from "@/lib/core/x12/acks/testing/responses";
import { responsesOf } from "@/lib/programs/testing/responses";
import { DEMOS, SAMPLES } from "@/lib/programs/testing/samples";
import { allSenders } from "@/lib/server/mailbox/senders";
import { runReading } from "./run-reading";

const SENDERS = JSON.parse(JSON.stringify(await allSenders()));

async function read(content, { name = "renamed.dat", chosen = "", first = 0, end = 1000 } = {}) {
  const bytes = Buffer.from(content);
  const senders = SENDERS.toSorted((a, b) => Number(b.program === chosen) - Number(a.program === chosen));
  const recognition = await recognize(() => stream([bytes]), name, senders);
  return (
    recognition && runReading({ file: new File([bytes], name), recognition, senders, range: { first, end } })
  );
}

const SAVINGS = {
  "line feeds": (text) => text.replaceAll("\r\n", "\n"),
  "carriage returns": (text) => text.replace(/\r?\n/g, "\r"),
  "no last line end": (text) => text.replace(/\r?\n$/, ""),
  "trimmed lines and a Ctrl-Z": (text) => `${text.replace(/ +(?=\r?\n)/g, "")}\x1a`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text.replace("\ufeff", "")}`, "utf16le"),
  "a zip": (text) => zipSync({ inside: Buffer.from(text) }),
};

const FILES = await Promise.all(DEMOS.map(responsesOf));

describe.each(DEMOS)("$id", (each) => {
  const files = FILES[DEMOS.indexOf(each)];
  const ofKind = [...new Map(files.map((file) => [file.kind, file])).values()];

  test("has a file here of every kind that can be read", () => {
    const readable = each.program.responseKinds.filter(({ explain, tables }) => explain ?? tables);
    // Only the oldest claims get a 997, and the tests below have one.
    const missing = readable
      .map(({ kind }) => kind)
      .filter((kind) => !files.some((file) => file.kind === kind));
    expect(missing.filter((kind) => kind !== "997")).toEqual([]);
  });

  test.each(ofKind)(
    "its $kind is known by its bytes alone, however it was saved",
    async ({ kind, bytes }) => {
      const reading = await read(bytes, { chosen: each.id });
      expect(reading).toMatchObject({ parts: [{ kind }], others: [], cutShort: false });
      const isEveryones = ["ta1", "997", "999", "277ca"].includes(kind);
      expect(isEveryones ? [null, each.id] : [each.id]).toContain(reading.parts[0].program);
      if (bytes.subarray(0, 2).toString() === "PK") return;
      for (const [how, save] of Object.entries(SAVINGS))
        expect(await read(save(bytes.toString()), { chosen: each.id }), how).toEqual(reading);
    },
  );
});

test.each(SAMPLES)("$id's $type is taken for no response, whatever its name", async ({ demo, type }) => {
  for (const rejects of [0, 1]) {
    const text = sampleOf(demo, { type, records: 12, rejects });
    for (const name of ["a.641", "a.241", "a.errors.txt", "a.999"])
      expect(await read(text, { name })).toBeUndefined();
  }
});

test("a name only settles what the content cannot", async () => {
  const kinds = async (text, name) =>
    (await read(text, { name }))?.parts.map(({ program, kind }) => `${program} ${kind}`);
  const empty = "TESTHP20260305EN\r\nZZZZZZ20260305000002\r\n";
  expect(await kinds(empty, "TH20260304.241")).toEqual(["hawaii 241"]);
  expect(await kinds(empty, "report.txt")).toEqual(["hawaii 641", "hawaii 241"]);
  const failed = empty.replace("\r\n", `\r\nZZ${"R1".padEnd(20)}00000    No date.\r\n`);
  expect(await kinds(failed, "TH20260304.241")).toEqual(["hawaii 641"]);
  expect(await kinds("", "march.txt.errors.txt")).toEqual(["new-york error-report"]);
  expect(await kinds("", "march.txt")).toBeUndefined();
});

describe("a report that has been through other hands", () => {
  const textOf = (kind) =>
    FILES.flat()
      .find((file) => file.kind === kind)
      .bytes.toString();
  const overallOf = async (text) => (await read(text)).parts[0].reading.statements.overall;

  test.each(["641", "241", "activity"])("a %s gains no record from spaces", async (kind) => {
    expect(await read(`${textOf(kind).replaceAll("\r\n", " \r\n")}  \r\n`)).toEqual(await read(textOf(kind)));
  });

  test("a 179 that is cut short does not say that there are no duplicates", async () => {
    expect(await overallOf(textOf("179").slice(0, 60))).toMatchObject({ tone: "neutral" });
  });

  test("a pend file from a spreadsheet is counted by claim, and given no oldest day", async () => {
    const [headings, row] = textOf("pends").replace("2026-12-01", "12/1/2026").split("\r\n");
    const text = [headings, row, row.replace("C1", "C2"), ",,,"].join("\r\n");
    expect((await overallOf(text)).text).toBe("2 encounters pended.");
  });
});

describe("from another system", () => {
  function interchange(set, version, body, before = []) {
    const isa =
      "ISA*00*          *00*          *ZZ*ELSEWHERE      *ZZ*PLAN           *260101*1200*^*00501*000000001*0*P*:";
    const group = [`GS*FA*A*B*20260101*1200*1*X*${version}`, `ST*${set}*0001`, ...body.split("~")];
    return `${[isa, ...before, ...group, "SE*9*0001", "GE*1*1", "IEA*1*000000001"].join("~")}~`;
  }

  function said({ reading: { statements, tables } }) {
    if (tables) return Object.fromEntries(tables.map(({ id, items }) => [id, items]));
    return [statements.overall, ...(statements.lists[0]?.items ?? [])].map(
      ({ tone, subject, text }) => `${tone} | ${subject} | ${text}`,
    );
  }

  const sayings = async (...made) => said((await read(interchange(...made))).parts[0]);
  const CLAIM = "HL*3*2*19*1~HL*4*3*PT~TRN*2*C1";

  test.each([
    [
      "997",
      "004010",
      "AK1*HC*7~AK2*837*1~AK3*NM1*4**8~AK5*E~AK9*E*1*1*1",
      /^waiting .* noted, and rejected nothing/,
    ],
    ["277", "005010X214", `${CLAIM}~STC*A7:562*20260101*WQ*10`, /^bad .*Rejected: 1 claim for \$10\.00/],
    [
      "277",
      "005010X214",
      `${CLAIM}~STC*A1:19*20260101*WQ*10~SVC*HC:1*10~STC*A6:21**U`,
      /^bad .*Rejected: 1 claim/,
    ],
    ["277", "005010X214", "HL*2*1*21*0~TRN*2*B1~STC*A3:24*20260101*U*10", /^bad .* rejected together/],
    [
      "824",
      "005010X186A1",
      "OTI*TA*TN*NA***20260101*1200*1*0007",
      /^good \| Overall \| Nothing was rejected/,
    ],
    [
      "824",
      "005010X186A1",
      "OTI*TR*TN*NA***20260101*1200*1*0007~TED*024",
      /^bad .* no single claim is named/,
    ],
    ["824", "005010X186A1", "OTI*TR*TN*NA~OTI*IR*IX*C1~TED*024", /^bad .* A whole transaction set/],
    ["277", "005010X214", "HL*2*1*21*1~STC*A3:24**U~HL*3*2*19*0~NM1*85*2*X", /^bad .* rejected together/],
    ["277", "005010X214", `HL*2*1*19*1~STC*A3:24**U~${CLAIM}~STC*A1:19**WQ`, /^bad .* rejected together/],
    ["277", "005010X214", "HL*2*1*21*0~STC*A1:19**WQ~QTY*90*8~QTY*AA*2", /^bad .* rejected together/],
    ["277", "005010X214", `${CLAIM}~STC*A1:19**WQ*10******A7:562`, /^bad .*Rejected: 1 claim/],
    ["277", "005010X214", `${CLAIM}~STC*F2:88**WQ*10`, /^neutral .* No result is given for 1 claim/],
    ["277", "005010X214", CLAIM, /^neutral .* No result is given for 1 claim/],
    ["277", "004040X167", `${CLAIM}~STC*A1:21**U*10`, /^bad .* 1 rejected/],
    ["999", "005010X231A1", "AK1*HC*7~AK2*837*1~IK5*A~AK9*R*1*1*1*5", /^bad .* No transaction set was/],
    ["999", "005010X231A1", "AK1*HC*7~AK2*837*1~IK5*R~AK9*A*1*1*1", /^bad/],
    ["999", "005010X231A1", "AK1*HC*7~AK2*837*1~IK3*NM1*4**8", /^neutral .* no result/],
  ])("a %s of %s with %s is summed up truly", async (set, version, body, overall) => {
    expect((await sayings(set, version, body))[0]).toMatch(overall);
  });

  test("a TA1 with no result accepts nothing", async () => {
    const [overall] = await sayings("999", "005010X231A1", "AK1*HC*7", ["TA1*000000007*260101*1200"]);
    expect(overall).toMatch(/^neutral/);
  });

  test("a claim that another payer processed and did not pay is not called accepted", async () => {
    const { claims } = await sayings("835", "005010X221A1", "CLP*C1*1*10*0**MC*K1~CAS*CO*24*10");
    expect([claims[0][2], claims[0][8]]).toEqual(["Processed as primary", expect.stringMatching(/^CO-24/)]);
  });

  test("a status that we never send is shown as its codes", async () => {
    const body = "HL*4*3*22~TRN*2*C1~STC*F2:88*20260101**15*0~TRN*2*C2~STC*Z9:7*20260101";
    expect((await sayings("277", "005010X212", body)).slice(1)).toEqual([
      "bad | Claim C1 | Denied, with status code 88. Paid $0.00 of $15.00.",
      "neutral | Claim C2 | Reported under category Z9 and status code 7.",
    ]);
  });

  const REMIT = interchange(
    "835",
    "005010X221A1",
    "BPR*I*8*C*CHK~N1*PE*CLINIC~CLP*C1*19*10*8**MC*K1~SVC*HC:A1:25*10*8~CAS*CO*999*2",
  );

  test("an 835 is given no state's meanings, and an 820 none either", async () => {
    const { totals, claims, lines } = said((await read(REMIT, { chosen: "ohio" })).parts[0]);
    expect(totals).toContainEqual(["Paid by this payer on claims", "$8.00"]);
    expect([claims[0][2], claims[0][8], lines[0][1]]).toEqual(["Status code 19", "CO-999", "A1 25"]);
    expect(
      await sayings("820", "005010X218", "BPR*C*25*C*ACH~TRN*1*T1~ENT*1*2J*34*M1~RMR*IG*P1**30~ADX*-5*52"),
    ).toEqual({
      payments: [["T1", "", "", "", "$25.00"]],
      items: [
        ["M1", "", "P1", "", "$30.00"],
        ["M1", "", "Adjustment, reason code 52", "", "-$5.00"],
      ],
    });
  });

  const MIXED = [
    interchange("999", "005010X231A1", "AK1*HC*7~AK2*837*1~IK5*A~AK9*A*1*1*1", [
      "TA1*000000007*260101*1200*A*000",
    ]),
    interchange("277", "005010X214", `${CLAIM}~STC*A2:20*20260101*WQ*10`),
    REMIT,
  ];

  test("each kind in one file is read apart, whatever the delimiters and the wrapping", async () => {
    const words = ({ parts }) => parts.map((part) => JSON.stringify(said(part)));
    const plain = await read(MIXED.join(""));
    expect(plain.parts.map(({ kind }) => kind)).toEqual(["ta1", "999", "277ca", "835"]);
    expect(words(plain).at(-1)).toEqual(words(await read(REMIT))[0]);
    const delimiters = fc.shuffledSubarray([..."*:~|>!+"], { minLength: 3, maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(
        fc.tuple(delimiters, delimiters, delimiters),
        fc.integer({ min: 20, max: 200 }),
        async (marks, width) => {
          const text = MIXED.map((each, at) =>
            each.replace(/[*:~]/g, (mark) => marks[at]["*:~".indexOf(mark)]),
          ).join("");
          expect(words(await read(text.replace(new RegExp(`.{${width}}`, "g"), "$&\r\n")))).toEqual(
            words(plain),
          );
        },
      ),
      { seed: 1, numRuns: 25 },
    );
  });

  test("one that is cut short says so, and is read as far as it goes without a crash", async () => {
    const text = MIXED.join("");
    for (let end = 200; end < text.length - 15; end += 13) {
      const isBetween = /IEA[^~]*(~(I|IS|ISA[^~]*)?)?$/.test(text.slice(0, end));
      if (!isBetween) expect((await read(text.slice(0, end))).cutShort, text.slice(0, end)).toBe(true);
    }
  });

  test("a long one is counted whole, with its overall result, and only the rows asked for are kept", async () => {
    const claims = Array.from(
      { length: 2500 },
      (_, at) => `TRN*2*C${at}~STC*A${at % 5 ? 2 : 3}:20*20260101*WQ*1`,
    );
    const text = interchange("277", "005010X214", `HL*4*3*PT~${claims.join("~")}`);
    const { overall, lists } = (await read(text, { first: 499, end: 501 })).parts[0].reading.statements;
    expect(overall.text).toMatch(/2,000 claims .* Rejected: 500 claims/);
    expect(lists.map(({ id, count, items }) => [id, count, ...items.map(({ subject }) => subject)])).toEqual([
      ["all", 2500, "Claim C499", "Claim C500"],
      ["bad", 500, "Claim C2495"],
      ["good", 2000, "Claim C624", "Claim C626"],
    ]);
  });
});
