import fc from "fast-check";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { type CheckOptions, FileCheck, statedMode } from "../../check";
import { LIMITS } from "../../limits";
import { ncpdpReading } from "../../ncpdp/file-type";
import { AS_OF, batch, billing, claim } from "../../ncpdp/testing/files";
import type { Program } from "../../program";
import { readSource } from "../../source";
import { chunkSizes, latin1, SEEDED, split, utf16le, utf8 } from "../../testing/bytes";
import { stream } from "../../x12/acks/testing/responses";
import { ZipRefusal } from "./refusals";
import { type TestEntry, zipOf } from "./testing/zips";
import { Unzipper } from "./unzipper";
import { Zipper } from "./zipper";

const PHARMACY = ncpdpReading({});
const OTHER = {
  ...PHARMACY,
  id: "other",
  resembles: (head) => (head.startsWith("ISA") ? "this-type" : "no"),
};
const programOf = (...fileTypes) => ({ fileTypes, encounterEdits: [], correctableFields: [] }) as Program;
const PROGRAM = programOf(OTHER, { ...PHARMACY, takesZip: true });

/** Every hundredth claim, from the second, has a fault. */
function fileOf(claims: number, values = {}) {
  const requests = Array.from({ length: claims }, (_, index) =>
    billing({
      claims: [
        claim({
          prescriptionNumber: (index * 7919) % 9_999_991 || 1,
          daysSupply: index % 100 === 1 ? "X" : 30,
        }),
      ],
    }),
  );
  return batch(requests, values, "\r\n");
}

const SMALL = utf8(fileOf(3));
const LARGE = utf8(fileOf(1200));
const FILE = { name: "claims.txt", bytes: SMALL };
const ZIP = zipOf([FILE]);

function check(
  bytes: Uint8Array,
  sizes = [Infinity],
  options: Partial<CheckOptions> = {},
  program = PROGRAM,
) {
  const checking = new FileCheck(program, { asOf: AS_OF, ...options });
  for (const chunk of split(bytes, sizes)) checking.push(chunk);
  return checking.finish();
}

function unzip(zip: Uint8Array, sizes = [Infinity]) {
  const unzipper = new Unzipper();
  const pieces = split(zip, sizes).flatMap((chunk) => [...unzipper.push(chunk)]);
  return Buffer.concat([...pieces, ...unzipper.finish()]);
}

const WAYS: [string, (file: TestEntry) => Uint8Array][] = [
  ["Windows and 7-Zip", (file) => zipOf([file])],
  [
    "a folder, from Windows",
    (file) =>
      zipOf([
        { name: "June\\", method: 0 },
        { name: "June\\desktop.ini", bytes: SMALL },
        { ...file, name: "June\\claims.txt" },
      ]),
  ],
  [
    "macOS",
    (file) =>
      zipOf([
        { ...file, descriptor: "marked" },
        { name: "__MACOSX/", method: 0 },
        { name: "__MACOSX/._claims.txt", bytes: SMALL, descriptor: "marked" },
      ]),
  ],
  [
    "a folder, from macOS",
    (file) => zipOf([{ name: "June/.DS_Store", bytes: LARGE, method: 0, descriptor: "marked" }, file]),
  ],
  ["zip in a pipe", (file) => zipOf([{ ...file, name: "-", descriptor: "marked", wide: true }])],
  ["64-bit sizes", (file) => zipOf([{ ...file, wide: true }])],
  ["no packing", (file) => zipOf([{ ...file, method: 0, descriptor: "bare" }])],
  ["Deflate's stored blocks", (file) => zipOf([{ ...file, level: 0 }])],
  ["a comment and padding", (file) => new Uint8Array([...zipOf([file], "PK\x03\x04"), 0, 0, 13, 10, 0x1a])],
];

describe.each(WAYS)("a zip of %s", (_, zip) => {
  test("reads as its text does", () => {
    for (const bytes of [SMALL, LARGE])
      expect(check(zip({ ...FILE, bytes }), [5000]).report).toEqual(check(bytes).report);
  });

  test("tells its mode", async () => {
    const bytes = zip({ ...FILE, bytes: utf8(fileOf(300, { fileType: "T" })) });
    expect(await statedMode(PROGRAM, stream([bytes]), { asOf: AS_OF })).toBe("test");
  });
});

