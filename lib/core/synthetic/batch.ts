import { SampleRefusal, type Demo, type PendKind, type SampleOptions } from "../demo";
import { withCommas } from "../values/words";
import { LAST_CONTROL_NUMBER } from "../x12/writer";
import { applyChoice, chosenVisit } from "./choice";
import { inventClaim, type SampleClaim } from "./claim";
import type { ClaimType, Companion, Organization } from "./companion";
import { chosenBefore, faultAt, isFaulty, nationalRejects, type SampleFault } from "./faults";
import { therapyLimitOf } from "./fee-for-service";
import { FORMS } from "./forms";
import { PENDS } from "./pends";
import { nth, Random } from "./random";
import { schedule } from "./schedule";
import type { World } from "./world";

/** What one sample holds, before it is written in any format. */
export interface Batch {
  options: SampleOptions;
  companion: Companion;
  plan: Organization;
  /** Of its interchange and its group. */
  control: number;
  /** Starts the numbers of its sets and its claims. */
  reference: string;
  claimAt(index: number): SampleClaim;
}

/** Shares no factor with the number of control numbers, so seeds less than that apart never share one. */
const CONTROL_STEP = 282_475_249n;

/** Keeps the types' control numbers apart, as if each had its own quarter of the seeds. */
const SEED_OFFSETS = { "837p": 0n, "837i": 250_000_000n, "837d": 500_000_000n, "276": 750_000_000n };

export function controlNumberOf(type: keyof typeof SEED_OFFSETS, seed: number): number {
  return Number(((BigInt(seed) + SEED_OFFSETS[type]) * CONTROL_STEP) % BigInt(LAST_CONTROL_NUMBER)) + 1;
}

function pendsOf(world: World, companion: Companion, type: ClaimType, options: SampleOptions): SampleFault[] {
  if (companion.onlyPends) return companion.onlyPends.map((kind) => PENDS[kind]);
  const possible: PendKind[] = [...FORMS[type].pends];
  if (type === "837p") possible.push(...(companion.pends ?? []));
  if (type === "837p" && therapyLimitOf(world)) possible.push("limit");
  const kinds = options.pendKinds?.filter((kind) => possible.includes(kind)) ?? [];
  if (kinds.includes("duplicate") && isFaulty(0, options.pends + options.rejects, options.records)) {
    throw new SampleRefusal("A duplicate needs a sound claim before it, so most records must have no fault.");
  }
  return kinds.length > 0 ? kinds.map((kind) => PENDS[kind]) : [PENDS["birth-date"]];
}

export function inventBatch(
  world: World,
  plan: Demo["plans"][number],
  companion: Companion,
  type: ClaimType,
  options: SampleOptions,
): Batch {
  const { records, seed, asOf, plan: planIndex = 0 } = options;
  const form = FORMS[type];
  const roster = nth(world.rosters, planIndex);
  const { visits, visitAt, spareAt } = schedule(world, form.name, roster.staying, asOf);
  if (records > visits) {
    const most = withCommas(visits);
    throw new SampleRefusal(`This program's demo has only ${most} different claims of type ${type}.`);
  }

  const faults = options.pends + options.rejects;
  const pendKinds = pendsOf(world, companion, type, options);
  const rejectKinds = [...nationalRejects(form.reject), ...(companion.rejects ?? [])];
  const control = controlNumberOf(type, seed);
  const reference = plan.name.charAt(0) + String(control).padStart(9, "0");

  function faultyClaim(id: string, index: number, fault: SampleFault): SampleClaim {
    let source = index;
    while (fault.repeats && isFaulty(source, faults, records)) source--;
    // A claim and its fault draw their own numbers, so that a fault changes nothing else.
    const random = new Random(control, planIndex, index, 1);
    const scene = {
      world,
      roster,
      asOf,
      random,
      spare: () => spareAt(seed, chosenBefore(index, faults, records)),
    };
    const sound = visitAt(seed, source);
    const visit = fault.recast?.(sound, scene) ?? sound;
    const claim = inventClaim(world, id, visit, asOf, new Random(control, planIndex, source));
    fault.spoil?.(claim, scene);
    return claim;
  }

  function claimAt(index: number): SampleClaim {
    const id = reference + String(index + 1).padStart(7, "0");
    const fault = faultAt(index, options, pendKinds, rejectKinds);
    if (fault) return faultyClaim(id, index, fault);
    const choice = options.choose?.(index);
    if (!choice)
      return inventClaim(world, id, visitAt(seed, index), asOf, new Random(control, planIndex, index));

    const like = choice.like ?? { seed, record: index + 1 };
    const visit = chosenVisit(world, form.name, visitAt(like.seed, like.record - 1), choice);
    const random = new Random(controlNumberOf(type, like.seed), planIndex, like.record - 1);
    return applyChoice(inventClaim(world, id, visit, asOf, random), choice);
  }

  const sender = { name: plan.name.toUpperCase(), id: companion.submitterId };
  return { options, companion, plan: sender, control, reference, claimAt };
}
