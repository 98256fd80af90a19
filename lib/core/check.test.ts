import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { catalogue } from "./catalogue";
import { checkFile, FileCheck } from "./check";
import { rejects } from "./edits/finding";
import { LIMITS } from "./limits";
import { chunkSizes, latin1, SEEDED, split, utf16be, utf16le, utf8, wrap } from "./testing/bytes";
import { check, checkBody, checkChunks, NATIONAL, summary } from "./x12/testing/check";
import {
  AS_OF,
  body,
  enveloped,
  group,
  insertAfter,
  interchange,
  toText,
  transactionSet,
  withElement,
} from "./x12/testing/files";

const FAULTY = enveloped(withElement(body(), "CLM", 2, "150.31", 2));
const LINES = toText(FAULTY);
const STREAM = toText(FAULTY, "~");

test("a file offers its first interchanges, but none whose number is unsound", async () => {
  const numbers = Array.from({ length: LIMITS.interchanges + 1 }, (_, n) => String(n + 1).padStart(9, "0"));
  const text = toText(["00000000X", ...numbers].flatMap((number) => interchange([], number)));
  const { interchanges } = await checkFile(NATIONAL, [utf8(text)], { asOf: AS_OF });
  expect(interchanges).toEqual(numbers.slice(0, -1).map((number) => `261207:${number}`));
});

test("a clean file is accepted, and says what it is", () => {
  expect(check(enveloped())).toEqual({
    type: "837p",
    version: "005010X222A1",
    mode: "test",
    senderName: "SEDGEWATER HEALTH PLAN",
    senderId: "PLAN01",
    verdict: "accepted",
    counts: { records: 3, accepted: 3, pended: 0, denied: 0, rejected: 0 },
    findings: [],
    findingsOmitted: 0,
    causes: [],
    skipped: [],
  });
});

describe("an ordinary form reads as a clean file does, with the place that an editor shows", () => {
  const withDelimiters = (element: string, component: string, terminator: string) =>
    LINES.replace(/[*:~]/g, (mark) => ({ "*": element, ":": component, "~": terminator })[mark]!);

  const forms: [string, string, ((text: string) => Uint8Array)?][] = [
    ["LF", LINES],
    ["CRLF", toText(FAULTY, "~\r\n")],
    ["CR", toText(FAULTY, "~\r")],
    ["no line breaks", STREAM],
    ["blank lines", `\n\r\n${toText(FAULTY, "~\n\n")}`],
    ["spaces at the ends of lines", toText(FAULTY, "~  \t\n")],
    ["a last line without its end", LINES.trimEnd()],
    ["a closing Ctrl-Z", `${LINES}\x1a`],
    ["LF as the terminator", toText(FAULTY, "\n").trimEnd()],
    ["CRLF as the terminator, and Ctrl-Z", `${toText(FAULTY, "\r\n").trimEnd()}\x1a`],
    ["other marks", withDelimiters("|", ">", "!")],
    ["control characters as delimiters", withDelimiters("\x1d", "\x1f", "\x1c")],
    ["a Windows-1252 terminator", withDelimiters("*", ":", "§"), latin1],
    ["UTF-8 with a mark", LINES, (text) => utf8(`\ufeff${text}`)],
    ["UTF-16LE with a mark", LINES, (text) => utf16le(`\ufeff${text}`)],
    ["UTF-16BE with a mark", LINES, (text) => utf16be(`\ufeff${text}`)],
    ["UTF-16 without one", LINES, utf16le],
    ...[2, 7, 80, 104, 105, 106, 107, 132].map((width): [string, string] => [
      `wrapped at ${width}`,
      wrap(STREAM, width, "\r\n"),
    ]),
  ];

  test.each(forms)("%s", (_, text, encode = utf8) => {
    const { findings, counts } = check(encode(text));
    expect(counts).toEqual({ records: 3, accepted: 2, pended: 0, denied: 0, rejected: 1 });
    expect(findings).toMatchObject([{ code: "claim-total", record: 2, segment: 52, field: "CLM02" }]);
    const fromThere = text.split(/\r\n|\r|\n/).slice(findings[0].line - 1);
    expect(fromThere[0].length).toBeGreaterThanOrEqual(findings[0].column);
    expect(fromThere.join("").slice(findings[0].column - 1)).toMatch(/^150\.31/);
  });
});

describe("a file that cannot be read is refused with the cause", () => {
  const ebcdic = (text: string) =>
    Uint8Array.from(text, (letter) =>
      /\d/.test(letter) ? 0xf0 + +letter : /[A-Z]/.test(letter) ? 0xc9 : 0x5c,
    );

  test.each([
    ["file-empty", /empty/, utf8("")],
    ["file-empty", /empty/, utf8("\ufeff \r\n\x1a")],
    ["file-not-text", /EBCDIC/, ebcdic(STREAM)],
    ["file-not-text", /PDF/, latin1("%PDF-1.7\n")],
    ["file-not-text", /workbook/, latin1("PK\x03\x04\x14\0\0\0xl/workbook.xml")],
    ["file-not-text", /workbook/, latin1("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")],
    ["file-not-text", /zip/, latin1(`PK\x03\x04\x14\0\0\0claims.x12${STREAM}`)],
    ["file-not-text", /gzip/, latin1("\x1f\x8b\x08\0")],
    ["file-not-text", /binary/, latin1("\x7fELF\x02\x01\x01\0\0\0\0\0")],
    ["file-type-unknown", /837 Professional/, utf8("member,amount\nA1,10\n")],
  ])("%s %s", (code, cause, bytes) => {
    const report = check(bytes);
    expect(report).toMatchObject({
      type: null,
      verdict: "rejected",
      findings: [{ code, severity: "reject-file" }],
    });
    expect(report.findings[0].message).toMatch(cause);
  });

  test("a stated type does not make another file pass", () => {
    expect(summary(check("member,amount\n", { type: "837p" }))).toEqual(["text-outside-interchange"]);
  });
});

