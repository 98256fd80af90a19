/** An 835 as tables, with totals, read back from its own text. */
import type { ResponseTable, TablePart } from "../../responses/response";
import { formatDay } from "../../values/day";
import { type Cents, formatDollars } from "../../values/money";
import { withCommas } from "../../values/words";
import type { Segment } from "../segment";
import { Tokenizer } from "../tokenizer";
import {
  adjustmentsIn,
  type Claim,
  claimCells,
  type Item,
  lineCells,
  type Meanings,
  OF_A_STATE,
} from "./cells";
import { reasonWords } from "./reasons";

/** The reason that stands for what an earlier payer paid. */
const PAID_EARLIER = "23";

export const METHODS: Readonly<Record<string, string>> = { CHK: "Check", ACH: "EFT", NON: "None" };
const PROVIDER_REASONS: Readonly<Record<string, string>> = {
  WO: "Recovered",
  FB: "Forward balance",
  L6: "Interest",
  CS: "Other",
};

/** `earlier` names what reason 23 stands for in this program: "Paid by the plan". */
function tablesOf(
  earlier: string,
  payer: string,
): Record<keyof Reading["rows"] | "totals" | "reasons", ResponseTable> {
  const table = (id: string, title: string, ...columns: string[]): ResponseTable => ({ id, title, columns });
  return {
    totals: {
      ...table("totals", "Totals", "Total", "Value"),
      note: "Amounts are net of reversals.",
      facts: true,
    },
    payments: table("payments", "Payments", "Trace number", "Date", "Payee", "Method", "Fund", "Amount"),
    reasons: table("reasons", "Adjustments by reason", "Code", "Reason", "Times", "Amount"),
    claims: {
      ...table("claims", "Claims"),
      columns: [
        "Claim",
        "Account",
        "Status",
        "Member ID",
        "Served",
        "Charge",
        earlier,
        `Paid by ${payer}`,
        "Reasons",
        "Trace number",
      ],
    },
    lines: table(
      "lines",
      "Service lines",
      "Claim",
      "Service",
      "Served",
      "Units",
      "Charge",
      `Paid by ${payer}`,
      "Adjustments",
    ),
    providers: {
      ...table(
        "provider-adjustments",
        "Provider adjustments",
        "Trace number",
        "Reason",
        "Reference",
        "Amount",
      ),
      note: "An amount above zero lowers the payment.",
    },
  };
}

type LazyRow = () => string[];

class Reading {
  readonly rows = {
    payments: [] as LazyRow[],
    claims: [] as LazyRow[],
    lines: [] as LazyRow[],
    providers: [] as LazyRow[],
  };
  readonly reasons = new Map<string, { reason: string; times: number; amount: Cents }>();
  readonly statuses: Map<string, number>;
  readonly totals = { charge: 0, paidEarlier: 0, paid: 0, withheld: 0, payments: 0 };
  isTest = false;
  private payment: Segment | undefined;
  private trace: Segment | undefined;
  private claim: Claim | undefined;
  private lines: Item[] = [];

  constructor(readonly meanings: Meanings) {
    this.statuses = new Map(Object.keys(meanings.statuses).map((code) => [code, 0]));
  }

  segment(segment: Segment): void {
    const { id } = segment;
    if (id === "CLP" || id === "PLB" || id === "SE") this.closeClaim();
    if (id === "ISA") this.isTest = segment.raw(15) === "T";
    else if (id === "BPR") [this.payment, this.trace] = [segment, undefined];
    else if (id === "TRN") this.trace = segment;
    else if (id === "N1" && segment.is(1, "PE") && this.payment)
      this.addPayment(this.payment, this.trace, segment);
    else if (id === "PLB") this.addProviderAdjustments(segment, this.trace?.raw(2) ?? "");
    else if (id === "CLP")
      this.claim = { head: segment, rest: [], trace: this.trace?.raw(2) ?? "", paidEarlier: 0 };
    else if (id === "SVC") this.lines.push({ head: segment, rest: [] });
    else if (this.claim) {
      this.claim.rest.push(segment);
      this.lines.at(-1)?.rest.push(segment);
      if (id === "CAS") this.addAdjustments(segment, this.claim);
    }
  }

