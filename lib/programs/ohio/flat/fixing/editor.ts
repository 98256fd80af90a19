import type { EditedFile, Editor, Mend } from "@/lib/core/fixing/editor";
import { mapRows, newRow, type Row, type RowSink } from "@/lib/core/fixing/rows";
import type { Targets } from "@/lib/core/fixing/targets";
import { balance, recount } from "./balance";
import { byClaim, mapClaims } from "./claims";
import { type Grammar, recordOf, roleOf } from "./grammar";
import { withNextSerial } from "./serial";
import { ClaimSplit } from "./split";

/** Which findings each mend is for. */
export type Mended = Readonly<
  Record<"sequence" | "claimCounts" | "batchTrailer" | "trailers" | "serial", Mend["mends"]>
>;

/** Only after a claim that has its own trailer. Any other batch may have lost more. */
function addBatchTrailers(grammar: Grammar, out: RowSink): RowSink {
  let last: Row | undefined;
  return {
    push(row) {
      const role = roleOf(grammar, row.text);
      if ((role === "batch-header" || role === "file-trailer") && last && grammar.endsClaim(recordOf(last)))
        out.push(newRow(grammar.types["batch-trailer"].padEnd(grammar.length), row));
      out.push((last = row));
    },
    finish: () => out.finish(),
  };
}

/** All but the fields, for a file of claims within batches. */
export function claimFileEditor(
  grammar: Grammar,
  mended: Mended,
  { context }: EditedFile,
): Pick<Editor, "recount" | "mends" | "split"> {
  const inClaims = (change: "recounted" | "renumbered", out: RowSink, targets: Targets): RowSink =>
    mapClaims(grammar, out, (rows) => {
      if (!rows.some(({ row }) => targets.on(row).length > 0)) return undefined;
      const records = rows.map(recordOf);
      return grammar.addsUp(records) ? grammar[change](records) : undefined;
    });
  return {
    recount: (out) => recount(grammar, out),
    split: (part, faults, out) => byClaim(grammar, new ClaimSplit(grammar, context, part, faults, out)),
    mends: [
      {
        id: "sequence",
        title: "Number each claim's records in turn, where its lines add up",
        mends: mended.sequence,
        rewrite: (out, targets) => inClaims("renumbered", out, targets),
      },
      {
        id: "claim-counts",
        title: "Correct each claim's counts, where its lines add up",
        mends: mended.claimCounts,
        rewrite: (out, targets) => inClaims("recounted", out, targets),
      },
      {
        id: "batch-trailer",
        title: "Add the batches' missing trailers",
        mends: mended.batchTrailer,
        rewrite: (out) => addBatchTrailers(grammar, balance(grammar, out, "upset")),
      },
      {
        id: "trailers",
        title: "Correct the trailers of the batches and the file",
        mends: mended.trailers,
        rewrite: (out) => balance(grammar, out, "all"),
      },
      {
        id: "serial",
        title: "Give the file a number that has not been used",
        mends: mended.serial,
        rewrite: (out) =>
          mapRows(out, (row) =>
            roleOf(grammar, row.text) === "file-header"
              ? withNextSerial(grammar, row, context).text
              : row.text,
          ),
      },
    ],
  };
}
