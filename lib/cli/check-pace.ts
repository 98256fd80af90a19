const { setFlagsFromString } = process.getBuiltinModule("node:v8");

/**
 * V8 would optimize the code that sets the rules up, and sweep the heap that it fills, though each runs only once.
 * That is a quarter of a small file's check, so optimizing waits until `fullPace`, and sweeping until the heap is
 * full. Node ignores its own bytecode while a flag is changed, so load what is needed of it first.
 */
export function easyPace(): void {
  setFlagsFromString("--no-turbofan --no-incremental-marking --semi-space-growth-factor=16");
}

/**
 * Nobody waits on a command's pauses, and so little outlives a claim that the collector's helper threads would
 * cost more to wake than they do. Peeling a loop has it compiled twice, which no edit runs long enough to repay.
 */
export function fullPace(): void {
  setFlagsFromString(
    "--turbofan --no-turbo-loop-peeling --no-parallel-scavenge --no-concurrent-array-buffer-sweeping --semi-space-growth-factor=2",
  );
  // Later versions have a quicker compiler for the wait, and no such flag.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=30000");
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
