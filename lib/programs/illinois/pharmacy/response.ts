import { unzipped } from "@/lib/core/input/zip/unzipper";
import { Zipper } from "@/lib/core/input/zip/zipper";
import type { NcpdpNote } from "@/lib/core/ncpdp/notes";
import { RESPONSE_BATCH_KIND, responseBatch } from "@/lib/core/ncpdp/response";
import type { Mode } from "@/lib/core/plan";
import type { BinaryResponse, ResponseKind, ValidatedFile } from "@/lib/core/responses/response";
import { responseName } from "./names";

export const RESPONSE_KIND: ResponseKind = {
  ...RESPONSE_BATCH_KIND,
  purpose: `${RESPONSE_BATCH_KIND.purpose} A captured claim can still pend, and is then in the file of open pends.`,
  contentType: "application/zip",
  async *unpack(zip) {
    // A response is all ASCII, so no piece ends within a character.
    const decoder = new TextDecoder();
    for await (const bytes of unzipped(zip)) yield decoder.decode(bytes);
  },
};

async function modeOf(file: ValidatedFile): Promise<Mode | undefined> {
  for await (const note of file.notes() as AsyncIterable<NcpdpNote>) {
    if (note.kind !== "file") return (note.kind === "header" && note.mode) || undefined;
  }
  return undefined;
}

export async function respond(file: ValidatedFile): Promise<BinaryResponse[]> {
  const name = responseName(file.fileName, await modeOf(file));
  async function* bytes(): AsyncGenerator<Uint8Array> {
    const zipper = new Zipper(name, file.clock.day);
    // A reversal is only captured too: whether its original is on file is for the ledger to say.
    for await (const record of responseBatch(file, { reversal: "C" })) yield* zipper.write(record);
    yield* zipper.end();
  }
  return [{ kind: RESPONSE_KIND.kind, name, bytes: bytes() }];
}
