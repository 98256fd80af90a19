import type { CheckContext } from "@/lib/core/file-type";
import { type Faults, FixRefusal, type Part } from "@/lib/core/fixing/editor";
import type { Row, RowSink } from "@/lib/core/fixing/rows";
import { balance } from "./balance";
import type { ClaimSink } from "./claims";
import { type EnvelopeRole, type Grammar, recordOf } from "./grammar";
import { withNextSerial } from "./serial";

/** Passes on one part's claims, each in its own batch. A batch with none of them is left out. */
export class ClaimSplit implements ClaimSink {
  private readonly out: RowSink;
  /** A batch's opening records, until it is known to have a claim of this part. */
  private opening: Row[] = [];
  private batchBegun = false;
  /** Its header is at fault, or has not come. */
  private batchFaulty = true;
  private closed = false;
  /** The claims set aside that end an earlier one. Sent without that, a new claim of the same number is a duplicate. */
  private readonly endings = new Set<string>();

  constructor(
    private readonly grammar: Grammar,
    private readonly context: CheckContext,
    private readonly part: Part,
    private readonly faults: Faults,
    out: RowSink,
  ) {
    this.out = balance(grammar, out, "upset");
  }

  claim(rows: Row[], number: number, before: Row[]): void {
    const { id, endsAnother } = this.grammar.identityOf(rows.map(recordOf));
    // A trailer that is out of balance may be the sign of a lost claim, so its batch waits whole.
    const withBatch = this.batchFaulty || this.faults.inRejectedBatch(number);
    const goesAside = withBatch || this.faults.inRecord(number) || this.endings.has(id);
    if (goesAside && endsAnother) this.endings.add(id);
    this.requireOpen();
    if (goesAside !== (this.part === "set-aside")) return;
    for (const row of [...this.opening.splice(0), ...before, ...rows]) this.out.push(row);
    this.batchBegun = true;
  }

  other(row: Row, role: EnvelopeRole | undefined): void {
    this.requireOpen();
    this.closed = role === "file-trailer";
    if (role === "file-header")
      return this.out.push(this.part === "good" ? row : withNextSerial(this.grammar, row, this.context));
    if (role === "batch-header") this.batchFaulty = this.faults.onRow(row.row);
    if (role === "file-trailer" || this.batchBegun) this.out.push(row);
    else this.opening.push(row);
    if (role === "batch-trailer") [this.opening, this.batchBegun, this.batchFaulty] = [[], false, true];
  }

  finish(): void {
    if (!this.closed)
      throw new FixRefusal("The file does not end with its trailer, so it may have been cut short.");
    this.out.finish();
  }

  private requireOpen(): void {
    if (this.closed)
      throw new FixRefusal("The file goes on after its trailer. If two files were joined, send each alone.");
  }
}
