import type { Field } from "@/lib/core/flat/layout";
import { H } from "./layouts";

/** The ledger has one type of bill, where a record has a field for each of its digits. */

interface Digit {
  field: Field;
  first: string;
  last: string;
}

const DIGITS: readonly Digit[] = [
  { field: H.facilityType, first: "1", last: "8" },
  { field: H.billClass, first: "1", last: "9" },
  { field: H.frequency, first: "0", last: "9" },
];

/** The first that is blank or not valid. */
export function faultyDigitOf(billType: string): Digit | undefined {
  return DIGITS.find(({ first, last }, at) => billType.charAt(at) < first || billType.charAt(at) > last);
}
