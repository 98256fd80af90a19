import type { ServiceLine } from "@/lib/core/encounter/encounter";
import { isTransport } from "@/lib/core/values/transport";
import { isAmong, rangesOf } from "../edits/conditions";

/** The manual says in words when each default ID may be used. These are the conditions that a record can show. */

/** For a physician or a facility that cannot be identified, in the state or out of it. The others stand for a person. */
export const DEFAULTS_FOR_ANY_SERVICE: readonly string[] = ["00001077", "00001088"];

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

export const LIMITED_DEFAULTS: ReadonlyMap<string, Limit> = new Map([
  ["00001022", IN_EMERGENCY_ROOM],
  ["00001055", IN_EMERGENCY_ROOM],
  ["00001066", IN_EMERGENCY_ROOM],
  ["00001176", forCodes("transportation", "T2049 Z9910", isTransport)],
  ["00001187", forCodes("translation", "T1013 Z9060")],
  ["00001198", forCodes("meals and lodging", "A0180-A0210 S5170 S9975-S9977")],
]);
