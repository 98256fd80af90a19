import { noteAttestation } from "../../certification/attestation";
import { type Edit, shorten, toFinding } from "../../edits/edit";
import { type Finding, rejects } from "../../edits/finding";
import type { Outcome } from "../../edits/report";
import type { Claim, EncounterRules } from "../../encounter/adjudicate";
import { ClaimNotes } from "../claims/claim-note";
import { ClaimJudge } from "../claims/judge";
import type { EditRunner } from "../edit-runner";
import { emptySummary, type Opening, type Reading, type SetBody, type SetSummary } from "../envelope/context";
import { inquiryNote } from "../inquiries/note";
import type { Loop } from "../loop";
import type { SetEnd } from "../notes";
import { type Segment, unlessUnsound } from "../segment";
import { HEADER } from "../syntax/compile";
import type { ReportFault } from "../syntax/edits";
import { Walker, type WalkerHandler } from "../syntax/walker";
import { segmentFaults } from "./fault-notes";
import { rejectedClaim } from "./rejected-claim";

/** Findings wait for the end of their record, but no more than this many at a time. */
const MOST_WAITING = 1000;

/** Reads the body of one transaction set: judges each level and each record as the walker completes it. */
export class RecordSet implements SetBody, WalkerHandler {
  private readonly walker: Walker;
  private readonly edits: EditRunner;
  private readonly summary = emptySummary();
  /** Left out where nobody collects notes. */
  private readonly notes: ClaimNotes | undefined;
  private claims: ClaimJudge | undefined = undefined;
  /** The record that is being read. */
  private record: Loop | undefined = undefined;
  private row = 0;
  private waiting: { edit: Edit; finding: Finding }[] = [];
  /** The faults of the header and of each level, which reject every record beneath. */
  private readonly faultsAbove = new WeakMap<Loop, Finding[]>();
  private hasFaultsAbove = false;
  /** Set once an element that a mapping reads may be faulty: by syntax, or by an edit of the header. */
  private inDoubt = false;

  constructor(
    private readonly reading: Reading,
    private readonly rules: EncounterRules,
    private readonly opening: Opening,
  ) {
    const { transaction, group, start } = opening;
    this.edits = reading.editsFor(transaction);
    this.notes = reading.output.listener.note && new ClaimNotes(start, reading.note);
    this.walker = new Walker(transaction.guide, group, start, this);
  }

  readonly fault: ReportFault = (edit, fault) => {
    this.inDoubt ||= edit.severity === "reject-batch" || (!this.claims && rejects(edit.severity));
    if (edit.severity === "reject-file") return this.opening.rejectFile(edit, fault);
    this.summary.faulty ||= edit.severity === "reject-batch";
    this.waiting.push({ edit, finding: toFinding(edit, fault) });
    if (this.waiting.length >= MOST_WAITING && (this.summary.faulty || !this.record)) this.release();
  };

  push(segment: Segment): void {
    this.row = segment.number;
    this.walker.push(segment);
  }

  finish(next: Segment | undefined): SetSummary {
    if (next) this.walker.finish(next);
    this.release();
    this.notes?.flush();
    // A record that the file's end cut off is a record all the same.
    if (this.record) this.reject(this.record);
    return this.summary;
  }

  sealed(loop: Loop): void {
    if (loop === this.record) this.judgeRecord(loop);
    else this.judgeLevel(loop);
  }

  opened(loop: Loop): void {
    this.release();
    if (this.opening.transaction.guide.recordLoops.includes(loop.id)) this.record = loop;
    const { listener, tally } = this.reading.output;
    listener.division?.({
      row: this.row,
      depth: depthOf(loop),
      record: loop === this.record ? tally.records + 1 : undefined,
    });
  }

  private judgeLevel(level: Loop): void {
    this.edits.run(level, this.fault);
    if (level.id === HEADER) this.readHeader(level);
    const faults = this.rejections();
    if (faults.length > 0) {
      this.faultsAbove.set(level, faults);
      this.hasFaultsAbove = true;
    }
    this.release();
  }

