import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { originOf } from "../encounter/origins";
import { anatomyOf, partAt } from "../flat/rows";
import { readSource } from "../source";
import { chunkSizes, latin1, SEEDED, split, utf16be, utf16le, utf8, wrap } from "../testing/bytes";
import { readAmount, writeAmount } from "./numbers";
import { responseBatch } from "./response";
import { AS_OF, batch, billing, claim, planPayer, SENDER } from "./testing/files";
import { read } from "./testing/read";

const MEDICARE = planPayer({
  payerQualifier: "03",
  payerId: "MEDICARE",
  payments: [
    { paidQualifier: "07", amountPaid: 3000 },
    { paidQualifier: "04", amountPaid: -121 },
  ],
});

const COMPOUND = claim({
  alternateId: "RX1002",
  compoundCode: "2",
  productQualifier: "00",
  productId: "0",
  quantity: 37.5,
  ingredients: ["99871020230", "99871030330"].map((ingredientId, index) => ({
    ingredientQualifier: "03",
    ingredientId,
    ingredientQuantity: 10 + index,
    costOfIngredient: 2125,
  })),
  payers: [
    MEDICARE,
    planPayer({ coverageType: "02", payments: [{ paidQualifier: "07", amountPaid: 1546 }] }),
  ],
  diagnoses: [{ diagnosisQualifier: "02", diagnosis: "L20.9" }],
});

const REVERSED = {
  prescriptionQualifier: "1",
  prescriptionNumber: "0441002",
  productQualifier: "00",
  productId: "0",
  fillNumber: 2,
};

const REQUESTS = [
  billing({ version: "D0", claims: [claim(), COMPOUND] }),
  billing({ claims: [claim({ daysSupply: "3O" })] }),
  billing({ transactionCode: "B2", patientId: "260010000017", claims: [REVERSED] }),
  billing({ transactionCode: "B3", patientId: "260010000018" }),
];
const FILE = batch(REQUESTS, {}, "\n");
const ACCENTED = FILE.replace("ALMA", "INÉS");

