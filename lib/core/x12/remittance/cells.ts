/** A claim and a service line of an 835, as the cells of a row. */
import { type Day, formatDay, formatDays, fromCompactDay } from "../../values/day";
import { type Cents, formatDollars } from "../../values/money";
import type { Segment } from "../segment";
import { reasonWords, remarkWords } from "./reasons";

/** What a sender means by an 835's codes. */
export interface Meanings {
  payer: string;
  /** By CLP02. */
  statuses: Readonly<Record<string, string>>;
  /** Reasons that every accepted claim has, which among its reasons would only hide a denial's. */
  routine: readonly string[];
}

export const OF_A_STATE: Meanings = {
  payer: "the state",
  statuses: { 1: "Accepted", 4: "Denied", 22: "Reversed" },
  routine: ["23", "24"],
};

/** Most payers give status 1 to a claim of which they deny every line, so it is no acceptance. */
export const OF_ANY_PAYER: Meanings = {
  payer: "this payer",
  statuses: { ...OF_A_STATE.statuses, 1: "Processed as primary" },
  routine: [],
};

/** Its segments are made into cells only if they are shown. */
export interface Item {
  head: Segment;
  rest: Segment[];
}

export interface Claim extends Item {
  trace: string;
  paidEarlier: Cents;
}

export function adjustmentsIn(segment: Segment): { code: string; reason: string; amount: Cents }[] {
  const found = [];
  for (let at = 2; segment.id === "CAS" && at < segment.length; at += 3) {
    const reason = segment.raw(at);
    if (reason) found.push({ code: `${segment.raw(1)}-${reason}`, reason, amount: segment.cents(at + 1) });
  }
  return found;
}

function dayIn(segments: readonly Segment[], ...qualifiers: string[]): Day {
  const found = segments.find((each) => each.id === "DTM" && qualifiers.includes(each.raw(1)));
  return found ? fromCompactDay(found.raw(2)) : "";
}

function served(from: Day, to: Day): string {
  return from && to && from !== to ? formatDays(from, to) : (from || to) && formatDay(from || to);
}

function remarksIn(segments: readonly Segment[]): string[] {
  return segments
    .filter(({ id }) => id === "LQ")
    .map((remark) => `${remark.raw(2)} ${remarkWords(remark.raw(2))}`.trim());
}

export function claimCells(
  { head, rest, trace, paidEarlier }: Claim,
  { statuses, routine }: Meanings,
): string[] {
  const reasons = rest
    .flatMap(adjustmentsIn)
    .filter(({ reason }) => !routine.includes(reason))
    .map(({ code, reason }) => `${code} ${reasonWords(reason)}`.trim());
  return [
    head.raw(7),
    head.raw(1),
    statuses[head.raw(2)] ?? `Status code ${head.raw(2)}`,
    rest.find(({ id }) => id === "NM1")?.raw(9) ?? "",
    served(dayIn(rest, "232"), dayIn(rest, "233")),
    ...[head.cents(3), paidEarlier, head.cents(4)].map(formatDollars),
    [...new Set([...reasons, ...remarksIn(rest)])].join("; "),
    trace,
  ];
}

export function lineCells({ head, rest }: Item, claim: Segment): string[] {
  const adjustments = rest
    .flatMap(adjustmentsIn)
    .map(({ code, amount }) => `${code} ${formatDollars(amount)}`);
  return [
    claim.raw(7),
    [head.raw(4), ...head.raw(1).split(head.delimiters.component).slice(1)].filter(Boolean).join(" "),
    served(dayIn(rest, "472", "150"), dayIn(rest, "151")),
    head.raw(5),
    ...[head.cents(2), head.cents(3)].map(formatDollars),
    [...adjustments, ...remarksIn(rest)].join("; "),
  ];
}
