/** One entry of a zip, read from its front: a header, the packed bytes and perhaps a descriptor. */
import { shorten } from "../../edits/edit";
import { ELSEWHERE, ENTRY, HEADER, numberAt, SLICE } from "./format";
import type { Incoming, Reading } from "./incoming";
import { cutShort } from "./refusals";

export interface Totals {
  crc: number;
  packedSize: number;
  size: number;
}

export interface Entry {
  /** Fit to be shown. */
  name: string;
  encrypted: boolean;
  method: number;
  /** Absent where a descriptor gives them, after the packed bytes. */
  totals: Totals | undefined;
}

const ENCRYPTED = 1;
const DESCRIBED_AFTER = 8;
const WIDE_SIZES = 1;

const DESCRIPTOR_MARK = 0x08074b50;
/** A descriptor may lack its mark, and its two sizes may be wide. */
const DESCRIPTORS = [
  { length: 16, marked: true, width: 4 },
  { length: 24, marked: true, width: 8 },
  { length: 12, marked: false, width: 4 },
  { length: 20, marked: false, width: 8 },
] as const;
/** The longest descriptor, and the mark that follows it. */
const LOOK_AHEAD = 28;
const FIRST_OF_MARK = 0x50;

export function* readHeader(incoming: Incoming): Reading<Entry> {
  const header = yield* incoming.take(HEADER.length);
  const name = new TextDecoder().decode(yield* incoming.take(numberAt(header, 26, 2)));
  const extras = yield* incoming.take(numberAt(header, 28, 2));
  const flags = numberAt(header, 6, 2);
  const totals = {
    crc: numberAt(header, 14, 4),
    packedSize: numberAt(header, 18, 4),
    size: numberAt(header, 22, 4),
  };
  for (let at = 0; at + 20 <= extras.length; at += 4 + numberAt(extras, at + 2, 2)) {
    if (numberAt(extras, at, 2) !== WIDE_SIZES) continue;
    if (totals.size === ELSEWHERE) totals.size = numberAt(extras, at + 4, 8);
    if (totals.packedSize === ELSEWHERE) totals.packedSize = numberAt(extras, at + 12, 8);
  }
  return {
    name: shorten(name.replaceAll("\\", "/").replace(/\p{Cc}/gu, "\ufffd")),
    encrypted: (flags & ENCRYPTED) !== 0,
    method: numberAt(header, 8, 2),
    totals: flags & DESCRIBED_AFTER ? undefined : totals,
  };
}

/** A descriptor comes just before the next record, and counts the packed bytes before itself. */
function findDescriptor(
  bytes: Uint8Array,
  before: number,
): { start: number; length: number; totals: Totals } | undefined {
  for (let end = bytes.indexOf(FIRST_OF_MARK); end >= 0; end = bytes.indexOf(FIRST_OF_MARK, end + 1)) {
    const next = end + 4 <= bytes.length && numberAt(bytes, end, 4);
    if (next !== HEADER.mark && next !== ENTRY.mark) continue;
    for (const { length, marked, width } of DESCRIPTORS) {
      const [start, sizes] = [end - length, end - 2 * width];
      if (start < 0 || (marked && numberAt(bytes, start, 4) !== DESCRIPTOR_MARK)) continue;
      const packedSize = numberAt(bytes, sizes, width);
      if (packedSize !== before + start) continue;
      const [crc, size] = [numberAt(bytes, sizes - 4, 4), numberAt(bytes, sizes + width, width)];
      return { start, length, totals: { crc, packedSize, size } };
    }
  }
  return undefined;
}

/** Gives `use` the packed bytes in slices, yields what it makes of them, and returns the totals that the zip states. */
export function* readPacked(
  incoming: Incoming,
  { totals }: Entry,
  use: (slice: Uint8Array) => Iterable<Uint8Array>,
): Reading<Totals> {
  if (totals) {
    for (let left = totals.packedSize; left > 0; left -= SLICE)
      yield* use(yield* incoming.take(Math.min(left, SLICE)));
    return totals;
  }
  for (let before = 0; ; before += SLICE) {
    const ahead = yield* incoming.peek(SLICE + LOOK_AHEAD);
    const descriptor = findDescriptor(ahead, before);
    if (!descriptor && ahead.length < SLICE + LOOK_AHEAD) throw cutShort();
    yield* use(yield* incoming.take(descriptor?.start ?? SLICE));
    if (!descriptor) continue;
    yield* incoming.take(descriptor.length);
    return descriptor.totals;
  }
}
