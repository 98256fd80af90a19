import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { originOf } from "@/lib/core/encounter/origins";
import { anatomyOf, partAt } from "@/lib/core/flat/rows";
import { readSource } from "@/lib/core/source";
import { DEFAULTS, processSample, sampleOf } from "@/lib/core/synthetic/testing/samples";
import { chunkSizes, latin1, SEEDED, split, utf16le, utf8 } from "@/lib/core/testing/bytes";
import { checkChunks } from "@/lib/core/x12/testing/check";
import demo from "../demo";
import { EDIT_REPORT_KIND } from "../edit-report";
import { OHIO } from "../testing/files";
import {
  AS_OF,
  changed,
  checkNsf,
  claim,
  claimsIn,
  CLINIC,
  DOCTOR,
  FILE,
  fileOf,
  RECIPIENT,
} from "./testing/files";

const OPTIONS = { program: OHIO, asOf: AS_OF };
const FAULTY = changed(12, "units", "1.0", changed(3, "lastName", "MUÑOZ"));
const trimmed = (file) => file.map((record) => record.trimEnd());

describe("however it was saved", () => {
  const essence = (file) => ({
    findings: checkNsf(file).findings.map(({ line: _, column: __, ...rest }) => rest),
    encounters: claimsIn(file).map(({ encounter }) => encounter),
  });

  test.each([
    ["with CRLF and a mark", `\ufeff${FAULTY.join("\r\n")}\r\n`],
    ["with CR and a Ctrl-Z", `${FAULTY.join("\r")}\x1a`],
    ["with blank lines", `\n${FAULTY.join("\n\n")}\n \n`],
    ["with its spaces trimmed", trimmed(FAULTY).join("\n")],
    ["with no-break spaces", FAULTY.join("\n").replaceAll(" ", "\u00a0")],
    ["in Windows-1252", latin1(FAULTY.join("\n"))],
    ["in UTF-16", utf16le(`\ufeff${FAULTY.join("\n")}`)],
    ["as a tape", FAULTY.join("")],
    ["as a tape whose last block is filled", FAULTY.join("") + "\0".repeat(1000)],
    ["as a tape whose end is trimmed", `${FAULTY.join("").trimEnd()}\n`],
    ["in blocks of ten records", split(FAULTY.join(""), [3200]).join("\n")],
  ])("a file %s reads the same", (_, file) => expect(essence(file)).toEqual(essence(FAULTY)));

  test("a finding on a tape has its true column, and the viewer marks its field", async () => {
    const bytes = utf8(FAULTY.join(""));
    const { report, index } = checkChunks([bytes], OPTIONS);
    const [finding] = report.findings;
    expect(finding).toMatchObject({ line: 1, column: 11 * 320 + 82, segment: 12, field: "FA0:82-85" });
    const [row] = await readSource(
      index,
      async function* (offset) {
        yield bytes.subarray(offset);
      },
      finding.segment,
      1,
    );
    const { kind, parts } = anatomyOf(index, row.text);
    expect([kind, partAt(parts, row, finding)]).toMatchObject([
      "Service line (FA0)",
      { name: "Units of service", value: "1.0" },
    ]);
  });
});

