import fc from "fast-check";
import { expect } from "vitest";
import { checkFile } from "../../check";
import type { Finding } from "../../edits/finding";
import type { CheckContext } from "../../file-type";
import { Zipper } from "../../input/zip/zipper";
import type { Program } from "../../program";
import { rowOf } from "../../source";
import { latin1, SEEDED, utf16be, utf16le, utf8, wrap } from "../../testing/bytes";
import { sum } from "../../values/money";
import { allRows } from "../rewrite";
import type { Row } from "../rows";
import { type BytesDraft, draftOf, opened } from "./drafts";

/** What must hold of every format's editor. */

export interface Subject {
  program: Program;
  context: CheckContext;
  name: string;
  /** Of a file with no findings and several records. Each has its terminator, and no line end. */
  rows: readonly string[];
  /** Each record as text, without the numbers that a split or a mend gives it anew. */
  recordsIn(rows: readonly string[]): string[];
  /** Each seeds a fault that a mend puts right. `pick` is any whole number, for choosing where. */
  mechanical: readonly ((rows: readonly string[], pick: number) => string[])[];
  /** Spoils one field of one record, from 0, so that it is rejected with a finding on that field. */
  spoil(rows: readonly string[], record: number): string[];
  /** It reads the same when wrapped at any column, or when it has no line ends. */
  wraps?: boolean;
  runsOn?: boolean;
  /** It is always zipped. */
  zipped?: boolean;
  /** Codes that follow from the records' faults, such as one for too many of them. */
  consequences?: readonly string[];
  runs?: number;
}

const ENCODINGS = [
  utf8,
  (text: string) => utf8(`\ufeff${text}`),
  (text: string) => (/[^\0-\xff]/.test(text) ? utf8(text) : latin1(text)),
  (text: string) => utf16le(`\ufeff${text}`),
  (text: string) => utf16be(`\ufeff${text}`),
];

/** Every ordinary way to save a file. */
export function savings(subject: Subject): fc.Arbitrary<(rows: readonly string[]) => BytesDraft> {
  return fc
    .record({
      encoding: fc.nat(ENCODINGS.length - 1),
      lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
      layout: fc.constantFrom(
        "lines",
        subject.wraps ? "wrapped" : "lines",
        subject.runsOn ? "run-on" : "lines",
      ),
      ending: fc.constantFrom("", "\n", "\r\n\r\n\x1a"),
      chunk: fc.integer({ min: 50, max: 5000 }),
    })
    .map((saving) => {
      const { encoding, lineEnd, layout, ending, chunk } = saving;
      function save(rows: readonly string[]): BytesDraft {
        const text = rows.join(layout === "lines" ? lineEnd : "");
        const bytes = ENCODINGS[encoding]!((layout === "wrapped" ? wrap(text, 80, lineEnd) : text) + ending);
        if (!subject.zipped) return draftOf(subject.name, bytes, chunk);
        const zipper = new Zipper(subject.name, subject.context.asOf);
        return draftOf(subject.name, Buffer.concat([...zipper.writeBytes(bytes), ...zipper.end()]), chunk);
      }
      return Object.assign(save, { [fc.toStringMethod]: () => JSON.stringify(saving) });
    });
}

/** Some of the records, from 0, but never all. */
export function someRecords(subject: Subject): fc.Arbitrary<number[]> {
  const all = [...subject.recordsIn(subject.rows).keys()];
  return fc.subarray(all, { minLength: 1, maxLength: all.length - 1 });
}

export function spoiled(subject: Subject, records: readonly number[]): readonly string[] {
  return records.reduce((rows, record) => subject.spoil(rows, record), subject.rows);
}

/** Mends leave a clean file with the same records, and the bytes of every row that had no fault. */
export async function mendsHold(subject: Subject): Promise<void> {
  const { program, context, mechanical } = subject;
  const faults = fc.subarray([...mechanical.keys()], {
    minLength: 1,
    maxLength: Math.min(3, mechanical.length),
  });
  const property = fc.asyncProperty(savings(subject), faults, fc.nat(), async (save, chosen, pick) => {
    const sent = save(chosen.reduce((rows, fault) => mechanical[fault]!(rows, pick + fault), subject.rows));
    let draft = sent;
    // One fault can hide another.
    for (let round = 0; round < chosen.length; round++) {
      const { report, editor, offers, fixer } = await opened(program, draft, context);
      const { mends } = offers;
      const mendable = report.findings.filter((found) => editor.mends.some((mend) => mend.mends(found)));
      expect(sum(mends, ({ count }) => count)).toBe(mendable.length);
      if (round === 0) expect(mends, `a mend for ${shown(report.findings).join("; ")}`).not.toEqual([]);
      if (mends.length === 0) break;
      draft = (await fixer.apply({ kind: "mend", mends: mends.map(({ id }) => id) })).file;
    }
    await expectRestored(subject, sent, draft);
  });
  await fc.assert(property, runsOf(subject));
}