describe("the mapping", () => {
  const { encounters, records, report } = read(FILE);

  test("a billing is a pharmacy claim of one line", () => {
    expect(report).toMatchObject({ version: "D.0", mode: "production", senderId: SENDER });
    expect(encounters[0]).toMatchObject({
      form: "pharmacy",
      claimId: "RX1001",
      frequency: "1",
      originalClaim: "",
      submitterId: SENDER,
      member: { id: "A10000001", lastName: "TANSYWICK", birthDate: "1984-03-09", sex: "F" },
      billingProvider: { npi: "2000000002", stateId: "" },
      charge: 4425,
      paid: 4100,
      decidedOn: "2026-05-20",
      lines: [
        {
          ndc: "99871010130",
          from: "2026-05-12",
          units: 30,
          daysSupply: 30,
          paid: 4100,
          referringProvider: { npi: "2000000010" },
        },
      ],
      prescription: {
        number: "4410021",
        fill: 0,
        writtenOn: "2026-05-11",
        ingredientCost: 4250,
        dispensingFee: 175,
      },
    });
  });

  test("a compound keeps its ingredients, and each payer its own amounts", () => {
    expect(encounters[1]).toMatchObject({
      paid: 1546,
      payers: [
        { id: "MEDICARE", sequence: "P", paid: 2879 },
        { id: SENDER, sequence: "S", paid: 1546 },
      ],
      diagnoses: [{ code: "L209", set: "icd-10" }],
      lines: [{ ndc: "99871020230", units: 37.5 }],
      prescription: { ingredients: [{ quantity: 10 }, { ndc: "99871030330", quantity: 11, cost: 2125 }] },
    });
  });

  test("a reversal and a rebill name the fill, or the CRN where the program has a field for it", () => {
    const cited = ({ frequency, originalClaim }) => [frequency, originalClaim];
    expect(encounters.slice(2).map(cited)).toEqual([
      ["8", "2000000002/441002/2/20260512"],
      ["7", "2000000002/4410021/0/20260512"],
    ]);
    expect(read(FILE, { cites: "patientId" }).encounters.slice(2).map(cited)).toEqual([
      ["8", "260010000017"],
      ["7", "260010000018"],
    ]);
  });

  test("a billing cites an original only where its program knows the patient ID for a CRN", () => {
    const file = batch([billing({ patientId: "260010000017" }), billing({ patientId: "P1" })]);
    const cited = (rules) =>
      read(file, { cites: "patientId", ...rules }).encounters.map(({ originalClaim }) => originalClaim);
    expect(cited({})).toEqual(["", ""]);
    expect(cited({ isCitation: (text) => text.length === 12 })).toEqual(["260010000017", ""]);
  });

  test("a claim that the plan rejected is denied, and one without the plan has no payment", () => {
    const rejecting = planPayer({ payments: [], payerRejects: [{ payerReject: "70" }] });
    const claims = [claim({ payers: [rejecting] }), claim({ payers: [{ ...rejecting, payerId: "OTHER" }] })];
    expect(read(batch([billing({ claims })]))).toMatchObject({
      report: { counts: { denied: 1, accepted: 1 } },
      encounters: [{ paid: 0 }, { paid: null, payers: [{ paid: 0 }] }],
    });
  });

  test("a payer's own segment keeps it apart from the one before", () => {
    const payers = [{ ...MEDICARE, coverageType: undefined }, planPayer({ coverageType: "02" })];
    const file = batch([billing({ claims: [claim({ payers })] })]).replace("\x1c5C", "\x1e\x1cAM05$&");
    expect(read(file).encounters[0].payers.map(({ sequence }) => sequence)).toEqual(["U", "S"]);
  });

  test.each([
    ["05", "3612345"],
    ["07", "07-3612345"],
  ])("only a Medicaid ID can be the state's for a pharmacy: %s", (pharmacyQualifier, stateId) => {
    const { encounters } = read(batch([billing({ pharmacyQualifier, pharmacyId: "3612345" })]));
    expect(encounters[0].billingProvider).toMatchObject({ npi: "", stateId });
  });

  test.each([
    ["/member/birthDate", "304-C4", "C419840309"],
    ["/billingProvider/npi", "201-B1", "2000000002"],
    ["/claimId", "330-CW", "CWRX1002"],
    ["/lines/0/from", "401-D1", "20260512"],
    ["/lines/0/ndc", "489-TE", "TE99871020230"],
    ["/lines/0/paid", "431-DV", "DV154F"],
    ["/payers/0/id", "340-7C", "7CMEDICARE"],
    ["/diagnoses/0/code", "424-DO", "DOL20.9"],
    ["/prescription/ingredients/1/quantity", "448-ED", "ED11000"],
  ])("%s remembers that it came from %s", (path, field, text) => {
    const { encounter, origins } = records[1].claim!;
    const origin = originOf(encounter, origins, path);
    expect(origin).toMatchObject({ line: 2, segment: 2, field });
    expect(FILE.split("\n")[1].slice(origin.column - 1, origin.column - 1 + text.length)).toBe(text);
  });
});

test("an amount's last character has its sign", () => {
  expect(["557{", "716E", "12J", "}", "0045"].map(readAmount)).toEqual([5570, 7165, -121, 0, 45]);
  expect(["", "5.5{", "-12", "1{2", "55a"].map(readAmount)).toEqual(Array(5).fill(NaN));
  fc.assert(
    fc.property(
      fc.integer({ min: -99_999_999, max: 99_999_999 }),
      (cents) => readAmount(writeAmount(cents)) === cents,
    ),
    SEEDED,
  );
});

