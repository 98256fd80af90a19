import type { Demo, SampleOptions } from "../../demo";
import { adjudicate, type Claim } from "../../encounter/adjudicate";
import type { Reference } from "../../encounter/reference";
import type { Program } from "../../program";
import { check } from "../../x12/testing/check";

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

/** What the portal would know with the demo's lists loaded. */
function referenceOf(demo: Demo): Reference {
  return {
    members: new Map([...demo.members()].map((member) => [member.id, member])),
    providers: new Map(
      [...demo.providers()].flatMap((each) =>
        [each.stateId, each.npi ?? each.stateId].map((key) => [key, each] as const),
      ),
    ),
    codes: { "icd-10": new Map([...demo.codes()].map((listed) => [listed.code, [listed]])) },
    history: { cited: () => [], counted: () => [] },
  };
}

/** Checks a sample as its plan's file, and then runs the cycle's edits on the claims that were not rejected. */
export function processSample(program: Program, demo: Demo, options: TestOptions = {}) {
  const context = { asOf: options.asOf ?? DEFAULTS.asOf, plan: demo.plans[options.plan ?? 0] };
  const claims: Claim[] = [];
  const notes: unknown[] = [];
  const report = check(sampleOf(demo, options), {
    program,
    ...context,
    fileName: demo.sampleName(options.type ?? "837p", { ...DEFAULTS, ...options }),
    listener: { record: ({ claim }) => claim && claims.push(claim), note: (note) => notes.push(note) },
  });
  const reference = referenceOf(demo);
  const findings = claims.flatMap((claim) => adjudicate(program, claim, { ...context, reference }).findings);
  return { report, notes, encounters: claims.map(({ encounter }) => encounter), findings };
}
