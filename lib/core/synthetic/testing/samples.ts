import type { Demo, SampleOptions } from "../../demo";
import { adjudicate, type Claim } from "../../encounter/adjudicate";
import type { PastEncounter } from "../../encounter/history";
import type { Reference } from "../../encounter/reference";
import { historyOf } from "../../encounter/testing/records";
import type { Program } from "../../program";
import { check } from "../../x12/testing/check";
import { asSent } from "../as-sent";

type TestOptions = Partial<SampleOptions> & { type?: string };

export const DEFAULTS: SampleOptions = {
  records: 25,
  pends: 0,
  rejects: 0,
  seed: 1,
  asOf: "2026-12-15",
  mode: "test",
};

export function sampleOf(demo: Demo, { type = "837p", ...options }: TestOptions = {}): string {
  return [...demo.samples[type]({ ...DEFAULTS, ...options })].join("");
}

const references = new Map<Demo, Reference>();

function grouped<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

/** What the portal would know with the demo's lists loaded. */
function referenceOf(demo: Demo): Reference {
  const reference = references.get(demo) ?? {
    members: new Map([...demo.members()].map((member) => [member.id, member])),
    providers: new Map(
      [...demo.providers()].flatMap((each) =>
        [each.stateId, each.npi ?? each.stateId].map((key) => [key, each] as const),
      ),
    ),
    codes: { "icd-10": grouped(demo.codes(), ({ code }) => code) },
    procedures: grouped(demo.procedureRules(), ({ procedure }) => procedure),
    limits: [...demo.benefitLimits()],
    feeForService: grouped(demo.feeForService(), ({ member }) => member.id),
  };
  references.set(demo, reference);
  return reference;
}

/**
 * Checks a sample as its plan's file, and then runs the cycle's edits on the claims that were not rejected, each
 * against those before it.
 */
export function processSample(program: Program, demo: Demo, options: TestOptions = {}) {
  const context = { asOf: options.asOf ?? DEFAULTS.asOf, plan: demo.plans[options.plan ?? 0] };
  const claims: Claim[] = [];
  const notes: unknown[] = [];
  const fileName = demo.sampleName(options.type ?? "837p", { ...DEFAULTS, ...options });
  const pieces = [...asSent(fileName, [sampleOf(demo, options)], context.asOf)];
  const report = check(Buffer.concat(pieces.map((piece) => Buffer.from(piece))), {
    program,
    ...context,
    fileName,
    listener: { record: ({ claim }) => claim && claims.push(claim), note: (note) => notes.push(note) },
  });
  const ledger = new Map<string, PastEncounter[]>();
  function judge(claim: Claim) {
    const { encounter } = claim;
    const earlier = ledger.get(encounter.member.id) ?? [];
    const reference = { ...referenceOf(demo), history: historyOf(earlier) };
    const result = adjudicate(program, claim, { ...context, reference });
    ledger.set(encounter.member.id, [...earlier, { ...result, encounter, crn: "", own: true }]);
    return result;
  }
  const results = claims.map(judge);
  const findings = results.flatMap((result) => result.findings);
  return {
    report,
    notes,
    claims,
    encounters: claims.map(({ encounter }) => encounter),
    results,
    findings,
    judge,
  };
}
