import type { Demo, SampleOptions } from "../demo";
import type { FileType } from "../file-type";
import { holdsClaims, recordNoun } from "../record-kinds";
import { asSent } from "../synthetic/as-sent";
import type { Day } from "../values/day";
import { countOf } from "../values/words";
import { skeleton } from "./skeleton";

export const SAMPLE_KINDS = ["clean", "errors"] as const;
export type SampleKind = (typeof SAMPLE_KINDS)[number];

export interface GuideSample {
  /** What it holds, and what a check finds in it. */
  promise: string;
  write(day: Day): { name: string; pieces: Iterable<string | Uint8Array> };
}

const RECORDS = 20;
const FAULTY = 2;

function fromDemo(demo: Demo, type: string, kind: SampleKind): GuideSample {
  const rejects = kind === "errors" ? FAULTY : 0;
  const pends = holdsClaims(type) ? rejects : 0;
  const faults = `${rejects} are rejected${pends > 0 ? `, and ${pends} more pend in the demo` : ""}`;
  return {
    promise: `${countOf(RECORDS, recordNoun(type))}, of which ${rejects > 0 ? faults : "none has a finding"}.`,
    write(asOf) {
      // A test file does no harm if someone sends it. The seeds differ so that neither file repeats the other.
      const options: SampleOptions = {
        records: RECORDS,
        pends,
        rejects,
        seed: 1 + rejects,
        asOf,
        mode: "test",
      };
      const name = demo.sampleName(type, options);
      return { name, pieces: asSent(name, demo.samples[type]!(options), asOf) };
    },
  };
}

/** The demo's sample or, for an X12 type that the demo lacks, the least that its guide allows. */
export function sampleOf(demo: Demo, { id, layouts }: FileType, kind: SampleKind): GuideSample | undefined {
  if (Object.hasOwn(demo.samples, id)) return fromDemo(demo, id, kind);
  const [layout] = layouts?.() ?? [];
  if (layout?.format !== "x12") return undefined;
  const faulty = kind === "errors";
  return {
    promise: faulty
      ? "The same skeleton, rejected because it lacks a required element."
      : "A skeleton of the required segments, with placeholders for values. It has no finding.",
    write: (day) => ({ name: `sample-${id}-${kind}.edi`, pieces: [skeleton(layout.guide, day, faulty)] }),
  };
}
