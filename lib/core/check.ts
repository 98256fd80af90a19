import { catalogue } from "./catalogue";
import { type DataSet, type Edit, toFinding } from "./edits/edit";
import { type Finding, rejects } from "./edits/finding";
import { FindingList } from "./edits/finding-list";
import type { Heading, Report } from "./edits/report";
import { Tally } from "./edits/tally";
import type { CheckContext, CheckListener, FileType, Reader } from "./file-type";
import { Decoder, encodingOf, joinBytes, type TextBlock } from "./input/decoder";
import {
  FILE_EMPTY,
  FILE_NOT_TEXT,
  FILE_TOO_LARGE,
  FILE_TYPE_UNKNOWN,
  foreignForm,
  looksBinary,
  USE_THE_BROWSER,
} from "./input/refusals";
import { LIMITS } from "./limits";
import type { Mode } from "./plan";
import type { Program } from "./program";
import { isSpreadsheet } from "./sheet-forms/signs";
import type { SourceIndex } from "./source";
import { listOf } from "./values/words";

export interface CheckOptions extends CheckContext {
  /** The file's length in bytes, where it is known, so that one too large is refused at once. */
  size?: number;
  listener?: CheckListener;
}

export interface CheckProgress extends Heading {
  type: string | null;
  bytes: number;
  records: number;
  findings: number;
}

export interface CheckResult {
  report: Report;
  index: SourceIndex;
  /** What read the file, and so acknowledges it. It can be set where `report.type` is not. */
  fileType: FileType | undefined;
  /** The file's first interchanges, for the `earlierInterchanges` of the files that follow it. */
  interchanges: readonly string[];
}

/** A file's type and mode are told from this many bytes. */
export const HEAD_BYTES = 8192;

/** The least distance between the source index's checkpoints, in bytes. */
const CHECKPOINT_SPACING = 100_000;

/** Checks one file, chunk by chunk. The browser, the command line and the server all use this. */
export class FileCheck {
  private readonly findings = new FindingList();
  private readonly tally = new Tally();
  private readonly heading: Heading = { version: null, mode: null, senderName: null, senderId: null };
  private readonly index: SourceIndex = {
    format: "x12",
    encoding: "8-bit",
    start: 0,
    rows: 0,
    checkpoints: [],
  };
  private head: Uint8Array = new Uint8Array(0);
  private bytes = 0;
  private type: string | null = null;
  private unreadable = false;
  private ended = false;
  private reading: { fileType: FileType; reader: Reader; decoder: Decoder } | undefined;

  constructor(
    private readonly program: Program,
    private readonly options: CheckOptions,
  ) {
    this.refuseIfTooLarge(options.size ?? 0);
  }

  /** True once reading on is pointless. */
  get refused(): boolean {
    return this.unreadable || (this.reading?.reader.stopped ?? false);
  }

  /** What is reading the file, once its head has told. */
  get fileType(): FileType | undefined {
    return this.reading?.fileType;
  }

  push(chunk: Uint8Array): void {
    if (this.refused) return;
    this.bytes += chunk.length;
    if (this.refuseIfTooLarge(this.bytes)) return;
    if (this.reading) return this.read(this.reading.decoder.push(chunk));

    const wanted = HEAD_BYTES - this.head.length;
    this.head = joinBytes(this.head, chunk.subarray(0, wanted));
    if (this.head.length < HEAD_BYTES) return;
    const decoder = this.begin();
    if (decoder) this.read(decoder.push(chunk.subarray(wanted)));
  }

  progress(): CheckProgress {
    const { type, heading, bytes } = this;
    return { type, ...heading, bytes, records: this.tally.records, findings: this.findings.total };
  }

  /** Reads the last of the file, for a caller that has findings of its own to add before `finish`. */
  end(): void {
    if (this.ended) return;
    this.ended = true;
    if (!this.reading && !this.unreadable) this.begin();
    if (!this.reading) return;
    this.read(this.reading.decoder.finish());
    this.index.rows = this.reading.reader.finish();
  }

  /** What the portal's own data shows of one record that has been read, and was accepted if this rejects it. */
  addFindings(findings: readonly Finding[], rejectsRecord: boolean): void {
    for (const finding of findings) {
      const edit = catalogue(this.program).get(finding.code);
      if (!edit) throw new Error(`${finding.code} is not in the catalogue`);
      this.report(edit, finding);
    }
    if (rejectsRecord) this.tally.rejectAccepted();
  }

