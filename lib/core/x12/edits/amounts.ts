import type { Flag } from "../../edits/edit";
import { formatDollars } from "../../values/money";
import type { Loop } from "../loop";
import type { Segment } from "../segment";
import { byKey, keyOf } from "../segment-ids";
import { FINE_NUMBER } from "../signs";
import { CAS_AMOUNTS, paymentsOf } from "./payments";
import { linesOf } from "./claim-lines";
import { type Rule, theValue } from "./rule";

/** The positions that hold money, by segment key. */
const MONEY = byKey<number>();
for (const id of ["CLM", "SV1", "SV3", "SVD", "AMT", "CN1", "PS1"]) MONEY[keyOf(id)] = [2];
MONEY[keyOf("CAS")] = CAS_AMOUNTS;
MONEY[keyOf("SV2")] = [3, 7];
MONEY[keyOf("SV5")] = [4, 5];
MONEY[keyOf("HCP")] = [2, 3, 7];
MONEY[keyOf("MOA")] = [2, 8, 9];

/** Whether a number has more decimal places than these, not counting trailing zeros. */
export function isFinerThan(places: number, segment: Segment, position: number): boolean {
  if (segment.decimalPlaces(position) <= places || segment.isFaulty(position)) return false;
  const number = segment.raw(position);
  return /[^0 ]/.test(number.slice(number.lastIndexOf(".") + 1 + places));
}

function flagFractions(loop: Loop, flag: Flag): void {
  for (const segment of loop.segments) {
    if (!segment.hasFineNumber) continue;
    const positions = MONEY[segment.key]!;
    for (let i = 0; i < positions.length && positions[i]! <= segment.length; i++) {
      const position = positions[i]!;
      if (!isFinerThan(2, segment, position)) continue;
      flag({ at: segment.at(position), message: `${theValue(segment, position)} has a fraction of a cent.` });
    }
  }
  for (const child of loop.children) flagFractions(child, flag);
}

/** Whether any of a claim's amounts is finer than a cent, so that they cannot be added up in cents. */
export function hasFractionOfCent(claim: Loop): boolean {
  let found = false;
  flagFractions(claim, () => (found = true));
  return found;
}

export const AMOUNT_RULES: readonly Rule[] = [
  {
    code: "amount-precision",
    snip: 3,
    title: "Amount has more than two decimal places",
    fix: "Round the amount to whole cents.",
    ack: "A7:697",
    loops: ["2300"],
    onlyWith: [FINE_NUMBER],
    check: flagFractions,
  },
  {
    code: "claim-total-negative",
    snip: 3,
    title: "Total claim charge is below zero",
    fix: "Send charges of zero or more. To take a claim back, void it with frequency 8 and its original amounts.",
    ack: "A7:178",
    loops: ["2300"],
    check(claim, flag): void {
      const { total } = paymentsOf(claim);
      if (total < 0)
        flag({ at: claim.head.at(2), message: `The total claim charge is ${formatDollars(total)}.` });
    },
  },
  {
    code: "units-precision",
    snip: 5,
    title: "Units have more than three decimal places",
    fix: "Round the units to three decimal places.",
    ack: "A7:476",
    loops: ["2300"],
    onlyWith: [FINE_NUMBER],
    check(claim, flag): void {
      for (const { service, at } of linesOf(claim)) {
        if (!isFinerThan(3, service, at.units)) continue;
        flag({
          at: service.at(at.units),
          message: `${theValue(service, at.units)} have more than three decimal places.`,
        });
      }
    },
  },
];
