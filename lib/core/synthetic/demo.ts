import { SampleRefusal, type Demo, type SampleOptions } from "../demo";
import { toCompactDay } from "../values/day";
import { inventBatch, type Batch } from "./batch";
import type { ClaimType, Tailoring } from "./companion";
import { FORMS } from "./forms";
import { sampleNcpdp } from "./pharmacy/sample";
import { inventPharmacies } from "./pharmacy/stock";
import { senderOf } from "./plans";
import { sample276 } from "./sample-276";
import { sample837 } from "./sample-837";
import { stateLists } from "./state-lists";
import { inventWorld, type World, type WorldDesign } from "./world";

/** The little of a demo that is its program's own. */
export interface DemoDesign extends WorldDesign, Tailoring, Pick<Demo, "operator" | "past"> {
  /** The 837s that the program takes. By default, all three. */
  claimTypes?: readonly ClaimType[];
  /** Samples of the program's own formats, written from the claims that an 837 would have. */
  ownSamples?(batchOf: (type: ClaimType, options: SampleOptions) => Batch): Demo["samples"];
}

export interface InventedDemo extends Demo {
  design: DemoDesign;
  world: World;
}

export function inventDemo(design: DemoDesign): InventedDemo {
  const { plans, operator, inquiries, pharmacy } = design;
  const world = inventWorld(design);
  const lists = stateLists(world, design.seed);
  const pharmacies = pharmacy ? inventPharmacies(world, design.seed) : [];

  function batchOf(type: ClaimType, options: SampleOptions): Batch {
    const plan = senderOf(plans, options);
    return inventBatch(world, plan, design.companionOf(plan), type, options);
  }

  const samples: Record<string, Demo["samples"][string]> = { ...design.ownSamples?.(batchOf) };
  for (const type of design.claimTypes ?? (Object.keys(FORMS) as ClaimType[])) {
    samples[type] = (options) => sample837(batchOf(type, options), FORMS[type]);
  }
  if (inquiries) {
    samples["276"] = (options) => {
      if (options.pends > 0)
        throw new SampleRefusal("A 276 holds inquiries, which cannot pend. Leave out --pends.");
      return sample276(batchOf("837p", { ...options, rejects: 0 }), inquiries, options.rejects);
    };
  }
  if (pharmacy) {
    samples.ncpdp = (options) => {
      const plan = senderOf(plans, options);
      return sampleNcpdp(world, pharmacies, plan.name.charAt(0), pharmacy(plan), options);
    };
  }

  return {
    design,
    world,
    plans,
    operator,
    past: design.past,
    ...lists,
    providers: () => [...lists.providers(), ...pharmacies],
    samples,
    sampleName: (type, options) =>
      design.nameOf?.(type, senderOf(plans, options), options) ??
      `sample-${type}-${toCompactDay(options.asOf)}-${options.seed}.${type === "ncpdp" ? "txt" : "edi"}`,
  };
}
