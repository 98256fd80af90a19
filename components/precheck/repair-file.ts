import { type Repair, repaired } from "@/lib/core/flat/repair";
import type { Made, MakingProgress } from "./messages";
import { readBlob } from "./read-blob";

/** The mended file keeps the name, which may follow a convention. */
export async function repairFile(
  file: File,
  repair: Repair,
  onProgress: (progress: MakingProgress) => void,
): Promise<Made> {
  const parts: Blob[] = [];
  let bytes = 0;
  async function* open(): AsyncIterable<Uint8Array> {
    for await (const chunk of readBlob(file)) {
      onProgress({ bytes: (bytes += chunk.length) });
      yield chunk;
    }
  }
  for await (const text of repaired(open, repair)) parts.push(new Blob([text]));
  return { file: new File(parts, file.name, { type: "text/plain" }), from: "repair", notices: [repair.done] };
}
