/**
 * A claim states its money three times: in total, by line, and by payer. One wrong amount upsets two of the three
 * sums, so the line's rule names the amount at fault and the totals' rules pass over what a line explains.
 */
import type { Fault } from "../../edits/edit";
import { type Cents, formatCents, formatDollars, sum } from "../../values/money";
import type { ClaimGuide } from "../claims/claim-guide";
import type { Loop } from "../loop";
import { hasFractionOfCent } from "./amounts";
import {
  type ChargedLine,
  hasStrayAdjudication,
  type OtherPayer,
  type Payments,
  paymentsOf,
} from "./payments";
import type { Rule } from "./rule";

/** How much of a line's charge a payer's payments and adjustments leave unaccounted for. */
function lineGap({ charge, adjudications }: ChargedLine, id: string): Cents {
  let total = 0;
  let eachBalances = true;
  for (const { payerId, paid, adjusted } of adjudications) {
    if (payerId !== id) continue;
    total += paid + adjusted;
    eachBalances &&= paid + adjusted === charge;
  }
  // The guide has each 2430 balance alone, except that the parts of an unbundled line balance together.
  return eachBalances ? 0 : charge - total;
}

function balances(line: ChargedLine): boolean {
  for (const { payerId } of line.adjudications) if (lineGap(line, payerId) !== 0) return false;
  return true;
}

function payerIdsOn(line: ChargedLine): string[] {
  return [...new Set(line.adjudications.map(({ payerId }) => payerId))];
}

/** The gap that all of a line's payers share, as they do when its charge is wrong. */
function sharedGap(line: ChargedLine): Cents {
  const [first = 0, ...rest] = payerIdsOn(line).map((id) => lineGap(line, id));
  return rest.every((gap) => gap === first) ? first : 0;
}

/** The lines whose gaps, singly or all together, are just what a total is off by. */
function explaining(
  lines: ChargedLine[],
  gapOf: (line: ChargedLine) => Cents,
  difference: Cents,
): ChargedLine[] {
  if (difference === 0) return [];
  const unbalanced = lines.filter((line) => gapOf(line) !== 0);
  return sum(unbalanced, gapOf) === difference
    ? unbalanced
    : unbalanced.filter((line) => gapOf(line) === difference);
}

function linesWithWrongCharge({ lines, lineCharges, total }: Payments): ChargedLine[] {
  return explaining(lines, sharedGap, lineCharges - total);
}

function linesWithWrongPayment(
  { lines }: Payments,
  { id, amount, adjusted, paidOnLines }: OtherPayer,
): ChargedLine[] {
  return amount
    ? explaining(lines, (line) => lineGap(line, id), amount.cents(2) + adjusted - paidOnLines)
    : [];
}

function wrongCharge(line: ChargedLine): Fault {
  const accounted = line.charge - sharedGap(line);
  return {
    at: line.service.at(line.position),
    expected: formatCents(accounted),
    message: `The line charge is ${formatDollars(line.charge)}, but its payments and adjustments add up to ${formatDollars(accounted)}.`,
  };
}

function wrongAdjudication(payments: Payments, line: ChargedLine, payer: OtherPayer): Fault {
  const parts = line.adjudications.filter(({ payerId }) => payerId === payer.id);
  const adjustments = parts.flatMap(({ loop }) => loop.findAll("CAS"));
  const paid = sum(parts, (part) => part.paid);
  const adjusted = sum(parts, (part) => part.adjusted);

  const adjustment = linesWithWrongPayment(payments, payer).includes(line) ? undefined : adjustments[0];
  const [segment, position] = adjustment ? [adjustment, 3] : [parts[0]!.loop.head, 2];
  // The right amount is known only where no other amount could be the wrong one.
  const alone = adjustment ? adjustments.length === 1 && !adjustment.has(6) : parts.length === 1;
  return {
    at: segment.at(position),
    ...(alone && { expected: formatCents(segment.cents(position) + lineGap(line, payer.id)) }),
    message:
      `Payer ${payer.id} paid ${formatDollars(paid)} and adjusted ${formatDollars(adjusted)}, which makes ` +
      `${formatDollars(paid + adjusted)}, but the line charge is ${formatDollars(line.charge)}.`,
  };
}

/** Whether another rule has a fault that leaves the payers' sums meaningless. */
function cannotBalance(claim: Loop): boolean {
  return hasStrayAdjudication(claim) || hasFractionOfCent(claim);
}

