import type { EncounterEdit } from "@/lib/core/encounter/edit";
import type { ServiceLine } from "@/lib/core/encounter/encounter";
import { isTransport } from "@/lib/core/values/transport";
import { inSentence } from "@/lib/core/values/words";
import { DEFAULT_PROVIDERS, SOURCE } from "../codes";
import { pathOf } from "../kinds";
import { isAmong, rangesOf } from "./conditions";

/** The manual says in words when each default ID may be used. These are the conditions that a record can show. */

/** For a physician or a facility that cannot be identified, in the state or out of it. The others stand for a person. */
const DEFAULTS_FOR_ANY_SERVICE: readonly string[] = ["00001077", "00001088"];

interface Limit {
  /** Follows "is only for". */
  service: string;
  allows(line: ServiceLine): boolean;
}

const IN_EMERGENCY_ROOM: Limit = {
  service: "the emergency room (place 23)",
  allows: ({ placeOfService }) => placeOfService === "23" || placeOfService === "",
};

function forCodes(service: string, codes: string, also?: (procedure: string) => boolean): Limit {
  const ranges = rangesOf(codes);
  return {
    service,
    allows: ({ procedure }) => procedure === "" || isAmong(ranges, procedure) || Boolean(also?.(procedure)),
  };
}

const LIMITED_DEFAULTS: ReadonlyMap<string, Limit> = new Map([
  ["00001022", IN_EMERGENCY_ROOM],
  ["00001055", IN_EMERGENCY_ROOM],
  ["00001066", IN_EMERGENCY_ROOM],
  ["00001176", forCodes("transportation", "T2049 Z9910", isTransport)],
  ["00001187", forCodes("translation", "T1013 Z9060")],
  ["00001198", forCodes("meals and lodging", "A0180-A0210 S5170 S9975-S9977")],
]);

function standsForPerson(stateId: string): boolean {
  return DEFAULT_PROVIDERS.has(stateId) && !DEFAULTS_FOR_ANY_SERVICE.includes(stateId);
}

function misuse(stateId: string, why: string): string {
  return `Default ID ${stateId} ${why}. It stands for: ${inSentence(DEFAULT_PROVIDERS.get(stateId)!)}.`;
}

/** A warning, since the manual's edit rules take any default ID, and these conditions are our reading. */
export const DEFAULT_PROVIDER_MISUSED: EncounterEdit = {
  code: "hi-default-provider",
  severity: "warning",
  title: "The default provider ID is not for this service",
  fix: "Give the provider's own ID, or the default that is for this kind of provider.",
  source: SOURCE,
  check({ billingProvider, facility, form, lines }, flag) {
    const isDrug = form === "pharmacy";
    if ((facility || isDrug) && standsForPerson(billingProvider.stateId)) {
      const why = `cannot bill for ${isDrug ? "a drug" : "a facility"}`;
      return flag({ at: "/billingProvider/stateId", message: misuse(billingProvider.stateId, why) });
    }
    if (facility) return;
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index]!;
      const { stateId } = line.renderingProvider!;
      if (line.deniedByPlan || !standsForPerson(stateId)) continue;
      const limit = LIMITED_DEFAULTS.get(stateId);
      const why = isDrug
        ? "cannot dispense a drug"
        : limit?.allows(line) === false && `is only for ${limit.service}`;
      if (why) flag({ at: pathOf("renderingProvider/stateId", index), message: misuse(stateId, why) });
    }
  },
};