  private addPayment(payment: Segment, trace: Segment | undefined, payee: Segment): void {
    this.totals.payments += payment.cents(2);
    this.rows.payments.push(() => [
      trace?.raw(2) ?? "",
      payment.has(16) ? formatDay(payment.day(16)) : "",
      payee.raw(2),
      METHODS[payment.raw(4)] ?? payment.raw(4),
      trace?.raw(4) ?? "",
      formatDollars(payment.cents(2)),
    ]);
  }

  private addProviderAdjustments(segment: Segment, trace: string): void {
    for (let at = 3; at < segment.length; at += 2) {
      const [code, amount] = [segment.raw(at, 1), segment.cents(at + 1)];
      const reason = `${code} ${PROVIDER_REASONS[code] ?? ""}`.trim();
      this.totals.withheld += amount;
      this.rows.providers.push(() => [trace, reason, segment.raw(at, 2), formatDollars(amount)]);
    }
  }

  private addAdjustments(segment: Segment, claim: Claim): void {
    for (const { code, reason, amount } of adjustmentsIn(segment)) {
      const tally = this.reasons.get(code) ?? { reason, times: 0, amount: 0 };
      this.reasons.set(code, tally);
      tally.times++;
      tally.amount += amount;
      if (reason === PAID_EARLIER) claim.paidEarlier += amount;
    }
  }

  closeClaim(): void {
    const { claim, totals, statuses } = this;
    if (!claim) return;
    const { head } = claim;
    statuses.set(head.raw(2), (statuses.get(head.raw(2)) ?? 0) + 1);
    totals.charge += head.cents(3);
    totals.paid += head.cents(4);
    totals.paidEarlier += claim.paidEarlier;
    this.rows.claims.push(() => claimCells(claim, this.meanings));
    for (const line of this.lines.splice(0)) this.rows.lines.push(() => lineCells(line, head));
    this.claim = undefined;
  }
}

function totalRows({ totals, statuses, isTest, meanings }: Reading, earlier: string): string[][] {
  return [
    ...(isTest ? [["Mode", "Test: no warrant is issued"]] : []),
    ...[...statuses].map(([code, count]) => [
      `Claims ${meanings.statuses[code]?.toLowerCase() ?? `with status code ${code}`}`,
      withCommas(count),
    ]),
    ["Charges", formatDollars(totals.charge)],
    [earlier, formatDollars(totals.paidEarlier)],
    [`Paid by ${meanings.payer} on claims`, formatDollars(totals.paid)],
    ["Less provider adjustments", formatDollars(totals.withheld)],
    ["Total payment", formatDollars(totals.payments)],
  ];
}

export async function* remittanceTables(
  text: AsyncIterable<string>,
  earlier: string,
  meanings: Meanings = OF_A_STATE,
): AsyncIterable<TablePart> {
  const tables = tablesOf(earlier, meanings.payer);
  const reading = new Reading(meanings);
  const tokenizer = new Tokenizer(reading);
  const part = (table: ResponseTable, rows: readonly LazyRow[]): TablePart => ({
    table,
    count: rows.length,
    rows: () => rows.map((row) => row()),
  });
  const read = (): TablePart[] =>
    (["payments", "claims", "lines", "providers"] as const)
      .filter((name) => reading.rows[name].length > 0)
      .map((name) => part(tables[name], reading.rows[name].splice(0)));

  // Tables stand in the order of their first parts, and these are known only at the end.
  yield* [part(tables.totals, []), part(tables.reasons, [])];
  for await (const piece of text) {
    tokenizer.push(piece);
    yield* read();
  }
  tokenizer.finish();
  reading.closeClaim();
  yield* read();
  const reasons = [...reading.reasons]
    .sort(([, a], [, b]) => b.amount - a.amount)
    .map(([code, { reason, times, amount }]) => [
      code,
      reasonWords(reason),
      withCommas(times),
      formatDollars(amount),
    ]);
  const totals = totalRows(reading, earlier);
  yield { table: tables.totals, count: totals.length, rows: () => totals };
  yield { table: tables.reasons, count: reasons.length, rows: () => reasons };
}
