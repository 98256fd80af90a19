import { type Edit, type Fault, toFinding } from "@/lib/core/edits/edit";
import type { EncounterRules } from "@/lib/core/encounter/adjudicate";
import type { CheckContext, Reader, ReaderOutput } from "@/lib/core/file-type";
import { type FixedRecord, FixedRecordSplitter, placeOf } from "@/lib/core/flat/records";
import type { Resumption } from "@/lib/core/source";
import { InStep } from "../flat/in-step";
import { overrunOf, quoted } from "../flat/values";
import { Batch } from "./batch";
import type { Conventions } from "./conventions";
import { checkHeader, headingOf, submissionKeys } from "./header";
import { ClaimJudge } from "./judge";
import { AA0, LAYOUTS, RECORD_LENGTH } from "./layouts";
import { ADVISORY } from "./messages/claim";
import { BATCH, FILE } from "./messages/file";
import { missingAfter, missingBefore, typeAt } from "./places";
import { FileTotals } from "./totals";

const LIKE_A_TYPE = /^[A-HX-Z][A-Z]\d/;

/** Reads an NSF file a record at a time, and holds one claim's records at most. */
export class NsfReader implements Reader {
  stopped = false;
  interchanges: readonly string[] = [];
  private readonly raise = this.report.bind(this);
  private readonly splitter: FixedRecordSplitter;
  private readonly steps = new InStep(
    (record) => !LIKE_A_TYPE.test(record.text) && !this.claims.open?.isNamedBy(record),
    (record) => this.take(record),
    (record) => this.loseStep(record),
  );
  private readonly claims: ClaimJudge;
  private readonly totals = new FileTotals(this.raise);
  private batch: Batch | undefined;
  private last: FixedRecord | undefined;
  private hasHeader = false;
  private trailer: FixedRecord | undefined;
  /** A header or a trailer is out of place, so the file's counts say nothing. */
  private misframed = false;
  private fileRejected = false;

  constructor(
    private readonly conventions: Conventions,
    rules: EncounterRules,
    private readonly context: CheckContext,
    private readonly output: ReaderOutput,
  ) {
    this.splitter = new FixedRecordSplitter(conventions.source, (record) => this.steps.push(record));
    this.claims = new ClaimJudge(conventions, rules, context, output);
  }

  push(text: string): Resumption | undefined {
    return this.splitter.push(text);
  }

  finish(): number {
    const rows = this.splitter.finish();
    this.steps.finish();
    const { last, trailer, output } = this;
    if (this.claims.open) this.claims.end(this.batch!);
    if (this.stopped || !last) this.batch = undefined;
    else if (!trailer) {
      const at = missingAfter(last, "ZA0");
      this.raise(FILE.noTrailer, {
        at,
        message: `The file ends with ${quoted(last.text.slice(0, 3))}, and has no ZA0 record.`,
      });
    } else if (output.tally.records === 0) {
      this.raise(FILE.noClaims, { at: typeAt(trailer), message: "The file ends without a single claim." });
    } else this.totals.checkTrailer(trailer, !this.misframed);
    if (this.fileRejected && output.tally.records > 0)
      output.listener.recordsRejected?.(1, output.tally.records);
    return rows;
  }

  private take(record: FixedRecord): void {
    if (this.stopped) return;
    const { last } = this;
    const type = record.text.slice(0, 3);
    this.last = record;
    const isWrapped = last?.row === 1 && last.length < AA0.mode.end && !LIKE_A_TYPE.test(type);
    if (isWrapped) return this.loseStep(record);
    if (this.claims.open?.endsBefore(record, type)) this.claims.end(this.batch!);
    if (!last && type !== "AA0") {
      this.misframed = true;
      const at = LAYOUTS.has(type) ? missingBefore(record, "AA0") : typeAt(record);
      this.raise(FILE.noHeader, {
        at,
        message: `The file begins with ${quoted(type)}, not with an AA0 record.`,
      });
      if (!LAYOUTS.has(type)) return;
    }
    if (last && last === this.trailer && type !== "AA0" && !this.misframed) {
      this.misframed = true;
      this.raise(FILE.afterTrailer, {
        at: typeAt(last),
        message: `This ZA0 is followed by ${quoted(type)}.`,
      });
    }

    if (type === "AA0") this.readHeader(record);
    else if (type === "ZA0") this.readTrailer(record);
    else if (!LAYOUTS.has(type)) this.passOver(record);
    else if (type === "BA0") this.beginBatch(record);
    else this.readInBatch(record, type, last);
  }

