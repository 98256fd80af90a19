import { FixRefusal } from "@/lib/core/fixing/editor";
import type { Row, RowSink } from "@/lib/core/fixing/rows";
import { type EnvelopeRole, type Grammar, recordOf, roleOf } from "./grammar";

/** Many times what a claim may have. */
const MOST_HELD = 20_000;

export interface ClaimSink {
  /** Claims count from 1, as a finding's `record` does. `before` are records of no known type. */
  claim(rows: Row[], number: number, before: Row[]): void;
  /** A record that is in no claim. */
  other(row: Row, role: EnvelopeRole | undefined): void;
  finish(): void;
}

/** Gathers rows into claims, as the file's reader does. */
export function byClaim(grammar: Grammar, out: ClaimSink): RowSink {
  let gather = grammar.gatherer();
  let claims = 0;
  let [before, open]: [Row[], Row[]] = [[], []];
  const waiting: Row[] = [];

  function closeClaim(): void {
    if (open.length > 0) out.claim(open, ++claims, before);
    [before, open] = [[], []];
  }
  function closeAll(): void {
    closeClaim();
    for (const row of waiting.splice(0)) out.other(row, undefined);
    gather = grammar.gatherer();
  }

  return {
    push(row) {
      const role = roleOf(grammar, row.text);
      const turn = role ? undefined : gather(recordOf(row));
      if (role || turn === "of-batch") {
        closeAll();
        return out.other(row, role);
      }
      if (turn === "begins") {
        closeClaim();
        before = waiting.splice(0);
      }
      if (turn === "waits") waiting.push(row);
      else open.push(...waiting.splice(0), row);
      if (open.length + waiting.length > MOST_HELD)
        throw new FixRefusal(`The records before line ${row.line} cannot be told apart into claims.`);
    },
    finish() {
      closeAll();
      out.finish();
    },
  };
}

export function withText(row: Row, text: string): Row {
  return text === row.text ? row : { ...row, text };
}

/** A step that gives the texts of a claim's records, or nothing to leave them as they are. */
export function mapClaims(
  grammar: Grammar,
  out: RowSink,
  textsOf: (rows: readonly Row[]) => string[] | undefined,
): RowSink {
  return byClaim(grammar, {
    claim(rows, _, before) {
      const texts = textsOf(rows);
      for (const row of before) out.push(row);
      rows.forEach((row, index) => out.push(withText(row, texts?.[index] ?? row.text)));
    },
    other: (row) => out.push(row),
    finish: () => out.finish(),
  });
}
