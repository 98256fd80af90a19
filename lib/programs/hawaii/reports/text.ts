import type { Finding } from "@/lib/core/edits/finding";
import { type Line, LineSplitter } from "@/lib/core/flat/lines";
import { lineOf } from "@/lib/core/responses/pend-file";

export const LINE_END = "\r\n";

/** A plan's program counts bytes, so no character may take two. */
export function ascii(text: string): string {
  return text.replace(/[^ -~]/gu, "?");
}

/** That of the record which a finding is about. The header's is zero. */
export function detailNumberOf(finding: Finding): number {
  return lineOf(finding) ?? 0;
}

export function subjectOf(recordId: string, detailNumber: string): string {
  return `Encounter ${recordId}${Number(detailNumber) ? `, detail ${Number(detailNumber)}` : ""}`;
}

export async function* linesOf(text: AsyncIterable<string>): AsyncIterable<Line> {
  const lines: Line[] = [];
  const splitter = new LineSplitter((line) => lines.push(line));
  for await (const piece of text) {
    splitter.push(piece);
    yield* lines.splice(0);
  }
  splitter.finish();
  yield* lines;
}
