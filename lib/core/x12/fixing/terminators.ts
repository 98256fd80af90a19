import type { Row, RowSink } from "../../fixing/rows";
import { idOf } from "./segments";

const SPACE = 0x20;

/** Ends each segment as its ISA ends. `lacksOne` spares a segment that the file's end cut short. */
export function endSegments(out: RowSink, lacksOne: (row: Row) => boolean): RowSink {
  let terminator = "";
  return {
    push(row) {
      const { sent, text, separators } = row;
      if (idOf(row) === "ISA") terminator = separators!.terminator;
      const isEnded = separators!.terminator !== "";
      // A row's text leaves out padding that the ISA has too. Once that is told, the row differs, and is written anew.
      if (sent && isEnded && sent.text.at(-2) !== " " && isPadded(sent.bytes))
        sent.text = `${sent.text.slice(0, -1)} ${terminator}`;
      if (isEnded || !lacksOne(row)) out.push(row);
      else out.push({ ...row, text: text + terminator, separators: { ...separators!, terminator } });
    },
    finish: () => out.finish(),
  };
}

/** Line breaks, and the zeros of UTF-16, may stand between the space and the terminator. */
function isPadded(bytes: Uint8Array): boolean {
  return (
    bytes
      .subarray(-10)
      .filter((byte) => ![0, 0x0a, 0x0d].includes(byte))
      .at(-2) === SPACE
  );
}
