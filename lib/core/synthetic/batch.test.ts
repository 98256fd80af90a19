import fc from "fast-check";
import { expect, test } from "vitest";
import type { Encounter } from "../encounter/encounter";
import { ageOn } from "../encounter/periods";
import { addDays } from "../values/day";
import { CLAIMS_5010 } from "../x12/claims/transactions";
import { check, programOf } from "../x12/testing/check";
import { inventBatch } from "./batch";
import type { SampleClaim } from "./claim";
import { plainCompanion, type ClaimType } from "./companion";
import { FORMS } from "./forms";
import { demoPlan } from "./plans";
import { sample837 } from "./sample-837";
import { schedule } from "./schedule";
import { DEFAULTS } from "./testing/samples";
import { inventWorld } from "./world";

const TYPES = Object.keys(FORMS) as ClaimType[];
const program = programOf(...Object.values(CLAIMS_5010));
const plan = demoPlan("Test Plan", { "plan-id": "7000001" });
const companion = { ...plainCompanion(plan, { name: "THE STATE", id: "STATE01" }), contracts: true };

const world = inventWorld({
  seed: 9,
  region: { state: "CO", zipPrefix: "805" },
  plans: [plan],
  founders: 400,
  memberId: (random) => random.digits(9),
});

function batchOf(type: ClaimType, seed: number, records: number) {
  return inventBatch(world, plan, companion, type, { ...DEFAULTS, seed, records });
}

function encounterOf(claim: SampleClaim, type: ClaimType) {
  const { id, member, practice, rendering, stay, day } = claim;
  const institutional = type === "837i";
  const facility = {
    billType: `${claim.placeOfService}1`,
    from: stay?.from ?? day,
    to: day,
    admissionDate: stay?.from ?? "",
    drg: stay?.drg ?? "",
    values: stay ? [{ code: "80", amount: stay.nights }] : [],
    patientLiability: stay?.patientLiability || null,
    attendingProvider: { npi: rendering?.npi },
  };
  return {
    form: FORMS[type].name,
    claimId: id,
    member: { id: member.id, lastName: member.lastName, birthDate: member.birthDate, sex: member.sex },
    billingProvider: { npi: practice.npi ?? "", name: practice.name },
    renderingProvider: institutional ? null : rendering && { npi: rendering.npi },
    charge: claim.charge,
    paid: claim.paid,
    diagnoses: claim.diagnoses.map((code) => ({ code })),
    pickUp: claim.pickUp,
    dropOff: claim.dropOff,
    ...(institutional && { facility, allowed: claim.paid }),
    lines: claim.lines.map(({ procedure, modifier, units, charge, paid, allowed, revenueCode, tooth }) => ({
      procedure,
      modifiers: modifier ? [modifier] : [],
      from: stay?.from ?? day,
      to: day,
      units,
      charge,
      paid,
      ...(institutional ? { revenueCode } : { allowed }),
      ...(type === "837d" && { teeth: tooth ? [tooth] : [] }),
    })),
  };
}

test.each(TYPES)("the claims of an %s read back as they were invented", (type) => {
  fc.assert(
    fc.property(fc.maxSafeNat(), (seed) => {
      const batch = batchOf(type, seed, 30);
      const read: (Encounter | undefined)[] = [];
      const text = [...sample837(batch, FORMS[type])].join("");
      check(text, { program, listener: { record: ({ claim }) => read.push(claim?.encounter) } });
      expect(read).toMatchObject(Array.from({ length: 30 }, (_, i) => encounterOf(batch.claimAt(i), type)));
    }),
    { seed: 837, numRuns: 12 },
  );
});

