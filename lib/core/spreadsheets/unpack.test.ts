import { gzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { bytesSource } from "./source";
import { gunzip, unzip } from "./unpack";

async function textOf(chunks) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all).toString();
}

const TEXT = Array.from({ length: 30_000 }, (_, at) => at * 7919).join();
const zip = (level = 6) => Buffer.from(zipSync({ a: Buffer.from(TEXT) }, { level }));
const first = async (bytes) => textOf((await unzip(bytesSource(bytes)))[0].open());

/** Two files, with every size and place given in 64 bits, and a comment. */
const ZIP_64 = [
  "UEsDBC0AAAAAAAAAIQDxhmx6//////////8BABQAYQEAEAADAAAAAAAAAAMAAAAAAAAAb25lUEsDBC0AAAAIAAAAIQBmisoR////",
  "//////8BABQAYgEAEAADAAAAAAAAAAUAAAAAAAAAKynPBwBQSwECLQMtAAAAAAAAACEA8YZsev//////////AQAUAAAAAAAAAAAA",
  "gAEAAAAAYQEAEAADAAAAAAAAAAMAAAAAAAAAUEsBAi0DLQAAAAgAAAAhAGaKyhH//////////wEAHAAAAAAAAAAAAIAB/////2IB",
  "ABgAAwAAAAAAAAAFAAAAAAAAADYAAAAAAAAAUEsGBiwAAAAAAAAALQAtAAAAAAAAAAAAAgAAAAAAAAACAAAAAAAAAI4AAAAAAAAA",
  "bgAAAAAAAABQSwYHAAAAAPwAAAAAAAAAAQAAAFBLBQYAAAAAAgACAI4AAABuAAAAAgBoaQ==",
].join("");

test("a zip's index is read in its 64-bit form, behind a comment", async () => {
  const files = await unzip(bytesSource(Buffer.from(ZIP_64, "base64")));
  const read = await Promise.all(
    files.map(async ({ name, size, open }) => [name, size, await textOf(open())]),
  );
  expect(read).toEqual([
    ["a", 3, "one"],
    ["b", 3, "two"],
  ]);
});

test.each([0, 6])(
  "a file packed at level %i is read whole, and refused with one byte changed",
  async (level) => {
    const bytes = zip(level);
    expect(await first(bytes)).toBe(TEXT);
    bytes[20_000] ^= 1;
    await expect(first(bytes)).rejects.toThrow(/damaged/);
  },
);

test("a file is held to the size that the index states", async () => {
  const bytes = zip();
  bytes.writeUInt32LE(100, bytes.lastIndexOf("PK\x01\x02") + 24);
  const [file] = await unzip(bytesSource(bytes));
  await expect(file.open()[Symbol.asyncIterator]().next()).rejects.toThrow(/damaged/);
});

test("a zip with a password, or too many files, is refused", async () => {
  const locked = zip();
  locked[locked.lastIndexOf("PK\x01\x02") + 8] |= 1;
  await expect(first(locked)).rejects.toThrow(/password/);
  const many = Object.fromEntries(Array.from({ length: 1001 }, (_, at) => [`f${at}`, new Uint8Array(0)]));
  await expect(first(zipSync(many, { level: 0 }))).rejects.toThrow(/more than 1,000 files/);
});

test("joined gzip files are read as one, and the checksum of each is verified", async () => {
  const parts = [TEXT, "end"].map((text) => gzipSync(Buffer.from(text)));
  const joined = Buffer.concat(parts);
  expect(await textOf(gunzip(bytesSource(joined)))).toBe(`${TEXT}end`);
  for (const end of [parts[0].length, joined.length]) {
    const spoilt = joined.with(end - 8, joined[end - 8] ^ 1);
    await expect(textOf(gunzip(bytesSource(spoilt)))).rejects.toThrow(/damaged/);
  }
});
