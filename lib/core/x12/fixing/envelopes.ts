import { newRow, type Row, type RowSink } from "../../fixing/rows";
import { idOf, textOf, valuesOf, withValues } from "./segments";

/** Outermost first. `control` is the position of the header's control number. */
export const ENVELOPES = [
  { header: "ISA", trailer: "IEA", control: 13 },
  { header: "GS", trailer: "GE", control: 6 },
  { header: "ST", trailer: "SE", control: 2 },
] as const;

export const SET = 2;

/** The depth of the envelope that a segment opens or closes, or -1. */
export function envelopeOf(id: string): number {
  return ENVELOPES.findIndex(({ header, trailer }) => id === header || id === trailer);
}

interface Envelope {
  count: number;
  control: string;
  /** Its header's control number is not the one that was sent. */
  renumbered: boolean;
}

/** Follows the envelopes, and gives each trailer that has a header to `ended`. */
function onTrailers(out: RowSink, ended: (trailer: Row, envelope: Envelope) => Row): RowSink {
  const open: (Envelope | undefined)[] = [];
  return {
    push(row) {
      const id = idOf(row);
      const depth = envelopeOf(id);
      const opens = id === ENVELOPES[depth]?.header;
      if (opens) {
        if (open[depth - 1]) open[depth - 1]!.count++;
        open.length = depth;
        open[depth] = opened(row, ENVELOPES[depth]!.control);
      }
      if (open[SET]) open[SET].count++;
      const closed = depth >= 0 && !opens ? open.splice(depth)[0] : undefined;
      out.push(closed ? ended(row, closed) : row);
    },
    finish: () => out.finish(),
  };
}

function opened(header: Row, position: number): Envelope {
  const control = valuesOf(header)[position] ?? "";
  const sent = header.sent && valuesOf({ ...header, text: header.sent.text })[position];
  return { count: 0, control, renumbered: sent !== control };
}

/** A count that is right keeps its leading zeros. */
function rightTrailer(trailer: Row, { count, control }: Envelope): Row {
  const stated = valuesOf(trailer)[1] ?? "";
  const isRight = /^\d+$/.test(stated) && Number(stated) === count;
  return withValues(trailer, { 1: isRight ? stated : String(count), 2: control });
}

export function recount(out: RowSink): RowSink {
  return onTrailers(out, rightTrailer);
}

/** Where a header's control number was changed, its trailer's follows. */
export function followHeaders(out: RowSink): RowSink {
  return onTrailers(out, (trailer, { renumbered, control }) =>
    renumbered ? withValues(trailer, { 2: control }) : trailer,
  );
}

/** Adds an SE or GE wherever the next envelope segment shows that one is lacking. Never an IEA. */
export function addTrailers(next: RowSink): RowSink {
  const out = onTrailers(next, (trailer, envelope) =>
    trailer.sent ? trailer : rightTrailer(trailer, envelope),
  );
  const open: string[] = [];
  return {
    push(row) {
      const id = idOf(row);
      const depth = envelopeOf(id);
      if (depth >= 0) {
        const opens = id === ENVELOPES[depth]!.header;
        const lacking = open.splice(depth).slice(opens ? 0 : 1);
        // A new ISA shows only that the last interchange was cut short.
        if (id !== "ISA")
          for (const trailer of lacking.filter(Boolean).reverse())
            out.push(newRow(textOf([trailer], row), row));
        if (opens) open[depth] = ENVELOPES[depth]!.trailer;
      }
      out.push(row);
    },
    finish: () => out.finish(),
  };
}
