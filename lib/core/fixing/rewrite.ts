import { Decoder } from "../input/decoder";
import { Unzipper } from "../input/zip/unzipper";
import { Zipper } from "../input/zip/zipper";
import type { SourceIndex } from "../source";
import type { Draft } from "./draft";
import type { EditedFile } from "./editor";
import { encode } from "./encode";
import { RowReader } from "./row-reader";
import { RowWriter } from "./row-writer";
import type { Row, RowSink, SentRow } from "./rows";

export type Step = (out: RowSink) => RowSink;

/** Hears what a step does, and may stop it with a `FixRefusal`. */
export interface Watcher {
  /** A row that is new or different, or is given a line of its own. */
  written(row: Row): void;
  /** Told at the end, since until then a step may only be holding the row back. */
  removed?(row: Row): void;
  finish?(): void;
}

/** The bytes of the file that a step makes of this one, which is to have that name. A zip stays one. */
export async function* rewrite(
  draft: Draft,
  { index, context }: Pick<EditedFile, "index" | "context">,
  step: Step,
  watchers: readonly Watcher[] = [],
  name: string = draft.name,
  zips = false,
): AsyncIterable<Uint8Array> {
  const unwritten = watchers.some(({ removed }) => removed) ? new Map<SentRow | undefined, Row>() : undefined;
  const reader = new RowReader(index, (row) => {
    unwritten?.set(row.sent, row);
    first.push(row);
  });
  const writer = new RowWriter(index, reader);
  const first = step({
    push(row) {
      unwritten?.delete(row.sent);
      if (row.ownLine || row.text !== row.sent?.text) for (const watcher of watchers) watcher.written(row);
      writer.push(row);
    },
    finish: () => writer.finish(),
  });

  const unzipper = index.zipped && new Unzipper();
  let zipper: Zipper | undefined;
  function written(): Uint8Array[] {
    if (unzipper) zipper ??= new Zipper(name, context.asOf, innerName(unzipper.name, draft.name, name));
    else if (zips) zipper ??= new Zipper(name, context.asOf);
    return writer.pieces.splice(0).flatMap((piece) => zipper?.writeBytes(piece) ?? [piece]);
  }

  for await (const chunk of textBytes(draft, unzipper)) {
    reader.push(chunk);
    yield* written();
  }
  reader.finish();
  first.finish();
  for (const watcher of watchers) {
    for (const row of unwritten?.values() ?? []) watcher.removed?.(row);
    watcher.finish?.();
  }
  yield* written();
  if (zipper) yield* zipper.end();
}

/** The file's text as UTF-8, with no byte order mark. */
export async function* recoded(draft: Draft, { encoding, start }: SourceIndex): AsyncIterable<Uint8Array> {
  const decoder = new Decoder(encoding, 0);
  for await (const chunk of draft.open(start))
    for (const { text } of decoder.push(chunk)) yield encode(text, "8-bit");
  for (const { text } of decoder.finish()) yield encode(text, "8-bit");
}

export async function allRows(draft: Draft, index: SourceIndex): Promise<Row[]> {
  const rows: Row[] = [];
  const reader = new RowReader(index, (row) => rows.push(row));
  for await (const chunk of textBytes(draft, index.zipped && new Unzipper())) reader.push(chunk);
  reader.finish();
  return rows;
}

async function* textBytes(draft: Draft, unzipper: Unzipper | undefined): AsyncIterable<Uint8Array> {
  for await (const chunk of draft.open(0)) yield* unzipper?.push(chunk) ?? [chunk];
  yield* unzipper?.finish() ?? [];
}

/** The file in a zip keeps its name, or follows the zip's if it did before. */
function innerName(inner: string, zipName: string, newZipName: string): string {
  const stemOf = (name: string): string => name.replace(/\.[^.]*$/, "");
  const stem = stemOf(inner);
  return stem === stemOf(zipName) ? stemOf(newZipName) + inner.slice(stem.length) : inner;
}
