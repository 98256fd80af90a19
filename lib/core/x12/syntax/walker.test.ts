import { describe, expect, test } from "vitest";
import { LIMITS } from "../../limits";
import { checkSample, SAMPLE_NAMES, SAMPLES } from "../claims/testing/bodies";
import { check, checkBody, summary } from "../testing/check";
import {
  BILLING,
  body,
  enveloped,
  HEADER,
  indexOf,
  insertAfter,
  replace,
  subscriber,
  toText,
  withElement,
} from "../testing/files";

describe("one fault gives one finding", () => {
  const segments = body();
  const optional = /^(REF\*EA|REF\*F8|PRV|CN1)/;
  // The header, the billing provider and the middle claim.
  const tried = [...segments.entries()].filter(([index]) => index < 9 || (index >= 41 && index < 73));

  test.each(tried.filter(([, segment]) => !optional.test(segment)))("segment %i left out: %s", (index) => {
    const report = checkBody(segments.toSpliced(index, 1));
    expect([report.findings.length, report.counts.records]).toEqual([1, 3]);
  });

  test.each(tried.filter(([, segment]) => !segment.startsWith("PER")))(
    "segment %i twice: %s",
    (index, segment) => {
      const report = checkBody(segments.toSpliced(index, 0, segment));
      expect([report.findings.length, report.counts.records]).toEqual([1, 3]);
    },
  );

  test.each(tried)("segment %i with its ID misspelled: %s", (index, segment) => {
    const report = checkBody(segments.with(index, `Q${segment.slice(1)}`));
    expect(report.findings).toMatchObject([{ code: "segment-unknown", segment: index + 4 }]);
    expect(report.counts.records).toBe(3);
  });

  test.each(tried.filter(([, segment]) => /^(NM1|REF|DTP|AMT|HI|SBR)/.test(segment)))(
    "segment %i with a wrong qualifier: %s",
    (index, segment) => {
      const report = checkBody(segments.with(index, segment.replace(/\*[^*:]*/, "*Q9")));
      expect(report.findings).toMatchObject([{ code: "code-invalid", segment: index + 4, value: "Q9" }]);
    },
  );
});

describe.each(SAMPLE_NAMES)("one fault gives one finding in a %s", (name) => {
  const segments = SAMPLES[name].body;
  const qualified = [...segments.entries()].filter(([, segment]) => /^(NM1|REF|DTP|AMT|HI)\*/.test(segment));

  test("with any one qualifier wrong", () => {
    for (const [index, segment] of qualified) {
      const report = checkSample(name, (all) => all.with(index, segment.replace(/\*[^*:]*/, "*Q9")));
      expect(report.findings, segment).toMatchObject([{ code: "code-invalid", value: "Q9" }]);
    }
  });

  test("with a second subscriber's HL left out", () => {
    const report = checkSample(name, (all) => [...all, ...all.slice(indexOf(all, "SBR"))]);
    expect([summary(report), report.counts.records]).toEqual([["segment-missing HL"], 2]);
  });
});

test("a missing segment is named, and placed where it should have been", () => {
  expect(checkBody(replace(body(), "DTP*472", [], 3)).findings).toMatchObject([
    {
      code: "segment-missing",
      record: 2,
      claimId: "C2",
      segment: 65,
      line: 65,
      loop: "2400",
      field: "DTP",
      missing: true,
      message: expect.stringContaining("DTP*472"),
    },
  ]);
});

test("two segments the wrong way round are out of order, and neither is missing", () => {
  for (const nth of [1, 2]) {
    const at = indexOf(body(), "N3", nth);
    expect(summary(checkBody(body().toSpliced(at, 2, body()[at + 1], body()[at])))).toEqual([
      "segment-out-of-order N3",
    ]);
  }
});

test("a segment of the guide that has no place here is unexpected", () => {
  expect(summary(checkBody(insertAfter(body(), "PER", "OI***Y***Y")))).toEqual(["segment-unexpected OI"]);
});

