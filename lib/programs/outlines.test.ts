import { expect, test } from "vitest";
import { PEND_KINDS } from "@/lib/core/demo";
import { originOf } from "@/lib/core/encounter/origins";
import { readsOutline } from "@/lib/core/encounter/outline";
import { DEFAULTS, sampleOf } from "@/lib/core/synthetic/testing/samples";
import { addDays } from "@/lib/core/values/day";
import { check } from "@/lib/core/x12/testing/check";
import { CLAIM_SAMPLES } from "./testing/samples";

const OF_STATES = CLAIM_SAMPLES.filter(({ id }) => id !== "hipaa");

test.each(OF_STATES)("$id's $type fares the same in outline as whole", ({ program, demo, type }) => {
  const text = sampleOf(demo, { type, records: 40, pends: 10, rejects: 4, pendKinds: PEND_KINDS });
  // By then, the claims are late.
  const asOf = addDays(DEFAULTS.asOf, 400);
  const ownEdits = program.encounterEdits.filter(({ needs }) => !needs);
  expect(ownEdits.every(readsOutline)).toBe(true);

  const encounterEdits = ownEdits.map(({ readsOutline: _, ...edit }) => edit);
  const claims = new Map();
  const listener = { record: ({ number, claim }) => claims.set(number, claim) };
  const whole = check(text, { program: { ...program, encounterEdits }, asOf, listener });
  const { findings, counts } = check(text, { program, asOf });
  expect({ findings, counts }).toEqual({ findings: whole.findings, counts: whole.counts });

  const placed = findings.filter(({ pointer, record }) => pointer && claims.get(record));
  expect(placed.length).toBeGreaterThan(0);
  for (const finding of placed) {
    const { encounter, origins } = claims.get(finding.record);
    expect(finding).toMatchObject(originOf(encounter, origins, finding.pointer));
  }
});
