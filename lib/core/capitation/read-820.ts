import type { ResponseTable, TablePart } from "../responses/response";
import { type Day, formatDay, formatDays, formatMonth, monthOf } from "../values/day";
import { type Cents, formatDollars, sum } from "../values/money";
import { withCommas } from "../values/words";
import { readSegments } from "../x12/read-segments";
import type { Segment } from "../x12/segment";
import type { MemberLine, PlanLine } from "./account";
import { addLine, BROUGHT_FORWARD, CARRIED_FORWARD, netOf, noMoney, type Subtotal } from "./payments";
import { REASONS } from "./write-820";

const MONEY = ["Capitation", "Paid for earlier months", "Taken back", "Net"];

const TABLES = {
  totals: { id: "totals", title: "Totals", columns: ["Total", "Value"], facts: true },
  payments: {
    id: "payments",
    title: "Payments",
    columns: ["Trace number", "Plan ID", "Month", "Payment date", "Members", "Amount"],
    note: "Each plan ID is paid by itself, and in several payments if one could not hold it all.",
  },
  cells: { id: "rate-cells", title: "By rate cell", columns: ["Rate cell", "Members", ...MONEY] },
  months: { id: "months", title: "By month of coverage", columns: ["Month", "Members", ...MONEY] },
  plan: {
    id: "adjustments",
    title: "Sanctions and other adjustments",
    columns: ["Reference", "Plan ID", "Amount"],
    note: "A reference that an earlier file had is a change to it, and the amount is the difference.",
  },
  members: {
    id: "members",
    title: "Members",
    columns: ["Member ID", "Name", "Rate cell", "Days covered", "Kind", "Amount"],
    note: "Part of a month is paid by the day. A month that has changed is taken back as it was paid, and paid as it now stands.",
  },
} satisfies Record<string, ResponseTable>;

const ROWS_IN_PART = 1000;

interface ReadPayment {
  amount: Cents;
  paidOn: Day;
  trace: string;
  planId: string;
  month: string;
  members: number;
}

interface ReadLine extends MemberLine {
  member: { id: string; name: string };
}

/** The members' lines, added up by one of their values. A member's lines come together. */
class Breakdown {
  private readonly groups = new Map<string, Subtotal & { members: number; last?: object }>();

  add(key: string, line: ReadLine): void {
    const group = this.groups.get(key) ?? { ...noMoney(), members: 0 };
    this.groups.set(key, group);
    addLine(group, line);
    if (group.last !== line.member) group.members++;
    group.last = line.member;
  }

  rows(label: (key: string) => string): string[][] {
    return [...this.groups.keys()].sort().map((key) => {
      const group = this.groups.get(key)!;
      const money = [group.premiums, group.paidLate, group.takenBack, netOf(group)];
      return [label(key), withCommas(group.members), ...money.map(formatDollars)];
    });
  }
}

function partOf(table: ResponseTable, rows: string[][]): TablePart {
  return { table, count: rows.length, rows: () => rows };
}

function memberRow({ member, rateCell, from, to, amount, adjusts }: ReadLine): string[] {
  const kind = !adjusts ? "Capitation" : amount < 0 ? "Taken back" : "Paid for an earlier month";
  return [member.id, member.name, rateCell, formatDays(from, to), kind, formatDollars(amount)];
}

class Reading {
  readonly payments: ReadPayment[] = [];
  readonly planLines: (PlanLine & { planId: string })[] = [];
  readonly lines: ReadLine[] = [];
  readonly money = noMoney();
  readonly cells = new Breakdown();
  readonly months = new Breakdown();
  /** Absent in the header and the summary. */
  private member?: ReadLine["member"];
  private item = { reference: "", amount: 0, adjusts: false };

