import { SaxesParser } from "saxes";
import { TABLE_LIMITS, Unreadable } from "../reference/table/sheet";
import { countOf } from "../values/words";
import type { PackedFile } from "./unpack";

export const DAMAGED_WORKBOOK = "The workbook is damaged. Open it in a spreadsheet, and save it again.";

const PIECE = 64 * 1024;
const DEEPEST = 100;

/** Names come without their prefixes, which differ from one writer to the next. */
export interface XmlHandlers {
  open?(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

function local(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Pauses after each piece of the part, so that the caller can pass on what its handlers have gathered. */
export async function* streamXml(part: PackedFile, handlers: XmlHandlers): AsyncIterable<void> {
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  const decoder = new TextDecoder();
  let depth = 0;
  /** The parser holds a text or a tag until it ends. */
  let sinceTag = 0;
  const damaged = (): never => {
    throw new Unreadable(DAMAGED_WORKBOOK);
  };
  parser.on("error", damaged);
  parser.on("opentag", ({ name, attributes }) => {
    sinceTag = 0;
    if (++depth > DEEPEST) damaged();
    handlers.open?.(local(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    handlers.close?.(local(name));
  });
  parser.on("text", (text) => handlers.text?.(text));
  parser.on("cdata", (text) => handlers.text?.(text));
  for await (const bytes of part.open()) {
    for (let at = 0; at < bytes.length; at += PIECE) {
      const text = decoder.decode(bytes.subarray(at, at + PIECE), { stream: true });
      if ((sinceTag += text.length) > TABLE_LIMITS.row)
        throw new Unreadable(`A cell is longer than ${countOf(TABLE_LIMITS.cell, "character")}.`);
      parser.write(text);
      yield;
    }
  }
  parser.close();
}

export async function readXml(part: PackedFile, handlers: XmlHandlers): Promise<void> {
  const pieces = streamXml(part, handlers)[Symbol.asyncIterator]();
  while (!(await pieces.next()).done);
}

/** Gathers a cell's text from its runs, without the guides to pronunciation that stand among them. */
export class CellText {
  private text = "";
  private inside = false;
  private phonetic = false;

  open(name: string): void {
    if (name === "rPh") this.phonetic = true;
    this.inside = (name === "t" || name === "v") && !this.phonetic;
  }

  add(text: string): void {
    // One character past the limit is enough to refuse the cell.
    if (this.inside && this.text.length <= TABLE_LIMITS.cell) this.text += text;
  }

  close(name: string): void {
    if (name === "rPh") this.phonetic = false;
    this.inside = false;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    if (!text.includes("_x")) return text;
    return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }
}
