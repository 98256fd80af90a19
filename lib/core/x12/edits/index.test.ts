import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SEEDED } from "../../testing/bytes";
import { checkSample, SAMPLE_NAMES, SAMPLES } from "../claims/testing/bodies";
import { summary } from "../testing/check";
import { after, all, drop, dropAll, set, swap } from "./testing/changes";
import { FAULTS } from "./testing/faults";
import { ICD_9_STAY, OTHER_FAULTS, predetermination, stayUntil } from "./testing/other-faults";

const editOf = (name, code) => SAMPLES[name].transaction.edits.find((edit) => edit.code === code);
const EDITS = SAMPLE_NAMES.flatMap((name) => SAMPLES[name].transaction.edits);
const CODES = [...new Set(EDITS.map(({ code }) => code))].sort();

test("every edit has a fault that tests it", () => {
  const tested = [FAULTS, ...Object.values(OTHER_FAULTS)].flatMap(Object.keys);
  expect([...new Set(tested)].sort()).toEqual(CODES);
});

describe.each(Object.entries(OTHER_FAULTS))("%s", (name, faults) => {
  const cases = Object.entries(faults).flatMap(([code, each]) => each.map((one) => [code, ...one]));
  test.each(cases)("%s: %s", (code, _, change, expected) => {
    const { findings, counts } = checkSample(name, change);
    expect(findings).toMatchObject([{ code, ...expected }]);
    expect(counts.rejected).toBe(editOf(name, code).severity === "warning" ? 0 : 1);
  });
});

describe.each(SAMPLE_NAMES)("any claim, here a %s", (name) => {
  const frequency = (code) => (segments) =>
    segments.map((each) => each.replace(/^(CLM.*?:[AB]?:)1/, `$1${code}`));
  const paid = name === "4010 837I" ? "AMT*C4" : "AMT*D";

  test("raises nothing as it is", () => {
    expect(checkSample(name)).toMatchObject({ findings: [], counts: { accepted: 1 } });
  });

  test.each([
    ["claim-total CLM02", set("CLM", 2, "999")],
    ["line-balance CAS03", set("CAS", 3, "1")],
    ["payer-total AMT02", set(paid, 2, "1")],
    ["payer-paid-missing AMT", drop(paid)],
    [
      "adjudication-date-missing DTP",
      all(dropAll("SVD", "CAS", "DTP*573"), (each) =>
        set(paid, 2, each.find((segment) => segment.startsWith("CLM")).split("*")[2])(each),
      ),
    ],
    ["line-payer-unknown SVD01", set("SVD", 1, "OTHER")],
    ["original-claim-missing REF", frequency("8")],
    ["npi-invalid NM109", set("NM1*85", 9, "1234567890")],
    ["subscriber-address-missing N3", all(drop("N3", 2), drop("N4", 2))],
    ["subscriber-birth-date-missing DMG", drop("DMG")],
    ["prior-payer-missing SBR", set("SBR", 1, "T")],
    ["line-number-order LX01", set("LX", 1, "9")],
  ])("raises %s", (finding, change) => {
    expect(summary(checkSample(name, change))).toEqual([finding]);
  });

  const { body } = SAMPLES[name];
  const everySegment = SAMPLE_NAMES.flatMap((each) => SAMPLES[each].body);
  const values = [
    ...new Set(everySegment.flatMap((segment) => segment.split("*"))),
    "-1",
    ":",
    "PB",
    "R",
    "AA",
    "0.001",
  ];
  const mutation = fc.tuple(
    fc.nat(body.length - 1),
    fc.oneof(
      fc.constant(() => []),
      fc.constant((segment) => [segment, segment]),
      fc.constantFrom(...everySegment).map((added) => (segment) => [segment, added]),
      fc
        .tuple(
          fc.integer({ min: 1, max: 12 }),
          fc.oneof(fc.constantFrom(...values), fc.string({ maxLength: 4 })),
        )
        .map(
          ([position, value]) =>
            (segment) =>
              set("", position, value)([segment]),
        ),
    ),
  );

  test("never throws when it is mutated, nor when its claim is then traced", () => {
    const listener = { record: ({ claim }) => claim?.origins };
    fc.assert(
      fc.property(fc.array(mutation, { minLength: 1, maxLength: 4 }), (mutations) => {
        const mutated = body.flatMap(
          (segment, index) => mutations.find(([at]) => at === index)?.[1](segment) ?? segment,
        );
        const { verdict, findings } = checkSample(name, () => mutated, { listener });
        expect(verdict === "accepted" || findings.length > 0).toBe(true);
      }),
      SEEDED,
    );
  });
});