  read(segment: Segment): void {
    if (segment.id === "BPR") {
      const [amount, paidOn] = [segment.cents(2), segment.day(16)];
      this.payments.push({ amount, paidOn, trace: "", planId: "", month: "", members: 0 });
      this.member = undefined;
    }
    const payment = this.payments.at(-1);
    if (!payment) return;
    if (segment.id === "TRN") payment.trace = segment.text(2);
    else if (segment.id === "REF") payment.planId = segment.text(2);
    else if (segment.id === "ENT" && segment.is(2, "2J")) {
      this.member = { id: segment.text(4), name: "" };
      payment.members++;
    } else if (segment.id === "NM1" && this.member)
      this.member.name = [segment.text(3), segment.text(4)].filter(Boolean).join(", ");
    else if (segment.id === "RMR")
      this.item = { reference: segment.text(2), amount: segment.cents(4), adjusts: segment.has(5) };
    else if (segment.id === "ADX" && segment.is(2, REASONS.explainedApart))
      this.planLines.push({ ...this.item, planId: payment.planId });
    else if (segment.id === "DTM" && this.member) this.addLine(this.member, segment);
    else if (segment.id === "DTM") payment.month = monthOf(segment.day(6));
  }

  private addLine(member: ReadLine["member"], period: Segment): void {
    const { reference: rateCell, amount, adjusts } = this.item;
    const line = { member, rateCell, from: period.day(6), to: period.lastDay(6), amount, adjusts };
    this.lines.push(line);
    addLine(this.money, line);
    this.cells.add(rateCell, line);
    this.months.add(monthOf(line.from), line);
  }
}

function isBalance({ reference }: PlanLine): boolean {
  return reference === BROUGHT_FORWARD || reference === CARRIED_FORWARD;
}

function totalRows({ payments, planLines, money }: Reading): string[][] {
  const amountOf = ({ amount }: { amount: Cents }): Cents => amount;
  const adjusted = sum(
    planLines.filter((line) => !isBalance(line)),
    amountOf,
  );
  // Between two payments of one file, what is carried and what is brought cancel.
  const [first, last] = [planLines.find(isBalance), planLines.findLast(isBalance)];
  const brought = first?.reference === BROUGHT_FORWARD ? first.amount : 0;
  const carried = last?.reference === CARRIED_FORWARD ? last.amount : 0;
  return [
    ["Members", withCommas(sum(payments, ({ members }) => members))],
    ["Capitation", formatDollars(money.premiums)],
    ["Paid for earlier months", formatDollars(money.paidLate)],
    ["Taken back for earlier months", formatDollars(money.takenBack)],
    ["Sanctions and other adjustments", formatDollars(adjusted)],
    ...(brought ? [["Owed by the plan from the last file", formatDollars(brought)]] : []),
    ...(carried ? [["Owed by the plan, and left to the next file", formatDollars(carried)]] : []),
    ["Total paid", formatDollars(sum(payments, amountOf))],
  ];
}

/** Reads back an 820 that `write820` wrote. */
export async function* tablesOf820(text: AsyncIterable<string>): AsyncIterable<TablePart> {
  // Tables are shown in the order of their first parts, and the totals are known only at the end.
  for (const table of Object.values(TABLES)) yield partOf(table, []);
  const reading = new Reading();
  const membersSoFar = (): TablePart => {
    const lines = reading.lines.splice(0);
    return { table: TABLES.members, count: lines.length, rows: () => lines.map(memberRow) };
  };
  for await (const segment of readSegments(text)) {
    reading.read(segment);
    if (reading.lines.length === ROWS_IN_PART) yield membersSoFar();
  }
  yield membersSoFar();

  const payments = reading.payments.map(({ trace, planId, month, paidOn, members, amount }) => [
    trace,
    planId,
    formatMonth(month),
    formatDay(paidOn),
    withCommas(members),
    formatDollars(amount),
  ]);
  const adjustments = reading.planLines
    .filter((line) => !isBalance(line))
    .map(({ reference, planId, amount }) => [reference, planId, formatDollars(amount)]);
  yield partOf(TABLES.totals, totalRows(reading));
  yield partOf(TABLES.payments, payments);
  yield partOf(TABLES.cells, reading.cells.rows(String));
  yield partOf(TABLES.months, reading.months.rows(formatMonth));
  yield partOf(TABLES.plan, adjustments);
}