test("the viewer shows the text inside, from any row", async () => {
  const bytes = latin1(`\xff\xfe${Buffer.from(utf16le(fileOf(1200))).toString("latin1")}`);
  const rows = (file: Uint8Array, first: number) =>
    readSource(check(file).index, (offset) => stream(split(file.subarray(offset), [999])), first, 3);
  const zip = zipOf([{ ...FILE, bytes }]);
  expect(check(zip).index.checkpoints.length).toBeGreaterThan(1);
  for (const first of [1, 700, 1200]) {
    expect(await rows(zip, first)).toEqual(await rows(bytes, first));
    expect((await rows(zip, first)).map(({ line }) => line)).toEqual([first, first + 1, first + 2]);
  }
});

const changed = (zip: Uint8Array, at: number) => zip.with(at, zip.at(at)! ^ 0x55);
const BIG_ZIP = zipOf([{ ...FILE, bytes: LARGE, method: 0 }]);

test.each<[string, RegExp, Uint8Array]>([
  ["zip-contents", /holds no file/, zipOf([])],
  ["zip-contents", /holds no file/, zipOf([{ name: "June/" }, { name: "__MACOSX/._June" }])],
  [
    "zip-contents",
    /more than one file: claims.txt and b\ufffd.txt/,
    zipOf([{ ...FILE, bytes: LARGE }, { name: "b\0.txt" }]),
  ],
  [
    "zip-contents",
    /more than one file/,
    zipOf([{ name: "read me", bytes: utf8("Hello ".repeat(9000)) }, FILE]),
  ],
  ["zip-contents", /more than 1,000 files/, zipOf(Array(1001).fill({ name: "a/", method: 0 }))],
  [
    "zip-contents",
    /in.zip, which is a zip/,
    zipOf([
      { name: "in.zip", bytes: zipOf([{ ...FILE, descriptor: "marked" }]), method: 0, descriptor: "marked" },
    ]),
  ],
  ["zip-contents", /a PDF/, zipOf([{ ...FILE, bytes: utf8("%PDF-1.7") }])],
  ["zip-contents", /no type that this program takes.* NCPDP/, zipOf([{ ...FILE, bytes: utf8("a,b\n1,2") }])],
  ["zip-contents", /must be sent as it is/, zipOf([{ ...FILE, bytes: utf8("ISA*00") }])],
  ["file-empty", /claims.txt, is empty/, zipOf([{ name: "claims.txt", method: 0 }])],
  ["zip-unsupported", /password/, zipOf([{ ...FILE, flags: 1 }])],
  ["zip-unsupported", /password/, zipOf([{ ...FILE, flags: 1, method: 99 }])],
  ["zip-unsupported", /LZMA/, zipOf([{ ...FILE, method: 14 }])],
  ["zip-unsupported", /method 77/, zipOf([{ ...FILE, method: 77 }])],
  ["zip-damaged", /checksum/, zipOf([{ ...FILE, stated: { crc: 1 } }])],
  ["zip-damaged", /checksum/, zipOf([{ ...FILE, stated: { size: 1 }, descriptor: "marked" }])],
  ["zip-damaged", /checksum/, changed(BIG_ZIP, 40)],
  ["zip-damaged", /checksum/, changed(BIG_ZIP, 20_000)],
  ["zip-damaged", /cannot be unpacked/, ZIP.with(40, 0xff)],
  ["zip-damaged", /cannot be unpacked/, zipOf([{ ...FILE, surplus: LARGE }])],
  ["zip-damaged", /cut short/, BIG_ZIP.subarray(0, 50_000)],
  ["zip-damaged", /cut short/, ZIP.subarray(0, -1)],
  ["zip-damaged", /index does not agree/, changed(ZIP, -62)],
  ["zip-damaged", /no proper end/, changed(ZIP, -22)],
  ["zip-damaged", /other data follows/, new Uint8Array([...ZIP, ...ZIP])],
  ["zip-too-large", /2 GB/, zipOf([{ ...FILE, wide: true, stated: { size: LIMITS.fileBytes + 1 } }])],
  ["zip-too-large", /200 times/, zipOf([{ ...FILE, stated: { size: LIMITS.freeBytes + 1 } }])],
  ["file-not-text", /workbook/, zipOf([{ name: "xl/styles.xml" }, { name: "docProps/app.xml" }])],
])("%s, %s, is the one finding, and nothing answers it (%#)", (code, message, zip) => {
  for (const sizes of [[Infinity], [1000]]) {
    const { report, fileType } = check(zip, sizes);
    expect(report.findings).toMatchObject([{ code, message: expect.stringMatching(message) }]);
    expect([report.verdict, report.counts.accepted, fileType]).toEqual(["rejected", 0, undefined]);
  }
});

