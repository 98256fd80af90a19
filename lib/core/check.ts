import { catalogue } from "./catalogue";
import { type DataSet, type Edit, toFinding } from "./edits/edit";
import { type Finding, rejects } from "./edits/finding";
import { FindingList } from "./edits/finding-list";
import type { Heading, Report } from "./edits/report";
import { Tally } from "./edits/tally";
import type { CheckContext, CheckListener, FileType, Reader } from "./file-type";
import { identify, zippedTypes } from "./identify";
import { Decoder, encodingOf, joinBytes, type TextBlock } from "./input/decoder";
import { FILE_TOO_LARGE, foreignForm, type Refusal } from "./input/refusals";
import { ZipRefusal } from "./input/zip/refusals";
import { Unzipper } from "./input/zip/unzipper";
import { LIMITS } from "./limits";
import type { Mode } from "./plan";
import type { Program } from "./program";
import type { SourceIndex } from "./source";

export interface CheckOptions extends CheckContext {
  /** The file's length in bytes, where it is known, so that one too large is refused at once. */
  size?: number;
  /** Warnings that are to reject the file, by code. Its reader is not told, so send no acknowledgment of it then. */
  rejectFor?: readonly string[];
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
  private findings = new FindingList();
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
  /** Where the file is a zip, `head` and all that follows are of the file inside it. */
  private zip: Unzipper | undefined;
  private reading: { fileType: FileType; reader: Reader; decoder: Decoder } | undefined;

  constructor(
    private readonly program: Program,
    private readonly options: CheckOptions,
  ) {
    this.refuseIfTooLarge(options.size ?? 0);
  }

  /** True once reading on is pointless. */
  get refused(): boolean {
    // What is wrong inside a zip may come of damage, which shows only at its end. A small one is read that far.
    if (this.zip && this.zip.size <= LIMITS.freeBytes) return false;
    return this.unreadable || (this.reading?.reader.stopped ?? false);
  }

  /** How many bytes have been checked, which for a zip is more than have been pushed. */
  get bytesChecked(): number {
    return this.zip?.size ?? this.bytes;
  }

  /** What is reading the file, once its head has told. */
  get fileType(): FileType | undefined {
    return this.reading?.fileType;
  }

  push(chunk: Uint8Array): void {
    if (this.refused) return;
    this.bytes += chunk.length;
    if (this.refuseIfTooLarge(this.bytes)) return;
    if (this.zip) this.unpack(this.zip.push(chunk));
    else this.take(chunk);
  }

  progress(): CheckProgress {
    const { type, heading, bytes } = this;
    return { type, ...heading, bytes, records: this.tally.records, findings: this.findings.total };
  }

  /** What a screen can show while the check goes on. The index ends where reading can surely be resumed. */
  soFar(): Pick<Report, "findings" | "causes"> & { index: SourceIndex } {
    const rows = this.index.checkpoints.at(-1)?.row ?? 0;
    return { ...this.findings.result(), index: { ...this.index, ...this.reading?.reader.source, rows } };
  }

  /** Reads the last of the file, for a caller that has findings of its own to add before `finish`. */
  end(): void {
    if (this.ended) return;
    this.ended = true;
    if (!this.reading && !this.unreadable) this.openZip();
    if (this.zip && !this.refused) this.unpack(this.zip.finish());
    if (!this.reading && !this.unreadable) this.begin();
    if (!this.reading) return;
    this.read(this.reading.decoder.finish());
    this.index.rows = this.reading.reader.finish();
    Object.assign(this.index, this.reading.reader.source);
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

  private take(chunk: Uint8Array): void {
    if (this.unreadable) return;
    if (this.reading) return this.read(this.reading.decoder.push(chunk));

    const wanted = HEAD_BYTES - this.head.length;
    this.head = joinBytes(this.head, chunk.subarray(0, wanted));
    if (this.head.length < HEAD_BYTES) return;
    const rest = chunk.subarray(wanted);
    if (!this.openZip(rest)) {
      this.begin();
      this.take(rest);
    }
  }

  /** False unless the head is that of a zip, where one is allowed. */
  private openZip(rest: Uint8Array = new Uint8Array(0)): boolean {
    const { head } = this;
    const allowed = zippedTypes(this.program.fileTypes, this.options.type);
    if (this.zip || allowed.length === 0 || !foreignForm(head)?.zip) return false;
    this.head = new Uint8Array(0);
    this.zip = new Unzipper();
    this.index.zipped = true;
    this.unpack(this.zip.push(joinBytes(head, rest)));
    return true;
  }

  private unpack(pieces: Iterable<Uint8Array>): void {
    try {
      for (const piece of pieces) {
        this.take(piece);
        if (this.refused) return;
      }
    } catch (error) {
      if (!(error instanceof ZipRefusal)) throw error;
      // What was found in a zip that is unsound may be no fault of its text, so it is neither listed nor answered.
      this.findings = new FindingList();
      this.zip = this.reading = undefined;
      this.refuse(error);
    }
  }

  /** Tells from the head what the file is, and starts to read it. */
  private begin(): void {
    const { encoding, markLength } = encodingOf(this.head);
    const decoder = new Decoder(encoding, markLength);
    const blocks = [...decoder.push(this.head.subarray(markLength))];
    const head = {
      bytes: this.head,
      text: blocks.map(({ text }) => text).join(""),
      isWhole: this.head.length < HEAD_BYTES,
      inZip: this.zip?.name,
    };
    const identity = identify(head, this.program.fileTypes, this.options.type);
    if ("edit" in identity) return this.refuse(identity);

    const { fileType, isExact } = identity;
    this.type = isExact ? fileType.id : null;
    const context = { ...this.options, zipped: this.zip !== undefined };
    const reader = fileType.read(this.program, context, {
      listener: this.options.listener ?? {},
      heading: this.heading,
      tally: this.tally,
      report: (edit, finding) => this.report(edit, finding),
    });
    Object.assign(this.index, fileType.source, { encoding, start: markLength });
    this.reading = { fileType, reader, decoder };
    this.read(blocks);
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

  private report(edit: Edit, found: Finding): void {
    const isFatal = this.options.rejectFor?.includes(found.code);
    const finding: Finding = isFatal ? { ...found, severity: "reject-file" } : found;
    if (rejects(finding.severity)) this.tally.noteRejection(finding.severity === "reject-file");
    this.findings.add(edit, finding);
    this.options.listener?.finding?.(finding);
  }

  private refuseIfTooLarge(bytes: number): boolean {
    if (bytes <= LIMITS.fileBytes) return false;
    this.zip = undefined;
    this.refuse({ edit: FILE_TOO_LARGE, message: `${FILE_TOO_LARGE.title}.` });
    return true;
  }

  private refuse({ edit, message, fix }: Refusal): void {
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

/** The file's mode, for what must be fetched before it is checked. Only the head of its text is read. */
export async function statedMode(
  program: Program,
  chunks: AsyncIterable<Uint8Array>,
  context: CheckContext,
): Promise<Mode> {
  const check = new FileCheck(program, context);
  const hasTold = (): boolean => check.refused || check.bytesChecked >= HEAD_BYTES;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length && !hasTold(); at += HEAD_BYTES)
      check.push(chunk.subarray(at, at + HEAD_BYTES));
    if (hasTold()) break;
  }
  return check.finish().report.mode ?? context.mode ?? "production";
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
