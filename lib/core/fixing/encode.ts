import { Decoder, type Encoding, WINDOWS_1252 } from "../input/decoder";
import type { Row } from "./rows";

const UTF_8 = new TextEncoder();

/** Text as the file around it has it. What Windows-1252 cannot hold is UTF-8, which the decoder reads among it. */
export function encode(text: string, encoding: Encoding | "windows-1252"): Uint8Array {
  if (encoding === "8-bit") return UTF_8.encode(text);
  if (encoding === "windows-1252") return Uint8Array.from([...text].flatMap(inWindows1252));
  const bytes = new Uint8Array(text.length * 2);
  const view = new DataView(bytes.buffer);
  for (let at = 0; at < text.length; at++)
    view.setUint16(at * 2, text.charCodeAt(at), encoding === "utf-16le");
  return bytes;
}

/** A fixed-width row is read with a stand-in for each character of two units, which must not be written in its place. */
export function wholeText({ text, sent }: Row, encoding: Encoding): string {
  if (!sent || !text.includes("\ufffd")) return text;
  const decoder = new Decoder(encoding, 0);
  const blocks = [...decoder.push(sent.bytes), ...decoder.finish()];
  const characters = [...blocks.map((block) => block.text).join("")];
  return text.replace(/\ufffd/g, (standIn, at: number) =>
    characters[at]?.length === 2 ? characters[at] : standIn,
  );
}

function inWindows1252(character: string): number[] {
  const code = character.charCodeAt(0);
  if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) return [code];
  const at = WINDOWS_1252.indexOf(character);
  return at < 0 ? [...UTF_8.encode(character)] : [0x80 + at];
}
