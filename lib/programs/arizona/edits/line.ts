import type { X12Edit } from "@/lib/core/x12/edit";
import { isFinerThan } from "@/lib/core/x12/edits/amounts";
import { CAS_REASONS, hasStrayAdjudication } from "@/lib/core/x12/edits/payments";
import { expectThat } from "@/lib/core/x12/expect";
import type { Loop } from "@/lib/core/x12/loop";
import { planPayerId } from "../identifiers";
import { planCoverage } from "./payers";
import { COMPANION_GUIDE as source } from "./sources";

const ADJUSTMENTS_KEPT = 6;

/** The largest drug quantity by unit, which also shows how many decimal places it may have. */
const LARGEST_QUANTITY: Readonly<Record<string, string>> = {
  UN: "999.9",
  F2: "9999999.999",
  ML: "99.99",
  GR: "99.99",
  ME: "99999.999",
};

export function planAdjudication(line: Loop): Loop | undefined {
  const id = planPayerId(line);
  return line.children.find((child) => child.id === "2430" && child.head.is(1, id));
}

export function hasReason(adjudication: Loop, reason: string): boolean {
  return adjudication.segments.some(
    (cas) => cas.id === "CAS" && CAS_REASONS.some((position) => cas.text(position) === reason),
  );
}

function reasonsIn(adjudication: Loop): string[] {
  const reasons: string[] = [];
  for (const cas of adjudication.findAll("CAS")) {
    for (const position of CAS_REASONS) if (cas.has(position)) reasons.push(cas.text(position));
  }
  return reasons;
}

export const LINE_PAYMENT: X12Edit = {
  code: "az-line-payment",
  severity: "reject-record",
  title: "The line does not say what your plan paid",
  fix: "Send loop 2430 for your plan on every line, with an amount of 0 where you paid nothing.",
  source,
  ack: "A6:643",
  replaces: [{ code: "payer-total" }, { code: "adjudication-date-missing" }],
  loops: ["2400"],
  check(line, flag) {
    const claim = line.above("2300");
    if (planAdjudication(line) || !planCoverage(claim) || hasStrayAdjudication(claim)) return;
    const expected = planPayerId(line);
    flag({
      at: line.missingLoop("2430"),
      message: `The line has no SVD with your plan's ID, ${expected}.`,
      expected,
    });
  },
};

export const PAYMENT_REPEATED: X12Edit = {
  code: "az-payment-repeated",
  severity: "reject-record",
  title: "A payer has more than one payment on a line",
  fix: "Combine each payer's payments and adjustments for the line in one loop 2430.",
  source,
  ack: "A7:643",
  replaces: [{ code: "line-balance" }, { code: "payer-total" }],
  loops: ["2430"],
  check(adjudication, flag) {
    const id = adjudication.head.text(1);
    const first = adjudication.parent!.children.find((other) => other.id === "2430" && other.head.is(1, id));
    if (first === adjudication) return;
    flag({ at: adjudication.head.at(1), message: `Payer ${id} already has a payment on this line.` });
  },
};

export const ADJUSTMENTS_DROPPED: X12Edit = {
  code: "az-adjustments-dropped",
  severity: "warning",
  title: `AHCCCS keeps only ${ADJUSTMENTS_KEPT} adjustments of a payment`,
  fix: `Put the ${ADJUSTMENTS_KEPT} that matter most first, or combine some.`,
  source,
  loops: ["2430"],
  check(adjudication, flag) {
    // One CAS cannot hold too many, and besides it a payment has only its SVD and its date.
    const count = adjudication.segments.length > 3 ? reasonsIn(adjudication).length : 0;
    if (count <= ADJUSTMENTS_KEPT) return;
    flag({
      at: adjudication.findAll("CAS").at(-1)!.at(),
      message: `This payment has ${count} adjustments.`,
    });
  },
};

export const DRUG_QUANTITY: X12Edit = {
  code: "az-drug-quantity",
  severity: "reject-record",
  title: "The drug quantity is too large or too precise for its unit",
  fix: "Check the unit (CTP05), and round the quantity to the decimal places that it allows.",
  source,
  ack: "A7:216",
  segment: "CTP",
  check(ctp, flag) {
    const largest = LARGEST_QUANTITY[ctp.text(5, 1)]!;
    const fits = ctp.decimal(4) <= Number(largest) && !isFinerThan(largest.split(".")[1]!.length, ctp, 4);
    expectThat(ctp, 4, fits, `at most ${largest}, with no more decimal places than that`, flag);
  },
};
