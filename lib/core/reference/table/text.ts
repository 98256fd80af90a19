import { Decoder, encodingOf, joinBytes } from "../../input/decoder";
import { foreignForm, looksBinary } from "../../input/refusals";
import { countOf } from "../../values/words";
import { TABLE_LIMITS, Unreadable } from "./sheet";

/** Gives a file's bytes from the start, each time that it is called. */
export type OpenBytes = () => AsyncIterable<Uint8Array>;

export const SAVE_AS = "Save it as CSV or as an Excel workbook (.xlsx).";

const HEAD_BYTES = 1024;

export async function headOf(open: OpenBytes): Promise<Uint8Array> {
  let head: Uint8Array = new Uint8Array(0);
  for await (const chunk of open()) {
    head = joinBytes(head, chunk.subarray(0, HEAD_BYTES - head.length));
    if (head.length === HEAD_BYTES) break;
  }
  return head;
}

function refuseUnlessText(head: Uint8Array): void {
  if (head.length === 0) throw new Unreadable("The file is empty.");
  if (head[0] === 0xd0 && head[1] === 0xcf) {
    throw new Unreadable(
      "The file is an Excel 97-2003 workbook (.xls), or a workbook with a password. Save it as CSV or as .xlsx, with no password.",
    );
  }
  const foreign = foreignForm(head);
  if (foreign) throw new Unreadable(`The file is ${foreign.name}. ${SAVE_AS}`);
  const { encoding, markLength } = encodingOf(head);
  const [start] = new Decoder(encoding, 0).push(head.subarray(markLength));
  if (!start) return;
  if (looksBinary(start.text)) throw new Unreadable(`The file is not text. ${SAVE_AS}`);
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(start.text))
    throw new Unreadable(`The file is a web page or XML. ${SAVE_AS}`);
}

async function* decoded(open: OpenBytes): AsyncIterable<string> {
  const head = await headOf(open);
  refuseUnlessText(head);
  const { encoding, markLength } = encodingOf(head);
  const decoder = new Decoder(encoding, 0);
  let skip = markLength;
  for await (const chunk of open()) {
    for (const { text } of decoder.push(chunk.subarray(skip))) yield text;
    skip = Math.max(0, skip - chunk.length);
  }
  for (const { text } of decoder.finish()) yield text;
}

/** A file's text in pieces, with LF for every kind of line end. */
export async function* readText(open: OpenBytes): AsyncIterable<string> {
  let afterCr = false;
  for await (const text of decoded(open)) {
    const rest: string = afterCr && text.startsWith("\n") ? text.slice(1) : text;
    afterCr = text.endsWith("\r");
    yield rest.replace(/\r\n?/g, "\n").replaceAll("\x1a", "");
  }
}

export interface Line {
  line: number;
  text: string;
}

/** The lines that are not blank, with a plain space for each NUL or no-break space. */
export async function* readLines(open: OpenBytes): AsyncIterable<Line[]> {
  let line = 0;
  let held = "";
  const numbered = (texts: string[]): Line[] =>
    texts.map((text) => ({ line: ++line, text })).filter(({ text }) => text.trim() !== "");
  for await (const text of readText(open)) {
    const texts = (held + text.replace(/[\0\u00a0]/g, " ")).split("\n");
    held = texts.pop()!;
    yield numbered(texts);
    if (held.length > TABLE_LIMITS.row) {
      throw new Unreadable(`The line is longer than ${countOf(TABLE_LIMITS.row, "character")}.`, {
        line: line + 1,
      });
    }
  }
  yield numbered([held]);
}