test.each([
  ["5010 837I", "a stay that ends on ICD-10's first day", stayUntil("20151001")],
  ["5010 837I", "a stay that ends on ICD-9's last day", all(stayUntil("20150930"), ICD_9_STAY)],
  [
    "5010 837I",
    "a nursing facility's lines with no dates",
    all(set("CLM", 5, "21:A:3"), drop("DTP*096"), drop("DTP*472")),
  ],
  [
    "5010 837I",
    "a nursing facility's lines with dates",
    all(set("CLM", 5, "21:A:3"), after("SV2", "DTP*472*RD8*20261001-20261004")),
  ],
  [
    "5010 837I",
    "a visit with no admission",
    all(set("CLM", 5, "13:A:1"), dropAll("DTP*096", "DTP*435", "HI*ABJ")),
  ],
  ["5010 837I", "an admitting diagnosis that is the principal one", swap("HI*ABJ", "HI*ABJ:K3580")],
  ["5010 837I", "a newborn's exempt diagnosis", all(swap("HI*ABK", "HI*ABK:Z3800"), drop("HI*ABF"))],
  [
    "5010 837I",
    "an ambulance with no attending provider",
    all(dropAll("NM1*71", "PRV"), set("SV2", 1, "0540"), set("SV2", 1, "0540", 2)),
  ],
  ["5010 837I", "Medicare as a second payer, for which it has no reason code", set("SBR", 9, "MA")],
  ["5010 837D", "a predetermination", predetermination],
  ["5010 837D", "a crown dated by its completion", all(drop("DTP*472"), after("TOO", "DTP*198*D8*20261001"))],
  ["5010 837D", "an extra primary tooth", set("TOO", 2, "TS")],
  ["5010 837D", "a SNODENT diagnosis", all(after("DTP*472", "HI*TQ:118065D"), set("SV3", 11, "1"))],
  [
    "5010 837D",
    "a replacement with its earlier date",
    all(set("SV3", 5, "R"), after("TOO", "DTP*139*D8*20150101")),
  ],
  ["4010 837P", "a PO box and a five-digit ZIP code", swap("N3", "N3*PO BOX 12")],
  [
    "4010 837P",
    "a provider known by its tax ID",
    all(swap("NM1*85", "NM1*85*2*THORNAPPLE CLINIC*****24*970000001"), drop("REF*EI")),
  ],
  ["4010 837P", "no diagnosis", all(drop("HI"), set("SV1", 7, ""))],
  ["4010 837P", "ICD-9 in 2014", all(set("DTP*472", 3, "20140101"), swap("HI", "HI*BK:25000*BF:4019"))],
  [
    "4010 837P",
    "a payment with nothing to account for the rest",
    all(dropAll("SVD", "CAS", "DTP*573"), after("NM1*PR", "DTP*573*D8*20261020", 2)),
  ],
  [
    "4010 837I",
    "laboratory work with no diagnosis",
    all(set("CLM", 5, "14:A:1"), dropAll("HI", "CL1", "NM1*71")),
  ],
  ["4010 837I", "a revenue code of three digits", set("SV2", 1, "120")],
  ["4010 837D", "a predetermination", predetermination],
])("%s: %s raises nothing", (name, _, change) => {
  expect(summary(checkSample(name, change))).toEqual([]);
});

test("0.10 and 0.20 balance 0.30, and 0.21 is out by one cent", () => {
  const charging = (second) =>
    all(
      dropAll("SVD", "CAS", "DTP*573", "AMT*D"),
      set("CLM", 2, "0.30"),
      set("SV1", 2, "0.10"),
      set("SV1", 2, second, 2),
    );
  expect(checkSample("5010 837P", charging("0.20")).findings).toEqual([]);
  expect(checkSample("5010 837P", charging("0.21")).findings).toMatchObject([
    {
      code: "claim-total",
      expected: "0.31",
      message: "The total claim charge is $0.30, but the line charges add up to $0.31.",
    },
  ]);
});