describe("a claim", () => {
  test("is mapped with where each field came from", () => {
    const [, { encounter, origins }] = claimsIn(
      changed(13, "ndc", "99871110030", changed(12, "modifier4", "25", changed(12, "units", "0015"))),
    );
    expect(encounter).toMatchObject({
      form: "professional",
      claimId: "P2",
      frequency: "1",
      submitterId: "7000001",
      member: { id: RECIPIENT, lastName: "FENNELWICK", birthDate: "1990-04-12", sex: "F" },
      billingProvider: { stateId: CLINIC, name: "TANSYMERE CLINIC" },
      placeOfService: "11",
      charge: 8500,
      paid: 6000,
      diagnoses: [{ code: "J069", set: "icd-10" }, { code: "S9340" }],
      lines: [
        {
          procedure: "99213",
          modifiers: ["25"],
          from: "2026-11-02",
          units: 1.5,
          paid: 6000,
          diagnosisPointers: [1, 2],
          ndc: "99871110030",
          renderingProvider: { stateId: DOCTOR },
        },
      ],
    });
    const paths = [
      "/member/id",
      "/member/birthDate",
      "/billingProvider/stateId",
      "/diagnoses/1/code",
      "/lines/0/modifiers/0",
      "/lines/0/ndc",
    ];
    expect(
      paths
        .map((path) => originOf(encounter, origins, path))
        .map(({ line, column, field }) => `${line} ${column} ${field}`),
    ).toEqual([
      "10 157 DA0:157-181",
      "9 59 CA0:59-66",
      "2 75 BA0:75-89",
      "11 184 EA0:184-188",
      "12 186 FA0:186-187",
      "13 110 FB0:110-120",
    ]);
  });

  test("with a payer before Medicaid gives the payment to that payer, and takes its member from Medicaid's record", () => {
    const file = changed(
      4,
      "source",
      "F",
      changed(4, "insuredId", "X1", fileOf(claim("P1", "CA0 DA0 DA0 EA0 FA0"))),
    );
    expect(claimsIn(file)[0].encounter).toMatchObject({
      member: { id: RECIPIENT },
      paid: null,
      payers: [{ paid: 6000 }, { paid: null }],
      lines: [{ paid: null }],
    });
  });

  test("of dental codes is dental, and a provider may go by an NPI", () => {
    const [, { encounter }] = claimsIn(
      changed(12, "procedure", "D0120", changed(2, "provider", "1234567893")),
    );
    expect(encounter).toMatchObject({ form: "dental", billingProvider: { npi: "1234567893", stateId: "" } });
  });
});

describe("whatever the bytes", () => {
  const saved = fc.constantFrom("", "\n", "\r\n").map((lineEnd) => utf8(FAULTY.join(lineEnd)));
  const mutations = fc.array(
    fc.tuple(
      fc.nat(23),
      fc.oneof(fc.nat(5), fc.nat(321)),
      fc.oneof(fc.nat(255), fc.constantFrom(...utf8("ABCDEFXYZ0 \n"))),
      fc.nat(2),
    ),
    { maxLength: 8 },
  );
  const mutated = fc.tuple(saved, mutations).map(([bytes, changes]) => {
    const all = [...bytes];
    const stride = Math.round(all.length / FILE.length);
    for (const [record, column, byte, removed] of changes)
      all.splice(record * stride + column, removed, byte);
    return Uint8Array.from(all);
  });

  test("nothing throws, the counts add up, and chunks change nothing", () => {
    fc.assert(
      fc.property(mutated, chunkSizes, (bytes, sizes) => {
        const { report } = checkChunks([bytes], { ...OPTIONS, listener: { record() {} } });
        const { records, accepted, rejected } = report.counts;
        expect(accepted + rejected).toBe(records);
        expect(checkChunks(split(bytes, sizes), OPTIONS).report).toEqual(report);
      }),
      { ...SEEDED, numRuns: 80 },
    );
  });

  test("records in any order are never accepted in silence", () => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...FILE), { maxLength: 30 }), (records) => {
        const { findings, counts } = checkNsf([FILE[0], ...records, "ZA0"]);
        expect(findings.length).toBeGreaterThan(0);
        expect(counts.rejected).toBe(counts.records);
      }),
      { ...SEEDED, numRuns: 80 },
    );
  });
});

