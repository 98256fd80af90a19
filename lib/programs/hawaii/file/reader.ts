import { type Edit, type Fault, toFinding } from "@/lib/core/edits/edit";
import { type Finding, placeOfName } from "@/lib/core/edits/finding";
import type { EncounterRules } from "@/lib/core/encounter/adjudicate";
import type { CheckContext, Reader, ReaderOutput } from "@/lib/core/file-type";
import { type Line, LineSplitter } from "@/lib/core/flat/lines";
import type { Resumption } from "@/lib/core/source";
import { sum } from "@/lib/core/values/money";
import { countOf } from "@/lib/core/values/words";
import { dueOn, filePrefixOf, stemOf } from "../file-name";
import { D, H, MOST_RECORDS } from "../layouts";
import type { PreSyntaxNote } from "../pre-syntax-report";
import { EarlierEncounters } from "./earlier";
import { EDITS, MOST_DETAILS } from "./edits";
import { Frame } from "./frame";
import { EncounterJudge } from "./judge";
import { type Failure, preSyntax } from "./pre-syntax";
import {
  continues,
  isEncounterRecord,
  isFileHeader,
  isHeader,
  isTrailer,
  type RecordSet,
  type WholeSet,
} from "./record-set";
import { Tidier } from "./tidier";

/** Reads an encounter file a line at a time, and holds one encounter's lines at most. */
export class EncounterFileReader implements Reader {
  stopped = false;
  private readonly splitter = new LineSplitter((line) => this.take(line));
  private readonly earlier = new EarlierEncounters();
  private readonly tidier = new Tidier((edit, fault) => this.raise(edit, fault));
  private readonly frame: Frame;
  private readonly judge: EncounterJudge;
  private open: RecordSet | undefined;
  private last: Line | undefined;
  private records = 0;
  private rejected = 0;
  private fileRejected = false;

  constructor(
    private readonly mostPercentRejected: number,
    rules: EncounterRules,
    private readonly context: CheckContext,
    private readonly output: ReaderOutput,
  ) {
    this.judge = new EncounterJudge(rules, context, this.earlier, output);
    this.frame = new Frame(context, (edit, fault) => this.raise(edit, fault));
  }

  push(text: string): Resumption | undefined {
    return this.splitter.push(text);
  }

  finish(): number {
    const rows = this.splitter.finish();
    const { frame, last, context, output } = this;
    this.close();
    if (last && !this.stopped) {
      frame.finish(last, this.records);
      this.checkShare(last);
    }

    const sender = { prefix: filePrefixOf(context.plan, context.fileName), planId: printable(frame.planId) };
    const due = dueOn(context.asOf);
    this.checkName(`${stemOf(context.fileName ?? "", sender, due)}.ENC`);
    this.note({ kind: "sender", ...sender, due });
    output.heading.senderId = sender.planId || null;
    if (this.fileRejected && output.tally.records > 0)
      output.listener.recordsRejected?.(1, output.tally.records);
    return rows;
  }

  private take(line: Line): void {
    if (this.stopped) return;
    if (this.records === MOST_RECORDS) {
      this.stopped = true;
      return this.frame.overflow(line);
    }
    const unusual = this.tidier.tidy(line);
    const { frame, last } = this;
    this.last = line;
    this.records++;
    if (!last) {
      if (!isTrailer(line) && !isEncounterRecord(line)) return frame.readHeader(line);
      frame.missHeader(line);
    } else if (last === frame.trailer) frame.overrun(line);

    if (isTrailer(line) || isFileHeader(line)) {
      this.close();
      return frame.readAnother(line);
    }
    const header = isHeader(line, this.open) ? line : undefined;
    if (header || !this.open || !continues(line, this.open)) {
      this.close();
      this.open = { header, details: [], id: H.recordId.text(line), unusual: false };
    }
    const { open } = this;
    if (!header && open.details.length <= MOST_DETAILS) open.details.push(line);
    open.unusual ||= unusual;
    const stray = frame.faultOfPlan(line, header ? H.planId : D.planId);
    if (stray) this.raise(EDITS.planId, stray, open);
  }

  private close(): void {
    const { open } = this;
    if (!open) return;
    this.open = undefined;
    const failures = preSyntax(open);
    const clash = failures.length === 0 && this.earlier.besideOriginal(open as WholeSet);
    if (clash) failures.push(clash);
    if (failures.length > 0) this.reject(open, failures);
    else this.judge.judge(open as WholeSet);
  }

  private reject(set: RecordSet, failures: readonly Failure[]): void {
    const { tally, listener } = this.output;
    const { header, details, id } = set;
    const findings = failures.map(({ edit, fault }) => this.raise(edit, fault, set));
    if (findings.some(({ severity }) => severity === "reject-record")) this.rejected++;
    tally.add("rejected");
    listener.record?.({
      number: tally.records,
      outcome: "rejected",
      claim: null,
      rejected: {
        claimId: printable(id),
        planClaimId: printable(H.planClaimId.text(header ?? details[0]!)),
        charge: (header && H.billed.number(header)) ?? sum(details, (line) => D.billed.number(line) ?? 0),
        voids: H.transaction.text(header ?? details[0]!) === "V",
      },
      rejectedFor: findings[0],
    });
  }

  private checkShare(last: Line): void {
    const { records } = this.output.tally;
    const most = this.mostPercentRejected;
    if (this.rejected * 100 <= most * records) return;
    this.raise(EDITS.tooManyRejected, {
      at: { line: last.number, column: 1 },
      message: `Pre-syntax rejected ${this.rejected} of ${countOf(records, "encounter")}, which is more than ${most}%.`,
    });
  }

  private checkName(expected: string): void {
    const given = this.context.fileName;
    if (given === undefined || given === expected) return;
    const at = placeOfName(given);
    this.raise(EDITS.fileName, { at, message: `The file should be named ${expected}.`, expected });
  }

  /** `set` is the encounter that is being read, if the fault is in it. */
  private raise(edit: Edit, fault: Fault, set?: RecordSet): Finding {
    const finding = toFinding(edit, fault);
    if (set) finding.record = this.output.tally.records + 1;
    if (set?.id) finding.claimId = printable(set.id);
    this.output.report(edit, finding);
    if (edit.severity === "warning") return finding;

    const ofFile = edit.severity === "reject-file";
    this.fileRejected ||= ofFile;
    const detail = set?.details.find(({ number }) => number === finding.line);
    this.note({
      kind: ofFile ? "file" : "encounter",
      id: finding.claimId ?? "",
      detail: (detail && D.detailNumber.number(detail)) ?? 0,
      message: finding.message,
    });
    return finding;
  }

  private note(note: PreSyntaxNote): void {
    this.output.listener.note?.(note);
  }
}

function printable(text: string): string {
  return text.replace(/\p{C}/gu, "");
}
