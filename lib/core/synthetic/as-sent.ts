import { Zipper } from "../input/zip/zipper";
import type { Day } from "../values/day";

/** A sample as its plan would send it under this name: zipped, where the name says so. */
export function* asSent(name: string, text: Iterable<string>, day: Day): Generator<string | Uint8Array> {
  if (!name.endsWith(".zip")) return yield* text;
  const zipper = new Zipper(name, day);
  for (const piece of text) yield* zipper.write(piece);
  yield* zipper.end();
}