describe("the edit report", () => {
  async function tablesOf(file) {
    const notes = [];
    const listener = { note: (note) => notes.push(JSON.parse(JSON.stringify(note))), record() {} };
    const { report, fileType } = checkChunks([utf8(file.join("\n"))], { ...OPTIONS, listener });
    const [{ text }] = await fileType.acknowledge({
      fileName: "claims.txt",
      clock: { day: AS_OF, time: "0930" },
      verdict: report.verdict,
      crnOf: (record) => `CRN${record}`,
      async *notes() {
        yield* notes;
      },
    });
    const tables = {};
    for await (const { table, rows } of EDIT_REPORT_KIND.tables(text))
      (tables[table.id] ??= []).push(...rows());
    return { ...tables, summary: Object.fromEntries(tables.summary) };
  }

  test("lists each fault at its level in the state's words, and the claims that were kept", async () => {
    const tables = await tablesOf(
      changed(23, "claims", "0000002", changed(6, "units", "=1|2", changed(13, "epsdt", "X"))),
    );
    expect(tables.summary).toMatchObject({
      Result: "Accepted in part",
      "Claims accepted": "1",
      "Claims rejected": "2",
      Layout: "Portico's own",
    });
    expect(tables.file).toEqual([]);
    expect(tables.batches.map((row) => row[0])).toEqual(["Batch Claim Count (YA0) Out of Balance"]);
    expect(tables.claims.map((row) => row.slice(0, 8))).toEqual([
      ["1", "P1", "Units of Service (FA0) Not Numeric", "oh-nsf-units", "6", "82", "FA0:82-85", "'=1¦2"],
    ]);
    expect(tables.advisories.map((row) => row[2])).toEqual(["EPSDT Indicator (FB0) is Invalid"]);
    expect(tables["taken-in"]).toEqual([["2", "P2", RECIPIENT, "CRN2"]]);
  });

  test("keeps nothing of a rejected file", async () => {
    const tables = await tablesOf(changed(24, "claims", "0000004"));
    expect(tables.summary).toMatchObject({
      "Claims read": "3",
      "Claims accepted": "0",
      "Claims rejected": "3",
    });
    expect(tables.file.map((row) => row[0])).toEqual(["File Claim Count (ZA0) Out of Balance"]);
    expect(tables["taken-in"]).toBeUndefined();
  });
});

describe("a sample", () => {
  const type = "nsf";

  test("has just the faults that were asked for", () => {
    const { report, results, findings } = processSample(OHIO, demo, {
      type,
      records: 600,
      pends: 7,
      rejects: 5,
    });
    expect(report).toMatchObject({ mode: "test", counts: { records: 600, rejected: 5 } });
    expect(report.findings).toHaveLength(5);
    expect(results.filter(({ status }) => status === "pended")).toHaveLength(7);
    expect(findings.map(({ path }) => path)).toEqual(Array(7).fill("/member/birthDate"));
  });

  test("repeats nothing of another seed's, or of an 837's, and is the same each time", () => {
    const { judge } = processSample(OHIO, demo, { records: 100 });
    const claims = [1, 2, 3].flatMap(
      (seed) => processSample(OHIO, demo, { type, records: 100, seed }).claims,
    );
    expect(claims.flatMap((each) => judge(each).findings)).toEqual([]);
    expect(new Set(claims.map(({ encounter }) => encounter.claimId)).size).toBe(300);
    expect(sampleOf(demo, { type })).toBe(sampleOf(demo, { type }));
  });

  test("reads back as what was chosen", () => {
    const line = fc.record({
      procedure: fc.constant("99213"),
      units: fc.integer({ min: 1, max: 999 }),
      charge: fc.nat(999_999),
      paid: fc.nat(999_999),
    });
    fc.assert(
      fc.property(
        fc.array(line, { minLength: 1, maxLength: 4 }),
        fc.stringMatching(/^[A-Z][\w-]{0,16}$/),
        (lines, claimId) => {
          const text = sampleOf(demo, {
            type,
            records: 1,
            choose: () => ({ lines, claimId, frequency: "8", cites: "100000000007" }),
          });
          const [{ encounter }] = claimsIn(text, { plan: demo.plans[0], asOf: DEFAULTS.asOf });
          expect(encounter).toMatchObject({
            claimId,
            lines: lines.map((each) => ({ ...each })),
            frequency: "8",
            voidKind: "take-back",
            originalClaim: "100000000007",
          });
        },
      ),
      { ...SEEDED, numRuns: 20 },
    );
  });
});
