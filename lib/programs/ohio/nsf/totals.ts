import type { FixedRecord } from "@/lib/core/flat/records";
import type { Raise } from "../flat/values";
import type { Batch } from "./batch";
import { checkCounts, Counted } from "./counts";
import { YA0, ZA0 } from "./layouts";
import { ADVISORY } from "./messages/claim";
import { FILE_COUNTS } from "./messages/file";

/** What the file's batches add up to, for its trailer. */
export class FileTotals extends Counted {
  private batches = 0;
  private recordsButTrailers = 0;
  /** Some batch leaves its trailers out of its record count. Such a sender counts the AA0 in the file's. */
  private otherCounting = false;
  private advised = false;

  constructor(private readonly raise: Raise) {
    super();
  }

  add(batch: Batch, trailer: FixedRecord | undefined): void {
    const { claims, lines, records, recordsButTrailers, lost } = batch;
    this.batches++;
    this.claims += claims;
    this.lines += lines;
    this.records += records;
    this.recordsButTrailers += recordsButTrailers;
    this.lost.claims += lost.claims;
    if (!trailer) return;
    const given = YA0.records.number(trailer) ?? records;
    this.lost.records += given - records;
    this.lost.lines += (YA0.lines.number(trailer) ?? lines) - lines;

    if (given === records || given === records + lost.records) return;
    if (given !== recordsButTrailers && given !== recordsButTrailers + lost.records) return;
    this.otherCounting = true;
    if (batch.rejected || this.advised) return;
    this.advised = true;
    this.raise(ADVISORY.otherCounting, {
      at: YA0.records.place(trailer),
      message: `The batch's record count, ${given}, leaves out its XA0 and YA0 records. Here and in any other batch, that was accepted.`,
      expected: String(records + lost.records).padStart(YA0.records.width, "0"),
    });
  }

  /** Where the file's frame is already at fault, its counts need only be numbers. */
  checkTrailer(trailer: FixedRecord, balances: boolean): void {
    const { batches, claims, lines, records, lost } = this;
    const sum = records + lost.records;
    const excused = this.otherCounting ? [sum, sum + 1, this.recordsButTrailers + 1] : [sum];
    checkCounts(
      trailer,
      [
        { field: ZA0.batches, messages: FILE_COUNTS.batches, read: batches },
        { field: ZA0.claims, messages: FILE_COUNTS.claims, read: claims, excused: [claims + lost.claims] },
        { field: ZA0.lines, messages: FILE_COUNTS.lines, read: lines, excused: [lines + lost.lines] },
        { field: ZA0.records, messages: FILE_COUNTS.records, read: records, excused },
      ],
      this.raise,
      balances,
    );
  }
}
