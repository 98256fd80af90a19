import { type Counts, noCounts, type Outcome, type Verdict } from "./report";

/** Counts records as they come, though a batch's verdict is known only at its trailer. */
export class Tally {
  private counted: Counts = noCounts();
  private fileRejected = false;
  private anyRejection = false;

  get records(): number {
    return this.counted.records;
  }

  add(outcome: Outcome): void {
    this.counted.records++;
    this.counted[outcome]++;
  }

  /** For a record that was counted as accepted. */
  rejectAccepted(): void {
    this.counted.accepted--;
    this.counted.rejected++;
  }

  /** The counts at a batch's start, for `rejectSince`. */
  mark(): Counts {
    return { ...this.counted };
  }

  rejectSince(mark: Counts): void {
    const { records } = this.counted;
    this.counted = { ...mark, records, rejected: mark.rejected + records - mark.records };
  }

  /** A batch with no records can be rejected too, which the counts alone would not show. */
  noteRejection(wholeFile: boolean): void {
    this.anyRejection = true;
    this.fileRejected ||= wholeFile;
  }

  result(): { verdict: Verdict; counts: Counts } {
    if (this.fileRejected) this.rejectSince(noCounts());
    const counts = this.mark();
    if (!this.anyRejection) return { verdict: "accepted", counts };
    return { verdict: counts.rejected === counts.records ? "rejected" : "partial", counts };
  }
}
