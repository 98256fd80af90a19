/** Teeth, and which dental procedures are done on one. The manual gives no list of those, so this one is ours. */

const TOOTH = /^(0?[1-9]|[12]\d|3[0-2]|[A-T])$/;
const QUADRANT = /^([UL][LR]|[1-4]0)$/;

export function isToothOrQuadrant(text: string): boolean {
  return TOOTH.test(text) || QUADRANT.test(text);
}

export const TOOTH_SURFACES: readonly string[] = [..."BDFILMO"];

/** Older editions of the dental codes have a zero where later ones have the D. */
export function isDentalCodeShape(code: string): boolean {
  return /^[D0]\d{4}$/.test(code);
}

/** A surface is on a tooth, so work that needs one needs both. */
type ToothNeed = "tooth" | "surface" | "quadrant";

const NEEDS: readonly [first: number, last: number, need: ToothNeed][] = [
  [1351, 1351, "tooth"], // Sealants
  [2140, 2335, "surface"], // Fillings
  [2391, 2394, "surface"],
  [2510, 2954, "tooth"], // Inlays and crowns
  [3110, 3348, "tooth"], // Pulp and root canals
  [4210, 4211, "quadrant"], // Gum surgery and scaling
  [4240, 4241, "quadrant"],
  [4260, 4261, "quadrant"],
  [4341, 4342, "quadrant"],
  [7110, 7251, "tooth"], // Extractions
];

export function toothNeedOf(code: string): ToothNeed | undefined {
  if (!isDentalCodeShape(code)) return undefined;
  const number = Number(code.slice(1));
  return NEEDS.find(([first, last]) => first <= number && number <= last)?.[2];
}
