import type { Change, Entry } from "@/lib/core/tracking/tracking";
import type { CaseSpan, CaseValues, Interview, PcpValues, Screening } from "../records";

/** Everything but primary care is filed under a case tracking ID. */
export type OfCase<Value> = Value & Pick<CaseValues, "trackingId">;

export type KeptSpan = OfCase<Omit<CaseSpan, "action">>;

/** What the state keeps, by kind. It is stored as JSON in these shapes, so a new key must be optional. */
interface Kept {
  pcp: PcpValues;
  case: CaseValues;
  screening: OfCase<Screening>;
  assessment: OfCase<Interview>;
  span: KeptSpan;
}

export function valuesOf<Kind extends keyof Kept>(entries: readonly Entry[], kind: Kind): Kept[Kind][] {
  return entries.filter((entry) => entry.kind === kind).map(({ value }) => value as Kept[Kind]);
}

export function sentBy(entries: readonly Entry[], partner: string): Entry[] {
  return entries.filter((entry) => entry.partner === partner);
}

/** Plans choose their own tracking IDs and can share a month, so every key begins with the partner. */
export function overlay<Kind extends keyof Kept>(
  kind: Kind,
  key: readonly [partner: string, ...rest: string[]],
  value: Kept[Kind],
): Change {
  return { kind, key: key.join(":"), value };
}
