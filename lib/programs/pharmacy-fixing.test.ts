import { describe, expect, test } from "vitest";
import { editsHold, mendsHold, splitsHold, type Subject } from "@/lib/core/fixing/testing/properties";
import { batch, billing, claim, planPayer } from "@/lib/core/ncpdp/testing/files";
import { loadProgram } from ".";
import { fixing, sampleOf, withOne } from "./testing/fixing";

const DETAIL = /^\x02G1/;
const TRAILER = /^\x0299/;
const COUNT_AT = 33;

const rowsOf = (text: string) => text.match(/\x02[^\x03]*\x03/g)!;

/** Each claim, with its transmission's fields but for the count. */
function recordsIn(rows) {
  return rows.flatMap((row) => {
    const [shared, ...claims] = row.slice(0, -1).split("\x1d");
    return claims.map((each) => shared.slice(0, COUNT_AT) + shared.slice(COUNT_AT + 1) + each);
  });
}

function spoil(rows, record) {
  let claims = 0;
  return rows.map((row) => row.replace(/\x1cD5\w+/g, (field) => (claims++ === record ? "\x1cD5X" : field)));
}

const changing = (matching, pattern, replacement) => (rows, pick) =>
  withOne(rows, matching, pick, (row) => row.replace(pattern, replacement));

const mechanical = [
  changing(TRAILER, /(?<=^.{10})\d{10}/, "0000000099"),
  changing(TRAILER, /(?<=^.{3})\d{7}/, "7654321"),
  changing(/^\x0200/, / *\x03/, "\x03"),
  changing(DETAIL, /(?<=^.{33})\d/, "9"),
  changing(DETAIL, "\x1cDU", "$& "),
  changing(DETAIL, /\x1cCB[^\x1c-\x1e]+/, "$&\t"),
  changing(DETAIL, /\x1cHB\d/, "\x1cHB7"),
  changing(DETAIL, /\x1cD2\d+/, "$&$&"),
  changing(DETAIL, "\x1e\x1cAM11", "\x1cAM11"),
  changing(DETAIL, /^\x02/, ""),
];

describe.each([
  ["arizona", "pharmacy-december26.txt", "pharmacy-decemb-aside.txt"],
  ["illinois", "PROD_IL_PLAN_00007_20261215_S.zip", "PROD_IL_PLAN_00008_20261215_S.zip"],
  ["ohio", "claims.txt", "claims-set-aside.txt"],
])("%s's pharmacy files", async (id, name, otherName) => {
  const { text, ...sample } = await sampleOf(id, "ncpdp", 12);
  const zipped = name.endsWith(".zip");
  const rows = rowsOf(text);
  const subject: Subject = {
    ...sample,
    name,
    rows,
    recordsIn,
    mechanical,
    spoil,
    zipped,
    wraps: true,
    runsOn: true,
    runs: 8,
  };

  test("are mended", () => mendsHold(subject));
  test("are edited", () => editsHold(subject));
  test("are split", () => splitsHold(subject));
  test("name the part that is set aside", async () => {
    expect((await (await fixing(subject, spoil(rows, 0))).split()).setAside.name).toBe(otherName);
  });
});

test("a plain file is put into the zip that Illinois asks for", async () => {
  const { text, ...sample } = await sampleOf("illinois", "ncpdp", 2);
  const [stem, rows] = ["PROD_IL_PLAN_00007_20261215_S", rowsOf(text)];
  const file = await fixing({ ...sample, name: `${stem}.txt`, recordsIn }, rows);
  expect(await file.mend()).toMatchObject({ name: `${stem}.zip`, codes: [], rows });
});

describe("a pharmacy file", async () => {
  const subject = {
    program: await loadProgram("hipaa"),
    context: { asOf: "2026-06-15" },
    name: "a.txt",
    recordsIn,
  };
  const open = (...requests) => fixing(subject, rowsOf(batch(requests)));
  const numbered = (number, changes = {}) =>
    claim({ prescriptionNumber: number, alternateId: `RX${number}`, ...changes });
  const rowsWith = (changes) => rowsOf(batch([billing({ claims: [numbered(1), numbered(2, changes)] })]));

  test("shows and takes amounts in dollars, in the claim that the finding is on", async () => {
    const file = await fixing(subject, rowsWith({ grossDue: 4400 }));
    expect((await file.fields()).find(({ reference }) => reference === "430-DU")).toMatchObject({
      value: "44.00",
      kind: "amount",
    });
    for (const typed of ["$44.25", "442E"])
      expect((await file.set({ "430-DU": typed })).rows).toEqual(rowsWith({}));
    const changed = await file.set({
      "442-E7": "2.5",
      "414-DE": "5/1/2026",
      "412-DC": "-1.21",
      "430-DU": "41.29",
    });
    expect(changed.rows).toEqual(
      rowsWith({ quantity: 2.5, writtenOn: "2026-05-01", dispensingFee: -121, grossDue: 4129 }),
    );
  });

  test.each([
    ["311-CB", "A\x1cC2B", "control character"],
    ["311-CB", "A".repeat(16), "holds 15 characters"],
    ["430-DU", "4425", "dollars and cents"],
    ["442-E7", "30000", "in units"],
    ["305-C5", "F", "2 (female)"],
  ])("refuses for %s the value %j", async (reference, value, why) => {
    const file = await fixing(subject, rowsWith({ grossDue: 4400 }));
    await expect(file.set({ [reference]: value })).rejects.toThrow(why);
  });

  test("gains a field, or a repetition's, where it belongs", async () => {
    const paid = (amountPaid) => ({
      payers: [
        planPayer({ payerId: "OTHER" }),
        planPayer({ payments: [{ paidQualifier: "08", amountPaid }] }),
      ],
    });
    expect(
      (await (await fixing(subject, rowsWith(paid(undefined)))).set({ "431-DV": "41.00" })).rows,
    ).toEqual(rowsWith(paid(4100)));
    expect(
      (await (await fixing(subject, rowsWith({ daysSupply: undefined }))).set({ "405-D5": "30" })).rows,
    ).toEqual(rowsWith({}));
  });

  test("gains a segment with its first field", async () => {
    const file = await open(billing({ cardholderId: undefined }));
    expect((await file.set({ "302-C2": "A10000001" })).codes).toEqual([]);
  });

  test("is split within a transmission, and a reversal goes with its billing", async () => {
    const claims = [numbered(1), numbered(2, { daysSupply: 0 }), numbered(3)];
    const reversal = billing({ transactionCode: "B2", claims: [numbered(2)] });
    const { rows, setAside } = await (await open(billing({ claims }), reversal)).split();
    expect(rows).toEqual(rowsOf(batch([billing({ claims: [claims[0], claims[2]] })])));
    expect(setAside.rows).toEqual(
      rowsOf(batch([billing({ claims: [claims[1]] }), reversal], { batchNumber: 42 })),
    );
  });

  test.each([3, 200])("is not made to look whole when cut by %i characters", async (lost) => {
    const text = batch([billing(), billing({ claims: [numbered(2)] })]).slice(0, -lost);
    expect((await fixing(subject, [text])).offered).toEqual([]);
  });
});