test.each(TYPES)("ten files of 100,000 %s claims give nobody one service twice in a day", (type) => {
  const { staying } = world.rosters[0];
  const { visitAt } = schedule(world, FORMS[type].name, staying, DEFAULTS.asOf);
  const numbers = new Map<unknown, number>();
  const numberOf = (thing) => numbers.get(thing) ?? numbers.set(thing, numbers.size).get(thing)!;
  const visits = new Float64Array(1_000_000).map((_, index) => {
    const { service, member, day } = visitAt(1 + Math.floor(index / 100_000), index % 100_000);
    return (numberOf(service) * 10_000 + numberOf(member)) * 10_000 + numberOf(day);
  });
  expect(visits.sort().filter((visit, index) => visit === visits[index - 1])).toHaveLength(0);
});

test("in all the stays of a year's samples, none touches another, and no adult has over 16 hospital nights", () => {
  const few = {
    ...world,
    rosters: [{ ...world.rosters[0], staying: world.rosters[0].staying.slice(0, 20) }],
  };
  const stays = new Map<string, SampleClaim>();
  for (const asOf of ["2026-02-18", "2026-06-18", "2026-10-16", "2027-02-13"]) {
    // The claims whose numbers are squares are the stays, and these members have room for 480 in 120 days.
    const { claimAt } = inventBatch(few, plan, companion, "837i", { ...DEFAULTS, asOf });
    for (let root = 1; root <= 480; root++) {
      const claim = claimAt(root * root - 1);
      stays.set(claim.member.id + claim.day, claim);
    }
  }
  expect(stays.size).toBe(4 * 480);
  const nights = new Map<string, number>();
  for (const { member, day, stay, placeOfService } of stays.values()) {
    for (let earlier = stay!.from; earlier < day; earlier = addDays(earlier, 1)) {
      expect(stays.has(member.id + earlier)).toBe(false);
    }
    if (placeOfService === "11" && ageOn(day, member.birthDate) >= 21) {
      nights.set(member.id, (nights.get(member.id) ?? 0) + stay!.nights);
    }
  }
  expect(nights.size).toBeGreaterThan(5);
  expect(Math.max(...nights.values())).toBeLessThanOrEqual(16);
});

test("a claim can be chosen in any part, and one that is like another's differs only in what was chosen", () => {
  const [member] = world.rosters[0].insured;
  const choices = [
    { like: { seed: 1, record: 7 }, claimId: "VOID1", frequency: "8", cites: "100000000001" },
    {
      memberId: member.id,
      day: "2026-10-05",
      lines: [
        { procedure: "97110", units: 3, charge: 9000, paid: 4000 },
        { procedure: "97010", day: "2026-10-06", modifier: "" },
      ],
    },
  ] as const;
  const options = { ...DEFAULTS, seed: 2, records: 2, choose: (index) => choices[index] };
  const batch = inventBatch(world, plan, companion, "837p", options);
  const read: Encounter[] = [];
  const report = check([...sample837(batch, FORMS["837p"])].join(""), {
    program,
    listener: { record: ({ claim }) => read.push(claim!.encounter) },
  });
  expect(report.findings).toEqual([]);
  expect(read).toMatchObject([
    {
      ...encounterOf(batchOf("837p", 1, 7).claimAt(6), "837p"),
      claimId: "VOID1",
      frequency: "8",
      originalClaim: "100000000001",
    },
    {
      member: { id: member.id, birthDate: member.birthDate },
      billingProvider: { name: expect.stringContaining("THERAPY") },
      lines: [
        { procedure: "97110", modifiers: ["GP"], from: "2026-10-05", units: 3, charge: 9000, paid: 4000 },
        { procedure: "97010", modifiers: [], from: "2026-10-06", units: 1 },
      ],
    },
  ]);
});

test("institutional claims are of three kinds, and about as long as professional ones", () => {
  const [professional, institutional] = TYPES.map((type) =>
    [...sample837(batchOf(type, 1, 300), FORMS[type])].join(""),
  );
  expect(new Set(institutional.match(/\*\d\d(?=:A:1)/g))).toEqual(new Set(["*11", "*13", "*21"]));
  expect(Math.abs(institutional.length / professional.length - 1)).toBeLessThan(0.1);
});
