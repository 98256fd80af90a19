import fc from "fast-check";
import { expect, test } from "vitest";
import { causeKey } from "@/lib/core/edits/finding";
import { findingsOfCause, packFindings, unpackFindings } from "./packed-findings";

const CODES = ["a", "b"];
const causes = CODES.map((code) => ({ key: causeKey({ code }) }));

test("any page of a cause, and the whole list, come back as they were packed", async () => {
  const finding = fc.record({ code: fc.constantFrom(...CODES), value: fc.constantFrom("é\n", "😀", "") });
  const findings = fc.array(finding, { maxLength: 600, size: "max" });
  await fc.assert(
    fc.asyncProperty(findings, fc.nat(320), fc.integer({ min: 1, max: 130 }), async (some, offset, limit) => {
      const all = some.map((each, line) => ({ ...each, line }));
      const packed = packFindings(all, causes);
      const own = all.filter(({ code }) => code === "b");
      expect(await unpackFindings(packed)).toEqual(all);
      expect(await findingsOfCause(packed, causes[1].key, offset, limit)).toEqual({
        findings: own.slice(offset, offset + limit),
        listed: own.length,
      });
    }),
    { seed: 1, numRuns: 40 },
  );
});
