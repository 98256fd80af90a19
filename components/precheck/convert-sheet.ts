import type { Program } from "@/lib/core/program";
import { convertSpreadsheet } from "@/lib/core/sheet-forms/convert";
import type { Naming } from "@/lib/core/sheet-forms/form";
import { formedTypes } from "@/lib/core/sheet-forms/signs";
import type { ByteSource } from "@/lib/core/spreadsheets/source";

import type { CheckRequest, Made, MakingProgress, Unconverted } from "./messages";
import { readBlob } from "./read-blob";

export async function convertSheet(
  { file, answers }: CheckRequest,
  program: Program,
  naming: Naming,
  onProgress: (progress: MakingProgress) => void,
): Promise<Made | Unconverted> {
  let bytes = 0;
  const source: ByteSource = {
    size: file.size,
    async *read({ start, end } = { start: 0, end: file.size }) {
      bytes = 0;
      for await (const chunk of readBlob(file.slice(start, end))) {
        bytes += chunk.length;
        yield chunk;
      }
    },
  };
  // The browser keeps blobs outside the worker's memory, and on disk once they are many.
  const parts: Blob[] = [];
  const conversion = await convertSpreadsheet(source, program.fileTypes, {
    ...answers,
    plan: naming.plan,
    write(text, rows) {
      if (text !== "") parts.push(new Blob([text]));
      onProgress({ bytes, rows });
    },
  });
  if (conversion.outcome === "stopped") return conversion;
  if (conversion.outcome === "unknown") {
    return {
      outcome: "unknown",
      templates: formedTypes(program.fileTypes).map(({ id, title }) => ({ id, title })),
    };
  }
  const { type, notices, cellOf } = conversion;
  const made = new File(parts, type.sheet.fileName(naming), { type: "text/plain" });
  return { file: made, notices, cellOf };
}
