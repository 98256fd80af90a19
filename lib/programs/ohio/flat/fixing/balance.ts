import type { Row, RowSink } from "@/lib/core/fixing/rows";
import type { FixedRecord } from "@/lib/core/flat/records";
import { byClaim, type ClaimSink, mapClaims, withText } from "./claims";
import { type EnvelopeRole, type Figures, type Grammar, recordOf } from "./grammar";

/** A batch or the file, as far as it has been passed on. */
class Level {
  readonly figures: Record<string, number> = {};
  /** What it holds has changed, so its trailer must too. */
  upset = false;

  constructor(readonly header?: FixedRecord) {}

  add(figures: Figures): void {
    for (const key in figures) this.figures[key] = (this.figures[key] ?? 0) + figures[key]!;
  }
}

class Balance implements ClaimSink {
  private readonly file = new Level();
  private batch = new Level();
  private lastRow = 0;

  constructor(
    private readonly grammar: Grammar,
    private readonly out: RowSink,
    private readonly always: boolean,
  ) {}

  claim(rows: Row[], _: number, before: Row[]): void {
    const { grammar, batch } = this;
    const figures = grammar.figuresOf(rows.map(recordOf));
    batch.add({ ...figures, claims: 1, records: before.length + rows.length });
    for (const row of [...before, ...rows]) {
      batch.upset = this.breaksRun(row) || batch.upset;
      this.out.push(row);
    }
  }

  other(row: Row, role: EnvelopeRole | undefined): void {
    const record = recordOf(row);
    // A trailer that is put back is in the file's counts already, and they show whether more was lost with it.
    const breaks = this.breaksRun(row) && !(role === "batch-trailer" && !row.sent);

    if (role === "batch-header") this.batch = new Level(record);
    const { grammar, batch, file, always } = this;
    const isOfFile = role === "file-header" || role === "file-trailer";
    if (!isOfFile) batch.add({ records: 1 });
    (isOfFile || role === "batch-header" ? file : batch).upset ||= breaks;

    let { text } = row;
    if (role === "batch-trailer") {
      if (always || batch.upset || !row.sent)
        text = grammar.batchTrailer(record, batch.header, batch.figures);
      file.add({ ...batch.figures, batches: 1 });
      file.upset ||= batch.upset;
      this.batch = new Level();
    } else if (role === "file-trailer" && (always || file.upset)) {
      text = grammar.fileTrailer(record, file.figures);
    }
    this.out.push(withText(row, text));
  }

  finish(): void {
    this.out.finish();
  }

  private breaksRun({ row, sent }: Row): boolean {
    if (!sent) return true;
    const follows = row === this.lastRow + 1;
    this.lastRow = row;
    return !follows;
  }
}

/** Rebuilds the trailers of the batches and of the file: all of them, or those that a fix has upset. */
export function balance(grammar: Grammar, out: RowSink, which: "all" | "upset"): RowSink {
  return byClaim(grammar, new Balance(grammar, out, which === "all"));
}

/** No other count is touched, since one that is out of balance may be the only sign of a lost record. */
export function recount(grammar: Grammar, out: RowSink): RowSink {
  return mapClaims(grammar, balance(grammar, out, "upset"), (rows) => {
    const isRun = rows.every(({ row, sent }, index) => sent && row === rows[0]!.row + index);
    return isRun ? undefined : grammar.recounted(rows.map(recordOf));
  });
}
