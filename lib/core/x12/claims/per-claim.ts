import type { Loop } from "../loop";
import { UNSOUND } from "../segment";

/**
 * Many rules ask the same things of a claim, and they run one after another. This keeps a reading of the latest
 * claim, so that each value is parsed once. Readings are narrow, since a syntax fault in one drops all its rules.
 */
export function perClaim<Reading extends object>(read: (claim: Loop) => Reading): (claim: Loop) => Reading {
  let latest: Loop | undefined;
  let reading: Reading | undefined;
  return (claim) => {
    if (claim !== latest) {
      latest = claim;
      // It stays so if reading meets a syntax fault, which need not be met again.
      reading = undefined;
      reading = read(claim);
    }
    if (reading === undefined) throw UNSOUND;
    return reading;
  };
}
