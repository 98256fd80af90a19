import { unzipped } from "../input/zip/unzipper";
import { Zipper } from "../input/zip/zipper";
import type { SourceIndex } from "../source";
import type { Draft } from "./draft";
import type { EditedFile } from "./editor";
import { RowReader } from "./row-reader";
import { RowWriter } from "./row-writer";
import type { Row, RowSink } from "./rows";

export type Step = (out: RowSink) => RowSink;

/** The bytes of the file that a step makes of this one. `changed` hears of each row that is new or different. */
export async function* rewrite(
  draft: Draft,
  { index, context }: EditedFile,
  step: Step,
  changed: (row: Row) => void,
): AsyncIterable<Uint8Array> {
  const reader = new RowReader(index, (row) => first.push(row));
  const writer = new RowWriter(index, reader, changed);
  const first = step(writer);
  const zipper = index.zipped && new Zipper(draft.name, context.asOf);
  const written = (): Uint8Array[] =>
    writer.pieces.splice(0).flatMap((piece) => zipper?.writeBytes(piece) ?? [piece]);

  for await (const chunk of textBytes(draft, index)) {
    reader.push(chunk);
    yield* written();
  }
  reader.finish();
  first.finish();
  yield* written();
  if (zipper) yield* zipper.end();
}

export async function allRows(draft: Draft, index: SourceIndex): Promise<Row[]> {
  const rows: Row[] = [];
  const reader = new RowReader(index, (row) => rows.push(row));
  for await (const chunk of textBytes(draft, index)) reader.push(chunk);
  reader.finish();
  return rows;
}

function textBytes(draft: Draft, { zipped }: SourceIndex): AsyncIterable<Uint8Array> {
  return zipped ? unzipped(draft.open(0)) : draft.open(0);
}
