import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkFile } from "@/lib/core/check";
import { originOf } from "@/lib/core/encounter/origins";
import { anatomyOf } from "@/lib/core/flat/rows";
import { DEFAULTS, processSample, sampleOf } from "@/lib/core/synthetic/testing/samples";
import { chunkSizes, latin1, SEEDED, split, utf16le, utf8 } from "@/lib/core/testing/bytes";
import { loadDemo } from "@/lib/programs";
import { OHIO } from "../testing/files";
import { changed, checkUb92, claim, claimsIn, CRN, FILE, fileOf, fileWith } from "./testing/files";

const demo = await loadDemo("ohio");
const encountersIn = (file) => claimsIn(file).map(({ encounter }) => encounter);
const read = (chunks) => checkFile(OHIO, chunks, { asOf: "2026-06-15" });

describe.each([5, 6])("version %i", (version) => {
  test("a stay and a visit are mapped", () => {
    const file = fileWith(
      {
        more: [
          ["4101", { 25: "02", 56: "80000000200" }],
          ["3002", { 25: "F555", 173: "0000001200" }],
        ],
      },
      version,
    );
    const [, stay, visit] = encountersIn(
      changed(
        20,
        { 79: "0DTJ4ZZ20260511", 175: "W19XXX" },
        changed(15, { 82: "1120260509", 152: "702026050120260503" }, file),
      ),
    );
    expect(checkUb92(file)).toMatchObject({
      version: `${version}.0`,
      mode: "production",
      senderId: "7000001",
      findings: [],
    });
    expect(stay).toMatchObject({
      form: "institutional",
      claimId: "A2",
      medicalRecord: "MR77",
      member: {
        id: "910000000001",
        lastName: "FENWICKE",
        middleName: "T",
        birthDate: "1980-02-14",
        sex: "F",
      },
      billingProvider: { stateId: "0123456", name: "TARNMOOR HOSPITAL" },
      charge: 211_000,
      paid: 30_000,
      diagnoses: [{ code: "J189", set: "icd-10" }, { code: "E119" }, { code: "W19XXX" }],
      payers: [{ name: "SEDGEWATER" }, { id: "555", sequence: "S", paid: 1200 }],
      facility: {
        billType: "111",
        from: "2026-05-10",
        to: "2026-05-12",
        coveredDays: 2,
        admittingDiagnosis: { code: "R0602" },
        conditions: ["02"],
        values: [{ code: "80", amount: 2 }],
        occurrences: [
          { code: "11", from: "2026-05-09" },
          { code: "70", from: "2026-05-01", to: "2026-05-03" },
        ],
        procedures: [{ code: "0DTJ4ZZ", date: "2026-05-11" }],
        attendingProvider: { npi: "", stateId: "", name: "HARROWDENE PIA" },
      },
    });
    expect(stay.lines[0]).toMatchObject({
      revenueCode: "0120",
      units: 2,
      from: "2026-05-10",
      to: "2026-05-12",
    });
    expect(visit.lines[0]).toMatchObject({
      procedure: "99283",
      modifiers: ["25"],
      from: "2026-05-11",
      charge: 40_000,
    });
  });

  test("any lines come back as they were written, credits too, and a grand total is none", () => {
    const lines = (least) =>
      fc.array(
        fc.tuple(
          fc.constantFrom("0120", "0250", "0001"),
          fc.integer({ min: least, max: 500_000 }).map((each) => each * 2),
        ),
        { maxLength: 14 },
      );
    fc.assert(
      fc.property(lines(0), lines(-500_000), (someRooms, others) => {
        const rooms = [["0110", 20_000_000], ...someRooms];
        const [{ lines }] = encountersIn(fileOf([[claim("A1", { version, rooms, others })]], version));
        expect(lines.map(({ revenueCode, charge }) => [revenueCode, charge])).toEqual(
          [...rooms, ...others].filter(([code]) => code !== "0001"),
        );
      }),
      { ...SEEDED, numRuns: 30 },
    );
  });

  test("the viewer names the fields of this version", async () => {
    const file = fileWith({}, version);
    const { index } = await read([utf8(file.join(""))]);
    expect(index.rows).toBe(31);
    expect(anatomyOf(index, file[25]).parts).toContainEqual(
      expect.objectContaining({ name: "HCPCS code 2", value: "85025" }),
    );
  });
});

test("slots may be zeros, a positive amount may have its sign, and a revenue code may lack its zero", () => {
  const file = changed(
    17,
    { 28: "410 ", 57: "{", 83: "0".repeat(110) },
    changed(18, { 37: "000000", 79: "0".repeat(90) }),
  );
  expect(encountersIn(file)).toEqual(encountersIn(FILE));
});

test("optional records and remarks are counted and passed over", () => {
  const file = fileWith({
    more: [
      ["2101", {}],
      ["7401", {}],
    ],
  });
  expect(encountersIn(changed(22, { 45: "1" }, file).toSpliced(22, 0, "91  A2"))).toEqual(encountersIn(FILE));
});

test.each([
  ["117", "7", undefined],
  ["118", "8", "take-back"],
  ["11D", "8", "delete"],
])("type of bill %s cites the CRN in its record 31", (billType, frequency, voidKind) => {
  const negated = voidKind && { rooms: [["0120", -200_000]] };
  const { encounter, origins } = claimsIn(
    fileWith({ billType, more: [["3101", { 155: CRN }]], ...negated }),
  )[1];
  expect([encounter.frequency, encounter.voidKind, encounter.originalClaim]).toEqual([
    frequency,
    voidKind,
    CRN,
  ]);
  expect(originOf(encounter, origins, "/originalClaim")).toMatchObject({ line: 14, column: 155 });
});

