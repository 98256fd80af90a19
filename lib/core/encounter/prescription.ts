import { type Day, fromCompactDay, toCompactDay } from "../values/day";
import { type Encounter, providerKey, type ServiceLine } from "./encounter";

/**
 * What the standard knows a fill by, and so how a reversal or rebill names its original where a program has no
 * field for a CRN: the pharmacy, the prescription, the fill and the date of service.
 */
export function fillKey({ billingProvider, prescription, lines }: Encounter): string {
  if (!prescription) return "";
  const day = toCompactDay(lines[0]?.from ?? "");
  return `${providerKey(billingProvider)}/${prescription.number}/${prescription.fill}/${day}`;
}

export function isFillKey(text: string): boolean {
  return /^.+\/\d+\/\d+\/\d{8}$/.test(text);
}

export function dayOfFill(key: string): Day {
  return fromCompactDay(key.slice(-8));
}

/** "fill 2 of prescription 4410021 at pharmacy 2000000002 on 2026-05-12" */
export function describeFill(key: string): string {
  const parts = key.split("/");
  const [number, fill] = parts.slice(-3);
  return `fill ${fill} of prescription ${number} at pharmacy ${parts.slice(0, -3).join("/")} on ${dayOfFill(key)}`;
}

/** A compound's NDCs, or else the line's one. */
export function drugsOf({ prescription }: Encounter, line: ServiceLine): string[] {
  return prescription?.ingredients?.map(({ ndc }) => ndc) ?? [line.ndc];
}

/** Where a program has no field for the CRN. */
export const HOW_TO_REBILL =
  "Send it as a rebill (B3) with the same member, pharmacy, prescription, fill number and date of service. To change one of those, send a reversal (B2) and then a new claim (B1).";