test("a zip that does not state its size is refused as soon as it has grown too far", () => {
  const unzipper = new Unzipper();
  const bomb = zipOf([{ ...FILE, bytes: new Uint8Array(3 * LIMITS.freeBytes), descriptor: "marked" }]);
  expect(() => [...unzipper.push(bomb)]).toThrow(/200 times/);
  expect(unzipper.size).toBeLessThan(2 * LIMITS.freeBytes);
});

test("a zip is refused where the program, or the stated type, takes none", () => {
  for (const { report } of [check(ZIP, [99], {}, programOf(PHARMACY)), check(ZIP, [99], { type: "other" })])
    expect(report.findings).toMatchObject([{ code: "file-not-text", message: "The file is a zip archive." }]);
});

test("a zip is not taken for a workbook for three letters in it", () => {
  const bytes = utf8(batch([billing({ lastName: "xl/" })]));
  expect(check(zipOf([{ ...FILE, bytes, method: 0 }])).report.type).toBe("ncpdp");
});

const packings = fc.record({
  method: fc.constantFrom(0, 8),
  level: fc.constantFrom(0, 1, 9),
  descriptor: fc.constantFrom(undefined, "marked" as const, "bare" as const),
  wide: fc.boolean(),
});

test("any bytes come back, however they are packed and wherever chunks end", () => {
  const marks = fc.constantFrom("PK\x03\x04", "PK\x01\x02", "PK\x07\x08").map(latin1);
  const nearSlice = fc.integer({ min: 8150, max: 8200 }).map((length) => LARGE.subarray(0, length));
  const contents = fc
    .array(fc.oneof(marks, nearSlice, fc.uint8Array()), { maxLength: 5 })
    .map((parts) => Buffer.concat(parts));
  fc.assert(
    fc.property(contents, packings, chunkSizes, (bytes, packing, sizes) =>
      unzip(zipOf([{ name: "a", bytes, ...packing }]), sizes).equals(bytes),
    ),
    SEEDED,
  );
});

test("a changed or lost byte is refused or changes nothing, wherever chunks end", () => {
  const sound = check(SMALL).report;
  fc.assert(
    fc.property(
      packings,
      fc.nat(),
      fc.nat(255),
      fc.nat(5),
      chunkSizes,
      (packing, place, byte, kind, sizes) => {
        const zip = zipOf([{ ...FILE, ...packing }]);
        const at = place % zip.length;
        const spoilt =
          [zip.subarray(0, at), zip.filter((_, index) => index !== at)][kind] ?? zip.with(at, byte);
        const { report } = check(spoilt);
        expect(check(spoilt, sizes).report).toEqual(report);
        if (report.verdict !== "rejected") return void expect(report).toEqual(sound);
        expect(report.findings).toHaveLength(1);
        if (kind === 0) expect(() => unzip(spoilt)).toThrow(ZipRefusal);
      },
    ),
    { ...SEEDED, numRuns: 400 },
  );
});

test("what is written can be read by ourselves and by another", () => {
  const zipper = new Zipper("../Reply.ZIP", "1970-01-01");
  const zip = Buffer.concat([
    ...split(fileOf(1200), [300]).flatMap((text) => zipper.write(text)),
    ...zipper.end(),
  ]);
  expect(unzip(zip).equals(LARGE)).toBe(true);
  expect(Object.entries(unzipSync(zip)).map(([name, { length }]) => [name, length])).toEqual([
    [".._Reply.txt", LARGE.length],
  ]);
});