test.each([
  ["/member/id", 13, 35],
  ["/member/birthDate", 12, 56],
  ["/billingProvider/stateId", 2, 35],
  ["/diagnoses/1/code", 18, 31],
  ["/facility/to", 12, 141],
  ["/facility/admittingDiagnosis/code", 18, 169],
  ["/lines/3/revenueCode", 16, 138],
  ["/lines/4/charge", 17, 48],
])("%s has its origin, with line ends and without", (path, line, column) => {
  const [lined, tape] = [FILE, FILE.join("")]
    .map((file) => claimsIn(file)[1])
    .map(({ encounter, origins }) => originOf(encounter, origins, path));
  expect(lined).toMatchObject({ line, column, segment: line });
  expect(tape).toMatchObject({ line: 1, column: (line - 1) * 192 + column, segment: line });
});

const ACCENTED = changed(12, { 25: "NÚÑEZ   " });

test.each([
  ["CRLF and Ctrl-Z", utf8(`${ACCENTED.join("\r\n")}\r\n\x1a`)],
  ["CR", utf8(ACCENTED.join("\r"))],
  ["a padded tape in Windows-1252", latin1(ACCENTED.join("") + "\0".repeat(500))],
  ["trimmed lines and blank ones", utf8(`\n${ACCENTED.map((each) => each.trimEnd()).join("\n\n")}`)],
  ["UTF-16", utf16le(`\ufeff${ACCENTED.join("\r\n")}`)],
])("%s reads the same", (_, bytes) => {
  expect(encountersIn(bytes)).toEqual(encountersIn(ACCENTED));
  expect(checkUb92(bytes)).toMatchObject({ findings: [], counts: { accepted: 3 } });
});

test("a file without a mode, a plan ID or claims is sound", () => {
  expect(checkUb92(changed(1, { 143: "    ", 163: "       " }, fileOf([])))).toMatchObject({
    verdict: "accepted",
    mode: null,
    senderId: "970000001",
  });
});

const LONG = sampleOf(demo, { type: "ub92", records: 12, rejects: 3, asOf: "2026-06-15" });

test.each([LONG, LONG.replaceAll("\r\n", "")].map(utf8))(
  "chunk boundaries change nothing (%#)",
  async (bytes) => {
    const { report } = await read([bytes]);
    await fc.assert(
      fc.asyncProperty(
        chunkSizes,
        async (sizes) => void expect((await read(split(bytes, sizes))).report).toEqual(report),
      ),
      { ...SEEDED, numRuns: 15 },
    );
  },
);

test("mutated bytes never throw, and every claim is accounted for", () => {
  const mutation = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.oneof(
      fc.constantFrom("", "\n", "0", "9", " ", "20", "90", "}"),
      fc.string({ unit: "binary", maxLength: 3 }),
    ),
  );
  const files = fc.constantFrom(
    FILE.join("\n"),
    fileWith({ billType: "118", more: [["3101", { 155: CRN }]] }, 5).join(""),
  );
  fc.assert(
    fc.property(
      files,
      fc.array(mutation, { minLength: 1, maxLength: 4 }),
      fc.boolean(),
      (file, mutations, atStart) => {
        const text = mutations.reduce((whole, [place, cut, put]) => {
          const at = atStart ? (place % 31) * (file.includes("\n") ? 193 : 192) : place % whole.length;
          return whole.slice(0, at) + put + whole.slice(at + cut);
        }, file);
        let heard = 0;
        const { counts, verdict, findings } = checkUb92(text, {
          type: "ub92",
          listener: { record: () => heard++ },
        });
        expect([heard, counts.accepted + counts.rejected]).toEqual([counts.records, counts.records]);
        expect(verdict === "accepted" ? counts.accepted === 3 : findings.length > 0).toBe(true);
      },
    ),
    { ...SEEDED, numRuns: 200 },
  );
});

describe("samples", () => {
  const process = (options) => processSample(OHIO, demo, { type: "ub92", ...options });

  test("have stays and visits in either version, and are the same each time", () => {
    const [six, five] = [1, 2].map((seed) => process({ seed, records: 30 }));
    expect([six.report.version, five.report.version]).toEqual(["6.0", "5.0"]);
    for (const { encounters } of [six, five]) {
      expect(new Set(encounters.map(({ facility }) => facility.billType))).toEqual(
        new Set(["111", "131", "211"]),
      );
    }
    expect(sampleOf(demo, { type: "ub92" })).toBe(sampleOf(demo, { type: "ub92" }));
  });

  test("have just the pends and rejects that were asked for", () => {
    const { report, findings } = process({ records: 60, pends: 13, rejects: 17 });
    expect([report.counts.rejected, report.findings.length]).toEqual([17, 17]);
    expect(findings.map(({ code, path }) => code + path)).toEqual(
      Array(13).fill("birth-date-mismatch/member/birthDate"),
    );
  });

  test("duplicate no other seed's, and no 837I's", () => {
    const { judge } = process({ records: 100 });
    const others = [{ seed: 2 }, { seed: 3 }, { type: "837i" }].flatMap(
      (options) => process({ records: 100, ...options }).claims,
    );
    expect(others.flatMap((each) => judge(each).findings)).toEqual([]);
  });

  test("can take back an earlier sample's claims", () => {
    const facts = ({ member, billingProvider, charge, facility }) => [
      member.id,
      billingProvider.stateId,
      charge,
      facility.to,
    ];
    const choose = (index) => ({
      like: { seed: DEFAULTS.seed, record: index + 1 },
      frequency: "8",
      cites: CRN,
    });
    const { encounters } = process({ seed: 2, choose });
    expect(encounters.map(facts)).toEqual(process({}).encounters.map(facts));
    expect(encounters[0]).toMatchObject({ voidKind: "take-back", originalClaim: CRN });
  });
});
