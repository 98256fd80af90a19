import { type Edit, type Fault, shorten, toFinding } from "@/lib/core/edits/edit";
import { type Finding, rejects } from "@/lib/core/edits/finding";
import type { CheckContext, Reader, ReaderOutput } from "@/lib/core/file-type";
import { LabelledReading } from "@/lib/core/flat/labelled-reading";
import { type LabelledRecord, LabelledSplitter } from "@/lib/core/flat/labelled-splitter";
import type { Resumption } from "@/lib/core/source";
import type { TrackedRecord } from "@/lib/core/tracking/tracking";
import { OUR_CODES } from "../codes";
import { fileNameFault } from "../file-name";
import type { MemberData } from "../records";
import { formFinding } from "./form";
import type { MemberFile } from "./member-file";
import { factsOf, type FileFacts, RecordCheck } from "./record-check";

const TOO_LONG = OUR_CODES["oh-record-too-long"];
const LONGEST_ID = 20;

/** No fault rejects a whole file, which has no header or trailer. Each record stands or falls alone. */
export class MemberFileReader<Values> implements Reader {
  readonly stopped = false;
  private readonly facts: FileFacts;
  private readonly reading: LabelledReading;
  private readonly splitter: LabelledSplitter;

  constructor(
    private readonly file: MemberFile<Values>,
    context: CheckContext,
    private readonly output: ReaderOutput,
  ) {
    this.facts = factsOf(context);
    this.reading = new LabelledReading(file.layout);
    this.splitter = new LabelledSplitter(file.layout.labels, (record) => this.take(record));
    const misnamed = fileNameFault(file.id, context);
    const edit = OUR_CODES["oh-member-file-name"];
    if (misnamed) output.report(edit, toFinding(edit, misnamed));
  }

  push(text: string): Resumption | undefined {
    return this.splitter.push(text);
  }

  finish(): number {
    return this.splitter.finish();
  }

  private take(record: LabelledRecord): void {
    const { file, output } = this;
    const { layout } = file;
    const { number, line, column, text, anchors } = record;
    const findings: Finding[] = [];
    const raise = (edit: Edit, fault: Fault): void => {
      const finding = { ...toFinding(edit, fault), record: number };
      findings.push(finding);
      output.report(edit, finding);
    };

    const { values: sent, repeated, faults } = this.reading.read(text);
    const check = new RecordCheck(
      this.facts,
      sent,
      ({ index }) => layout.place(record, layout.inOrder[index]!),
      raise,
    );
    let values: Values | null = null;
    if (record.tooLong) {
      raise(TOO_LONG, { at: { line, column }, message: `${TOO_LONG.title}.` });
    } else {
      for (const fault of faults) raise(...formFinding(record, fault, file.unlabelled));
      values = file.check(check, repeated, record);
    }

    const rejectedFor = findings.find(({ severity }) => rejects(severity));
    const outcome = rejectedFor ? "rejected" : "accepted";
    if (rejectedFor) values = null;
    else output.heading.senderId ??= check.sent(layout.fields.planId)!;
    output.tally.add(outcome);

    const { listener } = output;
    if (!listener.record && !listener.note) return;
    const memberId = shorten(check.sent(layout.fields.memberId) ?? "", LONGEST_ID);
    const tracked: TrackedRecord<MemberData<Values>> = {
      number,
      line,
      memberId,
      rank: 0,
      identity: `${memberId} ${shorten(file.identity(check), LONGEST_ID)}`,
      summary: values ? file.summary(values) : "A record that was rejected as it was read",
      findings,
      data: { sent: { line, column, text, ...(anchors && { anchors }) }, values },
    };
    listener.record?.({ number, outcome, claim: null, tracked, rejectedFor });
    listener.note?.(tracked);
  }
}
