import { toCompactDay } from "../values/day";
import { type Encounter, providerKey } from "./encounter";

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