test("what is written is read back", () => {
  const cents = fc.integer({ min: 0, max: 9_999_999 });
  const fill = fc.record({
    cost: cents,
    thousandths: fc.integer({ min: 1, max: 999_999_999 }),
    paid: fc.array(cents, { maxLength: 9 }),
  });
  const sent = fc.array(
    fc.record({
      name: fc.stringMatching(/^[!-~]{1,15}$/),
      fills: fc.array(fill, { minLength: 1, maxLength: 4 }),
    }),
    { maxLength: 4 },
  );
  fc.assert(
    fc.property(sent, fc.constantFrom("", "\r\n"), (transmissions, lineEnd) => {
      const requests = transmissions.map(({ name, fills }) =>
        billing({
          lastName: name,
          claims: fills.map(({ cost, thousandths, paid }) =>
            claim({
              ingredientCost: cost,
              grossDue: cost + 175,
              quantity: thousandths / 1000,
              payers: paid.map((amountPaid) =>
                planPayer({ payments: [{ paidQualifier: "08", amountPaid }] }),
              ),
            }),
          ),
        }),
      );
      const { encounters } = read(batch(requests, {}, lineEnd));
      expect(
        encounters.map(({ member, prescription, lines, payers }) => [
          member.lastName,
          prescription!.ingredientCost,
          lines[0].units,
          payers.map(({ paid }) => paid),
        ]),
      ).toEqual(
        transmissions.flatMap(({ name, fills }) =>
          fills.map(({ cost, thousandths, paid }) => [name, cost, thousandths / 1000, paid]),
        ),
      );
    }),
    { ...SEEDED, numRuns: 50 },
  );
});

test("where chunks end changes nothing", () => {
  const bytes = utf8(wrap(batch(Array(8).fill(REQUESTS).flat()).replace("ALMA", "É𠮷"), 80, "\r\n"));
  const { report, records, notes } = read([bytes]);
  fc.assert(
    fc.property(chunkSizes, (sizes) => {
      const chunked = read(split(bytes, sizes));
      expect(JSON.stringify([chunked.report, chunked.records, chunked.notes])).toBe(
        JSON.stringify([report, records, notes]),
      );
    }),
    { ...SEEDED, numRuns: 25 },
  );
});

test.each([
  ["no line ends", utf8(ACCENTED.replaceAll("\n", ""))],
  ["CRLF", utf8(ACCENTED.replaceAll("\n", "\r\n"))],
  ["CR", utf8(ACCENTED.replaceAll("\n", "\r"))],
  ["blank lines and a Ctrl-Z", utf8(`\n\n${ACCENTED.replaceAll("\n", "  \n\n")}\x1a`)],
  ["lines of 80", utf8(wrap(ACCENTED.replaceAll("\n", ""), 80))],
  ["a byte order mark", utf8(`\ufeff${ACCENTED}`)],
  ["Windows-1252", latin1(ACCENTED)],
  ["UTF-16LE", utf16le(`\ufeff${ACCENTED}`)],
  ["UTF-16BE", utf16be(`\ufeff${ACCENTED}`)],
])("a file saved with %s reads the same", (_, bytes) => {
  const { encounters, faults } = read(ACCENTED);
  expect(read([bytes])).toMatchObject({ encounters, faults, index: { rows: 6 } });
  expect(encounters[0].member.firstName).toBe("INÉS");
});

async function responseTo({ report, notes }: ReturnType<typeof read>): Promise<string> {
  let text = "";
  for await (const piece of responseBatch({
    fileName: "",
    clock: { day: AS_OF, time: "1015" },
    controlNumber: () => 1,
    verdict: report.verdict,
    crnOf: (record) => `CRN${record}`,
    async *notes() {
      yield* notes;
    },
  }))
    text += piece;
  return text;
}

