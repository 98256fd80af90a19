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
      if (!separators!.terminator && lacksOne(row))
        out.push({ ...row, text: text + terminator, separators: { ...separators!, terminator } });
      // A row's text leaves out padding that the ISA has too, so only its bytes show it.
      else if (sent && separators!.terminator && text.at(-2) !== " " && isPadded(sent.bytes))
        out.push({ ...row, sent: { ...sent, text: `${sent.text.slice(0, -1)} ${terminator}` } });
      else out.push(row);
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