  finish(): CheckResult {
    this.end();
    const { type, heading, index } = this;
    const report = {
      type,
      ...heading,
      ...this.tally.result(),
      ...this.findings.result(),
      skipped: this.skipped(),
    };
    const interchanges = this.reading?.reader.interchanges ?? [];
    return { report, index, fileType: this.reading?.fileType, interchanges };
  }

  /** Tells from the head what the file is, and starts to read it. */
  private begin(): Decoder | undefined {
    const foreign = foreignForm(this.head);
    const advice = isSpreadsheet(this.head, this.program.fileTypes) ? USE_THE_BROWSER : undefined;
    if (foreign) return this.refuse(FILE_NOT_TEXT, `The file is ${foreign.name}.`, advice ?? foreign.fix);
    if (advice)
      return this.refuse(FILE_TYPE_UNKNOWN, "The file is a spreadsheet saved as text (CSV).", advice);

    const { encoding, markLength } = encodingOf(this.head);
    const decoder = new Decoder(encoding, markLength);
    const blocks = [...decoder.push(this.head.subarray(markLength))];
    const fileType = this.recognize(blocks.map(({ text }) => text).join(""));
    if (!fileType) return undefined;

    const reader = fileType.read(this.program, this.options, {
      listener: this.options.listener ?? {},
      heading: this.heading,
      tally: this.tally,
      report: (edit, finding) => this.report(edit, finding),
    });
    Object.assign(this.index, fileType.source, { encoding, start: markLength });
    this.reading = { fileType, reader, decoder };
    this.read(blocks);
    return decoder;
  }

  private recognize(head: string): FileType | undefined {
    if (this.bytes < HEAD_BYTES && /^[\s\x1a\0]*$/.test(head))
      return this.refuse(FILE_EMPTY, "The file is empty.");

    const { fileTypes } = this.program;
    const stated = this.options.type;
    const exact = fileTypes.find((each) =>
      stated ? each.id === stated : each.resembles(head) === "this-type",
    );
    this.type = exact?.id ?? null;
    // A reader of the same format can say exactly what the file is, and acknowledge it.
    const fileType = exact ?? fileTypes.find((each) => each.resembles(head) === "this-format");
    if (fileType) return fileType;

    if (looksBinary(head)) return this.refuse(FILE_NOT_TEXT, "The file holds binary data, not text.");
    const taken = listOf(
      fileTypes.map(({ title }) => title),
      "or",
    );
    return this.refuse(
      FILE_TYPE_UNKNOWN,
      `The file does not begin like any that this program takes: ${taken}.`,
    );
  }

  private read(blocks: Iterable<TextBlock>): void {
    const { checkpoints } = this.index;
    for (const { text, offset } of blocks) {
      const resumption = this.reading!.reader.push(text);
      if (resumption && offset - (checkpoints.at(-1)?.offset ?? 0) >= CHECKPOINT_SPACING) {
        checkpoints.push({ offset, ...resumption });
      }
    }
  }

  private report(edit: Edit, finding: Finding): void {
    if (rejects(finding.severity)) this.tally.noteRejection(finding.severity === "reject-file");
    this.findings.add(edit, finding);
    this.options.listener?.finding?.(finding);
  }

  private refuseIfTooLarge(bytes: number): boolean {
    if (bytes > LIMITS.fileBytes) this.refuse(FILE_TOO_LARGE, `${FILE_TOO_LARGE.title}.`);
    return this.unreadable;
  }

  private refuse(edit: Edit, message: string, fix?: string): undefined {
    this.unreadable = true;
    this.report(edit, toFinding(edit, { at: { line: 1, column: 1 }, message, fix }));
  }

  private skipped(): DataSet[] {
    const edits = this.fileType?.tracking ? this.fileType.edits : [...catalogue(this.program).values()];
    const needed = new Set(edits.flatMap(({ needs }) => needs ?? []));
    if (this.options.plan) needed.delete("partners");
    return [...needed];
  }
}

/** The mode of the file that begins with these bytes, for what must be fetched before it is checked. */
export async function statedMode(
  program: Program,
  head: AsyncIterable<Uint8Array>,
  context: CheckContext,
): Promise<Mode> {
  return (await checkFile(program, head, context)).report.mode ?? context.mode ?? "production";
}

export async function checkFile(
  program: Program,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: CheckOptions,
): Promise<CheckResult> {
  const check = new FileCheck(program, options);
  for await (const chunk of chunks) {
    check.push(chunk);
    if (check.refused) break;
  }
  return check.finish();
}
