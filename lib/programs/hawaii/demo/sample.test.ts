import { expect, test } from "vitest";
import { SampleRefusal } from "@/lib/core/demo";
import { applyCorrection } from "@/lib/core/encounter/correction";
import { processSample, sampleOf } from "@/lib/core/synthetic/testing/samples";
import { duplicateKeys } from "../duplicates";
import { recordTypeOf, transactionCodeOf } from "../kinds";
import { AS_OF, HAWAII } from "../testing/files";
import demo from ".";

const type = "hawaii-encounter";
const process = (options) => processSample(HAWAII, demo, { type, ...options });

test("even a small sample has every record type and dental, and is the same each time", () => {
  const { encounters } = process({ records: 5 });
  expect(encounters.map(recordTypeOf).join("")).toBe("MIDMO");
  expect(encounters[3].form).toBe("dental");
  expect(sampleOf(demo, { type })).toBe(sampleOf(demo, { type }));
  expect(demo.sampleName(type, { asOf: AS_OF, plan: 1 })).toBe("LW20261216.ENC");
});

test("samples of different seeds are sound, and share no ID and no service", () => {
  const samples = [1, 2, 3].map((seed) => process({ seed, records: 400 }));
  expect(samples.flatMap(({ report, findings }) => [...report.findings, ...findings])).toEqual([]);
  const keys = samples
    .flatMap(({ encounters }) => encounters)
    .flatMap((each) => [each.claimId, ...duplicateKeys(each).map(({ key }) => key)]);
  expect(new Set(keys).size).toBe(keys.length);
});

test("each reject is one finding, and each pend is a birth date that can be corrected", () => {
  const { report, claims, results, judge } = process({ records: 40, pends: 10, rejects: 6 });
  expect([report.verdict, report.counts.rejected, report.findings.length]).toEqual(["partial", 6, 6]);
  const corrected = results.flatMap(({ findings }, index) =>
    findings.map(({ code, path, expected }) => {
      const { encounter } = applyCorrection(HAWAII, claims[index].encounter, { [path]: expected });
      return [code, judge({ encounter, origins: "" }).findings.filter((each) => each.code === code)];
    }),
  );
  expect(corrected).toEqual(Array(10).fill(["birth-date-mismatch", []]));
});

test.each([{ records: 19, rejects: 3 }, { records: 400_000 }])("%j is refused at once", (options) => {
  expect(() => demo.samples[type]({ pends: 0, rejects: 0, seed: 1, asOf: AS_OF, ...options })).toThrow(
    SampleRefusal,
  );
});

test("a chosen encounter resubmits, adjusts or voids one of another sample", () => {
  const originals = process({ records: 3 }).encounters;
  const kinds = [{ frequency: "7", replacementKind: "resubmission" }, { frequency: "7" }, { frequency: "8" }];
  const choose = (index) => ({
    ...kinds[index],
    like: { seed: 1, record: index + 1 },
    cites: originals[index].claimId,
  });
  const { report, encounters } = process({ records: 3, seed: 2, choose });
  expect(report.findings).toEqual([]);
  expect(encounters.map(transactionCodeOf).join("")).toBe("RAV");
  expect(encounters).toMatchObject(
    originals.map(({ claimId, member, charge }) => ({ originalClaim: claimId, member, charge })),
  );
});
