const CHUNK_BYTES = 256 * 1024;
/** Each slice is a call to another process, so a long read takes larger ones. */
const MOST_SLICE_BYTES = 8 * CHUNK_BYTES;

/** In slices, since Safari cannot iterate a stream and a reader that stops early should cost nothing. */
export async function* readBlob(blob: Blob, start: number = 0): AsyncIterable<Uint8Array> {
  const read = (from: number): Promise<ArrayBuffer | { cause: unknown }> =>
    blob
      .slice(from, from + Math.min(CHUNK_BYTES + from - start, MOST_SLICE_BYTES))
      .arrayBuffer()
      .catch((cause: unknown) => ({ cause }));

  let ahead: ReturnType<typeof read> | undefined;
  for (let offset = start; offset < blob.size;) {
    const slice = await (ahead ?? read(offset));
    if ("cause" in slice || slice.byteLength === 0)
      throw new Error(
        "It was changed or moved after you chose it, or it is a folder. Choose the file again.",
        "cause" in slice ? slice : undefined,
      );
    const isFirst = offset === start;
    offset += slice.byteLength;
    // A reader that wants more than the first slice is likely to want them all.
    ahead = isFirst || offset >= blob.size ? undefined : read(offset);
    for (let at = 0; at < slice.byteLength; at += CHUNK_BYTES)
      yield new Uint8Array(slice, at, Math.min(CHUNK_BYTES, slice.byteLength - at));
  }
}
