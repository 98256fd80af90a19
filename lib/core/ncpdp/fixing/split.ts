import { type Faults, FixRefusal, type Part } from "../../fixing/editor";
import { mapRows, type Row, type RowSink } from "../../fixing/rows";
import type { FieldKey } from "../dictionary";
import type { Fields } from "../rules";
import { claimBounds, kindOfRow, transmissionIn, withFrame } from "./record";
import { fixedValue, withFixed } from "./slots";

const LAST_BATCH = 9_999_999;

/** Gives the trailer its header's batch number, and the count of the records that come before it. */
export function closeBatch(out: RowSink): RowSink {
  let batchNumber = "";
  let records = 0;
  return mapRows(out, ({ text }) => {
    const kind = kindOfRow(text);
    if (kind === "header") [batchNumber, records] = [fixedValue(text, "batchNumber"), 0];
    records++;
    if (kind !== "trailer") return text;
    const counted = withFixed(text, "recordCount", String(records));
    return /^\d+$/.test(batchNumber) ? withFixed(counted, "closedBatch", batchNumber) : counted;
  });
}

const OF_A_FILL: readonly FieldKey[] = ["prescriptionNumber", "fillNumber"];

function fillOf(claim: Fields): string {
  const numbers = OF_A_FILL.map((key) => claim.number(key) ?? 0);
  return [claim.text("pharmacyId"), claim.text("serviceDate"), ...numbers].join("/");
}

/** Passes on one part's claims. A transmission with claims of both parts goes into both. */
export class BatchSplit implements RowSink {
  private readonly out: RowSink;
  private claims = 0;
  private closed = false;
  /** Each fill that has a claim set aside, and whether a reversal or a rebill is among them. */
  private readonly fillsAside = new Map<string, boolean>();

  constructor(
    private readonly part: Part,
    private readonly faults: Faults,
    out: RowSink,
  ) {
    this.out = closeBatch(out);
  }

  push(row: Row): void {
    const kind = kindOfRow(row.text);
    if (kind && this.closed)
      throw new FixRefusal(
        "The file goes on after its batch's trailer. Send each batch as a file of its own.",
      );
    this.closed ||= kind === "trailer";
    if (kind === "detail") this.divide(row);
    else if (kind === "header" && this.part === "set-aside") this.out.push(renumbered(row));
    else if (kind || this.part === "set-aside") this.out.push(row);
  }

  finish(): void {
    if (!this.closed)
      throw new FixRefusal("The batch has no trailer, so it may have been cut short. Export it again.");
    this.out.finish();
  }

  private divide(row: Row): void {
    const text = withFrame(row.text);
    const transmission = transmissionIn(text);
    const isBroken = text !== row.text || this.faults.onRow(row.row);
    const wanted = transmission.claims.map((claim) => {
      const isFaulty = this.faults.inRecord(++this.claims) || isBroken;
      return this.goesAside(claim, isFaulty) === (this.part === "set-aside");
    });
    const count = wanted.filter(Boolean).length;
    if (count === wanted.length) return this.out.push(row);
    if (count === 0) return;
    const bounds = claimBounds(text, transmission);
    const claims = wanted.map((is, index) => (is ? text.slice(bounds[index], bounds[index + 1]) : ""));
    const divided = text.slice(0, bounds[0]) + claims.join("") + text.slice(-1);
    this.out.push({ ...row, text: withFixed(divided, "transactionCount", String(count)) });
  }

  /** A reversal needs the billing before it, and a second billing needs the reversal. So they stay together. */
  private goesAside(claim: Fields, isFaulty: boolean): boolean {
    const fill = fillOf(claim);
    const ends = ["B2", "B3"].includes(claim.text("transactionCode"));
    const ended = this.fillsAside.get(fill);
    const goes = isFaulty || (ended !== undefined && (ended || ends));
    if (goes) this.fillsAside.set(fill, ended || ends);
    return goes;
  }
}

function renumbered(header: Row): Row {
  const next = (Number(fixedValue(header.text, "batchNumber")) % LAST_BATCH) + 1;
  return { ...header, text: withFixed(header.text, "batchNumber", String(next || 1)) };
}
