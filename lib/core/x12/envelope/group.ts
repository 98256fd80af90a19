import { Loop } from "../loop";
import type { Segment } from "../segment";
import { keyOf } from "../segment-ids";
import type { ReportFault } from "../syntax/edits";
import { flagElement } from "../syntax/elements";
import { Batch, countUnread } from "./batch";
import type { Reading, SetBody } from "./context";
import { ControlNumbers } from "./control-numbers";
import { checkControl, checkTrailer, flagControl, GE, GS, stated } from "./control-segments";
import { ENVELOPE } from "./edits";
import { type OpenGroup, TransactionSet } from "./transaction-set";
import { isVersionOf, transactionFor, versionProblem } from "./versions";

const ST_KEY = keyOf("ST");
const SE_KEY = keyOf("SE");

/** One GS to GE. */
export class Group extends Batch {
  private readonly open: OpenGroup;
  private set: TransactionSet | undefined;
  private received = 0;
  private accepted = 0;
  private amongStrays = false;

  /** `header` is undefined where the GS is missing. */
  constructor(
    reading: Reading,
    rejectFile: ReportFault,
    interchange: Loop,
    private readonly header: Segment | undefined,
    used: ControlNumbers,
  ) {
    super(reading, rejectFile);
    const loop = new Loop("group", interchange);
    const version = header?.raw(8) ?? "";
    const transaction = header && transactionFor(reading.transactions, version, header.raw(1));
    this.open = { loop, version, transaction, setNumbers: new ControlNumbers() };
    reading.note({ kind: "group", gs: header?.values() ?? ["GS"] });
    if (!header) return;
    loop.segments.push(header);
    this.checkHeader(header, interchange.head, used);
    reading.editsFor(transaction).run(loop, this.report);
  }

  get inSet(): boolean {
    return this.set !== undefined;
  }

  get openBody(): SetBody | undefined {
    return this.set?.body;
  }

  push(segment: Segment): void {
    if (this.set && segment.key !== ST_KEY && segment.key !== SE_KEY) return this.set.push(segment);
    if (this.set && segment.key === SE_KEY) return this.closeSet(segment);

    if (segment.key === ST_KEY || segment.id === this.open.transaction?.guide.body[0]!.id) {
      this.closeSet(segment);
      this.received++;
      this.amongStrays = false;
      this.set = new TransactionSet(this.reading, this.rejectFile, this.open, segment);
      if (segment.key !== ST_KEY) this.set.push(segment);
      return;
    }
    if (!this.amongStrays) {
      this.report(ENVELOPE.groupStructure, {
        at: segment.at(),
        message: "This segment is in no transaction set.",
      });
    }
    this.amongStrays = true;
    countUnread(segment, this.reading);
  }

  /** `next` is the GE, or what came in its place, or nothing at a file's early end. */
  finish(next: Segment | undefined): void {
    this.closeSet(next);
    const trailer = next?.id === "GE" ? next : undefined;
    if (trailer) {
      const envelope = { count: this.received, of: "transaction set", header: this.header, control: 6 };
      checkTrailer(trailer, GE, envelope, this.report);
    } else if (next) {
      this.reportMissing(GE, next, `The group has no GE before this ${next.id}.`);
    } else {
      this.codes.add(ENVELOPE.groupTrailer.ack!);
    }
    const declared = trailer && /^\d{1,6}$/.test(trailer.raw(1)) ? Number(trailer.raw(1)) : null;
    const { received, accepted } = this;
    this.reading.note({ kind: "group-end", codes: [...this.codes], declared, received, accepted });
    this.settle();
  }

  private closeSet(next: Segment | undefined): void {
    if (this.set?.finish(next)) this.accepted++;
    this.set = undefined;
  }

  private checkHeader(header: Segment, isa: Segment, used: ControlNumbers): void {
    const { output } = this.reading;
    const { version, transaction } = this.open;
    output.heading.version ??= /^[\dA-Z]{6,12}$/.test(version) ? version : null;
    checkControl(header, GS, this.report);

    if (!header.isFaulty(6) && !used.add(header.raw(6))) {
      const message = `Another group of this interchange has the control number ${header.raw(6)}.`;
      this.report(ENVELOPE.groupHeader, { at: header.at(6), message, ack: "19" });
    }
    if (!transaction || !isVersionOf(version, transaction.guide)) {
      const problem = { edit: ENVELOPE.groupVersion, ...versionProblem(version, transaction, this.reading) };
      flagElement(header, 8, 0, problem, this.report);
    }
    if (!transaction) return;

    const { guide } = transaction;
    if (header.raw(1) !== guide.functionalId) {
      const says = `${stated(header.raw(1))}, but must be ${guide.functionalId}`;
      flagControl(header, GS, 1, says, guide.functionalId, this.report);
    }
    const release = version.slice(0, 5);
    if (!isa.isFaulty(12) && isa.raw(12) !== release) {
      const says = `${stated(isa.raw(12))}, but its group is of version ${version}`;
      flagElement(
        isa,
        12,
        0,
        { edit: ENVELOPE.interchangeHeader, says, expected: release, ack: "017" },
        this.report,
      );
    }
  }
}
