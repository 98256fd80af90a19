import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "../testing/bytes";
import { checkSample, SAMPLE_NAMES, SAMPLES } from "./claims/testing/bodies";
import { FAULTS } from "./edits/testing/faults";
import { OTHER_FAULTS } from "./edits/testing/other-faults";
import { CLAIMS_5010 } from "./claims/transactions";
import { checkBody, programOf } from "./testing/check";
import { body, insertAfter, withElement } from "./testing/files";

const EDIT = { code: "probe", severity: "warning", title: "Probe", fix: "", source: "" } as const;

/** The subjects for which an edit is called. */
function calls(edit, segments = body(2)): string[] {
  const seen: string[] = [];
  const probe = { ...EDIT, ...edit, check: (subject) => seen.push(String(subject.head ?? subject)) };
  checkBody(segments, { program: programOf({ ...CLAIMS_5010.professional, edits: [probe] }) });
  return seen.map((segment) => segment.split("*", 2).join("*"));
}

test.each([
  ["DTP*439", insertAfter(body(2), "CLM", "DTP*439*D8*20260901", 2)],
  ["CLM11", withElement(body(2), "CLM", 11, "OA", 2)],
  ["SBR09*MA", withElement(body(2), "SBR*P", 9, "MA", 2)],
  ["2300 REF*F8", insertAfter(body(2), "CLM", "REF*F8*260010000001", 2)],
  ["2330B DTP", insertAfter(body(2), "NM1*PR", "DTP*573*D8*20261001", 4)],
  ["PWK", insertAfter(body(2), "CLM", "PWK*OZ*AA", 2)],
  ["SVD06", withElement(body(2), "SVD", 6, "1", 3)],
  ["no NM104", withElement(body(2), "NM1*82", 4, " ", 2)],
])("an edit that waits for %s is called only where a loop has it", (sign, segments) => {
  const loops = sign === "no NM104" ? ["2310B"] : ["2300"];
  expect(calls({ loops, onlyWith: [sign] })).toEqual([]);
  expect(calls({ loops, onlyWith: [sign] }, segments)).toEqual([loops[0] === "2300" ? "CLM*C2" : "NM1*82"]);
});

test("a sign that cannot be read is refused", () => {
  expect(() => calls({ loops: ["2300"], onlyWith: ["no DTP*439"] })).toThrow("must be like");
});

test("an edit is not called where its condition fails, or meets a syntax fault", () => {
  const edit = { loops: ["2300"], when: (claim) => claim.head.cents(2) > 0 };
  const segments = withElement(withElement(body(3), "CLM", 2, "0"), "CLM", 2, "X", 3);
  expect(calls(edit, segments)).toEqual(["CLM*C2"]);
});

test.each(SAMPLE_NAMES)("signs hide no finding of a %s", (name) => {
  const { transaction, body: segments } = SAMPLES[name];
  const edits = transaction.edits.map((edit) => ({ ...edit, onlyWith: undefined }));
  const program = programOf({ ...transaction, edits });
  const faults = Object.values(name === "5010 837P" ? FAULTS : OTHER_FAULTS[name]).flat();
  const element = fc.tuple(fc.nat(segments.length), fc.integer({ min: 1, max: 12 }));
  const value = fc.constantFrom("", " ", "1", "1.005", "AA", "ABF:X", "é");
  fc.assert(
    fc.property(fc.constantFrom(...faults), element, value, ([, fault], [index, position], sent) => {
      const change = (original: string[]) =>
        fault(original).map((segment, at) =>
          at === index ? withElement([segment], "", position, sent)[0] : segment,
        );
      expect(checkSample(name, change).findings).toEqual(checkSample(name, change, { program }).findings);
    }),
    { ...SEEDED, numRuns: 20 },
  );
});
