import { crc32, deflateRawSync } from "node:zlib";

export interface TestEntry {
  name: string;
  bytes?: Uint8Array;
  method?: number;
  level?: number;
  flags?: number;
  /** The totals follow the packed bytes, as they do where a zip is written as a stream. */
  descriptor?: "marked" | "bare";
  wide?: boolean;
  /** In place of the true ones. */
  stated?: { crc?: number; size?: number };
  /** Within the entry, after Deflate's last block. */
  surplus?: Uint8Array;
}

/** Pairs of a width in bytes and a value. */
function numbers(...fields: [width: number, value: number][]) {
  return Buffer.from(
    fields.flatMap(([width, value]) =>
      Array.from({ length: width }, (_, byte) => Math.floor(value / 256 ** byte) % 256),
    ),
  );
}

/** Writes a zip with zlib, in any of the ways that tools do, so that the reader is not tested against itself. */
export function zipOf(entries: TestEntry[], comment = ""): Uint8Array {
  const [body, index]: Buffer[][] = [[], []];
  let offset = 0;
  for (const entry of entries) {
    const { bytes = new Uint8Array(0), method = 8, level, descriptor, wide, surplus = Buffer.of() } = entry;
    const name = Buffer.from(entry.name);
    const packed = Buffer.concat([method === 8 ? deflateRawSync(bytes, { level }) : bytes, surplus]);
    const { crc = crc32(bytes), size = bytes.length } = entry.stated ?? {};
    const flags = (entry.flags ?? 0) | (descriptor ? 8 : 0);
    const totals = (width: number) => numbers([4, crc], [width, packed.length], [width, size]);
    const known = wide ? numbers([4, crc], [4, 2 ** 32 - 1], [4, 2 ** 32 - 1]) : totals(4);
    const extras = wide
      ? numbers([2, 0x7875], [2, 1], [1, 0], [2, 1], [2, 16], [8, size], [8, packed.length])
      : Buffer.of();
    const how = numbers([2, 20], [2, flags], [2, method], [4, 0]);
    const names = numbers([2, name.length], [2, extras.length]);
    const local = [
      Buffer.from("PK\x03\x04"),
      how,
      descriptor ? Buffer.alloc(12) : known,
      names,
      name,
      extras,
      packed,
    ];
    if (descriptor === "marked") local.push(Buffer.from("PK\x07\x08"));
    if (descriptor) local.push(totals(wide ? 8 : 4));
    index.push(
      Buffer.from("PK\x01\x02\x14\0"),
      how,
      known,
      names,
      numbers([10, 0], [4, offset]),
      name,
      extras,
    );
    body.push(Buffer.concat(local));
    offset += body.at(-1)!.length;
  }
  const [count, length] = [entries.length, Buffer.concat(index).length];
  if (entries.some(({ wide }) => wide)) {
    index.push(
      Buffer.from("PK\x06\x06"),
      numbers([8, 44], [12, 0], [8, count], [8, count], [8, length], [8, offset]),
    );
    index.push(Buffer.from("PK\x06\x07"), numbers([4, 0], [8, offset + length], [4, 1]));
  }
  const end = numbers([4, 0], [2, count], [2, count], [4, length], [4, offset], [2, comment.length]);
  return new Uint8Array(
    Buffer.concat([...body, ...index, Buffer.from("PK\x05\x06"), end, Buffer.from(comment)]),
  );
}