/** Typing the right value at each finding does the same. */
export async function editsHold(subject: Subject): Promise<void> {
  const { program, context } = subject;
  const few = someRecords(subject).map((records) => records.slice(-2));
  const property = fc.asyncProperty(savings(subject), few, async (save, records) => {
    const sent = save(spoiled(subject, records));
    const clean = await read(subject, save(subject.rows));
    let draft = sent;
    for (let left = records.length; left > 0; left--) {
      const { report, editor, fixer } = await opened(program, draft, context);
      const at = report.findings.find(({ record, field }) => record && field)!;
      const fields = editor.fieldsOf(clean.rows[rowOf(clean.index, at) - 1]!, at);
      const { reference, value } = fields.find((field) => field.reference === at.field)!;
      draft = (await fixer.apply({ kind: "set", scope: { at }, values: { [reference]: value } })).file;
    }
    await expectRestored(subject, sent, draft);
  });
  await fc.assert(property, runsOf(subject));
}

/** The good part is clean, each part has exactly its records, and the other has only their faults once the first is sent. */
export async function splitsHold(subject: Subject): Promise<void> {
  const property = fc.asyncProperty(savings(subject), someRecords(subject), async (save, faulty) => {
    const rows = spoiled(subject, faulty);
    const { report, offers, fixer } = await opened(subject.program, save(rows), subject.context);
    const { file, setAside, recordsSetAside } = await fixer.apply({ kind: "split", pends: false });
    const records = subject.recordsIn(rows);
    expect([offers.split?.rejected, recordsSetAside]).toEqual([faulty.length, faulty.length]);

    const good = await read(subject, file);
    expect(shown(good.report.findings)).toEqual([]);
    expect(good.records).toEqual(records.filter((_, record) => !faulty.includes(record)));

    const earlierInterchanges = [...(subject.context.earlierInterchanges ?? []), ...good.interchanges];
    const rest = await read({ ...subject, context: { ...subject.context, earlierInterchanges } }, setAside!);
    const codes = (findings: Finding[]): string[] =>
      findings.map(({ code }) => code).filter((code) => !subject.consequences?.includes(code));
    expect(setAside!.name).not.toBe(file.name);
    expect(codes(rest.report.findings)).toEqual(codes(report.findings));
    expect(rest.records).toEqual(records.filter((_, record) => faulty.includes(record)));
  });
  await fc.assert(property, runsOf(subject));
}

export async function read({ program, context, recordsIn }: Subject, draft: BytesDraft) {
  const checked = await checkFile(program, draft.open(0), { ...context, fileName: draft.name });
  const rows = await allRows(draft, checked.index);
  return { ...checked, rows, records: recordsIn(rows.map(({ text }) => text)) };
}

async function expectRestored(subject: Subject, sent: BytesDraft, fixed: BytesDraft): Promise<void> {
  const [before, after] = [await read(subject, sent), await read(subject, fixed)];
  expect(shown(after.report.findings)).toEqual([]);
  expect(after.records).toEqual(subject.recordsIn(subject.rows));

  const bytesOf = ({ sent }: Row): string => Buffer.from(sent!.bytes).toString("latin1");
  const kept = new Set(after.rows.map(bytesOf));
  const sound = before.rows.filter(({ text }) => subject.rows.includes(text));
  // A trailer's copy of a control number changes with its header's.
  const lost = sound.filter((row) => !kept.has(bytesOf(row)) && isOfRecord(subject, row.text));
  expect(lost.map(({ text }) => text)).toEqual([]);
}

function isOfRecord({ rows, recordsIn }: Subject, text: string): boolean {
  return recordsIn(rows).some((record) => record.includes(text));
}

function shown(findings: readonly Finding[]): string[] {
  return findings.map(({ code, line, message }) => `${code} on line ${line}: ${message}`);
}

function runsOf({ runs = 20 }: Subject): fc.Parameters<unknown> {
  return { ...SEEDED, numRuns: runs };
}