test("mutated bytes give findings, and every claim is counted, shown and answered", async () => {
  const byte = fc.oneof(fc.constantFrom(0, 2, 3, 10, 0x1c, 0x1d, 0x1e, 0x20), fc.nat(255));
  const change = fc.tuple(fc.nat(FILE.length), fc.nat(3), fc.array(byte, { maxLength: 2 }));
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 4 }), async (changes) => {
      const bytes = [...utf8(FILE)];
      for (const [at, removed, added] of changes) bytes.splice(at, removed, ...added);
      const result = read([Uint8Array.from(bytes)], {}, { type: "ncpdp" });
      const { report, records, encounters } = result;
      expect(records).toHaveLength(report.counts.records);
      for (const { ack, message } of report.findings) expect(`${ack} ${message}`).toMatch(/^\w\w \P{Cc}+$/u);
      if (report.verdict !== "rejected") {
        expect(JSON.stringify(encounters)).not.toMatch(/NaN|undefined|\\u00[01]/);
        for (const { claim, rejectedFor } of records) expect(claim ?? rejectedFor).toBeDefined();
      }
      expect(await responseTo(result)).toMatch(/^(\x02[ -~\x1c-\x1e]+\x03)+$/);
      for (const record of new TextDecoder().decode(Uint8Array.from(bytes)).split("\n"))
        anatomyOf({ format: "ncpdp" }, record);
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

describe("the response", () => {
  const statuses = (text: string) => text.match(/(?<=\x1c)(AN|F3|FB)\w+/g)!.join(" ");

  test("gives each claim its status, and its CRN or its reject codes", async () => {
    const text = await responseTo(read(FILE));
    expect(statuses(text)).toBe("ANC F3CRN1 ANC F3CRN2 ANR FB19 ANA F3CRN4 ANC F3CRN5");
    expect(text).toMatch(
      /^\x0200RSTATEMEDICAID {11}0000041202606151015P117410025 {17}\x03\x02G10000000001D0B12A01/,
    );
    expect(text).toMatch(/\x029900000410000000006 {35}\x03$/);
    expect(read(text).faults).toEqual(["ncpdp-response-file R8"]);
  });

  test.each([
    ["20260512", "2026-é\t2"],
    ["0000041", "-000041"],
    ["0000041", "00001e9"],
  ])("keeps its form where %s is sent as %s", async (sound, sent) => {
    const text = await responseTo(read(batch().replace(sound, sent)));
    expect(text).toMatch(/^\x0200[RE].{24}0000\d{15}P11.{24}\x03\x02G1[ -~]{41}\x1d/);
  });

  test("to a rejected file rejects every claim, and names the fault", async () => {
    const text = await responseTo(read(batch(REQUESTS.slice(1, 3), { recordCount: 2 })));
    expect([text[3], statuses(text)]).toEqual(["E", "ANR FB19 ANR FB85"]);
    expect(text).toContain("ncpdp-record-count");
  });
});

describe("the viewer", () => {
  test.each(["", "\r\n"])(
    "reaches any record of a large file from the nearest checkpoint",
    async (lineEnd) => {
      const bytes = utf8(batch(Array(800).fill(billing()), {}, lineEnd));
      const { index } = read([bytes]);
      const opened: number[] = [];
      async function* open(offset: number) {
        opened.push(offset);
        yield bytes.subarray(offset);
      }
      const all = await readSource({ ...index, checkpoints: [] }, open, 1, 900);
      expect(all).toHaveLength(802);
      expect(await readSource(index, open, 700, 3)).toEqual(all.slice(699, 702));
      expect(opened[1]).toBeGreaterThan(100_000);
    },
  );

  test("names each field, and marks a finding's in its own claim", async () => {
    const claims = [claim(), claim({ grossDue: 4426 }), claim({ daysSupply: undefined })];
    const bytes = utf8(wrap(batch([billing({ claims })]), 80));
    const { index, report } = read([bytes]);
    const [row] = await readSource(
      index,
      async function* () {
        yield bytes;
      },
      2,
      1,
    );
    const { kind, parts } = anatomyOf({ format: "ncpdp" }, row.text);
    expect(kind).toBe("Transmission");
    expect(parts.filter(({ name }) => name === "Not read")).toEqual([]);
    expect(report.findings.map((finding) => partAt(parts, row, finding))).toMatchObject([
      { reference: "430-DU", name: "Gross amount due", value: "442F ($44.26)" },
      { reference: "AM07", name: "Claim segment, claim 3" },
    ]);
  });
});