export function balancingRules({ edition }: ClaimGuide): Rule[] {
  return [
    {
      code: "claim-total",
      snip: 3,
      title: "Total claim charge is not the sum of its lines",
      fix: "Set the total claim charge (CLM02) to the sum of the line charges, or add the line that is missing.",
      ack: "A7:400",
      loops: ["2300"],
      check(claim, flag): void {
        const payments = paymentsOf(claim);
        const { total, lineCharges } = payments;
        if (total === lineCharges || total < 0 || hasFractionOfCent(claim)) return;
        if (!hasStrayAdjudication(claim) && linesWithWrongCharge(payments).length > 0) return;
        flag({
          at: claim.head.at(2),
          expected: formatCents(lineCharges),
          message: `The total claim charge is ${formatDollars(total)}, but the line charges add up to ${formatDollars(lineCharges)}.`,
        });
      },
    },
    {
      code: "line-balance",
      snip: 3,
      title: "Line payment and adjustments do not add up to its charge",
      fix: "Make each payer's paid amount (SVD02) and adjustments (CAS) add up to the line charge.",
      ack: "A7:400",
      loops: ["2300"],
      check(claim, flag): void {
        const payments = paymentsOf(claim);
        if (payments.lines.every(balances) || cannotBalance(claim)) return;
        const mischarged = linesWithWrongCharge(payments);
        for (const line of payments.lines) {
          if (mischarged.includes(line) || (payerIdsOn(line).length > 1 && sharedGap(line) !== 0)) {
            flag(wrongCharge(line));
            continue;
          }
          for (const payer of payments.payers) {
            if (lineGap(line, payer.id) !== 0) flag(wrongAdjudication(payments, line, payer));
          }
        }
      },
    },
    {
      code: "payer-total",
      snip: 3,
      title: "Other payer's paid amount does not balance",
      fix: "Set the paid amount in loop 2320 to the payer's line payments less its claim adjustments. If the payer has no line detail, use the total charge less those adjustments.",
      ack: "A7:672",
      loops: ["2300"],
      check(claim, flag): void {
        const payments = paymentsOf(claim);
        for (const payer of payments.payers) {
          const { amount, adjusted, hasLineDetail } = payer;
          // 4010 lets a payer's payment stand alone, with nothing to account for the rest.
          if (!amount || (edition === "4010" && !hasLineDetail && !payer.loop.find("CAS"))) continue;
          const paid = amount.cents(2);
          const base = hasLineDetail ? payer.paidOnLines : payments.total;
          if (paid + adjusted === base || cannotBalance(claim)) continue;
          const explained = hasLineDetail
            ? linesWithWrongPayment(payments, payer).length > 0
            : paid + adjusted === payments.lineCharges;
          if (explained) continue;

          const source = hasLineDetail ? "its line payments add up to" : "the total claim charge is";
          const less = adjusted
            ? `, which its claim adjustments of ${formatDollars(adjusted)} bring to ${formatDollars(base - adjusted)}`
            : " and it has no claim adjustments";
          flag({
            at: amount.at(2),
            expected: formatCents(base - adjusted),
            message: `Payer ${payer.id} paid ${formatDollars(paid)} on the claim, but ${source} ${formatDollars(base)}${less}.`,
          });
        }
      },
    },
    {
      code: "non-covered-total",
      snip: 3,
      edition: "5010",
      // Files that follow published examples send only part of the charge here.
      severity: "warning",
      title: "Non-covered amount is not the total claim charge",
      fix: "Send a non-covered amount (AMT*A8) only for a payer that was not billed, and make it the total claim charge.",
      ack: "A7:596",
      loops: ["2320"],
      onlyWith: ["AMT*A8"],
      check(coverage, flag): void {
        const amount = coverage.find("AMT", "A8");
        if (!amount) return;
        const claim = coverage.above("2300");
        const { total, lineCharges } = paymentsOf(claim);
        const sent = amount.cents(2);
        if (sent === total || sent === lineCharges || hasFractionOfCent(claim)) return;
        flag({
          at: amount.at(2),
          expected: formatCents(total),
          message: `The non-covered amount is ${formatDollars(sent)}, but the total claim charge is ${formatDollars(total)}.`,
        });
      },
    },
  ];
}
