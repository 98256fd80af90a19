import type { EditedFile } from "../../fixing/editor";
import { mapRows, type Row, type RowSink } from "../../fixing/rows";
import { ControlNumbers } from "../envelope/control-numbers";
import { followHeaders } from "./envelopes";
import { idOf, valuesOf, withValues } from "./segments";

/** Senders count up from 1, so the next number would be that of their next file. These are out of their way. */
const FIRST_SPARE = 900_000_000;
const SPARES = 100_000_000;

/** Gives nine-digit numbers that no earlier file has. They depend on the draft, so that a second split takes others. */
function spareNumbers({ index, context }: EditedFile): (header: Row) => string {
  const used = new Set(context.earlierInterchanges?.map((each) => each.split(":")[1]));
  return ({ text, row }) => {
    let spare = [...`${text} ${row} ${index.rows}`].reduce(
      (hash, character) => (hash * 8191 + character.charCodeAt(0)) % SPARES,
      0,
    );
    while (used.has(String(FIRST_SPARE + spare))) spare = (spare + 1) % SPARES;
    const number = String(FIRST_SPARE + spare);
    used.add(number);
    return number;
  };
}

/** Gives each interchange and group a number of its own, for a file that is made from another. */
export function numberAnew(out: RowSink, file: EditedFile): RowSink {
  const spare = spareNumbers(file);
  return mapRows(out, (row) => {
    const id = idOf(row);
    return id === "ISA" || id === "GS"
      ? withValues(row, { [id === "ISA" ? 13 : 6]: spare(row) }).text
      : row.text;
  });
}

/** Gives another number to each header that `isFaulty`, and to any later one that would then repeat it. */
export function renumberHeaders(out: RowSink, file: EditedFile, isFaulty: (header: Row) => boolean): RowSink {
  const spare = spareNumbers(file);
  const next = followHeaders(out);
  let [groups, sets] = [new Series(1), new Series(4)];

  function numbered(row: Row): Row {
    const id = idOf(row);
    if (id === "ISA") {
      groups = new Series(1);
      return isFaulty(row) ? withValues(row, { 13: spare(row) }) : row;
    }
    if (id !== "GS" && id !== "ST") return row;
    if (id === "GS") sets = new Series(4);
    const [series, position] = id === "GS" ? [groups, 6] : [sets, 2];
    return withValues(row, { [position]: series.take(valuesOf(row)[position] ?? "", isFaulty(row)) });
  }
  return { push: (row) => next.push(numbered(row)), finish: () => next.finish() };
}

/** The control numbers within one envelope. */
class Series {
  private readonly used = new ControlNumbers();
  private last = 0;

  constructor(private readonly width: number) {}

  take(sent: string, isFaulty: boolean): string {
    if (!isFaulty && this.used.add(sent)) return sent;
    while (!this.used.add(String(++this.last)));
    return String(this.last).padStart(this.width, "0");
  }
}
