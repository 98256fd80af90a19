import type { SampleOptions } from "../demo";
import type { Day } from "../values/day";
import type { SampleClaim } from "./claim";
import { nth, type Random } from "./random";
import type { Roster } from "./roster";
import type { Visit } from "./schedule";
import type { World } from "./world";

export interface Scene {
  world: World;
  roster: Roster;
  asOf: Day;
  random: Random;
  /** A member and a day for a reserved service, which no other fault of this seed or its neighbours has. */
  spare(): Pick<Visit, "member" | "day">;
}

/** One mistake in one claim. */
export interface SampleFault {
  /** The claim is the last sound one before it, under a new number. */
  repeats?: true;
  /** Changes the visit, where the mistake could not be made on it as it stands. */
  recast?(visit: Visit, scene: Scene): Visit;
  spoil?(claim: SampleClaim, scene: Scene): void;
}

const WRONG_TOTAL: SampleFault = {
  spoil(claim): void {
    claim.charge += 1000;
  },
};

const LINE_OUT_OF_BALANCE: SampleFault = {
  spoil({ lines }): void {
    nth(lines, lines.length - 1).discount += 500;
  },
};

export const STRAY_POINTER: SampleFault = {
  spoil({ lines, diagnoses }): void {
    nth(lines, 0).pointers = [String(diagnoses.length + 1)];
  },
};

export const WRONG_CHECK_DIGIT: SampleFault = {
  spoil(claim): void {
    const { rendering } = claim;
    if (!rendering) return;
    const { npi } = rendering;
    claim.rendering = { ...rendering, npi: npi.slice(0, 9) + ((Number(npi[9]) + 1) % 10) };
  },
};

/** Each rejects a claim and leaves its neighbours alone. None is of SNIP 4, for which a state may reject the set. */
export function nationalRejects(ofTheForm: SampleFault): SampleFault[] {
  return [WRONG_TOTAL, ofTheForm, LINE_OUT_OF_BALANCE];
}

/** Spreads `chosen` evenly over `total`, and says how many of them come before `index`. */
export function chosenBefore(index: number, chosen: number, total: number): number {
  return Math.floor((2 * index * chosen + total) / (2 * total));
}

/** Faults are spread through the file. */
export function isFaulty(index: number, faults: number, records: number): boolean {
  return chosenBefore(index + 1, faults, records) > chosenBefore(index, faults, records);
}

/** The fault, if any, of a sample's claim. Their kinds take turns. */
export function faultAt<Fault>(
  index: number,
  { records, pends, rejects }: SampleOptions,
  pendKinds: readonly Fault[],
  rejectKinds: readonly Fault[],
): Fault | undefined {
  const faults = pends + rejects;
  if (!isFaulty(index, faults, records)) return undefined;
  const fault = chosenBefore(index, faults, records);
  const pend = chosenBefore(fault, pends, faults);
  return chosenBefore(fault + 1, pends, faults) > pend
    ? nth(pendKinds, pend)
    : nth(rejectKinds, fault - pend);
}
