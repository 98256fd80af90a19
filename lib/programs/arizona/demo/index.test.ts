import { describe, expect, test } from "vitest";
import type { PendKind } from "@/lib/core/demo";
import { EARLIEST_SAMPLE_DAY } from "@/lib/core/synthetic/schedule";
import { processSample, sampleOf } from "@/lib/core/synthetic/testing/samples";
import { addDays, daysBetween } from "@/lib/core/values/day";
import { isNpi } from "@/lib/core/values/npi";
import { segmentsOf } from "@/lib/core/x12/acks/testing/responses";
import { loadProgram } from "@/lib/programs";
import demo from "./index";

const program = await loadProgram("arizona");

/** Member, billing provider, date and procedure, for each service line. */
function services(text: string): string[] {
  const now = { provider: "", member: "", procedure: "" };
  return segmentsOf(text, "NM1", "SV1", "DTP").flatMap((segment) => {
    const values = segment.split("*");
    if (segment.startsWith("NM1*85")) now.provider = values[3];
    if (segment.startsWith("NM1*IL")) now.member = values[9];
    if (values[0] === "SV1") now.procedure = values[1];
    return segment.startsWith("DTP*472") ? `${Object.values(now)},${values[3]}` : [];
  });
}

describe("the world", () => {
  test("members have IDs of their own, and a few have left or changed plan", () => {
    const members = [...demo.members()];
    expect(new Set(members.map(({ id }) => id).filter((id) => /^A\d{8}$/.test(id))).size).toBe(
      members.length,
    );
    expect(members.filter(({ enrollments }) => enrollments[0].to !== null)).toHaveLength(160);
    expect(members.some(({ enrollments }) => enrollments.length === 2)).toBe(true);
  });

  test("providers have sound NPIs, but for the atypical ones", () => {
    const unsound = [...demo.providers()].filter(({ npi }) => !isNpi(npi ?? ""));
    expect(unsound.map(({ npi }) => npi)).toEqual([null, null]);
  });
});

describe("a clean sample", () => {
  test.each([
    { seed: 0 },
    { seed: 1, records: 1500 },
    { seed: 2, plan: 1 },
    { seed: 3, asOf: EARLIEST_SAMPLE_DAY },
    { seed: 4, asOf: "2028-02-29" },
    { seed: 837, asOf: "2045-01-01" },
    { seed: Number.MAX_SAFE_INTEGER },
    { records: 1 },
    { records: 0 },
  ])("passes every edit with %j", (options) => {
    const { records = 200 } = options;
    const { report, findings } = processSample(program, demo, { ...options, records });
    expect([...report.findings, ...findings]).toEqual([]);
    expect(report).toMatchObject({ verdict: "accepted", counts: { records, accepted: records } });
  });

  test("is recent, and has rides, atypical providers and capitated lines", () => {
    const { encounters } = processSample(program, demo, { records: 300 });
    const ages = encounters.map(({ lines }) => daysBetween(lines[0].from, "2026-12-15"));
    expect(ages.filter((days) => days < 21 || days > 140)).toEqual([]);
    expect(encounters.filter(({ claimId, patientAccount }) => claimId !== patientAccount)).toEqual([]);
    expect(encounters.some(({ pickUp, dropOff }) => pickUp && dropOff)).toBe(true);
    expect(encounters.some(({ billingProvider }) => billingProvider.stateId && !billingProvider.npi)).toBe(
      true,
    );
    expect(encounters.some(({ lines }) => lines[0].paid === 0 && lines[0].allowed)).toBe(true);
  });

  test("comes in pieces, with at most 5,000 claims a set", () => {
    const options = {
      records: 5001,
      pends: 0,
      rejects: 0,
      seed: 1,
      asOf: "2026-12-15",
      mode: "test",
    } as const;
    const pieces = [...demo.samples["837p"](options)];
    expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(70_000);
    const sets = pieces.join("").split("\nST*").slice(1);
    expect(sets.map((set) => set.split("\nCLM*").length - 1)).toEqual([5000, 1]);
  });

  test("is the same each time", () => {
    expect(sampleOf(demo, { seed: 9 })).toBe(sampleOf(demo, { seed: 9 }));
  });

  test("shares no control number, claim ID or service with another seed's, or within itself", () => {
    const files = Array.from({ length: 30 }, (_, seed) =>
      sampleOf(demo, { seed, records: 400, asOf: `2026-12-${10 + (seed % 9)}` }),
    );
    for (const keys of [
      files.flatMap((text) => segmentsOf(text, "IEA", "GE")),
      files.flatMap((text) => segmentsOf(text, "CLM").map((clm) => clm.split("*")[1])),
      files.flatMap(services),
    ]) {
      expect(keys.length).toBeGreaterThanOrEqual(60);
      expect(new Set(keys).size).toBe(keys.length);
    }
  });
});

