import type { MedicalForm } from "../../encounter/encounter";
import type { Guide, LoopUse, SegmentUse } from "../guides/define";

/** One of the six claim guides, as its edits and its mapping need to know it. */
export interface ClaimGuide {
  form: MedicalForm;
  edition: "4010" | "5010";
  guide: Guide;
}

const LOOPS = new WeakMap<Guide, readonly LoopUse[]>();

/** Each loop of a guide, once. Dozens of edits ask while a program loads. */
export function loopsIn(guide: Guide): readonly LoopUse[] {
  const within = (uses: readonly (SegmentUse | LoopUse)[]): LoopUse[] =>
    uses.flatMap((use) => (use.kind === "loop" ? [use, ...within(use.children)] : []));
  if (!LOOPS.has(guide))
    LOOPS.set(guide, [...new Map(within(guide.body).map((loop) => [loop.id, loop])).values()]);
  return LOOPS.get(guide)!;
}

/** The codes that NM101 can have in a loop that names a party. */
export function rolesOf({ children: [head] }: LoopUse): readonly string[] {
  const role = head.id === "NM1" ? head.elements[1] : undefined;
  return (role && "codes" in role && role.codes) || [];
}

/**
 * The loops of a claim (2310) and of a line (2420) that name a provider in one of these roles.
 * The same loop ID means different providers in different guides, but a role means the same in all.
 */
export function providerLoops(guide: Guide, ...roles: string[]): string[] {
  return loopsIn(guide)
    .filter((loop) => /^(2310|2420)/.test(loop.id) && rolesOf(loop).some((role) => roles.includes(role)))
    .map(({ id }) => id);
}

/** AMT01 of what another payer paid on the claim. */
export function paidQualifier({ form, edition }: ClaimGuide): string {
  return form === "institutional" && edition === "4010" ? "C4" : "D";
}