  private readHeader(header: Loop): void {
    const { type, claims } = this.opening.transaction;
    if (!claims) return;
    this.claims = new ClaimJudge({ type, claims }, this.rules, this.reading.context, header);

    const party = (id: string): SetEnd["submitter"] => {
      const name = header.findLoop(id)?.find("NM1");
      return { name: name?.raw(3) ?? "", id: name?.raw(9) ?? "" };
    };
    const submitter = party("1000A");
    Object.assign(this.summary, {
      reference: header.find("BHT")?.raw(3) ?? "",
      submitter,
      receiver: party("1000B"),
    });
    const { heading } = this.reading.output;
    heading.senderName ??= printable(submitter.name);
    heading.senderId ??= printable(submitter.id);
    const attestation = unlessUnsound(() => this.reading.attestationIn(header));
    if (attestation) noteAttestation(heading, attestation);
  }

  private judgeRecord(loop: Loop): void {
    this.edits.run(loop, this.fault);
    const judged = this.claims?.judge(loop, this.inDoubt);
    if (judged?.findings.length) this.waiting.push(...judged.findings);

    const rejections = this.rejections();
    for (let level = loop.parent; level && this.hasFaultsAbove; level = level.parent) {
      const faults = this.faultsAbove.get(level);
      if (faults) rejections.unshift(...faults);
    }
    if (this.waiting.length > 0) this.release(judged?.claim.outline.claimId);
    if (this.summary.faulty || (this.claims && !judged)) return this.reject(loop, rejections[0]);

    if (judged && this.notes) {
      const { encounter } = judged.claim;
      const total = rejections.length > 0 ? this.summary.rejected : this.summary.accepted;
      total.claims++;
      total.charge += encounter.charge;
      this.notes.add(this.reading.output.tally.records + 1, loop, encounter, rejections);
    } else if (this.opening.transaction.type === "276") {
      this.reading.output.listener.note?.(inquiryNote(loop, rejections));
    }
    if (rejections.length > 0) this.reject(loop, rejections[0]);
    else this.count(judged?.outcome ?? "accepted", judged?.claim);
  }

  /** The waiting findings that reject a record, once those that another edit replaces have been dropped. */
  private rejections(): Finding[] {
    const { waiting } = this;
    if (waiting.length === 0) return [];
    const replaced = waiting.flatMap(({ edit }) => edit.replaces ?? []);
    this.waiting = waiting.filter(
      ({ finding }) =>
        !replaced.some(({ code, loop = finding.loop }) => finding.code === code && finding.loop === loop),
    );
    return this.waiting.map(({ finding }) => finding).filter(({ severity }) => rejects(severity));
  }

  /** Reports the waiting findings, as the open record's if there is one. */
  private release(claimId?: string): void {
    if (this.waiting.length === 0) return;
    const { output } = this.reading;
    const released = this.waiting.splice(0).sort((a, b) => a.finding.segment! - b.finding.segment!);
    const patientAccount = this.record?.find("CLM")?.raw(1);
    for (const { edit, finding } of released) {
      if (this.record) finding.record = output.tally.records + 1;
      if (claimId || patientAccount) finding.claimId = claimId || shorten(patientAccount!, 40);
      output.report(edit, finding);
    }
    if (!output.listener.note) return;
    const { transaction, start } = this.opening;
    const setFaults = released
      .map(({ finding }) => finding)
      .filter(({ severity }) => severity === "reject-batch");
    for (const note of segmentFaults(setFaults, transaction.guide, start, patientAccount))
      this.reading.note(note);
  }

  private reject(record: Loop, rejectedFor?: Finding): void {
    const { tally, listener } = this.reading.output;
    const sender = this.claims?.sender;
    tally.add("rejected");
    this.record = undefined;
    listener.record?.({
      number: tally.records,
      outcome: "rejected",
      claim: null,
      rejected: sender && rejectedClaim(record, sender),
      trace: traceOf(record),
      rejectedFor,
    });
  }

  private count(outcome: Outcome, claim?: Claim): void {
    const { tally, listener } = this.reading.output;
    const { record } = this;
    tally.add(outcome);
    this.record = undefined;
    listener.record?.({
      number: tally.records,
      outcome,
      claim: claim ? { encounter: claim.encounter, origins: claim.origins } : null,
      trace: traceOf(record),
    });
  }
}

function traceOf(record: Loop | undefined): string | undefined {
  // A record that lacks its opening segment has no `head` to read.
  const first = record?.segments[0];
  return first?.id === "TRN" ? first.raw(2) : undefined;
}

function depthOf(loop: Loop): number {
  return loop.id === HEADER ? 0 : depthOf(loop.parent!) + 1;
}

/** The heading is stored and shown even for a file that is rejected for what these hold. */
function printable(text: string): string | null {
  return text.replace(/\p{C}/gu, "").trim().slice(0, 80).toWellFormed() || null;
}