describe("faults", () => {
  test.each([
    [10, 3, 4],
    [7, 7, 0],
    [40, 0, 40],
    [2, 1, 1],
    [100, 1, 0],
  ])("of %i records, %i pend and %i are rejected, each for one fault", (records, pends, rejects) => {
    const { report, findings } = processSample(program, demo, { records, pends, rejects });
    expect(report.counts).toMatchObject({ records, rejected: rejects });
    expect(report.findings.map(({ severity }) => severity)).toEqual(Array(rejects).fill("reject-record"));
    expect(findings.map(({ path }) => path)).toEqual(Array(pends).fill("/member/birthDate"));
  });

  test("rejects are of several kinds", () => {
    const { report } = processSample(program, demo, { rejects: 4 });
    expect(new Set(report.findings.map(({ code }) => code)).size).toBe(4);
  });

  test.each<[PendKind, RegExp]>([
    ["birth-date", /^\/member\/birthDate$/],
    ["member-unknown", /^\/member\/id$/],
    ["not-enrolled", /^\/lines\/0\/from$/],
    ["provider", /^\/renderingProvider\/npi$/],
    ["service-not-allowed", /^\/lines\/0\//],
    ["place-of-service", /laceOfService$/],
    ["limit", /^\/lines\/0\//],
    ["diagnosis", /^\/diagnoses\/0\/code$/],
    ["pick-up", /^\/pickUp$/],
  ])("a %s pend is that one fault, on any claim", (kind, pointer) => {
    const { report, findings } = processSample(program, demo, {
      records: 250,
      pends: 250,
      pendKinds: [kind],
    });
    expect(report.counts.rejected).toBe(0);
    expect(findings).toHaveLength(250);
    expect(new Set(findings.map(({ claimId }) => claimId)).size).toBe(250);
    for (const finding of findings) {
      expect(finding).toMatchObject({ severity: "pend", pointer: expect.stringMatching(pointer) });
    }
  });

  test.each<[PendKind, string]>([
    ["other-coverage", "other-coverage"],
    ["service-not-allowed", "P353"],
    ["place-of-service", "procedure-place"],
    ["duplicate", "duplicate-exact"],
    ["limit", "Z295"],
  ])("a %s pend is for %s", (kind, code) => {
    const { results, findings } = processSample(program, demo, { records: 90, pends: 30, pendKinds: [kind] });
    expect(results.filter(({ status }) => status === "pended")).toHaveLength(30);
    expect(new Set(findings.map((finding) => finding.code))).toEqual(new Set([code]));
  });

  test("a duplicate is refused where no sound claim would come before it", () => {
    expect(() => sampleOf(demo, { records: 2, pends: 1, pendKinds: ["duplicate"] })).toThrow(
      /needs a sound claim/,
    );
  });

  test.each([
    [
      "Z297",
      "837i",
      [
        { nights: 20, lines: [{ procedure: "0120" }] },
        { nights: 6, day: "2026-09-20", lines: [{ procedure: "0120" }] },
      ],
    ],
    [
      "Z298",
      "837p",
      Array.from({ length: 26 }, (_, index) => ({
        day: addDays("2026-08-01", index),
        lines: [{ procedure: "S5150", units: 96 }],
      })),
    ],
  ])("the last of enough claims for one adult reaches the limit %s", (code, type, choices) => {
    const memberId = [...demo.members()].find(({ birthDate }) => birthDate < "1990")!.id;
    const choose = (index) => ({ memberId, day: "2026-08-30", ...choices[index] });
    const { results } = processSample(program, demo, { type, records: choices.length, choose });
    expect(
      results.flatMap(({ findings }, index) => findings.map((finding) => [index + 1, finding.code])),
    ).toEqual([[choices.length, code]]);
  });

  test("they change nothing else in the file", () => {
    const clean = segmentsOf(sampleOf(demo));
    const faulty = segmentsOf(sampleOf(demo, { pends: 2, rejects: 3 }));
    const changed = faulty
      .filter((segment, at) => segment !== clean[at])
      .map((segment) => segment.slice(0, 3));
    expect(changed.sort()).toEqual(["CAS", "CLM", "DMG", "DMG", "SV1"]);
  });
});
