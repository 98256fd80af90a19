import type { Fault } from "@/lib/core/edits/edit";
import type { Place } from "@/lib/core/edits/finding";
import type { FixedRecord } from "@/lib/core/flat/records";
import { overrunOf, quoted, type Raise } from "../flat/values";
import type { Conventions } from "./conventions";
import { RECORD_LENGTH } from "./declare";
import { FILE } from "./edits";
import { checkOwner, checkProvider } from "./header";
import { BATCH_HEADER, BATCH_TRAILER, FILE_HEADER, FILE_TRAILER } from "./layouts";
import { Totals } from "./totals";
import { missingAfter, missingBefore, typeAt, typeOf } from "./values";

export interface Batch {
  /** Absent where it was not sent. */
  header: FixedRecord | undefined;
  totals: Totals;
}

/** Follows the headers and trailers of the file and its batches. Any fault of theirs rejects the file. */
export class Envelope {
  header: FixedRecord | undefined;
  batch: Batch | undefined;
  private trailer: FixedRecord | undefined;
  private readonly totals = new Totals(FILE_TRAILER.fields, FILE.fileTotal, "the file's batches");
  private begun = false;
  /** Once one record is out of place, the others seem to be, and no total says anything. */
  private broken = false;

  constructor(
    private readonly conventions: Conventions,
    private readonly raise: Raise,
  ) {}

  /** Returns whether it is the file's own header, and can be read. */
  openFile(header: FixedRecord): boolean {
    if (this.header) {
      this.break({ at: typeAt(header), message: "This is a second record 01. Send each file by itself." });
      return false;
    }
    this.header = header;
    this.begun = true;
    return this.fits(header);
  }

  openBatch(header: FixedRecord): void {
    this.enter(header);
    this.missBatchTrailer(missingBefore(header, "95"));
    this.batch = newBatch(header);
    if (this.fits(header)) checkProvider(header, this.conventions, this.raise);
  }

  /** For a claim that begins with this record. */
  batchOf(record: FixedRecord): Batch {
    this.enter(record);
    if (!this.batch)
      this.break({
        at: missingBefore(record, "10"),
        message: `This record ${typeOf(record)} is in no batch: no record 10 comes before it.`,
      });
    return (this.batch ??= newBatch(undefined));
  }

  closeBatch(trailer: FixedRecord): void {
    const { header, totals } = this.batchOf(trailer);
    this.batch = undefined;
    if (!this.fits(trailer) || this.broken) return;
    checkOwner([BATCH_HEADER.fields.taxId, header!], [BATCH_TRAILER.fields.taxId, trailer], this.raise);
    totals.check(trailer, this.raise);
    this.totals.addBatch(totals, trailer);
  }

  closeFile(trailer: FixedRecord): void {
    this.enter(trailer);
    this.missBatchTrailer(missingBefore(trailer, "95"));
    this.trailer = trailer;
    this.fits(trailer);
  }

  /** For a record of no known type that belongs to no claim. It may be a damaged header or trailer. */
  refuse(stray: FixedRecord): void {
    const where = this.trailer
      ? "A record follows the file's record 99, and its"
      : this.begun
        ? "The record's"
        : "The file does not begin with a record 01: its first record's";
    if (!this.broken)
      this.raise(FILE.unknown, {
        at: typeAt(stray),
        message: `${where} type is ${quoted(typeOf(stray).trim())}.`,
      });
    this.broken = this.begun = true;
  }

  finish(last: FixedRecord): void {
    const { header, trailer } = this;
    if (!trailer) {
      const message = `The file ends with record ${typeOf(last)}, and has no record 99. It may have been cut short.`;
      return this.break({ at: missingAfter(last, "99"), message });
    }
    if (this.broken) return;
    checkOwner([FILE_HEADER.fields.submitter, header!], [FILE_TRAILER.fields.submitter, trailer], this.raise);
    this.totals.check(trailer, this.raise);
  }

  /** Any record but a 01 belongs between that and the 99. */
  private enter(record: FixedRecord): void {
    if (!this.begun)
      this.break({
        at: missingBefore(record, "01"),
        message: `The file begins with record ${typeOf(record)}, not with a record 01.`,
      });
    if (this.trailer)
      this.break({ at: typeAt(record), message: `Record ${typeOf(record)} follows the file's record 99.` });
    this.begun = true;
  }

  private missBatchTrailer(at: Place): void {
    if (this.batch) this.break({ at, message: "The batch before this record has no record 95." });
    this.batch = undefined;
  }

  private fits(record: FixedRecord): boolean {
    if (record.length <= RECORD_LENGTH) return true;
    if (!this.broken) this.raise(FILE.length, overrunOf(record, RECORD_LENGTH));
    this.broken = true;
    return false;
  }

  private break(fault: Fault): void {
    if (!this.broken) this.raise(FILE.order, fault);
    this.broken = true;
  }
}

function newBatch(header: FixedRecord | undefined): Batch {
  return { header, totals: new Totals(BATCH_TRAILER.fields, FILE.batchTotal, "the batch's claims") };
}
