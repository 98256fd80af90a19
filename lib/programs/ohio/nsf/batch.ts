import type { Counts } from "@/lib/core/edits/report";
import type { FixedRecord } from "@/lib/core/flat/records";
import { batchProviderFault, quoted, type Raise } from "../flat/values";
import type { Conventions } from "./conventions";
import { checkCounts, Counted } from "./counts";
import { BA0, YA0 } from "./layouts";
import { BATCH, BATCH_COUNTS, FILE } from "./messages/file";

/** One provider's claims, from a BA0 through a YA0. */
export class Batch extends Counted {
  rejected = false;

  constructor(
    /** Absent where it was not sent, which rejects the batch. */
    readonly header: FixedRecord | undefined,
    /** The file's counts as it began. */
    readonly mark: Counts,
  ) {
    super();
  }

  checkProvider({ provider, checksDigit }: Conventions, raise: Raise): void {
    const fault = batchProviderFault(provider, this.header!, checksDigit);
    if (fault) raise(fault.isMissing ? BATCH.noProvider : BATCH.checkDigit, fault);
  }

  /** The count of those who leave out each XA0 and the YA0. */
  get recordsButTrailers(): number {
    return this.records - this.claims - 1;
  }

  checkTrailer(trailer: FixedRecord, raise: Raise): void {
    const { header, claims, lines, records, lost, recordsButTrailers } = this;
    if (!header) return;
    const expected = BA0.number.text(header);
    if (YA0.number.text(trailer) !== expected) {
      const at = YA0.number.place(trailer);
      raise(FILE.batchNumber, {
        at,
        expected,
        message: `The trailer's batch number is ${quoted(at.value!)}, but its header's is ${quoted(expected)}.`,
      });
    }
    checkCounts(
      trailer,
      [
        { field: YA0.claims, messages: BATCH_COUNTS.claims, read: claims, excused: [claims + lost.claims] },
        { field: YA0.lines, messages: BATCH_COUNTS.lines, read: lines, excused: [lines + lost.lines] },
        {
          field: YA0.records,
          messages: BATCH_COUNTS.records,
          read: records,
          excused: [records + lost.records, recordsButTrailers, recordsButTrailers + lost.records],
        },
      ],
      raise,
    );
  }
}