test("a run of segments that are out of place is reported at its first", () => {
  const unexpected = insertAfter(body(), "PER", ["OI***Y***Y", "CAS*CO*45*1", "DMG*D8*19800102*F"]);
  expect(summary(checkBody(unexpected))).toEqual(["segment-unexpected OI"]);
  const late = insertAfter(body(), "HI", ["DTP*431*D8*20260901", "REF*G1*AUTH1", "NTE*ADD*SEEN AGAIN"]);
  expect(summary(checkBody(late))).toEqual(["segment-out-of-order DTP"]);
});

test("segments with one ID, and loops that start with one, may come in any order", () => {
  const references = insertAfter(body(), "REF*EA", ["REF*G1*AUTH1", "REF*D9*TRACE1"]);
  expect(
    summary(checkBody(insertAfter(references, "PRV", "NM1*DN*1*OAKHOLT*RENNA****XX*1245319599"))),
  ).toEqual([]);
});

test("a loop that comes too often is reported once", () => {
  const line = (n: number) => [`LX*${n}`, "SV1*HC:36415*0*UN*1***1", "DTP*472*D8*20261002"];
  const lines = (count: number) => Array.from({ length: count - 2 }, (_, n) => line(n + 3)).flat();
  expect(summary(checkBody([...body(1), ...lines(50)]))).toEqual([]);
  expect(summary(checkBody([...body(1), ...lines(53)]))).toEqual(["loop-repeated LX"]);
});

test("a claim without end is reported once", () => {
  const forms = Array.from({ length: LIMITS.claimSegments / 2 + 9 }, () => ["LQ*UT*01.02", "FRM*1*Y"]).flat();
  expect(summary(checkBody([...body(1), ...forms]))).toEqual([expect.stringContaining("claim-too-long")]);
});

test("a line that lost its terminator is not run into the next", () => {
  const text = toText(enveloped()).replace("N3*4 WEIR LN~", "N3*4 WEIR LN");
  expect(check(text).findings).toMatchObject([{ code: "terminator-missing", field: "N3", line: 16 }]);
});

test("a terminator in the billing provider's name is not held against each subscriber", () => {
  const halves = ["NM1*85*2*THORNAPPLE", "CLINIC*****XX*1234567893"];
  expect(summary(checkBody(replace(body(), "NM1*85", halves)))).toEqual(["segment-unknown CLINIC"]);
});

describe("levels", () => {
  test("a wrong number gives the stated and the counted one", () => {
    expect(checkBody(withElement(body(), "HL", 1, "7", 3)).findings).toMatchObject([
      { code: "level-number", field: "HL01", value: "7", expected: "3" },
    ]);
    expect(summary(checkBody(withElement(body(), "HL", 1, "7")))).toEqual(["level-number HL01"]);
  });

  test("counting on after a gap is one fault", () => {
    expect(summary(checkBody([...HEADER, ...BILLING, ...[1, 3, 4].flatMap(subscriber)]))).toEqual([
      "level-number HL01",
    ]);
  });

  test("the parent, the level code and the child flag must be right", () => {
    expect(checkBody(withElement(body(), "HL", 2, "2", 3)).findings).toMatchObject([
      { code: "level-parent", expected: "1" },
    ]);
    expect(summary(checkBody(withElement(body(), "HL", 3, "21", 3)))).toEqual(["code-invalid HL03"]);
    expect(summary(checkBody(withElement(body(), "HL", 4, "1", 3)))).toEqual(["level-children HL04"]);
  });

  test("a fault above the claim is reported once, and rejects each claim beneath it and no other", () => {
    const second = [...BILLING.with(0, "HL*4**20*1"), ...subscriber(4).with(0, "HL*5*4*22*0")];
    const report = checkBody([...withElement(body(2), "NM1*85", 9, "1234567890"), ...second]);
    expect(summary(report)).toEqual(["npi-invalid NM109"]);
    expect(report.findings[0].record).toBeUndefined();
    expect(report.counts).toMatchObject({ accepted: 1, rejected: 2 });
  });
});

test("a listener is told of a claim that lacks its opening segment", () => {
  const outcomes: string[] = [];
  const segments = body();
  segments.splice(
    segments.findIndex((segment) => segment.startsWith("CLM")),
    1,
  );
  check(enveloped(segments), { listener: { record: ({ outcome }) => outcomes.push(outcome) } });
  expect(outcomes).toEqual(["rejected", "rejected", "rejected"]);
});
