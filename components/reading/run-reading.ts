import { NATIONAL_KINDS } from "@/lib/core/reading/national";
import { type Contents, contentsOf, type Reading, readPart, textOfPart } from "@/lib/core/reading/read";
import type { Recognition, Recognized, Sender } from "@/lib/core/reading/recognize";
import type { ResponseKind } from "@/lib/core/responses/response";
import { loadProgram } from "@/lib/programs";
import { readBlob } from "../precheck/read-blob";

export interface ReadingRequest {
  file: File;
  recognition: Recognition;
  senders: readonly Sender[];
  /** The rows to keep of each list and table. */
  range: { first: number; end: number };
}

export type ReadPart = Recognized & Pick<ResponseKind, "title" | "purpose"> & { reading: Reading };

export interface ReadFile extends Omit<Contents, "parts">, Pick<ReadingRequest, "range"> {
  parts: ReadPart[];
}

export async function runReading({ file, recognition, senders, range }: ReadingRequest): Promise<ReadFile> {
  const bytes = (): AsyncIterable<Uint8Array> => readBlob(file);
  const contents = await contentsOf(bytes, recognition, senders);
  const parts: ReadPart[] = [];
  for (const part of contents.parts) {
    const kinds = part.program ? (await loadProgram(part.program)).responseKinds : NATIONAL_KINDS;
    const kind = kinds.find((each) => each.kind === part.kind)!;
    const text = textOfPart(bytes, part, recognition, contents, senders);
    const reading = await readPart(kind, text, range).catch((error: unknown) => {
      // A reader trips on a value that its layout does not allow. Any other error has words of its own.
      if (!(error instanceof TypeError || error instanceof SyntaxError)) throw error;
      throw new Error(`It begins like this kind of file, but does not keep to its layout: ${kind.title}.`, {
        cause: error,
      });
    });
    parts.push({ ...part, title: kind.title, purpose: kind.purpose, reading });
  }
  return { ...contents, parts, range };
}
