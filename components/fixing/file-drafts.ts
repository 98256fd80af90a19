import type { Draft } from "@/lib/core/fixing/draft";
import { readBlob } from "../precheck/read-blob";

export type Saved = Draft & { file: File };

export function opened(file: File, onRead?: (bytes: number) => void): Saved {
  return {
    file,
    name: file.name,
    async *open(offset) {
      for await (const chunk of readBlob(file, offset)) {
        onRead?.(chunk.length);
        yield chunk;
      }
    },
  };
}

/** The browser keeps blobs outside the worker's memory, and on disk once they are many. */
export async function save(name: string, bytes: AsyncIterable<Uint8Array>): Promise<Saved> {
  const parts: Blob[] = [];
  for await (const piece of bytes) parts.push(new Blob([piece as BlobPart]));
  return opened(new File(parts, name));
}
