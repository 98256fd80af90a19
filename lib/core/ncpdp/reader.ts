import { type Edit, type Fault, toFinding } from "../edits/edit";
import type { EncounterRules } from "../encounter/adjudicate";
import type { CheckContext, Reader, ReaderOutput } from "../file-type";
import type { Resumption } from "../source";
import { ENVELOPE } from "./edits/declared";
import { shown } from "./edits/forms";
import { EditRunner } from "./edits/runner";
import { Envelope, framed, placeIn } from "./envelope";
import { VERSION_NAMES } from "./field";
import { Judge, withRejectCode } from "./judge";
import type { NcpdpNote } from "./notes";
import { type Refusal, refusalOfFirst, refusalOfFirstDetail } from "./recognize";
import type { ReadingRules } from "./rules";
import { type PhysicalRecord, RecordSplitter } from "./splitter";
import { readTransmission } from "./transmission";

/** Past this many records that cannot be read, the file is long since rejected, and may be millions more of them. */
const MOST_STRAYS = 1000;

/** Reads a batch a record at a time, and holds no more than one. */
export class BatchReader implements Reader {
  stopped = false;
  private readonly splitter = new RecordSplitter((record) => this.take(record));
  private readonly runner: EditRunner;
  private readonly envelope: Envelope;
  private readonly judge: Judge;
  private readonly unread = new Set<string>();
  private last: PhysicalRecord | undefined;
  private fileRejected = false;
  private strays = 0;

  constructor(
    rules: ReadingRules,
    encounterRules: EncounterRules,
    context: CheckContext,
    private readonly output: ReaderOutput,
  ) {
    const { batchVersions = ["11", "12"] } = rules;
    this.runner = new EditRunner(rules, context);
    this.envelope = new Envelope(batchVersions, context, this.runner, (edit, fault) =>
      this.raise(edit, fault),
    );
    this.judge = new Judge(rules, encounterRules, context, output);
  }

  push(text: string): Resumption | undefined {
    return this.stopped ? undefined : this.splitter.push(text);
  }

  finish(): number {
    this.splitter.finish();
    const { last } = this;
    const { tally, listener } = this.output;
    if (!last)
      this.raise(ENVELOPE.notABatch, {
        at: { line: 1, column: 1 },
        message: "The file holds nothing but padding.",
      });
    else if (!this.stopped) this.envelope.finish(last);
    if (this.fileRejected && tally.records > 0) listener.recordsRejected?.(1, tally.records);
    return last?.row ?? 0;
  }

  private take(sent: PhysicalRecord): void {
    if (this.stopped) return;
    this.last = sent;
    if (sent.row === 1 && this.refuse(sent, refusalOfFirst(sent.text))) return;
    if (sent.runaway)
      return void this.refuse(sent, {
        edit: ENVELOPE.runaway,
        message: `${ENVELOPE.runaway.title}, so reading stopped there.`,
      });

    const record = framed(sent);
    const kind = this.envelope.admit(sent, record);
    if (kind === "header") this.readHeader(record);
    else if (kind === "trailer") this.envelope.readTrailer(record);
    else if (kind === "detail") this.readDetail(record, sent === record);
    else this.stopped = ++this.strays >= MOST_STRAYS;
  }

  private readHeader(record: PhysicalRecord): void {
    const header = this.envelope.readHeader(record);
    const { mode } = this.envelope;
    const senderId = shown(header.text("senderId"));
    Object.assign(this.output.heading, { mode, senderId: senderId || null });
    this.note({
      kind: "header",
      senderId,
      receiverId: shown(header.text("receiverId")),
      batchNumber: shown(header.text("batchNumber")),
      batchVersion: shown(header.text("batchVersion")),
      mode,
    });
  }

  private readDetail(record: PhysicalRecord, isWhole: boolean): void {
    const { heading, tally } = this.output;
    if (tally.records === 0 && this.refuse(record, refusalOfFirstDetail(record.text))) return;
    const transmission = readTransmission(record, this.envelope.header!, this.unread);
    const { shared, claims } = transmission;
    const version = shared.text("version");
    if (version === "51" || version === "D0") heading.version ??= VERSION_NAMES[version];
    if (isWhole) this.runner.checkTransmission(transmission);
    // What is wrong with a record that has lost an end is only that.
    else for (const scope of [shared, ...claims]) scope.raised.length = 0;
    this.judge.judge(transmission, isWhole);
  }

  private refuse(record: PhysicalRecord, refusal: Refusal | undefined): boolean {
    if (refusal) this.raise(refusal.edit, { at: placeIn(record), message: refusal.message });
    return (this.stopped = refusal !== undefined);
  }

  private raise(edit: Edit, fault: Fault): void {
    const finding = withRejectCode(toFinding(edit, fault));
    this.output.report(edit, finding);
    this.fileRejected ||= edit.severity === "reject-file";
    this.note({ kind: "file", finding });
  }

  private note(note: NcpdpNote): void {
    this.output.listener.note?.(note);
  }
}
