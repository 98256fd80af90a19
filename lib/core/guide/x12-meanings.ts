/** The words that the portal's own screens and readers have for X12 codes, by the element that carries them. */
import { FREQUENCIES, ON_ADMISSION, PAYER_ORDER, SEXES, type Words } from "../encounter/code-words";
import { CATEGORIES } from "../x12/acks/explain-277ca";
import { INTERCHANGE_FAULTS } from "../x12/acks/explain-ta1";
import {
  ELEMENT_FAULTS,
  ELEMENT_FAULTS_997,
  GROUP_FAULTS,
  SEGMENT_FAULTS,
  SET_FAULTS,
} from "../x12/acks/functional-meanings";
import { METHODS } from "../x12/remittance/tables";
import type { LayoutField } from "./layout";

const MEANINGS: readonly (readonly [reference: RegExp, words: Words])[] = [
  [/^CLM05-3$/, FREQUENCIES],
  [/^DMG03$/, SEXES],
  [/^SBR01$/, PAYER_ORDER],
  [/^HI\d\d-9$/, ON_ADMISSION],
  [/^BPR04$/, METHODS],
  [/^STC(01|10|11)-1$/, CATEGORIES],
  [/^TA105$/, INTERCHANGE_FAULTS],
  [/^[AI]K304$/, SEGMENT_FAULTS],
  [/^IK403$/, ELEMENT_FAULTS],
  [/^AK403$/, ELEMENT_FAULTS_997],
  // The elements after these repeat their codes.
  [/^[AI]K502$/, SET_FAULTS],
  [/^AK905$/, GROUP_FAULTS],
];

/** Where the guide leaves an element's codes to an outside list, those that have words are only some of them. */
export function codesOf(reference: string, allowed?: readonly string[]): Pick<LayoutField, "codes" | "note"> {
  const words = MEANINGS.find(([pattern]) => pattern.test(reference))?.[1];
  if (allowed) return { codes: allowed.map((code) => (words?.[code] ? [code, words[code]] : [code])) };
  return words ? { codes: Object.entries(words), note: "Among its codes:" } : {};
}
