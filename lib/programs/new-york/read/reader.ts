import { type Edit, toFinding } from "@/lib/core/edits/edit";
import type { CheckContext, Reader, ReaderOutput } from "@/lib/core/file-type";
import { type Line, LineSplitter } from "@/lib/core/flat/lines";
import type { Resumption } from "@/lib/core/source";
import { firstDayOf, monthNumber } from "@/lib/core/values/month";
import { countOf } from "@/lib/core/values/words";
import { processingDay } from "../calendar";
import { RECORD_TYPES, REJECTION_REASONS } from "../codes";
import { EDITS } from "../edits";
import { ADD_CHANGE, DELETE, REJECTION } from "../layouts";
import { keyFieldsOf, SentRecord } from "../sent-record";
import { checkAddOrChange } from "./add-change";
import { holdsSeveralRecords, looksLikeRecord, separatorIn } from "./detect";
import { checkKey, type Circumstances, senderOf } from "./key";
import { hasRightLength, lengthFault } from "./length";
import { trackedOf } from "./tracked";
import { checkCode, checkDigits, checkMemberId } from "./values";

export class TrackingFileReader implements Reader {
  stopped = false;
  private readonly lines = new LineSplitter((line) => this.take(line));
  private readonly circumstances: Circumstances;
  private sawRecord = false;
  /** A first line with several records. If another line follows, only one line end was lost. */
  private runOn: Line | undefined;

  constructor(
    { asOf, plan }: CheckContext,
    private readonly output: ReaderOutput,
  ) {
    const processedOn = processingDay(asOf);
    const tooLate = firstDayOf(monthNumber(processedOn));
    this.circumstances = { asOf, processedOn, tooLate, sender: plan && senderOf(plan) };
  }

  push(text: string): Resumption | undefined {
    return this.lines.push(text);
  }

  finish(): number {
    const rows = this.lines.finish();
    if (this.runOn) {
      const message = `The file is one line of ${countOf(this.runOn.length, "character")}, with no line ends between its records.`;
      this.refuse(EDITS.noLineEnds, this.runOn, message);
    }
    return rows;
  }

  private take(line: Line): void {
    if (this.stopped) return;
    if (this.runOn) this.read(this.runOn);
    this.runOn = undefined;
    if (this.sawRecord) return this.read(line);

    const separator = separatorIn(line.text);
    if (separator) {
      const message = `The file's values are separated by ${separator}, as in a CSV file. A tracking file has each in fixed columns.`;
      return this.refuse(EDITS.delimited, line, message);
    }
    this.sawRecord = looksLikeRecord(line.text);
    if (!hasRightLength(line) && holdsSeveralRecords(line.text)) this.runOn = line;
    else this.read(line);
  }

  private read(line: Line): void {
    const { tally, listener, heading } = this.output;
    const number = tally.records + 1;
    const sent = new SentRecord(line, number);
    this.check(sent);
    sent.faults.sort(([, a], [, b]) => a.column - b.column);
    for (const [edit, finding] of sent.faults) this.output.report(edit, finding);
    const rejectedFor = sent.faults[0]?.[1];
    const outcome = rejectedFor ? "rejected" : "accepted";
    tally.add(outcome);

    if (heading.senderId === null && !rejectedFor && sent.type !== "R") {
      const { planId, healthHomeId } = keyFieldsOf(sent.type);
      heading.senderId = sent.text(planId) || sent.text(healthHomeId);
    }
    if (!listener.record && !listener.note) return;
    const tracked = trackedOf(sent, number);
    listener.record?.({ number, outcome, claim: null, tracked, rejectedFor });
    listener.note?.(tracked);
  }

  private check(sent: SentRecord): void {
    if (!hasRightLength(sent.line)) return sent.flagLine(EDITS.length, lengthFault(sent.line));
    switch (sent.type) {
      case "A":
      case "C":
        return checkAddOrChange(sent, this.circumstances);
      case "D":
        return void checkKey(sent, DELETE.fields, this.circumstances);
      case "R":
        return checkRejection(sent, this.circumstances);
      default:
        return checkCode(sent, ADD_CHANGE.fields.type, RECORD_TYPES, EDITS.recordType);
    }
  }

  private refuse(edit: Edit, line: Line, message: string): void {
    this.stopped = true;
    this.output.report(edit, toFinding(edit, { at: { line: line.number, column: 1 }, message }));
  }
}

function checkRejection(sent: SentRecord, { sender }: Circumstances): void {
  const { type, memberId, reason, suggestedId } = REJECTION.fields;
  if (sender?.healthHomeIds.length === 0) {
    sent.flag(
      EDITS.notYours,
      type,
      `Only a Health Home can reject an assignment, and ${sender.name} is not one.`,
      {
        fix: "Remove the record. To move a member to another Health Home, end the segment with a Change record and send an Add.",
      },
    );
  }
  checkMemberId(sent, memberId);
  checkCode(sent, reason, REJECTION_REASONS, EDITS.format, "Appendix D");
  if (sent.has(suggestedId)) checkDigits(sent, suggestedId);
}
