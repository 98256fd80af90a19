/** A file that can be read more than once, and by range, since a zip's index is at its end. */
export interface ByteSource {
  size: number;
  /** Up to but not including `end`. */
  read(range?: { start: number; end: number }): AsyncIterable<Uint8Array>;
}

export function bytesSource(bytes: Uint8Array): ByteSource {
  return {
    size: bytes.length,
    async *read(range) {
      yield bytes.subarray(range?.start, range?.end);
    },
  };
}
