import type { Row, RowSink } from "../../fixing/rows";
import type { Targets } from "../../fixing/targets";
import { idOf, valuesOf, withValues } from "./segments";

/** Renumbers the lines of each claim that has a finding. SVD06, which names a line, follows. */
export function numberLines(out: RowSink, targets: Targets): RowSink {
  let claim: Row[] = [];
  function release(): void {
    const lines = claim.filter((row) => idOf(row) === "LX");
    const isFaulty = lines.some(({ row }) => targets.on(row).length > 0);
    const sent = lines.map((row) => Number(valuesOf(row)[1]));
    let count = 0;
    for (const row of claim) {
      const id = isFaulty && idOf(row);
      const bundled = id === "SVD" ? Number(valuesOf(row)[6] || NaN) : NaN;
      const at = sent.indexOf(bundled);
      if (id === "LX") out.push(withValues(row, { 1: String(++count) }));
      else
        out.push(at >= 0 && at === sent.lastIndexOf(bundled) ? withValues(row, { 6: String(at + 1) }) : row);
    }
    claim = [];
  }
  return {
    push(row) {
      if (["CLM", "HL", "SE"].includes(idOf(row))) release();
      if (claim.length > 0 || idOf(row) === "CLM") claim.push(row);
      else out.push(row);
    },
    finish() {
      release();
      out.finish();
    },
  };
}
