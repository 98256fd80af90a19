import { toFinding } from "@/lib/core/edits/edit";
import type { EncounterRules } from "@/lib/core/encounter/adjudicate";
import type { CheckContext, Reader, ReaderOutput } from "@/lib/core/file-type";
import { type FixedRecord, FixedRecordSplitter, type RecordsFormat } from "@/lib/core/flat/records";
import type { Resumption } from "@/lib/core/source";
import { InStep } from "../flat/in-step";
import type { Raise } from "../flat/values";
import { Bill, ClaimRecords } from "./claim";
import type { Conventions } from "./conventions";
import { RECORD_LENGTH } from "./declare";
import { FILE } from "./edits";
import { Envelope } from "./envelope";
import { checkHeader, headingOf, isOfOtherVersion, serialKeys, versionOf } from "./header";
import { ClaimJudge } from "./judge";
import { CLAIM_TYPES, FILE_HEADER } from "./layouts";
import { isOfClaim, typeAt, typeOf } from "./values";
import { VERSION_6, VERSIONS } from "./versions";

const OF_ENVELOPE = ["01", "10", "95", "99"];

/** Reads a UB-92 file a record at a time, and holds one claim's records at most. */
export class Ub92Reader implements Reader {
  stopped = false;
  interchanges: readonly string[] = [];
  private readonly splitter: FixedRecordSplitter;
  private readonly steps = new InStep(
    (record) => this.isDoubtful(record),
    (record) => this.take(record),
    (record) => this.loseStep(record),
  );
  private readonly envelope: Envelope;
  private readonly judge: ClaimJudge;
  private version = VERSION_6;
  /** A claim has shown which version the file is. */
  private isVersionSure = false;
  private onlyCounting = false;
  private claim: ClaimRecords | undefined;
  /** A record of no known type, outside a claim. The next one shows whether it began one. */
  private stray: FixedRecord | undefined;
  private last: FixedRecord | undefined;
  private fileRejected = false;

  private readonly raise: Raise = (edit, fault) => {
    if (this.onlyCounting) return;
    this.fileRejected = true;
    this.output.report(edit, toFinding(edit, fault));
  };

  constructor(
    private readonly conventions: Conventions,
    rules: EncounterRules,
    private readonly context: CheckContext,
    private readonly output: ReaderOutput,
  ) {
    this.splitter = new FixedRecordSplitter(this.source, (record) => this.steps.push(record));
    this.envelope = new Envelope(conventions, this.raise);
    this.judge = new ClaimJudge(rules, context, output);
  }

  get source(): RecordsFormat {
    return this.conventions.sourceOf(this.version);
  }

  push(text: string): Resumption | undefined {
    return this.splitter.push(text);
  }

  finish(): number {
    const rows = this.splitter.finish();
    this.steps.finish();
    const { tally, listener } = this.output;
    this.closeClaim(this.stopped || !this.claim?.first("90"));
    if (this.last && !this.stopped) {
      this.refuseStray();
      this.envelope.finish(this.last);
    }
    if (this.fileRejected && tally.records > 0) listener.recordsRejected?.(1, tally.records);
    return rows;
  }

  private take(record: FixedRecord): void {
    if (this.stopped) return;
    const type = typeOf(record);
    const ofClaim = isOfClaim(type);
    const { last } = this;
    if (last && last === this.envelope.header) {
      const isWrapped = last.length < RECORD_LENGTH && !ofClaim && !OF_ENVELOPE.includes(type);
      if (isWrapped) return this.loseStep(record);
      this.checkHeader(last);
    }
    this.last = record;
    if (ofClaim) this.claimOf(record, type).add(record, type);
    else if (OF_ENVELOPE.includes(type)) this.readEnvelope(record, type);
    else if (this.claim && !this.claim.first("90")) this.claim.add(record, type);
    else this.stray ??= record;
  }

  /** Past a record of the wrong length on a tape, or in a file that was wrapped, nothing is in its columns. */
  private loseStep(record: FixedRecord): void {
    if (this.stopped) return;
    this.stopped = true;
    const message = `No record begins here, so one before this is not ${RECORD_LENGTH} characters long. The rest of the file was not read.`;
    this.raise(FILE.length, { at: typeAt(record), message });
  }

  private isDoubtful(record: FixedRecord): boolean {
    const { claim } = this;
    const type = typeOf(record);
    // A sequence number that has slipped into the first columns looks like a header's type.
    if (type === "01") return !versionOf(record);
    if (type === "10") return claim !== undefined && !claim.first("90");
    if (CLAIM_TYPES.has(type) || OF_ENVELOPE.includes(type)) return false;
    return !(isOfClaim(type) && claim?.isNamedBy(record));
  }

  private readEnvelope(record: FixedRecord, type: string): void {
    const { envelope } = this;
    this.closeClaim();
    this.refuseStray();
    if (type === "10") envelope.openBatch(record);
    else if (type === "95") envelope.closeBatch(record);
    else if (type === "99") envelope.closeFile(record);
    else if (envelope.openFile(record)) this.readHeader(record);
  }

  private readHeader(header: FixedRecord): void {
    const { conventions } = this;
    Object.assign(this.output.heading, headingOf(header, conventions));
    this.interchanges = serialKeys(header);
    this.version = versionOf(header) ?? this.version;
  }

  /** This waits for the next record, since a header that was wrapped has lost its fields for that one reason. */
  private checkHeader(header: FixedRecord): void {
    if (header.length <= RECORD_LENGTH) checkHeader(header, this.conventions, this.context, this.raise);
    this.onlyCounting = isOfOtherVersion(header);
  }

  private claimOf(record: FixedRecord, type: string): ClaimRecords {
    if (this.claim?.continuesWith(record, type)) {
      if (this.stray) this.claim.add(this.stray, typeOf(this.stray));
      this.stray = undefined;
      return this.claim;
    }
    this.closeClaim();
    if (type === "20" || !this.envelope.batch) this.refuseStray();
    this.envelope.batchOf(record);
    const claim = (this.claim = new ClaimRecords());
    if (this.stray) claim.add(this.stray, typeOf(this.stray));
    this.stray = undefined;
    return claim;
  }

  private refuseStray(): void {
    if (this.stray) this.envelope.refuse(this.stray);
    this.stray = undefined;
  }

  /** A claim that is cut off with its file has no fault of its own. */
  private closeClaim(isCutOff = false): void {
    const { claim } = this;
    if (!claim) return;
    this.claim = undefined;
    if (!this.isVersionSure) this.confirmVersion(claim);
    const bill = new Bill(claim, this.version, this.conventions);
    if (isCutOff || this.onlyCounting) this.judge.reject(bill);
    else this.judge.judge(bill, this.envelope.batch!);
  }

  /** A header that is missing or names the other version is one fault, and not one in every claim. */
  private confirmVersion(claim: ClaimRecords): void {
    const shown = [this.version, ...VERSIONS].find((version) => claim.fits(version));
    if (!shown) return;
    const { header } = this.envelope;
    if (header && versionOf(header) && shown !== this.version) {
      const message = `The header says version ${this.version.name}, but the claims are laid out as version ${shown.name}.`;
      this.raise(FILE.version, {
        at: FILE_HEADER.fields.version.place(header),
        expected: shown.code,
        message,
      });
    }
    this.version = shown;
    this.isVersionSure = true;
  }
}
