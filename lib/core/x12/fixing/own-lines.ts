import type { Row, RowSink } from "../../fixing/rows";
import { idOf } from "./segments";

/** A file with no line break among so many segments is taken to have none. */
const MOST_ON_A_LINE = 500;

export function ownLines(out: RowSink): RowSink {
  return { push: (row) => out.push({ ...row, ownLine: true }), finish: () => out.finish() };
}

/** Gives each segment a line to itself, if the file is wrapped at a width. */
export function unwrap(out: RowSink): RowSink {
  const first: Row[] = [];
  let next: RowSink | undefined;
  function decide(): RowSink {
    const isWrapped =
      first.some(({ line }) => line > first[0]!.line) && first.some(({ column }) => column > 1);
    const sink = isWrapped ? ownLines(out) : out;
    for (const row of first.splice(0)) sink.push(row);
    return sink;
  }
  return {
    push(row) {
      if (next) return next.push(row);
      if (first.push(row) === MOST_ON_A_LINE || idOf(row) === "IEA") next = decide();
    },
    finish: () => (next ?? decide()).finish(),
  };
}