describe("limits", () => {
  test("a file known to be too large is refused unread", () => {
    const fileCheck = new FileCheck(NATIONAL, { asOf: AS_OF, size: LIMITS.fileBytes + 1 });
    expect(fileCheck.refused).toBe(true);
    expect(summary(fileCheck.finish().report)).toEqual(["file-too-large"]);
  });

  test("a segment past the limit stops the reading, and one at the limit does not", () => {
    const withNote = (length: number) =>
      enveloped(insertAfter(body(), "REF*EA", "NTE*ADD*".padEnd(length, "X"), 2));
    expect(summary(check(withNote(LIMITS.segmentLength)))).toEqual(["value-too-long NTE02"]);

    const fileCheck = new FileCheck(NATIONAL, { asOf: AS_OF });
    fileCheck.push(utf8(toText(withNote(LIMITS.segmentLength + 1))));
    expect(fileCheck.refused).toBe(true);
    expect(fileCheck.finish().report).toMatchObject({
      counts: { records: 2, rejected: 2 },
      findings: [{ code: "segment-too-long", severity: "reject-file", line: 54 }],
    });
  });

  test("past the most that are listed, counts stay exact and a new cause is still shown", () => {
    const junk = Array<string>(LIMITS.findings + 500).fill("ZZZ*1");
    const segments = withElement(body(), "CLM", 2, "1", 3);
    const report = checkBody([...segments.slice(0, 20), ...junk, ...segments.slice(20)]);
    expect(report.causes.map(({ code, count }) => [code, count])).toEqual([
      ["segment-unknown", junk.length],
      ["claim-total", 1],
    ]);
    expect([report.findings.length, report.findingsOmitted]).toEqual([LIMITS.findings + 1, 500]);
    expect(report.findings.at(-1)).toMatchObject({ code: "claim-total", record: 3 });
  });

  test("causes without end are gathered under their code", () => {
    const junk = Array.from({ length: LIMITS.causes + 40 }, (_, n) => `Q${n}*1`);
    const { causes } = checkBody(insertAfter(body(), "HI", junk));
    expect(causes).toHaveLength(LIMITS.causes + 1);
    expect(causes[0]).toMatchObject({ code: "segment-unknown", count: 40 });
  });
});

describe("whatever the bytes", () => {
  const twoSets = interchange([group([transactionSet(body(2)), transactionSet(body(5), "0002")])]);
  const files = [
    toText(twoSets),
    wrap(toText(twoSets, "~"), 80, "\r\n"),
    LINES + STREAM.replaceAll("*", "|"),
  ];
  const scraps = [
    "",
    "~",
    "*",
    ":",
    "^",
    "\n",
    "\r",
    " ",
    "é",
    "\0",
    "0",
    "-",
    "ISA",
    "~HL*9*1*23*0~",
    "~SE*1*1~",
    "~IEA~",
    "~CLM~",
  ];
  const mutated = fc
    .tuple(
      fc.constantFrom(...files),
      fc.array(
        fc.tuple(
          fc.noBias(fc.nat(5500)),
          fc.constantFrom(0, 0, 1, 1, 3, 40, 9000),
          fc.constantFrom(...scraps),
        ),
        { maxLength: 4 },
      ),
    )
    .map(([file, edits]) =>
      utf8(edits.reduce((text, [at, cut, scrap]) => text.slice(0, at) + scrap + text.slice(at + cut), file)),
    );

  test("moving a chunk boundary changes nothing", () => {
    fc.assert(
      fc.property(mutated, chunkSizes, (bytes, sizes) => {
        const padded = Uint8Array.from([...utf8("\n".repeat(7800)), ...bytes]);
        expect(checkChunks(split(padded, sizes)).report).toEqual(checkChunks([padded]).report);
      }),
      SEEDED,
    );
  });

  test("the report is whole, and the listener is told the same", () => {
    const edits = catalogue(NATIONAL);
    fc.assert(
      fc.property(mutated, (bytes) => {
        const outcomes: string[] = [];
        const kinds: string[] = [];
        const { counts, findings, verdict } = check(bytes, {
          listener: {
            record: ({ number, outcome }) => expect(outcomes.push(outcome)).toBe(number),
            recordsRejected: (first, last) => outcomes.fill("rejected", first - 1, last),
            note: (note) => kinds.push((note as { kind: string }).kind),
          },
        });
        if (findings.some(({ severity }) => severity === "reject-file")) outcomes.fill("rejected");
        const told = (outcome: string) => outcomes.filter((each) => each === outcome).length;
        expect(counts).toEqual({
          records: outcomes.length,
          accepted: told("accepted"),
          pended: 0,
          denied: 0,
          rejected: told("rejected"),
        });
        expect(verdict === "accepted").toBe(!findings.some(({ severity }) => rejects(severity)));
        if (verdict === "accepted") expect(counts.rejected).toBe(0);
        expect(kinds.map((kind) => `${kind} `).join("")).toMatch(
          /^(interchange (group (set ((segment|claims) )*set-end )*group-end )*interchange-end )*$/,
        );
        for (const { code, severity, line, column, message, fix } of findings) {
          expect([edits.get(code)?.severity, line > 0, column > 0, !!fix]).toEqual([
            severity,
            true,
            true,
            true,
          ]);
          expect(message).not.toMatch(/undefined|NaN|\[object/);
        }
      }),
      { ...SEEDED, numRuns: 1500 },
    );
  });
});
