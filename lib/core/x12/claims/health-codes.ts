import type { Segment } from "../segment";
import { perClaim } from "./per-claim";

/** One code of an HI segment. */
export interface HealthCode {
  hi: Segment;
  position: number;
  qualifier: string;
  code: string;
}

const QUALIFIERS = {
  principal: "ABK BK",
  other: "ABF BF",
  admitting: "ABJ BJ",
  reason: "APR PR ZZ",
  cause: "ABN BN",
  drg: "DR",
  principalProcedure: "BBR BR",
  otherProcedure: "BBQ BQ",
  occurrence: "BH",
  span: "BI",
  value: "BE",
  condition: "BG",
};

type Kind = keyof typeof QUALIFIERS;

const KINDS = new Map(
  Object.entries(QUALIFIERS).flatMap(([kind, qualifiers]) =>
    qualifiers.split(" ").map((qualifier) => [qualifier, kind as Kind]),
  ),
);

const NONE: readonly HealthCode[] = [];

/** Most of a claim's lists are empty, and are then not copied. */
export function joined(first: readonly HealthCode[], second: readonly HealthCode[]): readonly HealthCode[] {
  if (second.length === 0) return first;
  return first.length === 0 ? second : [...first, ...second];
}

/** An institutional claim's codes by kind, each in file order. */
export const healthCodesOf = perClaim((claim): Record<Kind, readonly HealthCode[]> => {
  const codes = {
    principal: NONE,
    other: NONE,
    admitting: NONE,
    reason: NONE,
    cause: NONE,
    drg: NONE,
    principalProcedure: NONE,
    otherProcedure: NONE,
    occurrence: NONE,
    span: NONE,
    value: NONE,
    condition: NONE,
  };
  for (const hi of claim.segments) {
    if (hi.id !== "HI") continue;
    for (let position = 1; position <= hi.length; position++) {
      const qualifier = hi.text(position, 1);
      const kind = KINDS.get(qualifier);
      if (kind) codes[kind] = joined(codes[kind], [{ hi, position, qualifier, code: hi.text(position, 2) }]);
    }
  }
  return codes;
});
