import { writeFile } from "node:fs/promises";
import type { ClaimChoice, Demo, PendKind, SampleOptions } from "@/lib/core/demo";
import { inventDemo } from "@/lib/core/synthetic/demo";
import { clockIn } from "@/lib/core/values/day";
import { DESIGN } from "@/lib/programs/arizona/demo";

export const MEMBERS = 20_000;

/** Of this many claims, one pends and one voids or replaces. */
export const ONE_IN = 20;

export const CAUSES: PendKind[] = ["birth-date", "member-unknown", "provider", "diagnosis", "duplicate"];

const HISTORY_SEED = 1;

/** The demo's world, with more members. */
export const world: Demo = inventDemo({ ...DESIGN, members: MEMBERS });

const asOf = clockIn("America/Phoenix", new Date()).day;

export function writeSample(
  path: string,
  options: Pick<SampleOptions, "records" | "seed"> & Partial<SampleOptions>,
) {
  return writeFile(
    path,
    world.samples["837p"]({ pends: 0, rejects: 0, asOf, mode: "production", ...options }),
  );
}

export function writeHistory(path: string, records: number): Promise<void> {
  return writeSample(path, { records, seed: HISTORY_SEED });
}

/** A test file, so that it leaves the production ledger as it is. */
export function writeWarmUp(path: string, records: number): Promise<void> {
  const pends = Math.floor(records / ONE_IN);
  return writeSample(path, { records, pends, pendKinds: CAUSES, seed: HISTORY_SEED, mode: "test" });
}

/** `originals` are encounters of the history, which the file voids and replaces by turns. */
export function writeClaims(path: string, seed: number, originals: { crn: string; record: number }[]) {
  return writeSample(path, {
    seed,
    records: originals.length * ONE_IN,
    pends: originals.length,
    pendKinds: CAUSES,
    choose(index): ClaimChoice | undefined {
      if (index % ONE_IN > 0) return undefined;
      const turn = index / ONE_IN;
      const { crn, record } = originals[turn];
      return { like: { seed: HISTORY_SEED, record }, frequency: turn % 2 === 0 ? "8" : "7", cites: crn };
    },
  });
}
