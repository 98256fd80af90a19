import { inForce, toFinding } from "../../edits/edit";
import type { Place } from "../../edits/finding";
import type { Reader } from "../../file-type";
import { LIMITS } from "../../limits";
import type { FileEdit, FileWatch } from "../edit";
import type { Segment } from "../segment";
import { keyOf } from "../segment-ids";
import type { ReportFault } from "../syntax/edits";
import { type Resumption, Tokenizer } from "../tokenizer";
import type { Reading, SetBody } from "./context";
import { ENVELOPE } from "./edits";
import { Interchange } from "./interchange";

const ISA_KEY = keyOf("ISA");
const IEA_KEY = keyOf("IEA");

/** By key: 1 for a segment that opens or closes an envelope. */
const IS_ENVELOPE = new Uint8Array(256);
for (const id of ["ISA", "GS", "ST", "SE", "GE", "IEA"]) IS_ENVELOPE[keyOf(id)] = 1;

/** Reads an X12 file: any number of interchanges, and nothing between them. */
export class X12Reader implements Reader {
  readonly interchanges: string[] = [];
  private readonly tokenizer = new Tokenizer({
    segment: (segment) => this.take(segment),
    strayText: (at) => this.reportStrayText(at),
    overlong: (at) => this.reportOverlong(at),
  });
  private interchange: Interchange | undefined = undefined;
  /** Of the open transaction set. Its segments go straight to it, past the envelopes around it. */
  private body: SetBody | undefined = undefined;
  /** The segment in which the file ends, if it ends in one. */
  private unfinished: Segment | undefined = undefined;
  private sawAnything = false;

  private readonly watches: FileWatch[];
  private readonly bodyWatches: FileWatch[];

  constructor(
    private readonly reading: Reading,
    fileEdits: readonly FileEdit[],
  ) {
    const { context, transactions } = reading;
    // A set that lacks its ST has a segment read before its guide is compiled.
    for (const { guide } of transactions) Object.keys(guide.layouts).forEach(keyOf);
    this.watches = fileEdits
      .filter((edit) => inForce(edit, context.asOf) && (!edit.needs || context.plan))
      .map((edit) => edit.begin(context, (fault) => (this.interchange?.report ?? this.report)(edit, fault)));
    this.bodyWatches = this.watches.filter(({ skipsBodies }) => !skipsBodies);
  }

  get stopped(): boolean {
    return this.tokenizer.stopped;
  }

  push(text: string): Resumption | undefined {
    return this.tokenizer.push(text);
  }

  finish(): number {
    const end = this.tokenizer.finish();
    const where = this.unfinished ? "in the middle of a segment" : "before its interchange trailer (IEA)";
    this.interchange?.cutShort(this.unfinished?.at() ?? end, `The file ends ${where}.`);
    if (!this.sawAnything)
      this.report(ENVELOPE.isaUnreadable, { at: { line: 1, column: 1 }, message: "The file has no ISA." });
    for (const watch of this.watches) watch.finish?.(this.reading.output.heading);
    return this.tokenizer.count;
  }

  private take(segment: Segment): void {
    if (this.body !== undefined && IS_ENVELOPE[segment.key] === 0 && segment.flaw === undefined) {
      this.body.push(segment);
      this.watch(segment, this.bodyWatches);
    } else {
      this.takeThroughEnvelopes(segment);
      this.body = this.interchange?.openBody;
    }
  }

  private takeThroughEnvelopes(segment: Segment): void {
    if (segment.key === ISA_KEY && segment.length === 16) {
      this.interchange?.cutShort(
        segment.at(),
        "A new interchange starts before the last one's trailer (IEA).",
      );
      this.interchange = new Interchange(this.reading, segment);
      this.sawAnything = true;
      this.remember(segment);
      this.watch(segment);
    } else if (segment.key === IEA_KEY) {
      this.watch(segment);
      this.interchange!.finish(segment);
      this.interchange = undefined;
    } else if (segment.flaw === "cut-short") {
      this.unfinished = segment;
    } else {
      this.interchange!.push(segment);
      this.watch(segment);
    }
  }

  private remember(isa: Segment): void {
    if (this.interchanges.length === LIMITS.interchanges || isa.isFaulty(9) || isa.isFaulty(13)) return;
    this.interchanges.push(`${isa.raw(9)}:${isa.raw(13)}`);
  }

  private watch(segment: Segment, watches: readonly FileWatch[] = this.watches): void {
    for (let i = 0; i < watches.length; i++) watches[i]!.segment?.(segment);
  }

  private readonly report: ReportFault = (edit, fault) =>
    this.reading.output.report(edit, toFinding(edit, fault));

  private reportStrayText(at: Place): void {
    const text = at.value ?? "";
    if (/^ISA[^\dA-Za-z]/.test(text)) {
      const message =
        "The ISA does not have 16 elements and three different delimiters, so what follows cannot be read.";
      this.report(ENVELOPE.isaUnreadable, { at, message });
    } else if (/^(GS|ST)[^\dA-Za-z ]/.test(text)) {
      this.report(ENVELOPE.isaUnreadable, {
        at,
        message: `There is no ISA before this ${text.slice(0, 2)}.`,
      });
    } else {
      const where = this.tokenizer.count === 0 ? "before the ISA" : "after the IEA";
      this.report(ENVELOPE.strayText, {
        at,
        message: `There is text ${where} that is not part of the interchange.`,
      });
    }
    this.sawAnything = true;
  }

  private reportOverlong(at: Place): void {
    const message =
      "The segment that starts here has no terminator within the limit, so the rest of the file was not read.";
    this.interchange!.report(ENVELOPE.overlong, { at, message });
    this.interchange!.end();
    this.interchange = undefined;
  }
}
