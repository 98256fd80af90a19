import { checkFile } from "../../check";
import type { CheckContext } from "../../file-type";
import type { Program } from "../../program";
import type { Draft } from "../draft";
import { Fixer } from "../fixer";
import { FixTally } from "../offers";

export interface BytesDraft extends Draft {
  bytes: Uint8Array;
}

/** Small chunks, so that rows fall across their ends. */
export function draftOf(name: string, bytes: Uint8Array, chunk = 1021): BytesDraft {
  async function* open(offset: number) {
    for (let at = offset; at < bytes.length; at += chunk) yield bytes.subarray(at, at + chunk);
  }
  return { name, bytes, open };
}

export async function saveDraft(name: string, pieces: AsyncIterable<Uint8Array>): Promise<BytesDraft> {
  const all = [];
  for await (const piece of pieces) all.push(piece);
  return draftOf(name, new Uint8Array(Buffer.concat(all)));
}

/** Checks a draft, and opens it for fixing as the browser does. */
export async function opened(program: Program, draft: BytesDraft, context: CheckContext) {
  const tally = new FixTally();
  const { report, index, fileType } = await checkFile(program, draft.open(0), {
    ...context,
    fileName: draft.name,
    listener: tally,
  });
  const file = { type: report.type, version: report.version, index, context };
  const editor = await fileType!.editor!(file);
  const fixer = new Fixer(program, draft, file, editor, saveDraft);
  return { report, editor, fixer, offers: tally.offers(editor, report) };
}
