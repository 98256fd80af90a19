import type { Loop } from "../loop";
import type { Segment } from "../segment";
import { type ReportFault, SYNTAX } from "../syntax/edits";
import type { Transaction } from "../transaction";
import { Batch, countUnread } from "./batch";
import { emptySummary, type Reading, type SetBody } from "./context";
import type { ControlNumbers } from "./control-numbers";
import { checkControl, checkTrailer, flagControl, SE, ST, stated } from "./control-segments";
import { ENVELOPE } from "./edits";
import { transactionFor, versionProblem } from "./versions";

/** What a set needs of its group. */
export interface OpenGroup {
  loop: Loop;
  /** GS08, and what it stands for. */
  version: string;
  transaction: Transaction | undefined;
  setNumbers: ControlNumbers;
}

/** IK502. */
const NOT_SUPPORTED = "1";
const SEGMENTS_IN_ERROR = "5";

/** One ST to SE. */
export class TransactionSet extends Batch {
  private readonly header: Segment | undefined;
  private readonly start: number;
  /** Undefined where the set is of a kind that cannot be read. */
  readonly body: SetBody | undefined;

  /** `first` is the ST or, where that is missing, the segment that should have followed it. */
  constructor(reading: Reading, rejectFile: ReportFault, group: OpenGroup, first: Segment) {
    super(reading, rejectFile);
    this.header = first.id === "ST" ? first : undefined;
    this.start = this.header ? first.number : first.number - 1;
    reading.note({ kind: "set", st: this.header?.values() ?? ["ST"] });

    if (!this.header) this.reportMissing(ST, first, "The transaction set does not start with an ST.");
    const transaction = this.header ? this.checkHeader(this.header, group) : group.transaction;
    this.body =
      transaction && reading.openBody({ transaction, group: group.loop, start: this.start, rejectFile });
  }

  push(segment: Segment): void {
    if (!this.body) return countUnread(segment, this.reading);
    this.body.push(segment);
    if (segment.flaw) {
      const message = `${segment.id} does not end with "${segment.delimiters.terminator}".`;
      this.body.fault(SYNTAX.terminatorMissing, { at: segment.at(), message });
    }
  }

  /** `next` is the SE, or what came in its place, or nothing at a file's early end. Returns whether the set stands. */
  finish(next: Segment | undefined): boolean {
    const { faulty, ...summary } = this.body?.finish(next) ?? emptySummary();
    if (faulty) this.codes.add(SEGMENTS_IN_ERROR);

    if (next?.id === "SE") {
      const count = next.number - this.start + 1;
      checkTrailer(next, SE, { count, of: "segment", header: this.header, control: 2 }, this.report);
    } else if (next) {
      this.reportMissing(SE, next, `The transaction set has no SE before this ${next.id}.`);
    } else {
      this.codes.add(ENVELOPE.setTrailer.ack!);
    }
    this.reading.note({ kind: "set-end", codes: [...this.codes], ...summary });
    return this.settle();
  }

  /** Returns the transaction that the set is to be read as, if it can be read. */
  private checkHeader(header: Segment, group: OpenGroup): Transaction | undefined {
    const { transactions } = this.reading;
    checkControl(header, ST, this.report);
    if (!header.isFaulty(2) && !group.setNumbers.add(header.raw(2))) {
      const message = `Another transaction set of this group has the control number ${header.raw(2)}.`;
      this.report(ENVELOPE.setHeader, { at: header.at(2), message, ack: "23" });
    }

    const version = header.raw(3);
    const transaction = group.transaction ?? transactionFor(transactions, version, header.raw(1));
    if (!transaction) {
      // The group's own finding says what it is.
      this.codes.add(NOT_SUPPORTED);
      return undefined;
    }
    const { guide } = transaction;
    if (header.raw(1) !== guide.setId) {
      flagControl(
        header,
        ST,
        1,
        `${stated(header.raw(1))}, but must be ${guide.setId}`,
        guide.setId,
        this.report,
      );
    }
    if (guide.versionInSet === "not-used") {
      if (version)
        flagControl(header, ST, 3, "has a value, but the guide does not use it", "nothing", this.report);
    } else if (
      version ? version !== guide.version && version !== group.version : guide.versionInSet === "required"
    ) {
      const { says, expected } = versionProblem(version, transaction, this.reading);
      flagControl(header, ST, 3, says, expected, this.report);
    }
    return version === guide.version || header.raw(1) === guide.setId ? transaction : undefined;
  }
}
