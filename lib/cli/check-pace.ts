const { setFlagsFromString } = process.getBuiltinModule("node:v8");

/**
 * V8 would optimize the code that sets the rules up, and sweep the heap that it fills, though each runs only once.
 * That is a quarter of a small file's check, so both wait until `fullPace`. Node ignores its own bytecode while a
 * flag is changed, so load what is needed of it first.
 */
export function easyPace(): void {
  setFlagsFromString("--no-turbofan --no-incremental-marking --semi-space-growth-factor=16");
}

export function fullPace(): void {
  setFlagsFromString("--turbofan --incremental-marking --semi-space-growth-factor=2");
}

/** The same chunks, with full pace from the second on. */
export async function* gatheringPace(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  let count = 0;
  for await (const chunk of chunks) {
    if (++count === 2) fullPace();
    yield chunk;
  }
}