  /** Past a record of the wrong length on a tape, or in a file that was wrapped, nothing is in its columns. */
  private loseStep(record: FixedRecord): void {
    if (this.stopped) return;
    this.stopped = true;
    const message = `No record begins here, so one before this is not ${RECORD_LENGTH} characters long. The rest of the file was not read.`;
    this.raise(FILE.recordLength, { at: typeAt(record), message });
  }

  private readHeader(header: FixedRecord): void {
    if (this.hasHeader) {
      this.misframed = true;
      return this.raise(FILE.secondHeader, { at: typeAt(header), message: "This is a second AA0 record." });
    }
    this.hasHeader = true;
    if (header.length < AA0.createdOn.start) {
      this.stopped = true;
      const message = `The file's header has only ${header.length} characters. The rest of the file was not read.`;
      return this.raise(FILE.recordLength, {
        at: { ...placeOf(header), fieldName: "Record length" },
        message,
      });
    }
    Object.assign(this.output.heading, headingOf(header));
    this.interchanges = submissionKeys(header);
    if (!this.overruns(header)) checkHeader(header, this.conventions, this.context, this.raise);
  }

  private readTrailer(trailer: FixedRecord): void {
    this.missBatchTrailer(trailer);
    this.misframed = this.overruns(trailer) || this.misframed;
    this.trailer = trailer;
  }

  private beginBatch(header: FixedRecord): void {
    // One that comes late has rejected its batch already.
    if (this.batch && !this.batch.header) return void this.batch.records++;
    this.missBatchTrailer(header);
    const batch = (this.batch = new Batch(header, this.output.tally.mark()));
    batch.records++;
    if (!this.overruns(header)) batch.checkProvider(this.conventions, this.raise);
  }

  private readInBatch(record: FixedRecord, type: string, last: FixedRecord | undefined): void {
    const { claims } = this;
    if (!this.batch) {
      this.batch = new Batch(undefined, this.output.tally.mark());
      const message = `This ${type} is in no batch: no BA0 comes before it.`;
      if (!this.trailer) this.raise(BATCH.noHeader, { at: missingBefore(record, "BA0"), message });
    }
    const { batch } = this;
    batch.records++;
    if (type === "YA0") return this.endBatch(record, record);
    if (type === "BA1") {
      if (batch.header && last !== batch.header)
        this.raise(BATCH.noHeader, { at: typeAt(record), message: "This BA1 does not follow its BA0." });
      return;
    }
    if (type === "CA0" && claims.open && !claims.open.owns(record)) this.cutClaim(record);
    if (type === "FA0") batch.lines++;
    (claims.open ?? claims.begin(record)).add(record, type);
  }

  private passOver(record: FixedRecord): void {
    const { batch, claims } = this;
    if (this.trailer) return;
    if (batch) batch.records++;
    claims.open?.addUnknown();
    const at = typeAt(record);
    const message = `A record of type ${quoted(at.value!.trim())} is not used. It was passed over.`;
    (claims.open ? claims.raise : this.raise)(ADVISORY.unknownType, { at, message });
  }

  private cutClaim(next: FixedRecord): void {
    this.claims.open!.missTrailer(next);
    this.claims.end(this.batch!);
  }

  private missBatchTrailer(next: FixedRecord): void {
    if (!this.batch) return;
    this.misframed = true;
    const message = `The batch before this ${next.text.slice(0, 3)} has no YA0 record.`;
    this.raise(FILE.noBatchTrailer, { at: missingBefore(next, "YA0"), message });
    this.endBatch(next, undefined);
  }

  private endBatch(next: FixedRecord, trailer: FixedRecord | undefined): void {
    const batch = this.batch!;
    const { tally, listener } = this.output;
    if (this.claims.open) this.cutClaim(next);
    if (trailer && !this.overruns(trailer)) batch.checkTrailer(trailer, this.raise);
    this.totals.add(batch, trailer);
    this.batch = undefined;
    if (!batch.rejected || batch.claims === 0) return;
    tally.rejectSince(batch.mark);
    listener.recordsRejected?.(batch.mark.records + 1, tally.records);
  }

  private overruns(record: FixedRecord): boolean {
    if (record.length > RECORD_LENGTH) this.raise(FILE.recordLength, overrunOf(record, RECORD_LENGTH));
    return record.length > RECORD_LENGTH;
  }

  private report(edit: Edit, fault: Fault): void {
    if (edit.severity === "reject-file") this.fileRejected = true;
    if (edit.severity === "reject-batch") this.batch!.rejected = true;
    this.output.report(edit, toFinding(edit, fault));
  }
}
